import { click, expect, focused, part, press, record, settle, type } from '../support/browser.js';
import { inputOf, mountForm, OPTIONS, RADIOS, shown } from './support.js';

describe('<ml-select>', () => {
  const select = (attributes = '', content = OPTIONS) =>
    `<ml-select name="c" ${attributes}>${content}</ml-select>`;
  const chosenLabels = (control: Element) =>
    [...part<HTMLSelectElement>(control, 'input').selectedOptions].map(({ text }) => text);

  it('starts on the first option, unless it asks for a choice or is a list box', async () => {
    const { form } = await mountForm(
      ['', 'required', 'placeholder="Pick"', 'size="3"'].map((each) => select(each)).join(''),
    );
    const all = [...form.querySelectorAll('ml-select')];
    expect(all.map((each) => each.selectedIndex)).to.eql([0, -1, -1, -1]);
    expect(all.map(chosenLabels)).to.eql([['Red'], [''], ['Pick'], []]);
  });

  it('is chosen from by keyboard, past its placeholder', async () => {
    const { control, events } = await mountForm(select('placeholder="Pick"'));
    control.focus();
    await type('g');
    expect([control.value, control.selectedIndex, chosenLabels(control)]).to.eql([
      'green',
      1,
      ['Green'],
    ]);
    expect(events).to.eql(['input', 'change']);
  });

  it('translates the selected label, also one from <ml-text>, and keeps the value', async () => {
    const { control, manager } = await mountForm(
      select('', `${OPTIONS}<ml-option selected><ml-text id-suffix="hint"></ml-text></ml-option>`),
    );
    await manager.setLocale('de');
    await settle();
    expect([control.value, chosenLabels(control)]).to.eql(['hint', ['Hinweis']]);
    control.selectedIndex = 1;
    await settle();
    expect(chosenLabels(control)).to.eql(['Grün']);
  });

  it('holds a value until its option comes, and follows options that move or go', async () => {
    const { form, control, events } = await mountForm(select());
    control.value = 7;
    expect(control.selectedIndex).to.equal(-1);
    control.items = ['six', { value: 7, label: 'Seven' }];
    expect([control.value, control.selectedIndex]).to.eql(['7', 4]);
    control.firstElementChild.remove();
    expect(control.selectedIndex).to.equal(3);
    await settle();
    expect(chosenLabels(control)).to.eql(['Seven']);
    control.items = [];
    expect([control.value, new FormData(form).get('c'), events]).to.eql(['', null, []]);
  });

  it("follows an option's properties", async () => {
    const { control } = await mountForm(select());
    Object.assign(control.children[2], {
      value: 'navy',
      labelId: null,
      label: 'Navy',
      selected: true,
    });
    await settle();
    expect([control.value, chosenLabels(control)]).to.eql(['navy', ['Navy']]);
  });

  it('tells options with the same value apart', async () => {
    const { control } = await mountForm(select('listbox items=\'["a", "a"]\'', ''));
    control.selectedIndex = 0;
    control.focus();
    await press('ArrowDown');
    expect(control.selectedIndex).to.equal(1);
  });

  it('holds, submits and restores several values', async () => {
    const { form, control } = await mountForm(select('multiple value="red, blue" label="a"'));
    expect([control.value, chosenLabels(control)]).to.eql([
      ['red', 'blue'],
      ['Red', 'Blue'],
    ]);
    await expect(control).to.be.accessible();
    control.value = [];
    control.focus();
    await press('Home', 'Shift+ArrowDown');
    expect(new FormData(form).getAll('c')).to.eql(['red', 'green']);
    control.formStateRestoreCallback('["blue"]');
    expect(control.value).to.eql(['blue']);
  });
});

