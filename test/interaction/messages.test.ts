import { InteractionHandler } from 'ml-elements/interaction';
import { LanguageManager } from 'ml-elements/text';
import { expect, mount, press, until } from '../support/browser.js';
import { buttonsOf, detailsOf, linesOf, OFFLINE, RETRY, setUp, shown } from './support.js';

const LOCALES = 'en de fr es it pt nl ru ja zh-Hans ar he'.split(' ');
const TYPES = `AuthenticationRequest CertificateValidationRequest BadPartnershipException
  HandleCookiesRequest InteractiveAugmentedIOException InteractiveCHAOSException
  InteractiveFileIOException InteractiveIOException InteractiveNetworkConnectException
  InteractiveNetworkException InteractiveNetworkGeneralException InteractiveNetworkOffLineException
  InteractiveNetworkReadException InteractiveNetworkResolveNameException
  InteractiveNetworkWriteException InteractiveWrongMediumException PasswordRequest
  WrongJavaVersionException DocumentMacroConfirmationRequest`.split(/\s+/);
const IO_ERROR_CODES = 36;

const augmented = (Code: unknown, Arguments?: unknown) => ({
  type: 'InteractiveAugmentedIOException',
  Code,
  Arguments,
});

describe('the built-in messages', () => {
  // First, since nothing unloads a module.
  it('load when a handler is created, in English and its language only', async () => {
    const loaded = () =>
      performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => /interaction\/texts\/([\w-]+)/.exec(name)?.[1] ?? []);
    performance.setResourceTimingBufferSize(1000);
    const { element: parent } = await mount('<div></div>', { locale: 'nl' });
    expect(loaded()).to.eql([]);
    new InteractionHandler({ parent });
    await until(() => loaded().includes('nl'));
    expect(loaded()).to.have.members(['index', 'nl']);
  });

  const english: string[] = [];
  for (const locale of LOCALES) {
    it(`are distinct for each of the 19 types and 36 codes in ${locale}`, async () => {
      const { read } = await setUp({ locale });
      const codes = Array.from({ length: IO_ERROR_CODES }, (_, code) => augmented(code));
      const messages = [];
      for (const request of [...TYPES.map((type) => ({ type })), ...codes]) {
        const { heading, text, lines } = await read(request);
        expect(`${heading} ${text}`).not.to.match(/\bml\.|undefined/);
        messages.push(lines[0]);
      }
      expect(new Set(messages).size).to.equal(19 + IO_ERROR_CODES);
      if (locale === 'en') english.push(...messages);
      else expect(messages.filter((message) => english.includes(message))).to.eql([]);
    });
  }

  it('show the fields of their type, in either spelling', async () => {
    const { read } = await setUp();
    const cases = [
      [{ type: 'InteractiveNetworkConnectException', server: 'a.example' }, ['a.example']],
      [{ type: 'com.sun.star.ucb.InteractiveNetworkReadException', Diagnostic: 'cut' }, ['cut']],
      [{ type: 'InteractiveFileIOException', Code: 'BAD_CRC', FileName: 'a.zip' }, ['a.zip']],
      [{ type: 'InteractiveCHAOSException', ID: 7, Arguments: ['a', 'b'] }, ['7', 'a, b']],
      [{ type: 'InteractiveWrongMediumException', Medium: 0 }, ['0']],
      [{ type: 'BadPartnershipException', Partnership: 'Phone' }, ['Phone']],
      [
        { type: 'WrongJavaVersionException', DetectedVersion: '8', LowestSupportedVersion: '17' },
        ['8', '17'],
      ],
    ] as const;
    for (const [request, details] of cases) expect((await read(request)).details).to.eql(details);
  });

  it('can be reworded by the application, and switched off by an empty text', async () => {
    const en = {
      'ml.request.InteractiveNetworkOffLineException': 'No signal.',
      'ml.request.InteractiveNetworkException': '',
      'ml.io.OVER_QUOTA': 'Buy more space.',
    };
    const { handler, read } = await setUp({ catalogs: { en } });
    expect((await read(OFFLINE)).lines).to.eql(['No signal.']);
    expect((await read(augmented('OVER_QUOTA'))).lines).to.eql(['Buy more space.']);
    expect(await handler.handle({ request: { type: 'InteractiveNetworkException' } })).to.be.null;
  });

  it('start with the context, and follow a swap in place', async () => {
    const catalogs = { en: { saving: 'While saving' }, ar: { saving: 'أثناء الحفظ' } };
    const { parent, manager } = await setUp({ catalogs });
    const handler = new InteractionHandler({ parent, context: 'saving' });
    const result = handler.handle({ request: OFFLINE, continuations: RETRY });
    const dialog = await shown();
    const button = document.activeElement;
    expect(linesOf(dialog)[0]).to.equal('While saving');
    await expect(dialog).to.be.accessible();

    await manager.setLocale('ar');
    expect(linesOf(dialog)[0]).to.equal('أثناء الحفظ');
    expect(buttonsOf(dialog)).to.eql(['إلغاء', 'إعادة المحاولة']);
    expect(getComputedStyle(dialog).direction).to.equal('rtl');
    expect(document.activeElement === button).to.be.true;
    await press('Enter');
    expect(await result).to.eql({ continuation: 'retry' });
  });

  it('do not wait forever for a catalog that is itself waiting for the answer', async () => {
    const { provider, parent, handler } = await setUp();

    const src = async () => {
      await handler.handle({ request: OFFLINE });
      return { hello: 'Hello' };
    };
    provider.manager = new LanguageManager({ locales: 'en', src });
    expect(parent.contains(await shown())).to.be.true;
    await press('Enter');
    await provider.manager.ready;
    expect(provider.manager.getTextByID('hello')).to.equal('Hello');
  });
});

