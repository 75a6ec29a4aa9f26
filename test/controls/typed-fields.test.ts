import { click, expect, part, press, record, settle, type } from '../support/browser.js';
import { inputOf, mountForm, shown } from './support.js';

async function typeInto(markup: string, text: string, locale?: string) {
  const page = await mountForm(markup, locale);
  page.control.focus();
  await type(text);
  return { ...page, input: inputOf(page.control) };
}

describe('<ml-text-field>', () => {
  const CASES = [
    ['type="email"', 'a@', 'typeMismatch', 'Enter an email address', 'a@b.c'],
    ['type="url"', 'a', 'typeMismatch', 'Enter a web address', 'https://a.b'],
    ['pattern="[0-9]+"', '1a', 'patternMismatch', 'Use the requested format', '12'],
    ['minlength="3"', 'ab', 'tooShort', 'Use 3 or more', 'abc'],
    ['maxlength="2"', 'abc', 'tooLong', 'Use 2 or fewer', 'ab'],
  ];
  for (const [attribute, bad, flag, message, good] of CASES) {
    it(`checks ${attribute}`, async () => {
      const { control } = await mountForm(
        `<ml-text-field ${attribute} value="${bad}"></ml-text-field>`,
      );
      expect(control.validity[flag]).to.be.true;
      expect(control.validationMessage).to.contain(message);
      for (control.value of [good, '']) expect(control.validity.valid).to.be.true;
    });
  }

  it('hands type, autocomplete, placeholder and maxlength to the input', async () => {
    const { control, input } = await typeInto(
      '<ml-text-field type="password" autocomplete="new-password" placeholder-id="hint" maxlength="2"></ml-text-field>',
      'abc',
    );
    expect([
      input.type,
      input.getAttribute('autocomplete'),
      input.placeholder,
      control.value,
    ]).to.eql(['password', 'new-password', 'Hint', 'ab']);
  });

  it('keeps the selection through a swap', async () => {
    const { input, manager } = await typeInto(
      '<ml-text-field label-id="label"></ml-text-field>',
      'hello',
    );
    input.setSelectionRange(1, 3);
    await manager.setLocale('de');
    await settle();
    expect([input.selectionStart, input.selectionEnd]).to.eql([1, 3]);
  });

  it('takes Enter as a line break when it has several lines', async () => {
    const { control, submits } = await typeInto('<ml-text-field multiline></ml-text-field>', 'a');
    await press('Enter', 'b');
    expect([control.value, submits.length]).to.eql(['a\nb', 0]);
  });

  it('does not let its error push a button away from under a click', async () => {
    const { after, control } = await typeInto('<ml-text-field type="email"></ml-text-field>', 'a');
    const clicks = record(after, 'click');
    await click(after);
    expect(clicks).to.have.length(1);
    expect(shown(control, 'error')).to.contain('email');
  });
});