describe('<ml-combobox>', () => {
  async function open(locale?: string) {
    const page = await mountForm(`<ml-combobox label="Colour">${OPTIONS}</ml-combobox>`, locale);
    page.control.focus();
    const list = part(page.control, 'listbox');
    const suggestions = () =>
      list.checkVisibility() ? [...list.children].map((row) => row.textContent!.trim()) : [];
    return { ...page, list, suggestions, input: inputOf(page.control) };
  }

  it('suggests what contains the text, whatever the accents, and keeps free text', async () => {
    const { control, suggestions } = await open('de');
    await type('U');
    expect(suggestions()).to.eql(['Grün', 'Blau']);
    await press('Tab');
    expect([control.value, suggestions()]).to.eql(['U', []]);
  });

  it('picks by keys, passes over a disabled option, and translates the pick', async () => {
    const { control, input, list, events, submits, manager } = await open();
    control.children[0].disabled = true;
    await press('ArrowUp', 'ArrowDown');
    expect(input.getAttribute('aria-activedescendant')).to.equal(list.children[1].id);
    await expect(control).to.be.accessible();
    await press('Enter');
    expect([control.value, input.value, input.ariaExpanded]).to.eql(['green', 'Green', 'false']);
    expect([events, submits]).to.eql([['input', 'change'], []]);
    await manager.setLocale('de');
    expect([control.value, input.value]).to.eql(['green', 'Grün']);
  });

  it('picks by mouse from a list below the field, and keeps the focus', async () => {
    const { control, input, list } = await open();
    await click(part(control, 'toggle'));
    expect(list.getBoundingClientRect().top - input.getBoundingClientRect().bottom).to.be.within(
      0,
      10,
    );
    await click(list.children[2]);
    expect([control.value, focused() === input]).to.eql(['blue', true]);
  });

  it('opens upward at the bottom of the window', async () => {
    const { control, input, list } = await open();
    control.style.cssText = 'position: fixed; bottom: 0';
    await press('Alt+ArrowDown');
    expect(input.getBoundingClientRect().top - list.getBoundingClientRect().bottom).to.be.within(
      0,
      10,
    );
  });

  it('takes a label that is typed out as its option', async () => {
    const { control } = await open();
    await type('Blue');
    expect(control.value).to.equal('blue');
  });

  it('shows items that arrive while the user types', async () => {
    const { control, suggestions } = await open();
    await type('pi');
    control.items = ['Pink', 'Teal'];
    await settle();
    expect(suggestions()).to.eql(['Pink']);
  });
});

describe('<ml-checkbox>', () => {
  it('leaves the mixed state on a click of its label, which the page hears once', async () => {
    const { control, events } = await mountForm('<ml-checkbox indeterminate>All</ml-checkbox>');
    const clicks = record(control, 'click');
    expect(inputOf(control).indeterminate).to.be.true;
    await click(part(control, 'label'));
    expect([control.checked, control.indeterminate, clicks.length, events]).to.eql([
      true,
      false,
      1,
      ['input', 'change'],
    ]);
  });

  it('is toggled by click(), and by a label around it', async () => {
    const { form, control } = await mountForm(
      '<label><ml-checkbox></ml-checkbox><b>All</b></label>',
    );
    const states = [];
    for (const act of [
      () => control.click(),
      () => click(form.querySelector('b')!),
      () => click(inputOf(control)),
    ]) {
      await act();
      states.push(control.checked);
    }
    expect([states, inputOf(control).ariaLabel]).to.eql([[true, false, true], 'All']);
  });

  it('shows what a listener sets it back to', async () => {
    const { control } = await mountForm('<ml-checkbox></ml-checkbox>');
    control.addEventListener('change', () => (control.checked = false));
    await click(inputOf(control));
    expect(inputOf(control).checked).to.be.false;
  });
});

describe('ml-option', () => {
  it('takes its value from an ml-text that is named by its id', async () => {
    const { control, manager } = await mountForm(
      '<ml-select><ml-option><ml-text id="colour_red" id-suffix></ml-text></ml-option></ml-select>',
    );
    await manager.setLocale('de');
    expect(control.value).to.equal('red');
  });
});

