import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startSite, type Site } from '../support/site.js';

describe('the inspector demo', () => {
  let site: Site;
  before(async () => (site = await startSite()));
  after(() => site.close());

  async function open() {
    const { page, errors } = await site.open('inspector/');
    const line = (name: string) => `ml-inspector >>> [data-property=${name}]`;
    const input = (name: string) => `${line(name)} [part~=control] >>> input`;
    // Without `visible`, Puppeteer waits for mutations, and sees none inside shadow roots.
    const appears = (selector: string) => page.waitForSelector(selector, { visible: true });
    await appears(input('label'));
    return {
      page,
      errors,
      appears,
      line,
      input,
      select: (label: string) => page.click(`ml-tree >>> [part~=row] ::-p-text(${label})`),
      read: (name: string, property: string) =>
        page.$eval(`[name=${name}]`, (control: any, key) => control[key], property),
      async enter(name: string, text: string) {
        await page.click(input(name), { count: 3 });
        await page.keyboard.press('Backspace');
        await page.keyboard.type(`${text}\n`);
      },
    };
  }

  it('changes the dialog at once, shows a veto, and follows typing in the dialog', async () => {
    const { page, errors, appears, line, input, read, enter } = await open();
    await enter('label', 'Host');
    assert.equal(await read('guest', 'label'), 'Host');
    await enter('label', '');
    const error = await appears(`${line('label')} [part=error]`);
    assert.equal(await error!.evaluate((node) => node.textContent), 'A control needs a label.');
    await page.click(`${line('label')} button`);
    assert.equal(await page.$eval(input('label'), (field: any) => field.value), 'Name');

    await page.type('[name=guest] >>> input', 'Ada');
    assert.equal(await page.$eval(input('value'), (field: any) => field.value), 'Ada');
    assert.deepEqual(errors, []);
  });

  it('shows, disables and hides dependent lines', async () => {
    const { page, line, input, read } = await open();
    const isShown = (name: string) => page.$eval(line(name), (node) => node.checkVisibility());
    assert.deepEqual([await isShown('rows'), await isShown('accent')], [false, true]);
    for (const name of ['multiline', 'enabled', 'visible']) await page.locator(input(name)).click();
    assert.deepEqual([await isShown('rows'), await isShown('accent')], [true, false]);
    assert.equal(await page.$eval(input('required'), (box: any) => box.disabled), true);
    assert.equal(await read('guest', 'hidden'), true);
  });

  it('edits several controls as one', async () => {
    const { page, appears, line, input, select, read } = await open();
    await page.keyboard.down('Control');
    await select('Guests');
    await page.keyboard.up('Control');
    await appears(`${line('required')}[part~=ambiguous]`);
    assert.equal(await page.$(line('label')), null);
    await page.click(input('required'));
    assert.deepEqual(
      [await read('guest', 'required'), await read('seats', 'required')],
      [true, true],
    );
  });

  it('follows a swap with the names and the translated values', async () => {
    const { page, line, input } = await open();
    await page.$eval('ml-provider', (provider: any) => provider.manager.setLocale('ar'));
    assert.equal(await page.$eval(`${line('label')} span`, (name) => name.textContent), 'التسمية');
    assert.equal(await page.$eval(input('label'), (field: any) => field.value), 'الاسم');
  });
});
