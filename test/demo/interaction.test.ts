import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import type { Page } from 'puppeteer-core';
import { startSite, type Site } from '../support/site.js';

const DIALOG = 'ml-dialog.ml-interaction';
const RETRY_LABELS = {
  en: 'Retry',
  de: 'Wiederholen',
  fr: 'Réessayer',
  es: 'Reintentar',
  it: 'Riprova',
  pt: 'Tentar novamente',
  nl: 'Opnieuw proberen',
  ru: 'Повторить',
  ja: '再試行',
  'zh-Hans': '重试',
  ar: 'إعادة المحاولة',
  he: 'ניסיון חוזר',
};

/** Waits until an element contains a text. */
const shows = (page: Page, selector: string, text: string) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent?.includes(text),
    {},
    selector,
    text,
  );

describe('the interaction demo', () => {
  let site: Site;
  before(async () => (site = await startSite()));
  after(() => site.close());

  async function open() {
    const { page, errors } = await site.open('interaction/');
    const statuses: number[] = [];
    page.on(
      'response',
      (response) => response.url().includes('/api/') && statuses.push(response.status()),
    );
    await shows(page, '.lead', 'Your code');
    return { page, errors, statuses };
  }

  it('retries a failing download to success in each of the 12 languages', async () => {
    const { page, errors, statuses } = await open();
    for (const [locale, label] of Object.entries(RETRY_LABELS)) {
      await page.select('#dialogs > ml-locale-picker >>> select', locale);
      await page.waitForSelector(`#dialogs[lang="${locale}"]`);
      await page.click('#download');
      for (const detail of ['HTTP 503', '127.0.0.1']) {
        await shows(page, `${DIALOG} dl`, detail);
        await shows(page, `${DIALOG} [data-default]`, label);
        await page.keyboard.press('Enter');
      }
      await shows(page, '#download + output', 'Q3,1702');
      assert.deepEqual(statuses.splice(0), [503, 504, 200]);
    }
    assert.deepEqual(errors, []);
  });

  it('answers five 401s with one login, and asks again after a wrong password', async () => {
    const { page, errors, statuses } = await open();
    const logged: string[] = [];
    page.on('console', (message) => logged.push(message.text()));
    const signIn = async (password: string) => {
      await page.waitForNetworkIdle();
      await page.type('[type=password]', password);
      await page.keyboard.press('Enter');
    };

    await page.click('#login');
    await page.locator('[autocomplete=username]').fill('demo');
    await signIn('guess');
    await shows(page, DIALOG, 'incorrect');
    await signIn('secret');
    await shows(page, '#login + output', 'invoice_5.txt');

    assert.deepEqual(statuses, [...Array(10).fill(401), ...Array(5).fill(200)]);
    assert.equal(await page.$(DIALOG), null);
    assert.doesNotMatch(logged.join(), /guess|secret/);
    assert.deepEqual(errors, []);
  });

  it('challenges with no scheme that the browser would answer itself', async () => {
    const response = await fetch(new URL('interaction/api/invoices/a.txt', site.url));
    assert.equal(response.status, 401);
    assert.equal(response.headers.get('WWW-Authenticate'), 'Form realm="Invoices"');
  });

  it('can say that the user is offline, although it can download nothing then', async () => {
    const { page } = await open();
    await page.select('#dialogs > ml-locale-picker >>> select', 'es');
    await page.waitForNetworkIdle();
    await page.setOfflineMode(true);
    await page.click('#download');
    await shows(page, DIALOG, 'No tiene conexión');
    await page.keyboard.press('Escape');
    await shows(page, '#download + output', 'Cancelled');
  });
});
