import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { strToU8, zipSync } from 'fflate';
import type { Page } from 'puppeteer-core';
import { startSite, type Site } from '../support/site.js';

const SAMPLE = readFileSync(new URL('../../demo/xdl/sample/Labels.xdl', import.meta.url));
const title = (text: string) => strToU8(`0.Labels.Title=${text}`);

function drop(page: Page, files: Record<string, Uint8Array>) {
  const entries = Object.entries(files).map(([name, bytes]) => ({ name, bytes: [...bytes] }));
  return page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const { name, bytes } of entries) {
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    }
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, entries);
}

const headed = (page: Page, heading: string) =>
  page.waitForFunction(
    (text) => document.querySelector('ml-dialog')?.heading === text,
    {},
    heading,
  );
const showing = (page: Page, selector: string, text: string) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)!.textContent!.includes(text),
    {},
    selector,
    text,
  );

describe('the page for LibreOffice dialogs', () => {
  let site: Site;
  before(async () => (site = await startSite()));
  after(() => site.close());

  async function open() {
    const opened = await site.open('xdl/');
    await headed(opened.page, 'Print labels');
    return opened;
  }

  it('shows its sample, logs the calls and swaps the locale', async () => {
    const { page, errors } = await open();
    await page.click('[name=Preview]');
    await showing(page, '#log', 'ShowPreview() click on Preview');
    await page.click('[name=Print]');
    await showing(page, '#log', '"Copies":12');
    await page.select('#locale >>> select', 'de-DE');
    await headed(page, 'Etiketten drucken');

    await page.click('#modal');
    await page.waitForSelector('ml-dialog:not([inline])[open]');
    await page.keyboard.press('Escape');
    await showing(page, '#log', 'Cancel');
    assert.equal((await page.$$('ml-dialog')).length, 1);
    assert.deepEqual(errors, []);
  });

  it('opens dropped files, and strings that are dropped later', async () => {
    const { page } = await open();
    await drop(page, { 'My #1.xdl': SAMPLE });
    await headed(page, '&0.Labels.Title');
    await drop(page, { 'My #1_fr_FR.properties': title('Bonjour') });
    await headed(page, 'Bonjour');
  });

  it('opens the dialogs of an extension and of a document', async () => {
    const { page } = await open();
    const extension = {
      'ui/A.xdl': SAMPLE,
      'ui/DialogStrings_fr.properties': title('Non'),
      'ui/DialogStrings_it_IT.properties': title('Ciao'),
      'ui/DialogStrings_it_IT.default': new Uint8Array(),
    };
    await drop(page, { 'tool.oxt': zipSync(extension) });
    await headed(page, 'Ciao');

    const text = {
      'Dialogs/Standard/dialog-lb.xml': strToU8('<library/>'),
      'Dialogs/Standard/B.xml': SAMPLE,
      'Dialogs/Standard/DialogStrings_en_US.properties': title('In a document'),
    };
    await drop(page, { 'letter.odt': zipSync(text) });
    await headed(page, 'In a document');
    await page.select('#dialog >>> select', 'tool.oxt/ui/A.xdl');
    await headed(page, 'Ciao');
  });

  it('says what is wrong with a file, and keeps the last dialog', async () => {
    const { page, errors } = await open();
    await drop(page, { 'big.oxt': zipSync({ 'A.xdl': new Uint8Array(33 * 2 ** 20) }) });
    await showing(page, '#problem', 'big.oxt holds more than 32 MiB');
    await drop(page, { 'cut.oxt': strToU8('PK') });
    await showing(page, '#problem', 'cut.oxt is damaged');
    await drop(page, { 'photo.png': new Uint8Array(9) });
    await showing(page, '#problem', 'photo.png holds no dialog');
    await drop(page, { 'Bad.xdl': strToU8('\n<window/>') });
    await showing(page, '#problem', 'Bad.xdl:2: <window>');
    await headed(page, 'Print labels');
    assert.deepEqual(errors, []);
  });
});
