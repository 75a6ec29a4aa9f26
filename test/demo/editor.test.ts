import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, before, test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from 'puppeteer-core';
import { startSite, type Site } from '../support/site.js';

const ROOT = path.resolve(import.meta.dirname, '../..');
const HINT = '#signup [name=email] >>> [part~=hint]';

/** In the order of the table's rows. */
const FRENCH = [
  'Créez votre compte',
  'Compte',
  'Votre nom',
  'Adresse e-mail',
  'Nous y envoyons vos reçus.',
  "C'est pour une entreprise",
  'Facturation',
  'Places',
  'Obtenir un devis',
  '{seats, plural, one {# place coûte} other {# places coûtent}} {price} euros par mois.',
  'Vérification',
  'Bienvenue, <b>{name}</b>. Plus qu’un clic.',
];

let site: Site;
let folder: string;
before(async () => {
  site = await startSite();
  folder = mkdtempSync(path.join(tmpdir(), 'ml-editor-'));
});
after(async () => {
  await site.close();
  rmSync(folder, { recursive: true });
});

/** Only with `visible` does Puppeteer notice changes in shadow roots. */
const sees = (page: Page, selector: string) => page.waitForSelector(selector, { visible: true });
const shows = (page: Page, text: string) => sees(page, `#signup ::-p-aria(${text})`);
const use = (page: Page, label: string, within = 'ml-string-table') =>
  page.locator(`${within} ::-p-aria([name="${label}"][role="button"])`).click();
const isLoaded = (page: Page) => sees(page, 'ml-string-table >>> [role=grid]:not([aria-busy])');

function check() {
  const command = ['--import', 'tsx', 'src/cli/main.ts', 'check', folder];
  return spawnSync(process.execPath, command, { cwd: ROOT, encoding: 'utf8' });
}

test('French can be added, translated live, kept over a reload, downloaded and checked', async () => {
  const { page, errors } = await site.open('editor/');
  await isLoaded(page);
  await use(page, 'Add locale');
  await sees(page, 'ml-string-table >>> ml-text-field[name=locale]:focus-within');
  await page.keyboard.type('fr\n');
  await shows(page, '[name="Suivant"][role="button"]');

  await page.keyboard.type('Créez');
  await shows(page, '[name="Créez"][role="heading"]');
  await page.keyboard.press('Escape');
  for (const text of FRENCH) {
    await page.keyboard.type(`${text}\n`);
    await page.keyboard.press('ArrowDown');
  }
  await shows(page, '[name="Adresse e-mail"][role="textbox"]');
  await use(page, 'Suivant', '#signup');
  await sees(page, '#signup ::-p-text(places coûtent)');

  await page.reload();
  await isLoaded(page);
  await page.locator('ml-string-table >>> [role=gridcell][lang=fr]').click();
  await use(page, 'Show on the page');
  await shows(page, '[name="Créez votre compte"][role="heading"]');

  const browserContextId = page.browserContext().id;
  const session = await site.browser.target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath: folder,
    browserContextId,
  });
  await use(page, 'Télécharger');
  await use(page, 'Télécharger', 'ml-string-table >>> ml-dialog');
  const file = path.join(folder, 'texts_fr.xml');
  for (let tries = 0; !existsSync(file) && tries < 300; tries++) await delay(100);
  const xml = readFileSync(file, 'utf8');
  assert.match(xml, /<text id="signup">Créez votre compte<\/text>/);
  assert.match(xml, /<text id="welcome"><!\[CDATA\[Bienvenue, <b>\{name\}<\/b>/);

  copyFileSync(path.join(ROOT, 'demo/editor/texts_en.xml'), path.join(folder, 'texts_en.xml'));
  const accepted = check();
  assert.equal(accepted.status, 0, accepted.stdout + accepted.stderr);
  assert.match(accepted.stdout, /fr\b.*100/);
  writeFileSync(file, xml.replace('{name}', '{nom}'));
  assert.equal(check().status, 1);
  assert.deepEqual(errors, []);
});

test('a text of the wizard can be picked and edited while it is a modal dialog', async () => {
  const { page, errors } = await site.open('editor/');
  await isLoaded(page);
  await use(page, 'Open it as a dialog', '#app');
  await sees(page, '#signup >>> dialog:modal');
  await page.keyboard.press('F8');
  await page.locator(HINT).click();
  await sees(page, 'ml-string-table >>> textarea:focus');
  await page.keyboard.press('End');
  await page.keyboard.type(' Promise!\n');
  const hint = await page.$eval(HINT, ({ textContent }) => textContent.trim());
  assert.equal(hint, 'We send your receipts there. Promise!');

  await page.locator('#signup >>> [part~=cancel]').click();
  await sees(page, '#signup[inline][open]');
  assert.deepEqual(errors, []);
});
