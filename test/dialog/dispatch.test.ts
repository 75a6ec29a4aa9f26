import { click, deferred, expect, part, press, record, settle, type } from '../support/browser.js';
import { openDialog } from './support.js';

const button = (name: string) =>
  `<ml-dialog><button id="b" data-handler="${name}">b</button></ml-dialog>`;

/** A handler that takes every name, and notes it with the event's type. */
function logger() {
  const calls: string[] = [];
  const callHandlerMethod = (_: unknown, event: Event, name: string) =>
    calls.push(`${event.type} ${name}`) > 0;
  return { calls, callHandlerMethod };
}

describe('handler dispatch', () => {
  it('calls the method with the dialog, the event and its own this', async () => {
    class Handler {
      seen: unknown[] = [];
      save(dialog: unknown, event: Event) {
        this.seen = [dialog, event.type];
      }
    }
    const handler = new Handler();
    const { dialog, control } = await openDialog(button('vnd.sun.star.UNO:save'), handler);
    await click(control('b'));
    expect(handler.seen).to.have.ordered.members([dialog, 'click']);
  });

  for (const [answer, expected] of [
    [true, ['generic']],
    [Promise.resolve(true), ['generic']],
    [false, ['generic', 'method']],
    ['yes', ['generic', 'method']],
  ] as const) {
    it(`asks callHandlerMethod first, which gives ${answer}`, async () => {
      const calls: string[] = [];
      const { control } = await openDialog(button('save'), {
        callHandlerMethod: () => (calls.push('generic'), answer),
        save: () => calls.push('method'),
      });
      await click(control('b'));
      expect(calls).to.deep.equal(expected);
    });
  }

  it('binds change for a field, and named events, also those that do not bubble', async () => {
    const handler = logger();
    await openDialog(
      `<ml-dialog>
        <input data-handler="save" /><input data-handler="focus:enter input:preview" />
      </ml-dialog>`,
      handler,
    );
    await type('a');
    await press('Tab');
    await type('b');
    expect(handler.calls).to.deep.equal(['change save', 'focus enter', 'input preview']);
  });

  it('reaches a control that was added just now, and follows a changed binding', async () => {
    const handler = logger();
    const { dialog, control } = await openDialog('<ml-dialog></ml-dialog>', handler);
    dialog.insertAdjacentHTML('beforeend', '<button id="b" data-handler="first">b</button>');
    control('b').click();
    control('b').dataset.handler = 'second';
    await click(control('b'));
    expect(handler.calls).to.deep.equal(['click first', 'click second']);
  });

  it("never calls an outer dialog's handler", async () => {
    const [outer, inner] = [logger(), logger()];
    const { dialog } = await openDialog(
      `<ml-dialog>${button('save').replace('>', ' inline>')}</ml-dialog>`,
      outer,
    );
    const nested = dialog.querySelector('ml-dialog')!;
    nested.handler = inner;
    await click(nested.getControl('b')!);
    await click(part(nested, 'cancel'));
    expect([outer.calls, inner.calls]).to.deep.equal([[], ['click save']]);
    expect([dialog.open, dialog.getControl('b')]).to.deep.equal([true, null]);
  });

  for (const name of ['missing', 'toString', 'constructor', '__proto__']) {
    it(`reports "${name}" with the element and the supported names`, async () => {
      const { dialog, provider, control } = await openDialog(button(name), {
        getSupportedMethodNames: () => ['save', 'load'],
      });
      const errors = record(provider, 'ml-error');
      await click(control('b'));
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.contain(`"${name}"`).and.contain('<button id="b">');
      expect(errors[0].message).to.contain('save, load');
      expect(part(dialog, 'error')).to.be.null;
    });
  }

  it('ignores clicks while a method is pending, and shows its failure', async () => {
    const saving = deferred();
    let calls = 0;
    const { dialog, control } = await openDialog(button('save'), {
      save: () => (calls++, saving.promise),
    });
    record(dialog, 'ml-error');
    await click(control('b'));
    await click(control('b'));
    expect([calls, dialog.busy]).to.deep.equal([1, true]);
    saving.reject(new Error('Disk full'));
    await settle();
    expect([dialog.busy, part(dialog, 'error').textContent!.trim()]).to.deep.equal([
      false,
      'Disk full',
    ]);
  });
});
