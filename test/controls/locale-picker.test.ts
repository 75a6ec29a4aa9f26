import 'ml-elements/controls';
import { expect, mount, part, record, settle, type, until } from '../support/browser.js';

async function mountPicker() {
  const src = async (locale: string) => {
    if (locale === 'fr') throw new Error('Offline');
    return { hello: locale };
  };
  const page = await mount('<ml-locale-picker></ml-locale-picker>', {
    src,
    locales: 'en de fr',
    locale: 'en',
  });
  const select = part<HTMLSelectElement>(page.element, 'input');
  return { ...page, select, names: () => [...select.options].map(({ text }) => text) };
}

describe('<ml-locale-picker>', () => {
  it('lists each locale in its own language, and swaps to the chosen one', async () => {
    const { element, manager, select, names } = await mountPicker();
    expect(names()).to.eql(['English', 'Deutsch', 'français']);
    await expect(element).to.be.accessible();
    const changes = record(element, 'change');
    element.focus();
    await type('d');
    await until(() => select.ariaLabel === 'Sprache');
    expect([manager.locale, element.value, changes.length]).to.eql(['de', 'de', 1]);
  });

  it('goes back to the old locale if the new one does not load', async () => {
    const { element, manager, select } = await mountPicker();
    const errors = record(element, 'ml-error');
    element.focus();
    await type('f');
    await until(() => errors.length);
    await settle();
    expect([manager.locale, element.value, select.value]).to.eql(['en', 'en', 'en']);
  });

  it('follows a swap from code, and locales that come and go', async () => {
    const { manager, select, names } = await mountPicker();
    await manager.setLocale('de');
    manager.strings.newLocale('ja');
    await settle();
    expect([select.value, names().at(-1)]).to.eql(['de', '日本語']);
    manager.strings.removeLocale('ja');
    await settle();
    expect(names()).to.have.length(3);
  });
});