describe('radio buttons', () => {
  const WAYS = {
    'in a group': `<ml-radio-group name="c">${RADIOS}</ml-radio-group>`,
    'joined by name': RADIOS.replaceAll('<ml-radio', '<ml-radio name="c"'),
  };
  for (const [way, markup] of Object.entries(WAYS)) {
    async function mountRadios(locale?: string) {
      const page = await mountForm(markup, locale);
      const radios = [...page.form.querySelectorAll('ml-radio')];
      const state = () => [
        new FormData(page.form).getAll('c').join(),
        radios.filter((each) => inputOf(each).checked).length,
      ];
      return { ...page, radios, state };
    }

    it(`${way}: arrows move the choice, wrap, and pass over what is disabled or hidden`, async () => {
      const { radios, state, events } = await mountRadios();
      radios[1].disabled = true;
      radios[0].focus();
      await press('ArrowDown');
      expect([state(), events]).to.eql([
        ['blue', 1],
        ['input', 'change'],
      ]);
      await press('ArrowRight');
      expect(state()).to.eql(['red', 1]);
      radios[1].disabled = false;
      radios[2].hidden = true;
      await press('ArrowUp');
      expect(state()).to.eql(['green', 1]);
    });

    it(`${way}: each knows its place among the others`, async () => {
      const { radios } = await mountRadios();
      const places = radios
        .map(inputOf)
        .map((input) => `${input.ariaPosInSet}/${input.ariaSetSize}`);
      expect(places).to.eql(['1/3', '2/3', '3/3']);
    });

    it(`${way}: left is ahead in Arabic`, async () => {
      const { radios, state } = await mountRadios('ar');
      radios[0].focus();
      await press('ArrowLeft');
      expect(state()).to.eql(['green', 1]);
    });

    it(`${way}: the checked one is the only tab stop, and another steps in when it goes`, async () => {
      const { radios, after } = await mountRadios();
      radios[0].checked = radios[2].checked = true;
      radios[1].checked = true;
      expect(radios.map((each) => each.checked)).to.eql([false, true, false]);
      after.focus();
      await press('Shift+Tab');
      expect(document.activeElement).to.equal(radios[1]);
      await press('Tab');
      expect(document.activeElement).to.equal(after);
      radios[1].remove();
      await press('Shift+Tab');
      expect(document.activeElement).to.equal(radios[0]);
    });

    it(`${way}: a hidden button is no tab stop`, async () => {
      const { radios, after } = await mountRadios();
      radios[0].hidden = true;
      after.focus();
      await press('Shift+Tab');
      expect(document.activeElement).to.equal(radios[1]);
    });

    it(`${way}: the form has a button's new value at once`, async () => {
      const { radios, form } = await mountRadios();
      Object.assign(radios[0], { value: 'pink', checked: true });
      radios[1].value = 'lime';
      radios[1].checked = true;
      expect(new FormData(form).getAll('c')).to.eql(['lime']);
    });

    it(`${way}: a listener on the button itself hears its change`, async () => {
      const { radios } = await mountRadios();
      const changes = record(radios[1], 'change');
      await click(inputOf(radios[1]));
      await click(inputOf(radios[1]));
      expect(changes).to.have.length(1);
    });
  }

  it('shows one error for buttons that are joined by name', async () => {
    const { form, control } = await mountForm(
      RADIOS.replaceAll('<ml-radio', '<ml-radio name="c" required'),
    );
    control.focus();
    await press('Tab');
    const errors = [...form.querySelectorAll('ml-radio')].map((each) => shown(each, 'error'));
    expect(errors).to.eql(['', '', 'Choose an option.']);
  });

  it('follows buttons that are renamed, put first or moved out of the form', async () => {
    const { form } = await mountForm(RADIOS.replaceAll('<ml-radio', '<ml-radio name="c"'));
    const [red, green, blue] = form.querySelectorAll('ml-radio');
    red.required = true;
    expect(blue.matches(':invalid')).to.be.true;
    form.prepend(blue);
    green.name = 'other';
    await settle();
    expect([blue, red, green].map((each) => inputOf(each).ariaPosInSet)).to.eql(['1', '2', '1']);
    form.parentElement!.append(red);
    expect(blue.matches(':invalid')).to.be.false;
    red.checked = green.checked = blue.checked = true;
    expect([red, green, blue].map((each) => each.checked)).to.eql([true, true, true]);
  });

  it('needs one update of its group for a new value', async () => {
    const { control } = await mountForm(`<ml-radio-group>${RADIOS}</ml-radio-group>`);
    control.value = 'pink';
    control.children[0].value = 'pink';
    expect([await control.updateComplete, inputOf(control.children[0]).checked]).to.eql([
      true,
      true,
    ]);
  });

  it('makes a group from items', async () => {
    const { control, events } = await mountForm('<ml-radio-group label="Size"></ml-radio-group>');
    Object.assign(control, { value: 'b', items: ['a', 'b', { value: 'c', labelId: 'red' }] });
    expect(control.value).to.equal('b');
    control.focus();
    await press('ArrowDown');
    expect([control.value, events]).to.eql(['c', ['input', 'change']]);
    await expect(control).to.be.accessible();
  });

  it("takes a group's default from a checked button", async () => {
    const { form, control } = await mountForm(
      `<ml-radio-group>${RADIOS.replace('value="green"', 'value="green" checked')}</ml-radio-group>`,
    );
    await click(inputOf(control.children[2]));
    form.reset();
    expect(control.value).to.equal('green');
  });
});
