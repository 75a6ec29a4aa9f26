import {
  click,
  deferred,
  expect,
  focused,
  mount,
  part,
  press,
  record,
  settle,
  type,
  until,
} from '../support/browser.js';
import { openDialog, openWizard, progressOf, WIZARD } from './support.js';

const label = (element: Element) => element.textContent!.trim();

describe('a wizard', () => {
  it('runs by keyboard and gives typed values without those of a skipped step', async () => {
    const { dialog, result, control } = await openWizard();
    expect(focused()).to.equal(control('name'));
    await type('Anna');
    await press('Enter');
    expect(dialog.step).to.equal(3);
    await press('Tab');
    await type('hello');
    await press('Enter');
    expect(await result).to.deep.equal({
      ok: true,
      values: { name: 'Anna', company: false, note: 'hello' },
    });
  });

  it('takes a step into the route as soon as its condition holds', async () => {
    const { dialog, control } = await openWizard();
    expect(progressOf(dialog).map(label)).to.deep.equal(['Account', 'Done']);
    await type('Anna');
    await click(control('company'));
    expect(progressOf(dialog).map(label)).to.deep.equal(['Account', 'Billing', 'Done']);
    await click(part(dialog, 'next'));
    expect(dialog.step).to.equal(2);
    expect(dialog.values.seats).to.equal(3);
    expect(control('name').checkVisibility()).to.be.false;
  });

  it('enables and names its buttons as the step demands', async () => {
    const { dialog } = await openWizard();
    expect(part<HTMLButtonElement>(dialog, 'back').disabled).to.be.true;
    await type('Anna');
    await click(part(dialog, 'next'));
    expect(part<HTMLButtonElement>(dialog, 'back').disabled).to.be.false;
    expect(label(part(dialog, 'finish'))).to.equal('Finish');
    expect(part(dialog, 'next')).to.be.null;
  });

  it('focuses the heading of a new step, marks it as current and says so', async () => {
    const { dialog, control } = await openWizard();
    const changes = record(dialog, 'ml-step-change');
    await type('Anna');
    await click(part(dialog, 'next'));
    expect(focused()).to.equal(part(control('done'), 'heading'));
    expect(progressOf(dialog).map((step) => step.getAttribute('aria-current'))).to.deep.equal([
      null,
      'step',
    ]);
    expect(changes.map((event) => [event.previousStep, event.step])).to.deep.equal([[1, 3]]);
    expect(changes[0].bubbles).to.be.false;
  });

  it('swaps the locale in mid-run and keeps the input, focus and caret', async () => {
    const { dialog, manager, control } = await openWizard();
    await type('Anna');
    await press('ArrowLeft');
    await manager.setLocale('de');
    await settle();
    expect(label(part(dialog, 'heading'))).to.equal('Anmelden');
    expect(label(part(dialog, 'next'))).to.equal('Weiter');
    await type('-');
    expect(control('name').value).to.equal('Ann-a');

    await manager.setLocale('ar');
    await settle();
    const left = (name: string) => part(dialog, name).getBoundingClientRect().left;
    expect(left('next')).to.be.below(left('back'));
  });

  it('lets the app override a stock text', async () => {
    const { dialog, manager } = await openWizard();
    manager.addText({ id: 'ml.next', text: 'Onwards' });
    await settle();
    expect(label(part(dialog, 'next'))).to.equal('Onwards');
  });

  for (const locale of 'de fr es it pt nl ru ja zh-CN ar he'.split(' ')) {
    it(`has its buttons in ${locale}`, async () => {
      const { element } = await mount(WIZARD.replace('>', ' inline>'), { locale });
      await until(() => !['', 'Next'].includes(label(part(element, 'next'))));
      expect(label(part(element, 'back'))).not.to.equal('Back');
    });
  }

  it('passes axe', async () => {
    const { dialog } = await openWizard();
    await until(() => !dialog.shadowRoot!.getAnimations().length);
    await expect(dialog).to.be.accessible();
  });

  describe('its gate', () => {
    const ways: Record<string, (dialog: any) => unknown> = {
      Next: (dialog) => click(part(dialog, 'next')),
      Enter: (dialog) => (dialog.getControl('name').focus(), press('Enter')),
      'a click in the header': (dialog) => click(progressOf(dialog)[1]),
      goTo: (dialog) => dialog.goTo('done'),
    };
    for (const [name, goOn] of Object.entries(ways)) {
      it(`holds ${name} to validity, then to leave, again after Back`, async () => {
        const answers = [true, false, true];
        const { dialog, control } = await openWizard({ checkAccount: () => answers.shift() });
        await type('Anna');
        await dialog.next();
        await click(progressOf(dialog)[0]);

        control('name').value = '';
        await goOn(dialog);
        expect([dialog.step, answers.length]).to.deep.equal([1, 2]);
        expect(focused()).to.equal(control('name'));
        await type('Ben');
        await goOn(dialog);
        expect([dialog.step, answers.length]).to.deep.equal([1, 1]);
        await goOn(dialog);
        expect(dialog.step).to.equal(3);
      });
    }

    it('holds Finish too, and goes back to a field that has become invalid', async () => {
      const { dialog, control } = await openWizard();
      dialog.step = 3;
      await settle();
      await click(part(dialog, 'finish'));
      expect([dialog.open, dialog.step]).to.deep.equal([true, 1]);
      expect(focused()).to.equal(control('name'));
    });

    it('is busy while leave is pending, and takes no more clicks', async () => {
      const answer = deferred();
      let calls = 0;
      const { dialog } = await openWizard({ checkAccount: () => (calls++, answer.promise) });
      await type('Anna');
      await click(part(dialog, 'next'));
      await click(part(dialog, 'next'));
      await press('Enter');
      expect([dialog.busy, calls, await dialog.next()]).to.deep.equal([true, 1, false]);
      answer.resolve(true);
      await settle();
      expect([dialog.busy, dialog.step]).to.deep.equal([false, 3]);
    });

    it('can be cancelled while busy, and the late answer moves nothing', async () => {
      const answer = deferred();
      const { dialog, result } = await openWizard({ checkAccount: () => answer.promise });
      await type('Anna');
      await click(part(dialog, 'next'));
      await click(part(dialog, 'cancel'));
      expect((await result).ok).to.be.false;
      void dialog.execute();
      answer.resolve(true);
      await settle();
      expect([dialog.busy, dialog.step]).to.deep.equal([false, 1]);
    });

    it('shows what leave throws, as text, keeps the input and allows a retry', async () => {
      const failures = ['<b>Offline</b>', 'taken'];
      const { dialog, manager, control } = await openWizard({
        async checkAccount() {
          if (failures.length) throw new Error(failures.shift());
        },
      });
      const errors = record(dialog, 'ml-error');
      await type('Anna');
      await press('Enter');
      expect(label(part(dialog, 'error'))).to.equal('<b>Offline</b>');
      expect([dialog.busy, control('name').value]).to.deep.equal([false, 'Anna']);

      await press('Enter');
      await manager.setLocale('de');
      await settle();
      expect(label(part(dialog, 'error'))).to.equal('Der Name ist vergeben');
      await press('Enter');
      expect([dialog.step, part(dialog, 'error'), errors.length]).to.deep.equal([3, null, 2]);
    });
  });

  describe('its steps', () => {
    it('calls enter each time a step is shown', async () => {
      let entries = 0;
      const { dialog } = await openWizard({ enterBilling: () => entries++ });
      dialog.values = { name: 'Anna', company: true };
      await dialog.goTo(3);
      await dialog.back();
      expect([dialog.step, entries]).to.deep.equal([2, 2]);
    });

    it('waits for a condition that gives a promise', async () => {
      const { dialog } = await openWizard({ isCompany: async () => true });
      await type('Anna');
      await dialog.next();
      expect(dialog.step).to.equal(2);
    });

    it('does not move past either end, or to what is skipped or unknown', async () => {
      const { dialog } = await openWizard();
      await type('Anna');
      const moves = [await dialog.back(), await dialog.goTo('billing'), await dialog.goTo('x')];
      expect(moves).to.deep.equal([false, false, false]);
      expect([await dialog.next(), await dialog.next()]).to.deep.equal([true, false]);
    });

    it('stays on its step when another is added, hidden or removed', async () => {
      const { dialog, control } = await openWizard();
      dialog.step = 3;
      dialog.prepend(document.createElement('ml-step'));
      control('account').hidden = true;
      control('billing').remove();
      await settle();
      expect(control('note').checkVisibility()).to.be.true;
      expect(dialog.step).to.equal(3);
    });

    it('shows data-step content on its step only, and all of it for step 0', async () => {
      const { dialog } = await openDialog(
        '<ml-dialog><p data-step="1">1</p><p data-step="2">2</p><p>all</p></ml-dialog>',
      );
      const shown = () => [...dialog.children].filter((p) => p.checkVisibility()).map(label);
      expect(shown()).to.deep.equal(['1', 'all']);
      dialog.step = 2;
      expect(shown()).to.deep.equal(['2', 'all']);
      dialog.step = 0;
      expect(shown()).to.deep.equal(['1', '2', 'all']);
    });

    it("obeys the page's own buttons", async () => {
      const { dialog, result, control } = await openDialog(`
        <ml-dialog no-footer>
          <ml-step></ml-step><ml-step></ml-step>
          <button id="back" data-dialog="back">back</button>
          <button id="next" data-dialog="next">next</button>
          <button id="ok" data-dialog="ok">ok</button>
        </ml-dialog>`);
      expect(control('back').disabled).to.be.true;
      await click(control('next'));
      expect([dialog.step, control('next').disabled]).to.deep.equal([2, true]);
      await click(control('ok'));
      expect((await result).ok).to.be.true;
    });
  });
});
