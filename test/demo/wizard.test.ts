import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { axeViolations, clickNamed, seeText } from '../support/pages.js';
import { startSite, type Site } from '../support/site.js';

const PAGES = ['', 'wizard', 'counter', 'tree', 'xdl', 'interaction', 'inspector', 'editor'];

let site: Site;
before(async () => (site = await startSite()));
after(() => site.close());

it('runs the sign-up wizard through three languages with nothing lost', async () => {
  const { page, errors } = await site.open('wizard/');
  const pick = (locale: string) => page.select('#signup ml-locale-picker >>> select', locale);
  await clickNamed(page, 'Open the wizard');
  await page.keyboard.type('Amal');
  await page.keyboard.press('Tab');
  await page.keyboard.type('taken@example.org\n');
  await seeText(page, 'This address has an account already.');

  await pick('de');
  await seeText(page, 'Für diese Adresse gibt es schon ein Konto.');
  await page.keyboard.type('.uk\n');
  await clickNamed(page, 'Preis berechnen');
  await seeText(page, '62,50');

  await pick('ar');
  await clickNamed(page, 'التالي');
  await seeText(page, 'أهلًا بك يا');
  for (const key of ['Tab', 'Space', 'Enter'] as const) await page.keyboard.press(key);
  await seeText(page, '"ok": true');
  const { values } = JSON.parse(await page.$eval('#result', (result) => result.textContent));
  expect(values).to.deep.equal({
    name: 'Amal',
    email: 'taken@example.org.uk',
    company: true,
    seats: 5,
    start: '',
    accepted: true,
  });
  expect(errors).to.deep.equal([]);
});

it('shows the point on the first page, and keeps the language from page to page', async () => {
  const { page } = await site.open();
  await seeText(page, '€1,275.00');
  await clickNamed(page, 'Deutsch');
  await seeText(page, '1.275,00');
  await clickNamed(page, 'Assistent', 'link');
  await seeText(page, 'Assistenten öffnen');
});

describe('every page', () => {
  for (const name of PAGES) {
    it(`/${name} is whole in each language, fits 360 px and passes axe`, async () => {
      const { page, errors } = await site.open(name && `${name}/`);
      await page.setViewport({ width: 360, height: 740 });
      await page.waitForSelector('ml-provider[dir]');
      const untranslated = await page.$eval('ml-provider', async ({ manager }) => {
        await manager.ready;
        for (const locale of ['de', 'ar']) await manager.setLocale(locale);
        const has = (id: string) => (tag: string) =>
          manager.strings.hasEntryForIdAndLocale(id, tag);
        return manager.strings
          .getResourceIDsForLocale('en')
          .filter((id) => !['de', 'ar'].every(has(id)));
      });
      expect(untranslated).to.deep.equal([]);
      expect(await axeViolations(page)).to.deep.equal([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(360);
      expect(errors).to.deep.equal([]);
      await page.close();
    });
  }
});
