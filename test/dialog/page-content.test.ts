// What the page does with its own content, and the dialog must respect.
import 'ml-elements/controls';
import type { MlDialog } from 'ml-elements/dialog';
import { expect, mount, press, record, settle, type } from '../support/browser.js';
import { openDialog } from './support.js';

describe("ml-dialog and the page's content", () => {
  for (const tag of ['input', 'ml-text-field']) {
    const markup = `<ml-dialog>
      <ml-step leave="check"><${tag} name="user"></${tag}></ml-step><ml-step></ml-step>
    </ml-dialog>`;

    it(`takes back what leave marked on <${tag}> at an edit, and before it asks again`, async () => {
      let isTaken = true;
      const { dialog, control } = await openDialog(markup, {
        check: async () => isTaken && control('user').setCustomValidity('taken'),
      });
      const hasError = () => control('user').validity.customError;
      expect([await dialog.next(), hasError()]).to.eql([false, true]);
      await type('x');
      expect([hasError(), await dialog.next(), hasError()]).to.eql([false, false, true]);
      isTaken = false;
      await dialog.next();
      expect(hasError()).to.be.false;
    });

    it(`keeps a custom error on <${tag}> that is not from leave`, async () => {
      const { dialog, control } = await openDialog(markup, { check() {} });
      control('user').setCustomValidity('taken');
      await dialog.next();
      await type('x');
      expect(await dialog.next()).to.be.false;
    });
  }

  it('does not enable a Next button that the page has disabled', async () => {
    const { dialog } = await openDialog(`<ml-dialog>
      <ml-step></ml-step><ml-step></ml-step><button data-dialog="next" disabled>On</button>
    </ml-dialog>`);
    expect(dialog.querySelector('button')!.disabled).to.be.true;
  });

  it('keeps Enter from a form around it', async () => {
    const { element: form } = await mount<HTMLFormElement>(`<form action="/join">
      <ml-dialog inline><ml-step><input /></ml-step><ml-step></ml-step></ml-dialog>
    </form>`);
    const submits = record(form, 'submit');
    form.addEventListener('submit', (event) => event.preventDefault());
    form.querySelector('input')!.focus();
    await press('Enter');
    expect([submits.length, form.querySelector<MlDialog>('ml-dialog')!.step]).to.eql([0, 2]);
  });

  it("takes a step's number as text, as a select gives it", async () => {
    const { dialog } = await openDialog(
      `<ml-dialog>${'<ml-step></ml-step>'.repeat(3)}</ml-dialog>`,
    );
    expect(await dialog.goTo('2')).to.be.true;
    Object.assign(dialog, { step: '3' });
    await settle();
    expect(dialog.step).to.equal(3);
  });
});
