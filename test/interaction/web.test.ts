import fc from 'fast-check';
import { toRequest, type Attempt } from 'ml-elements/interaction';
import { expect, press, rejection, type } from '../support/browser.js';
import { choose, detailsOf, dialogs, linesOf, setUp, shown } from './support.js';

const url = 'https://me:pw@a.example/file?token=1';
const status = (code: number, headers = {}) => new Response(null, { status: code, headers });
const challenge = (value: string) => status(401, { 'WWW-Authenticate': value });

describe('toRequest', () => {
  it('knows the way that this browser’s fetch fails', async () => {
    const revoked = URL.createObjectURL(new Blob());
    URL.revokeObjectURL(revoked);
    const error = await rejection(fetch(revoked));
    const type = navigator.onLine
      ? 'InteractiveNetworkConnectException'
      : 'InteractiveNetworkOffLineException';
    expect(toRequest(error, { url })).to.eql({ type, Server: 'a.example' });
  });

  it('tells being offline from a server that does not answer', () => {
    const typeWhen = (value: boolean, failure: unknown) => {
      Object.defineProperty(navigator, 'onLine', { value, configurable: true });
      const request = toRequest(failure);
      Reflect.deleteProperty(navigator, 'onLine');
      return request.type;
    };
    for (const failure of [
      new TypeError('Load failed'),
      new DOMException('', 'TimeoutError'),
      Response.error(),
    ]) {
      expect(typeWhen(true, failure)).to.equal('InteractiveNetworkConnectException');
      expect(typeWhen(false, failure)).to.equal('InteractiveNetworkOffLineException');
    }
    // A status has come from somewhere, whatever the browser believes.
    expect(typeWhen(false, status(504))).to.equal('InteractiveNetworkConnectException');
  });

  it('gives statuses and DOM exceptions their I/O code, and an address without secrets', () => {
    for (const [failure, Code] of [
      [status(403), 'ACCESS_DENIED'],
      [status(404), 'NOT_EXISTING'],
      [status(423), 'LOCKING_VIOLATION'],
      [status(507), 'OUT_OF_DISK_SPACE'],
      [new DOMException('', 'AbortError'), 'ABORT'],
      [new DOMException('', 'NotAllowedError'), 'ACCESS_DENIED'],
      [new DOMException('', 'NotFoundError'), 'NOT_EXISTING'],
      [new DOMException('', 'QuotaExceededError'), 'OUT_OF_DISK_SPACE'],
    ]) {
      expect(toRequest(failure, { url })).to.eql({
        type: 'InteractiveAugmentedIOException',
        Code,
        Arguments: { Uri: 'https://a.example/file' },
      });
    }
  });

  it('makes a login of a 401', () => {
    expect(toRequest(challenge('Bearer error="no realm=x", Realm=api'), { url })).to.eql({
      type: 'AuthenticationRequest',
      ServerName: 'https://a.example',
      Realm: 'api',
    });
    expect(toRequest(status(401)).Realm).to.be.undefined;
  });

  it('reads any quoted realm', () => {
    const readsBack = (realm: string) => {
      const quoted = realm.replace(/["\\]/g, '\\$&');
      return toRequest(challenge(`Basic realm="${quoted}", charset="UTF-8"`)).Realm === realm;
    };
    fc.assert(fc.property(fc.string(), readsBack), { seed: 7 });
  });

  it('blames the network for no bug, and takes no success for a failure', () => {
    const bug = new TypeError("Cannot read properties of undefined (reading 'connect')");
    for (const failure of [bug, new Error('x'), 'x', null]) {
      expect(toRequest(failure)).to.include({ type: 'InteractiveIOException', Code: 'GENERAL' });
    }
    expect(toRequest(status(503))).to.include({
      type: 'InteractiveNetworkGeneralException',
      Diagnostic: 'HTTP 503',
    });
    expect(() => toRequest(status(200))).to.throw(/no failure/);
  });
});

describe('retry', () => {
  it('offers Retry until the task succeeds', async () => {
    const { handler } = await setUp();
    const result = handler.retry(({ attempt }) => {
      if (attempt === 1) throw new Error('disk on fire');
      return attempt === 2 ? status(503) : `attempt ${attempt}`;
    });
    for (const detail of ['disk on fire', 'HTTP 503']) {
      expect(detailsOf(await shown())).to.eql([detail]);
      await choose('Retry');
    }
    expect(await result).to.equal('attempt 3');
  });

  it('rejects with the last failure when the user gives up', async () => {
    const { handler } = await setUp();
    const [error, response] = [new Error('no'), status(404)];
    const thrown = rejection(handler.retry(() => Promise.reject(error)));
    await choose('Cancel');
    expect(await thrown).to.equal(error);
    const returned = rejection(handler.retry(() => response));
    await choose('Cancel');
    expect(await returned).to.include({ message: 'HTTP 404', cause: response });
  });

  it('asks for a login after a 401, says when it was wrong, and keeps it for later attempts', async () => {
    const { handler } = await setUp();
    const task = ({ attempt, credentials }: Attempt) => {
      if (credentials?.password !== 'right') return challenge('Form realm=a');
      return attempt === 3 ? status(500) : credentials.userName;
    };
    const result = handler.retry(task);
    await shown();
    await type('ada');
    await press('Tab');
    await type('wrong');
    await press('Enter');
    expect(linesOf(await shown())).to.include('The user name or password is incorrect. Try again.');
    await type('right');
    await press('Enter');
    await choose('Retry');
    expect(await result).to.equal('ada');
  });

  it('shows nothing for an aborted task, and ends on its signal', async () => {
    const { handler } = await setUp();
    const aborted = new DOMException('', 'AbortError');
    expect(await rejection(handler.retry(() => Promise.reject(aborted)))).to.equal(aborted);

    for (const task of [() => new Promise(() => {}), () => status(500)]) {
      const controller = new AbortController();
      const result = rejection(handler.retry<unknown>(task, { signal: controller.signal }));
      if (task() instanceof Response) await shown();
      controller.abort('stop');
      expect(await result).to.equal('stop');
      expect(dialogs()).to.have.length(0);
    }
  });
});
