// The suite that every control with a value passes.
import { click, expect, focused, part, press, settle, type } from '../support/browser.js';
import { inputOf, mountForm, OPTIONS, RADIOS, shown } from './support.js';

interface Kind {
  tag: string;
  attributes?: string;
  content?: string;
  property?: string;
  /** What a user does to the focused, empty control, and the value that it gives. */
  enter(): Promise<void>;
  value: unknown;
  submitted: string;
  /** The attribute that makes `value` the default. */
  preset?: string;
}

const typed = (tag: string, text: string, value: unknown): Kind => ({
  tag,
  enter: () => type(text),
  value,
  submitted: String(value),
});
const checkable = {
  property: 'checked',
  enter: () => press(' '),
  value: true,
  submitted: 'on',
  preset: 'checked',
};
const red = { value: 'red', submitted: 'red' };

const KINDS: Kind[] = [
  typed('ml-text-field', 'a', 'a'),
  { ...typed('ml-text-field', 'a', 'a'), attributes: 'multiline' },
  typed('ml-number-field', '7', 7),
  typed('ml-date-field', '12312025', '2025-12-31'),
  typed('ml-time-field', '7', '07:00'),
  { ...typed('ml-combobox', 'x', 'x'), content: OPTIONS },
  {
    tag: 'ml-select',
    attributes: 'listbox',
    content: OPTIONS,
    enter: () => press('ArrowDown'),
    ...red,
  },
  { tag: 'ml-radio-group', content: RADIOS, enter: () => press(' '), ...red },
  { tag: 'ml-checkbox', ...checkable },
  { tag: 'ml-radio', ...checkable },
];