describe('an augmented I/O error', () => {
  const all = {
    Uri: 'file:///a',
    ResourceName: 'A',
    ResourceType: 'folder',
    Removable: true,
    Folder: 'F',
    Volume: 'V1',
    OtherVolume: 'V2',
  };

  it('uses each argument only for the codes that it belongs to', async () => {
    const { read } = await setUp();
    const special: Record<number, string[]> = { 4: ['A', 'F'], 11: ['V1', 'V2'] };
    const reworded = [];
    for (let code = 0; code < IO_ERROR_CODES; code++) {
      const { details, lines } = await read(augmented(code, all));
      expect(details, `code ${code}`).to.eql(special[code] ?? ['A']);
      if (String(lines) !== String((await read(augmented(code))).lines)) reworded.push(lines);
    }
    expect(reworded).to.eql([
      ['The device that holds this folder is not ready. Check that it is connected.'],
      [
        'The folder does not exist. Check whether it was moved, renamed or deleted.',
        'It is on a removable medium. Make sure that the medium is inserted.',
      ],
    ]);
  });

  it('tells a volume from a resource of unknown type', async () => {
    const { read } = await setUp();
    const message = async (code: string, ResourceType: string) =>
      (await read(augmented(code, { ResourceType }))).lines[0];
    expect(await message('NOT_EXISTING', 'volume')).to.match(/^The drive does not exist/);
    expect(await message('DEVICE_NOT_READY', 'volume')).to.match(/^The drive is not ready/);
    expect(await message('NOT_EXISTING', 'tape')).to.match(/^The item does not exist/);
  });

  it('takes its arguments as an object, a map, property values or fields', async () => {
    const { read } = await setUp();
    for (const request of [
      augmented('CANT_READ', { Uri: 'u' }),
      augmented('cant_read', new Map([['Uri', 'u']])),
      augmented('IOErrorCode.CANT_READ', [null, { Name: 'Uri', Value: 'u' }]),
      { type: 'InteractiveAugmentedIOException', code: 5, uri: 'u' },
    ]) {
      const { lines, details } = await read(request);
      expect(lines[0]).to.match(/^The data could not be read/);
      expect(details).to.eql(['u']);
    }
  });

  it('keeps values as text: no markup, message syntax or text id', async () => {
    const { handler, manager } = await setUp();
    manager.html = true;
    const values = { ResourceName: '<img src=x> {a} $& &amp;', Folder: 'ml.ok' };
    const result = handler.handle({ request: augmented('CANT_CREATE', values) });
    const dialog = await shown();
    expect(detailsOf(dialog)).to.eql(Object.values(values));
    expect(dialog.querySelector('img')).to.be.null;
    await press('Escape');
    await result;
  });

  it('shows an address without its password and without direction overrides', async () => {
    const { read } = await setUp();
    const { details } = await read(
      augmented('GENERAL', { Uri: 'ftp://me:p@ss@a.example/\u202egpj.exe' }),
    );
    expect(details).to.eql(['ftp://a.example/gpj.exe']);
  });
});
