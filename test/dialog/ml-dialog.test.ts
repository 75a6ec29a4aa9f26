import { fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import type { MlDialog } from 'ml-elements/dialog';
import {
  centerOf,
  click,
  expect,
  focused,
  mount,
  part,
  press,
  record,
  rejection,
  settle,
  type,
} from '../support/browser.js';
import { openDialog, openWizard } from './support.js';

const SIMPLE = '<ml-dialog heading="Hi"><input name="a" aria-label="a" /></ml-dialog>';

describe('<ml-dialog>', () => {
  it('speaks English on a page with no provider', async () => {
    const dialog = await fixture<MlDialog>(SIMPLE);
    void dialog.execute();
    await settle();
    expect(part(dialog, 'cancel').textContent!.trim()).to.equal('Cancel');
    expect(part(dialog, 'dialog').matches(':modal')).to.be.true;
  });

  it('gives the focus back when it closes, and fires one ml-close', async () => {
    const { provider, element: opener } = await mount(`<button>open</button>${SIMPLE}`);
    const dialog = provider.querySelector('ml-dialog')!;
    const closes = record(dialog, 'ml-close');
    opener.focus();
    const result = dialog.execute();
    await press('Escape');
    dialog.endExecute(true);
    expect(await result).to.deep.equal({ ok: false, values: { a: '' } });
    expect(closes.map((event) => event.ok)).to.deep.equal([false]);
    expect(focused()).to.equal(opener);
  });

  it('lets the user type on where they were after it is disposed', async () => {
    const { provider, element: input } = await mount(`<input />${SIMPLE}`);
    const dialog = provider.querySelector('ml-dialog')!;
    await click(input);
    await type('a');
    void dialog.execute();
    await type('x');
    dialog.dispose();
    await type('b');
    expect(input.value).to.equal('ab');
  });

  it('starts at the first step when executed again', async () => {
    const { dialog, result } = await openWizard();
    await type('Anna');
    await dialog.next();
    dialog.endExecute(true);
    await result;
    const again = dialog.execute();
    expect([dialog.open, dialog.step]).to.deep.equal([true, 1]);
    expect(dialog.execute()).to.equal(again);
  });

  it('can be executed again from its own ml-close', async () => {
    const { dialog } = await openDialog(SIMPLE);
    dialog.addEventListener('ml-close', () => void dialog.execute(), { once: true });
    await press('Escape');
    await settle();
    expect(dialog.open).to.be.true;
    expect(part(dialog, 'dialog').matches(':modal')).to.be.true;
  });

  it('settles when it is removed, and refuses to run once disposed', async () => {
    const { dialog, result, provider } = await openDialog(SIMPLE);
    dialog.remove();
    expect((await result).ok).to.be.false;
    provider.append(dialog);
    const second = dialog.execute();
    dialog.dispose();
    expect([(await second).ok, dialog.isConnected]).to.deep.equal([false, false]);
    expect((await rejection(dialog.execute())).name).to.equal('DisposedError');
  });

  it('opens and closes by its open attribute', async () => {
    const { element: dialog } = await mount(SIMPLE.replace('>', ' open>'));
    expect(part(dialog, 'dialog').matches(':modal')).to.be.true;
    dialog.removeAttribute('open');
    await settle();
    expect(part<HTMLDialogElement>(dialog, 'dialog').open).to.be.false;
  });

  it('shows inline from the start, takes no focus and ignores Escape', async () => {
    const { element: dialog } = await mount(SIMPLE.replace('>', ' inline>'));
    expect(focused()).to.equal(document.body);
    await click(dialog.getControl('a'));
    await press('Escape');
    expect(dialog.getControl('a').checkVisibility()).to.be.true;
    expect(part(dialog, 'dialog').matches(':modal')).to.be.false;
  });

  describe('values', () => {
    const FIELDS = `<ml-dialog>
      <input name="count" type="number" value="7" /><input name="none" type="number" />
      <input name="zip" value="007" /><input name="agree" type="checkbox" checked />
      <input name="tag" type="checkbox" value="x" checked /><input name="tag" type="checkbox" value="y" />
      <input name="size" type="radio" value="s" /><input name="size" type="radio" value="m" checked />
      <select name="days" multiple><option selected>mo</option><option>tu</option></select>
      <input name="__proto__" value="p" /><button name="go">go</button>
    </ml-dialog>`;

    it('are typed', async () => {
      const { dialog } = await openDialog(FIELDS);
      expect(JSON.stringify(dialog.values)).to.equal(
        '{"count":7,"none":null,"zip":"007","agree":true,"tag":["x"],"size":"m","days":["mo"],"__proto__":"p"}',
      );
    });

    it('can be assigned', async () => {
      const { dialog } = await openDialog(FIELDS);
      const values = { count: 1, agree: false, tag: ['y'], size: 's', days: ['mo', 'tu'] };
      dialog.values = values;
      expect(dialog.values).to.deep.include({ ...values, zip: '007' });
    });

    it('come from any form-associated element, whose validity counts', async () => {
      customElements.define(
        'test-rating',
        class extends HTMLElement {
          static formAssociated = true;
          internals = this.attachInternals();
          value = 4;
        },
      );
      const { dialog, control } = await openDialog(
        '<ml-dialog><test-rating name="stars"></test-rating></ml-dialog>',
      );
      (control('stars') as any).internals.setValidity({ customError: true }, 'No');
      await click(part(dialog, 'ok'));
      expect([dialog.open, dialog.values]).to.deep.equal([true, { stars: 4 }]);
    });
  });

  describe('dismissal', () => {
    it('closes only the top dialog on Escape, and never a locked one', async () => {
      const { provider, dialog: lower } = await openDialog(
        SIMPLE.replace('>', ' locked>') + SIMPLE + SIMPLE,
      );
      const [, middle, top] = provider.querySelectorAll('ml-dialog');
      void middle.execute();
      void top.execute();
      await press('Escape');
      expect([middle.open, top.open]).to.deep.equal([true, false]);
      await press('Escape', 'Escape', 'Escape', 'Escape');
      expect([lower.open, middle.open]).to.deep.equal([true, false]);
      expect(part(lower, 'dialog').matches(':modal')).to.be.true;
    });

    it('cancels a modal dialog inside it, which would otherwise block the page unseen', async () => {
      const { dialog } = await openDialog(`<ml-dialog>${SIMPLE}</ml-dialog>`);
      const inner = dialog.querySelector('ml-dialog')!.execute();
      dialog.endExecute(true);
      expect((await inner).ok).to.be.false;
    });

    it('closes on a click on the backdrop, but not on a drag that ends there', async () => {
      const { dialog, control } = await openDialog(SIMPLE);
      await sendMouse({ type: 'move', position: centerOf(control('a')) });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: [2, 2] });
      await sendMouse({ type: 'up' });
      await settle();
      expect(dialog.open).to.be.true;
      await sendMouse({ type: 'click', position: [2, 2] });
      await settle();
      expect(dialog.open).to.be.false;
    });

    it("ignores a descendant's cancel event and Enter during composition", async () => {
      const { dialog, control } = await openDialog(SIMPLE);
      const everywhere = { bubbles: true, composed: true };
      control('a').dispatchEvent(new Event('cancel', everywhere));
      control('a').dispatchEvent(
        new KeyboardEvent('keydown', { ...everywhere, key: 'Enter', isComposing: true }),
      );
      await settle();
      expect(dialog.open).to.be.true;
    });

    it('leaves Enter to a text area, and keeps a form from reloading the page', async () => {
      const { dialog, result, control } = await openDialog(
        '<ml-dialog><form><textarea name="t"></textarea><button id="go">go</button></form></ml-dialog>',
      );
      await press('Enter');
      expect(dialog.open).to.be.true;
      await click(control('go'));
      expect(await result).to.deep.equal({ ok: true, values: { t: '\n' } });
    });
  });
});
