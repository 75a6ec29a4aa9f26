import { sendKeys } from '@web/test-runner-commands';
import { html, LitElement } from 'lit';
import 'ml-elements/controls';
import { LanguageController } from 'ml-elements/text';
import { click, expect, focused, part, press, record, settle, type } from '../support/browser.js';
import { mountEditor, TABLE } from './support.js';

customElements.define(
  'test-card',
  class extends LitElement {
    texts = new LanguageController(this);
    override render() {
      return html`<ml-text id-suffix="hello"></ml-text> <b>${this.texts.text('hint')}</b>`;
    }
  },
);

const catalogs = {
  en: { twin: 'Name', hello: 'Hello', label: 'Name', hint: 'In full', title: 'Sign up' },
  de: { hello: 'Hallo' },
};
const HELLO = '<ml-text id-suffix="hello"></ml-text>';
const FIELD = '<ml-text-field label-id="label" hint-id="hint"></ml-text-field>';
const DIALOG = `<ml-dialog heading-id="title">${FIELD}</ml-dialog>`;

async function mountPage(markup: string, locale = 'en') {
  const mounted = await mountEditor(`<div>${markup}</div>${TABLE}`, { catalogs, locale });
  const element: any = mounted.provider.firstElementChild!.firstElementChild;
  return { ...mounted, element };
}

/** The id and the locale of the text area that has the focus. */
const edited = () => `${focused()!.ariaLabel?.split(',')[0]} ${(focused() as HTMLElement).lang}`;

