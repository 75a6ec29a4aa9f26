import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startSite, type Site } from '../support/site.js';

describe('the tree demo', () => {
  let site: Site;
  before(async () => void (site = await startSite()));
  after(() => site.close());

  /** One dialog of the page, worked as a user would. */
  async function open(dialog: string) {
    const { page, errors } = await site.open('tree/');
    const find = (text: string) =>
      page.waitForSelector(`${dialog} ml-tree >>> ::-p-text(${text})`, { visible: true });
    return {
      page,
      errors,
      find,
      click: async (text: string) => (await find(text))!.click(),
      press: (method: string) => page.click(`${dialog} [data-handler=${method}]`),
      described: (text: string) =>
        page.waitForFunction(
          (selector, text) => document.querySelector<any>(selector).value === text,
          {},
          `${dialog} [name=description]`,
          text,
        ),
    };
  }

  it('tells of selection, expansion and lost focus in the static tree', async () => {
    const { page, errors, find, click, described } = await open('#static');
    await click('Parent 1');
    await described('Parent 1 selected');
    await page.keyboard.press('ArrowDown');
    await described('Parent 2 selected');
    await page.keyboard.press('ArrowRight');
    await described('Parent 2 expanding');
    await page.keyboard.press('Tab');
    await described('Parent 2 -- DONE --');
    await (await find('Parent 1'))!.click({ count: 2 });
    await find('Child 2');
    assert.deepEqual(errors, []);
  });

  it('names each added child after its parent, and removes it', async () => {
    const { page, errors, find, click, press, described } = await open('#dynamic');
    await click('Root');
    await press('addChild');
    await click('Root.7');
    await press('addChild');
    await click('Root.7.1');
    await press('addChild');
    await described('Root.7.1.1');
    await press('addChild');
    await described('Root.7.1.2');
    await find('Root.7.1.2');

    await press('remove');
    await page.waitForSelector('#dynamic ml-tree >>> ::-p-text(Root.7.1)', { hidden: true });
    assert.deepEqual(errors, []);
  });

  it('retries a failed load, in German on a page that starts in German', async () => {
    const { page, errors, find, click } = await open('#remote');
    await find('Fails at first');
    await page.$eval('ml-provider', (provider: any) => provider.manager.setLocale('de'));
    await page.reload();
    await click('Scheitert zuerst');
    await page.keyboard.press('ArrowRight');
    await find('Laden fehlgeschlagen: keine Verbindung');
    await click('Wiederholen');
    await find('Datei 4.3');
    assert.deepEqual(errors, []);
  });

  it('reaches the last of 100,000 nodes', async () => {
    const { page, errors, find, press } = await open('#large');
    await find('File 1.1');
    await press('collapseAll');
    await find('Folder 5');
    await press('expandAll');
    await press('jump');
    assert.ok(await (await find('File 1000.99'))!.isIntersectingViewport());
    assert.ok((await page.$$('#large ml-tree >>> [role=treeitem]')).length < 30);
    assert.deepEqual(errors, []);
  });
});
