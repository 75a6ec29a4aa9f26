// What happens when things arrive late, or overlap.
import type { MlDialog } from 'ml-elements/dialog';
import { click, deferred, expect, mount, part, press, record, settle } from '../support/browser.js';
import { openDialog, openWizard } from './support.js';

describe('ml-dialog, in any order', () => {
  it('enters its first step when the handler comes after it has opened', async () => {
    const { provider } = await mount('');
    const errors = record(provider, 'ml-error');
    provider.innerHTML = `<ml-dialog inline>
      <ml-step when="never" enter="log"></ml-step><ml-step enter="log"></ml-step>
    </ml-dialog>`;
    await settle();
    const dialog = provider.firstElementChild as MlDialog;
    const entered: number[] = [];
    dialog.handler = { never: () => false, log: () => entered.push(dialog.step) };
    await settle();
    dialog.handler = { ...dialog.handler };
    await settle();
    expect([entered, errors, dialog.matches(':focus-within')]).to.eql([[2], [], false]);
  });

  it('enters its first step when the steps come after it has opened', async () => {
    const entered: number[] = [];
    const { dialog } = await openDialog('<ml-dialog></ml-dialog>', {
      log: (dialog: MlDialog) => entered.push(dialog.step),
    });
    dialog.innerHTML = '<ml-step enter="log"></ml-step><ml-step enter="log"></ml-step>';
    await settle();
    expect(entered).to.eql([1]);
  });

  it('takes values that were assigned before it was upgraded', async () => {
    const { provider } = await mount('');
    const template = document.createElement('template');
    template.innerHTML = '<ml-dialog><input name="a" /></ml-dialog>';
    const dialog = template.content.firstElementChild as MlDialog;
    dialog.values = { a: 'early' };
    provider.append(dialog);
    expect(dialog.querySelector('input')!.value).to.equal('early');
  });

  it('stops Finish at a step that leave has put on the route', async () => {
    let needsCode = false;
    const { dialog } = await openDialog(
      '<ml-dialog><ml-step leave="check"></ml-step><ml-step when="needsCode"></ml-step></ml-dialog>',
      { check: () => (needsCode = true), needsCode: () => needsCode },
    );
    await click(part(dialog, 'finish'));
    expect([dialog.open, dialog.step]).to.eql([true, 2]);
  });

  it('stops Finish at a step that a value from code has put on the route', async () => {
    const { dialog, control } = await openDialog(
      '<ml-dialog><ml-step><input type="checkbox" name="more" /></ml-step><ml-step when="more"></ml-step></ml-dialog>',
      { more: (dialog: MlDialog) => dialog.values.more },
    );
    control('more').checked = true;
    await click(part(dialog, 'finish'));
    expect([dialog.open, dialog.step]).to.eql([true, 2]);
  });

  it('does not carry a move that was cancelled in an enter handler into the next run', async () => {
    const entering = deferred<void>();
    const { dialog } = await openDialog(
      `<ml-dialog>
        <ml-step></ml-step><ml-step enter="load"></ml-step><button data-dialog="ok">OK</button>
      </ml-dialog>`,
      { load: () => entering.promise },
    );
    await click(dialog.querySelector('button')!);
    await press('Escape');
    void dialog.execute();
    entering.resolve();
    await settle();
    expect([dialog.open, dialog.step]).to.eql([true, 1]);
  });

  it('goes by the last answer of a condition that gives a promise only at times', async () => {
    const lookup = deferred<boolean>();
    const { dialog, control } = await openWizard({
      isCompany: (dialog: MlDialog) => dialog.values.company && lookup.promise,
    });
    await click(control('company'));
    await click(control('company'));
    lookup.resolve(true);
    await settle();
    expect(dialog.shadowRoot!.querySelectorAll('[part~=step]')).to.have.length(2);
  });

  it('is busy while the gate waits for a condition, and waits for its last answer', async () => {
    let lookup = deferred<boolean>();
    const { dialog } = await openWizard({ isCompany: () => lookup.promise });
    dialog.values = { name: 'Ada' };
    const moved = dialog.next();
    await settle();
    const wasBusy = dialog.busy;
    const outdated = lookup;
    lookup = deferred();
    dialog.values = { name: 'Eve' };
    outdated.resolve(true);
    await settle();
    lookup.resolve(false);
    expect([wasBusy, await moved, dialog.step, dialog.busy]).to.eql([true, true, 3, false]);
  });

  it("obeys a button's data-dialog once its data-handler has succeeded", async () => {
    let saving = deferred<void>();
    const { dialog } = await openDialog(
      '<ml-dialog><button data-handler="save" data-dialog="ok">Save</button></ml-dialog>',
      { save: () => saving.promise },
    );
    record(dialog, 'ml-error');
    await click(dialog.querySelector('button')!);
    saving.reject(new Error('Offline'));
    await settle();
    expect(dialog.open).to.be.true;
    saving = deferred();
    await click(dialog.querySelector('button')!);
    saving.resolve();
    await settle();
    expect(dialog.open).to.be.false;
  });
});