describe('picking a text', () => {
  const inside = (selector: string) => (host: Element) => host.shadowRoot!.querySelector(selector)!;
  const itself = (element: Element) => element;
  const places: [string, string, (element: Element) => Element, string][] = [
    ['an <ml-text>', HELLO, itself, 'hello'],
    ['the space beside one', `<p>${HELLO}</p>`, itself, 'hello'],
    ['one in a shadow root', '<test-card></test-card>', inside('ml-text'), 'hello'],
    ['a text from a LanguageController', '<test-card></test-card>', inside('b'), 'hint'],
    ['a label-id whose words another id has too', FIELD, inside('[part~=label]'), 'label'],
    ['a hint-id', FIELD, inside('[part~=hint]'), 'hint'],
    ['the field under a label', FIELD, inside('input'), 'label'],
    [
      'a placeholder-id',
      '<ml-text-field label-id="label" placeholder-id="hint"></ml-text-field>',
      inside('input'),
      'hint',
    ],
    ['a heading-id', '<ml-step heading-id="title"></ml-step>', inside('ml-text'), 'title'],
    ['a disabled button', '<ml-button label-id="title" disabled></ml-button>', itself, 'title'],
    [
      'an attribute that <ml-text for> writes',
      '<input id="q" /><ml-text id-suffix="hint" for="q" attr="title"></ml-text>',
      itself,
      'hint',
    ],
  ];
  for (const [name, markup, find, id] of places) {
    it(`finds ${name}`, async () => {
      const { editor, element } = await mountPage(markup);
      await editor.use('Pick a text');
      await click(find(element));
      expect(edited()).to.equal(`${id} en`);
      expect(editor.grid.contains(focused())).to.be.true;
      expect(editor.element.picking).to.be.false;
    });
  }

  it('edits the locale of the page, lifts the filter, and keeps the click from the page', async () => {
    const { editor, element } = await mountPage(`<button>${HELLO}</button>`, 'de');
    const clicks = record(element, 'click');
    editor.all('ml-text-field')[0].focus();
    await type('nothing');
    await press('F8');
    await click(element);
    await type('!');
    expect(element.textContent).to.equal('Hallo!');
    expect(clicks).to.have.length(0);
    await click(element);
    expect(clicks).to.have.length(1);
  });

  it('lets a click with Shift through', async () => {
    const { editor, element } = await mountPage(`<button>${HELLO}</button>`);
    const clicks = record(element, 'click');
    await editor.use('Pick a text');
    await sendKeys({ down: 'Shift' });
    await click(element);
    await sendKeys({ up: 'Shift' });
    expect(clicks).to.have.length(1);
    expect(editor.element.picking).to.be.true;
  });

  it('passes over the text of another provider', async () => {
    const { editor, element } = await mountPage(`<ml-provider>${HELLO}</ml-provider>`);
    element.manager.addText({ id: 'hello', text: 'Howdy' });
    await editor.use('Pick a text');
    await click(element.firstElementChild);
    expect(editor.element.picking).to.be.true;
  });

  it('goes through the visible texts by keyboard', async () => {
    const hidden = '<p hidden><ml-text id-suffix="title"></ml-text></p>';
    const { editor } = await mountPage(HELLO + hidden + FIELD);
    editor.button('Pick a text')!.focus();
    await press('Enter');
    const announced = [];
    for (const key of ['ArrowDown', 'Tab', 'ArrowRight', 'ArrowDown', 'End', 'Shift+Tab']) {
      await press(key);
      announced.push(focused()!.querySelector('[role=status]')!.textContent.split(':')[0].trim());
    }
    expect(announced).to.eql(['hello', 'label', 'hint', 'hello', 'hint', 'label']);
    await expect((focused()!.getRootNode() as ShadowRoot).host).to.be.accessible();
    await press('Enter');
    expect(edited()).to.equal('label en');
  });

  it('ends on Escape, on its own button and when the editor is removed', async () => {
    const { editor, element } = await mountPage(`<button>${HELLO}</button>`);
    const clicks = record(element, 'click');
    element.focus();
    await press('F8', 'ArrowDown', 'Escape');
    expect(focused()).to.equal(element);
    await editor.use('Pick a text');
    await editor.use('Pick a text');
    await click(element);
    await editor.use('Pick a text');
    editor.element.remove();
    await click(element);
    expect(clicks).to.have.length(2);
  });

  describe('in a modal dialog', () => {
    async function open(markup = DIALOG) {
      const mounted = await mountPage(markup);
      mounted.provider.style.setProperty('--ml-duration', '0s');
      const show = async () => {
        void mounted.element.execute();
        await settle();
      };
      return { ...mounted, show };
    }

    it('edits above the dialog, which stays open and shows each keystroke', async () => {
      const { editor, element, show } = await open();
      await editor.use('Pick a text');
      await show();
      await click(part(element, 'heading').firstElementChild!);
      await expect(await editor.opened()).to.be.accessible();
      await press('End');
      await type(' now');
      expect(part(element, 'heading').textContent.trim()).to.equal('Sign up now');
      await press('Enter');
      await editor.closed();
      expect(element.open).to.be.true;
      expect(editor.cell('title', 'en').textContent.trim()).to.equal('Sign up now');
    });

    it('starts on F8, offers only that dialog, and backs out one Escape at a time', async () => {
      const { editor, element, show, manager } = await open(DIALOG + HELLO);
      await show();
      const field = focused();
      await press('F8', 'Escape');
      expect(focused()).to.equal(field);
      await press('F8', 'ArrowDown', 'ArrowDown', 'Enter');
      await editor.opened();
      expect(edited()).to.equal('label en');
      await press('x', 'Escape');
      await editor.closed();
      expect(manager.getTextByID('label')).to.equal('Name');
      expect(element.open).to.be.true;
      expect(focused()).to.equal(field);
    });

    it("overrides one of the kit's own texts", async () => {
      const { editor, element, show, strings } = await open();
      await show();
      await press('F8');
      await click(part(element, 'ok'));
      await editor.opened();
      await type('Go');
      await press('Enter');
      expect(strings.resolveString('ml.ok')).to.equal('Go');
      expect(part(element, 'ok').textContent.trim()).to.equal('Go');
    });

    it('works in a native one too', async () => {
      const { editor, element } = await open(`<dialog>${HELLO}</dialog>`);
      element.showModal();
      await press('F8');
      await click(element.firstElementChild);
      await editor.opened();
      expect(edited()).to.equal('hello en');
      await press('Escape');
      await editor.closed();
      expect(element.open).to.be.true;
    });
  });
});