describe('<ml-number-field>', () => {
  const field = (attributes = '') => `<ml-number-field name="n" ${attributes}></ml-number-field>`;

  it('leaves the typing alone, and formats it when the field is left', async () => {
    const { control, input, form } = await typeInto(field(), '1234,50', 'de');
    expect([control.value, input.value]).to.eql([1234.5, '1234,50']);
    await press('Tab');
    expect([input.value, new FormData(form).get('n')]).to.eql(['1.234,5', '1234.5']);
  });

  it('shows money, percentages and decimals', async () => {
    const texts = {
      'currency="USD" value="1234.5"': '$1,234.50',
      'percent value="0.125"': '12.5%',
      'decimals="2" value="3"': '3.00',
      'value="0.123456"': '0.123456',
      'value="0.30000000000000004"': '0.3',
      'format-options=\'{"useGrouping":false}\' value="2025"': '2025',
    };
    const { form } = await mountForm(Object.keys(texts).map(field).join(''));
    const fields = [...form.querySelectorAll('ml-number-field')];
    expect(fields.map((each) => inputOf(each).value)).to.eql(Object.values(texts));
  });

  it('keeps text that does not parse, through leaving, spinning and a swap', async () => {
    const { control, input, manager } = await typeInto(field(), '0.99', 'nl');
    await press('ArrowUp', 'Tab');
    expect(shown(control, 'error')).to.equal('Voer een getal in, zoals 1.234,5.');
    await manager.setLocale('de');
    expect([input.value, control.value, control.validity.badInput]).to.eql(['0.99', null, true]);
    control.value = null;
    await settle();
    expect([input.value, control.validity.valid]).to.eql(['', true]);
  });

  it('rewrites an edit on a swap, keeps the caret, and still fires its change', async () => {
    const { control, input, manager, events } = await typeInto(field(), '12.5');
    await press('ArrowLeft');
    await manager.setLocale('de');
    expect([input.value, input.selectionStart, control.value]).to.eql(['12,5', 3, 12.5]);
    expect(events).not.to.include('change');
    await press('Tab');
    expect(events.filter((name) => name === 'change')).to.have.length(1);
  });

  it('checks min, max and step, and names the bounds in the locale', async () => {
    const { control } = await mountForm(field('min="0.5" max="1000" step="0.1"'), 'de');
    const verdict = (value: number) => Object.assign(control, { value }).validationMessage;
    expect([0.4, 1001, 0.75, 0.7].map(verdict)).to.eql([
      'Geben Sie mindestens 0,5 ein.',
      'Geben Sie höchstens 1.000 ein.',
      'Die nächsten gültigen Werte sind 0,7 und 0,8.',
      '',
    ]);
  });

  it('spins by keys, within its bounds', async () => {
    const { control, events } = await mountForm(
      field('min="0" max="2.05" step="0.1" value="0.15"'),
    );
    control.focus();
    const values = [];
    for (const key of [
      'ArrowUp',
      'ArrowUp',
      'PageUp',
      'End',
      'ArrowUp',
      'PageDown',
      'Home',
      'Tab',
    ]) {
      await press(key);
      values.push(control.value);
    }
    expect(values).to.eql([0.2, 0.3, 1.3, 2, 2, 1, 0, 0]);
    expect(events).to.eql(Array(6).fill(['input', 'change']).flat());
  });

  it('spins by buttons, and by increment without restricting the value', async () => {
    const { control, events } = await mountForm(field('increment="5" max="7" value="0.5"'));
    const [up, down] = part(control, 'spin').querySelectorAll('button');
    await click(up);
    expect([control.value, control.validity.valid, events]).to.eql([
      5.5,
      true,
      ['input', 'change'],
    ]);
    await click(up);
    expect([control.value, up.disabled]).to.eql([7, true]);
    await click(down);
    expect([control.value, control.matches(':focus')]).to.eql([2, true]);
  });

  it('reports a currency that is none once, and goes on working', async () => {
    const { control } = await mountForm(field('value="5"'));
    const errors = record(control, 'ml-error');
    control.currency = 'euros';
    await settle();
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.contain('name="n"');
    expect(inputOf(control).value).to.equal('5');
  });
});

describe('<ml-date-field> and <ml-time-field>', () => {
  it("show the order and the clock of the manager's locale", async () => {
    const { form, manager } = await mountForm(
      '<ml-date-field value="2025-03-04"></ml-date-field><ml-time-field value="14:30"></ml-time-field>',
    );
    const [date, time] = [...form.children].slice(0, 2).map(inputOf);
    expect([date.value, date.placeholder, time.value]).to.eql([
      '03/04/2025',
      'month/day/year',
      '2:30 PM',
    ]);
    await manager.setLocale('de');
    expect([date.value, date.placeholder, time.value]).to.eql([
      '04.03.2025',
      'Tag.Monat.Jahr',
      '14:30',
    ]);
  });

  it('keep a day that does not exist in the field, marked invalid', async () => {
    const { control, input } = await typeInto('<ml-date-field></ml-date-field>', '30.2.2025', 'de');
    await press('Tab');
    expect([input.value, control.value]).to.eql(['30.2.2025', '']);
    expect(shown(control, 'error')).to.contain('Datum');
  });

  it('change the part at the caret by the arrow keys', async () => {
    const { control, input } = await typeInto('<ml-date-field></ml-date-field>', '31.1.2025', 'de');
    input.setSelectionRange(4, 4);
    await press('ArrowUp', 'ArrowUp');
    expect([control.value, input.selectionStart, input.selectionEnd]).to.eql(['2025-03-28', 3, 5]);
  });

  it('wrap around midnight', async () => {
    const { control } = await typeInto('<ml-time-field seconds></ml-time-field>', '0:00:00', 'de');
    await press('ArrowDown');
    expect(control.value).to.equal('23:59:59');
  });

  it('check min and max', async () => {
    const { form } = await mountForm(`
      <ml-date-field value="2025-01-01" min="2025-01-02"></ml-date-field>
      <ml-time-field value="17:00:01" max="17:00"></ml-time-field>
      <ml-time-field value="09:00" min="09:00:00"></ml-time-field>`);
    const messages = [...form.elements].slice(0, 3).map((each: any) => each.validationMessage);
    expect(messages).to.eql(['Enter 01/02/2025 or later.', 'Enter 5:00 PM or earlier.', '']);
  });
});
