import { click, expect, focused, part, press, record, settle, type } from '../support/browser.js';
import { inputOf, mountForm, shown } from './support.js';

describe('<ml-button>', () => {
  it('is clicked by Enter, Space and click(), and does not submit unless told to', async () => {
    const { control, submits, manager } = await mountForm(
      '<ml-button label-id="label" hint-id="hint"></ml-button>',
    );
    const clicks = record(control, 'click');
    control.focus();
    await press('Enter', ' ');
    control.click();
    await click(part(control, 'hint'));
    expect([clicks.length, submits.length]).to.eql([3, 0]);
    await manager.setLocale('de');
    expect([shown(control, 'label'), shown(control, 'hint')]).to.eql(['Titel', 'Hinweis']);
    await expect(control).to.be.accessible();
  });

  it('submits with its name and value, unless the click is prevented', async () => {
    const { form, control } = await mountForm(
      '<ml-button type="submit" name="do" value="save">Save</ml-button>',
    );
    const sent: unknown[] = [];
    form.addEventListener('submit', ({ submitter }) =>
      sent.push([...new FormData(form, submitter)]),
    );
    await click(control);
    form.addEventListener('click', (event) => event.preventDefault());
    await click(control);
    expect(sent).to.eql([[['do', 'save']]]);
  });

  it('resets its form', async () => {
    const { form, control } = await mountForm(
      '<ml-button type="reset">Reset</ml-button><input value="a">',
    );
    form.querySelector('input')!.value = 'b';
    control.click();
    expect(form.querySelector('input')!.value).to.equal('a');
  });

  it('toggles', async () => {
    const { control, events } = await mountForm('<ml-button toggle>Bold</ml-button>');
    expect(inputOf(control).ariaPressed).to.equal('false');
    await click(control);
    expect([control.pressed, inputOf(control).ariaPressed, events]).to.eql([
      true,
      'true',
      ['input', 'change'],
    ]);
  });

  it('ignores clicks while busy or disabled, and busy keeps the focus', async () => {
    const { control, submits } = await mountForm(
      '<ml-button type="submit" primary>Save</ml-button>',
    );
    const clicks = record(control, 'click');
    control.focus();
    control.busy = true;
    await press('Enter');
    expect(focused()).to.equal(inputOf(control));
    await expect(control).to.be.accessible();
    Object.assign(control, { busy: false, disabled: true });
    control.click();
    await click(control);
    expect([clicks, submits]).to.eql([[], []]);
  });

  it('fills a host that is given a size, and else is as high as a field', async () => {
    const { form, control } = await mountForm('<ml-button>OK</ml-button><ml-select></ml-select>');
    form.style.setProperty('--ml-control-height', '30px');
    expect([control.offsetHeight, control.nextElementSibling.offsetHeight]).to.eql([30, 30]);
    control.style.cssText = 'width: 90px; height: 18px';
    expect([inputOf(control).offsetWidth, inputOf(control).offsetHeight]).to.eql([90, 18]);
  });
});

describe('Enter in a field', () => {
  const FIELD = '<ml-text-field></ml-text-field>';
  const SUBMIT = '<ml-button type="submit">Go</ml-button>';
  const CASES: [string, string, number][] = [
    ['a lone field', FIELD, 1],
    ['two fields without a button', FIELD + FIELD, 0],
    ['a native button', `${FIELD}${FIELD}<button>Go</button>`, 1],
    ['an ml-button', FIELD + FIELD + SUBMIT, 1],
    ['native fields and an ml-button', `<input><input>${SUBMIT}`, 1],
    ['a lone native field and an ml-button', `<input>${SUBMIT}`, 1],
    ['a disabled button', `${FIELD}<button disabled>Go</button>`, 0],
  ];
  for (const [name, markup, count] of CASES) {
    it(`${count ? 'submits once' : 'does not submit'} with ${name}`, async () => {
      const { form, submits, events } = await mountForm(markup);
      (form.firstElementChild as HTMLElement).focus();
      await type('a');
      await press('Enter');
      expect(submits).to.have.length(count);
      if (markup.startsWith(FIELD)) expect(events).to.eql(['input', 'change']);
    });
  }
});

describe('<ml-progress>', () => {
  it('shows its share in the locale, and none without a value', async () => {
    const { control, manager } = await mountForm(
      '<ml-progress label-id="label" min="10" value="11" max="14"></ml-progress>',
    );
    const bar = part<HTMLProgressElement>(control, 'input');
    expect([bar.position, shown(control, 'percent')]).to.eql([0.25, '25%']);
    await expect(control).to.be.accessible();
    await manager.setLocale('de');
    expect(shown(control, 'percent')).to.match(/^25\s%$/);
    control.value = null;
    await settle();
    expect([bar.position, shown(control, 'percent')]).to.eql([-1, '']);
  });
});