for (const kind of KINDS) {
  const { tag, attributes = '', content = '', property = 'value', value, submitted } = kind;
  const preset = kind.preset ?? `value="${submitted}"`;
  const markup = (more = '', slotted = '') =>
    `<${tag} name="x" ${attributes} ${more}>${content}${slotted}</${tag}>`;
  const submittedBy = (form: HTMLFormElement) => new FormData(form).get('x');

  describe(`<${tag} ${attributes}> as a form control`, () => {
    it('has a label, a hint and an error from text ids, and translates them', async () => {
      const { control, manager } = await mountForm(
        markup('label-id="label" hint-id="hint" error-id="error" invalid'),
      );
      const texts = () => ['label', 'hint', 'error'].map((name) => shown(control, name));
      expect(texts()).to.eql(['Label', 'Hint', 'Wrong']);
      await expect(control).to.be.accessible();
      await manager.setLocale('de');
      expect(texts()).to.eql(['Titel', 'Hinweis', 'Falsch']);
    });

    it('takes them from attributes, and from slots before those', async () => {
      const { control } = await mountForm(markup('label="a" hint="b" error="c" invalid'));
      const names = ['label', 'hint', 'error'];
      expect(names.map((name) => shown(control, name))).to.eql(['a', 'b', 'c']);
      control.insertAdjacentHTML(
        'beforeend',
        names.map((name) => `<b slot="${name}">${name}</b>`).join(''),
      );
      await settle();
      expect(names.map((name) => shown(control, name))).to.eql(names);
    });

    it('is named by aria-label', async () => {
      const { control } = await mountForm(markup('aria-label="One" required'));
      await expect(control).to.be.accessible();
      control.ariaLabel = 'Two';
      await settle();
      expect(inputOf(control).ariaLabel).to.equal('Two');
    });

    it('is named and focused by <label for>', async () => {
      const { form, control, manager } = await mountForm(
        `${markup('id="it"')}<label for="it"><ml-text id-suffix="label"></ml-text></label>`,
      );
      expect(inputOf(control).ariaLabel).to.equal('Label');
      await click(form.querySelector('label')!);
      expect(control.matches(':focus-within')).to.be.true;
      if (property === 'checked') expect(control.checked).to.be.true;
      await manager.setLocale('de');
      await settle();
      expect(inputOf(control).ariaLabel).to.equal('Titel');
    });

    it('is current when input fires, even for a capturing listener, and fires change once', async () => {
      const { form, control, events, after } = await mountForm(markup('required'));
      const seen: unknown[][] = [];
      const look = ({ target }: Event) =>
        target === control &&
        seen.push([control[property], submittedBy(form), form.matches(':valid')]);
      form.addEventListener('input', look, true);
      form.addEventListener('change', look);
      control.focus();
      await kind.enter();
      await click(after);
      const keystrokes = tag === 'ml-date-field' ? 8 : 1;
      expect(events).to.eql([...Array(keystrokes).fill('input'), 'change']);
      expect(seen).to.have.length(events.length);
      expect(seen.slice(-2)).to.eql(Array(2).fill([value, submitted, true]));
    });

    it('takes a value and a name from code at once, and fires nothing', async () => {
      const { form, control, events, after } = await mountForm(markup('required'));
      control.focus();
      control[property] = value;
      control.name = 'y';
      expect([new FormData(form).get('y'), form.checkValidity()]).to.eql([submitted, true]);
      await click(after);
      expect(events).to.eql([]);
    });

    it('keeps a value that it was given before it was in the page', async () => {
      const { form, after } = await mountForm('');
      const template = Object.assign(document.createElement('template'), { innerHTML: markup() });
      const control = Object.assign(template.content.firstElementChild!, { [property]: value });
      after.before(control);
      expect(submittedBy(form)).to.equal(submitted);
    });

    it('goes back to its default on reset, and hides the error', async () => {
      const { form, control } = await mountForm(markup(`${preset} required`));
      control[property] = null;
      expect(control.reportValidity()).to.be.false;
      form.reset();
      expect([control[property], submittedBy(form)]).to.eql([value, submitted]);
      control[property] = null;
      await settle();
      expect(shown(control, 'error')).to.equal('');
    });

    it('shows no error for checkValidity()', async () => {
      const { control } = await mountForm(markup(`${preset} required`));
      control[property] = null;
      const isValid = control.checkValidity();
      await settle();
      expect([isValid, shown(control, 'error')]).to.eql([false, '']);
    });

    it('shows no error for having been disabled while it had the focus', async () => {
      const { control } = await mountForm(markup(`${preset} required`));
      control.focus();
      Object.assign(control, { [property]: null, disabled: true });
      await settle();
      await settle();
      control.disabled = false;
      await settle();
      expect(shown(control, 'error')).to.equal('');
    });

    it('marks a label that fell back with its own language and direction', async () => {
      const { control, manager } = await mountForm(markup('label-id="label"'), 'ar');
      const marked = () => part(control, 'label').querySelector('[lang=en][dir=ltr]')?.textContent;
      expect(marked()).to.equal('Label');
      await manager.setLocale('de');
      await settle();
      expect(marked()).to.be.undefined;
    });

    it('restores a saved state', async () => {
      const { form, control, events } = await mountForm(markup());
      control.formStateRestoreCallback(submitted, 'restore');
      expect([control[property], submittedBy(form), events]).to.eql([value, submitted, []]);
    });

    it('is disabled by a fieldset, apart from its own attribute', async () => {
      const { form, control } = await mountForm(`<fieldset disabled>${markup(preset)}</fieldset>`);
      control.focus();
      expect([submittedBy(form), control.disabled, control.matches(':focus-within')]).to.eql([
        null,
        false,
        false,
      ]);
      form.querySelector('fieldset')!.disabled = false;
      await settle();
      control.focus();
      expect([submittedBy(form), control.matches(':focus-within')]).to.eql([submitted, true]);
      control.disabled = true;
      expect(submittedBy(form)).to.be.null;
    });

    it('cannot be changed while read-only, and is not validated', async () => {
      const { control, events } = await mountForm(markup('readonly required label="a"'));
      const before = control[property];
      control.focus();
      await kind.enter();
      await press('ArrowUp');
      expect([control[property], events, control.checkValidity()]).to.eql([before, [], true]);
      await expect(control).to.be.accessible();
    });

    it('shows its error once it is left, in the locale, until it is mended', async () => {
      const { control, manager, after } = await mountForm(markup('required'));
      control.focus();
      await manager.setLocale('de');
      expect([control.validity.valueMissing, shown(control, 'error')]).to.eql([true, '']);
      await click(after);
      expect(shown(control, 'error')).to.contain(' Sie ').and.equal(control.validationMessage);
      expect(inputOf(control).ariaInvalid).to.equal('true');
      await manager.setLocale('en');
      expect(shown(control, 'error')).to.match(/^(Fill|Choose|Check) /);
      control.focus();
      await kind.enter();
      expect([shown(control, 'error'), inputOf(control).ariaInvalid]).to.eql(['', null]);
    });

    it('stops a submission, shows why and takes the focus', async () => {
      const { form, control, submits } = await mountForm(markup('required'));
      form.requestSubmit();
      await settle();
      expect([submits.length, control.matches(':focus-within')]).to.eql([0, true]);
      expect(shown(control, 'error')).not.to.equal('');
    });

    it('takes a custom error, as a message or a text id', async () => {
      const { form, control, manager } = await mountForm(markup());
      control.setCustomValidity('Taken');
      expect([form.matches(':invalid'), control.validationMessage]).to.eql([true, 'Taken']);
      control.setCustomValidity('error');
      expect([control.reportValidity(), control.matches(':focus-within')]).to.eql([false, true]);
      await manager.setLocale('de');
      expect(shown(control, 'error')).to.equal('Falsch');
      control.setCustomValidity('');
      expect(form.checkValidity()).to.be.true;
    });

    it('keeps its value and the focus through a swap, which fires nothing', async () => {
      const { control, manager, events } = await mountForm(markup());
      control.focus();
      await kind.enter();
      const before = [value, focused(), events.length];
      await manager.setLocale('de');
      await settle();
      expect([control[property], focused(), events.length]).to.have.ordered.members(before);
    });

    if (property === 'checked') return;

    it('fills a host that is given a size', async () => {
      const { control } = await mountForm(markup());
      for (const height of tag === 'ml-radio-group' ? [120] : [18, 120]) {
        control.style.cssText = `position: absolute; width: 90px; height: ${height}px; font-size: 12px`;
        const { offsetWidth, offsetHeight } = part(control, 'field');
        expect([offsetWidth, offsetHeight]).to.eql([90, height]);
        expect(inputOf(control).offsetHeight).to.be.within(height - 2, height);
      }
    });
  });
}
