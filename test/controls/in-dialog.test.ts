import 'ml-elements/controls';
import 'ml-elements/dialog';
import {
  click,
  expect,
  focused,
  mount,
  part,
  press,
  settle,
  type,
  until,
} from '../support/browser.js';
import { inputOf, OPTIONS, shown } from './support.js';

const SIGN_UP = `
  <ml-dialog id="signup" heading-id="signup">
    <ml-step name="account" heading-id="account" leave="checkAccount">
      <ml-text-field name="email" type="email" label-id="email" required></ml-text-field>
      <ml-checkbox name="company" label-id="forCompany"></ml-checkbox>
    </ml-step>
    <ml-step name="billing" heading-id="billing" when="isCompany">
      <ml-number-field name="seats" label-id="seats" min="1"></ml-number-field>
      <ml-button data-handler="quote" label-id="getQuote"></ml-button>
    </ml-step>
  </ml-dialog>`;

describe('controls in a dialog', () => {
  it('make the sign-up wizard', async () => {
    const ids = ['signup', 'account', 'email', 'forCompany', 'billing', 'seats', 'getQuote'];
    const en = Object.fromEntries(ids.map((id) => [id, id]));
    const { element: dialog } = await mount(SIGN_UP, { catalogs: { en } });
    const quotes: unknown[] = [];
    dialog.handler = {
      checkAccount: async () => dialog.values.email !== 'taken@example.com',
      isCompany: () => dialog.values.company,
      quote: () => quotes.push(dialog.values.seats),
    };
    const result = dialog.execute();
    const email = dialog.getControl('email');
    await click(part(dialog, 'finish'));
    expect([shown(email, 'error'), focused() === inputOf(email)]).to.eql([
      'Fill in this field.',
      true,
    ]);

    await type('a@example.com');
    await press('Tab', ' ', 'Enter');
    await until(() => dialog.step === 2);
    await click(inputOf(dialog.getControl('seats')));
    await type('1,200');
    await press('Tab', 'Enter');
    expect(quotes).to.eql([1200]);
    await click(part(dialog, 'finish'));
    expect(await result).to.eql({
      ok: true,
      values: { email: 'a@example.com', company: true, seats: 1200 },
    });
  });

  it('all show their errors when the user tries to go on', async () => {
    const field = '<ml-text-field required></ml-text-field>';
    const { element: dialog } = await mount(`<ml-dialog inline>${field.repeat(2)}</ml-dialog>`);
    await click(part(dialog, 'ok'));
    expect([...dialog.children].map((each) => !!shown(each, 'error'))).to.eql([true, true]);
  });

  it('advance it by one step on Enter, also inside a form', async () => {
    const step = '<ml-step><form><ml-text-field></ml-text-field></form></ml-step>';
    const { element: dialog } = await mount(`<ml-dialog inline>${step.repeat(3)}</ml-dialog>`);
    dialog.querySelector('ml-text-field').focus();
    await press('Enter');
    await settle();
    expect(dialog.step).to.equal(2);
  });

  it("keep a combobox's Enter and Escape from it while the list is open", async () => {
    const { element: dialog } = await mount(
      `<ml-dialog><ml-combobox name="c">${OPTIONS}</ml-combobox></ml-dialog>`,
    );
    const result = dialog.execute();
    await press('ArrowDown', 'Enter', 'ArrowDown', 'Escape');
    expect(dialog.open).to.be.true;
    await press('Escape');
    expect(await result).to.eql({ ok: false, values: { c: 'red' } });
  });

  it('show no error for having been cancelled', async () => {
    const { element: dialog } = await mount(
      '<ml-dialog><ml-text-field required></ml-text-field></ml-dialog>',
    );
    for (const cancel of [() => press('Escape'), () => click(part(dialog, 'cancel'))]) {
      await Promise.all([dialog.execute(), cancel()]);
    }
    dialog.execute();
    await settle();
    // Within one frame, before the browser takes the focus out of what is hidden.
    dialog.endExecute();
    dialog.execute();
    await settle();
    expect(shown(dialog.firstElementChild, 'error')).to.equal('');
  });

  it('give and take its values', async () => {
    const { element: dialog } = await mount(`<ml-dialog inline>
      <ml-radio-group name="group" items='["a", "b"]'></ml-radio-group>
      <ml-radio name="radio" value="a"></ml-radio><ml-radio name="radio" value="b"></ml-radio>
      <ml-select name="many" multiple>${OPTIONS}</ml-select>
      <ml-date-field name="day"></ml-date-field>
      <ml-progress name="bar" value="1"></ml-progress><ml-button name="button"></ml-button>
      <ml-locale-picker></ml-locale-picker>
    </ml-dialog>`);
    const values = { group: 'b', radio: 'b', many: ['red', 'blue'], day: '2025-12-31' };
    dialog.values = values;
    expect(dialog.values).to.eql(values);
  });
});
