import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import type { Page } from 'puppeteer-core';
import { startSite, type Site } from '../support/site.js';

/** One dialog of the page, worked as a user would. */
function counterIn(page: Page, dialog: string) {
  const press = (method: string) => page.click(`${dialog} [data-handler=${method}]`);
  return {
    press,
    async set(text: string) {
      await page.click(`${dialog} [name=newCount] >>> input`, { count: 3 });
      await page.keyboard.type(text);
      await press('setCount');
    },
    async read() {
      await press('getCount');
      return page.$eval(`${dialog} [name=count] >>> input`, (input: any) => input.value);
    },
  };
}

describe('the counter demo', () => {
  let site: Site;
  before(async () => void (site = await startSite()));
  after(() => site.close());

  async function open(dialog: string) {
    const { page, errors } = await site.open('counter/');
    await page.waitForSelector('#numeric ml-button >>> ::-p-text(Set count)');
    return { page, errors, counter: counterIn(page, dialog) };
  }

  it('counts from a number that was typed, and refuses a fraction', async () => {
    const { page, errors, counter } = await open('#numeric');
    await counter.set('1,499');
    for (const method of ['increment', 'increment', 'decrement']) await counter.press(method);
    assert.equal(await counter.read(), '1,500');
    await counter.set('2.5');
    await page.waitForSelector('#numeric [name=newCount] >>> ::-p-text(are 2 and 3)');
    assert.equal(await counter.read(), '1,500');
    assert.deepEqual(errors, []);
  });

  it('keeps its count when the language changes', async () => {
    const { page, counter } = await open('#numeric');
    await counter.set('1500');
    await (await page.$('ml-locale-picker >>> select'))!.select('de');
    await page.waitForSelector('#numeric ml-button >>> ::-p-text(Stand setzen)');
    assert.equal(await counter.read(), '1.500');
  });

  it('takes the step size from the radio buttons', async () => {
    const { page, counter } = await open('#radios');
    await page.click('#radios ml-radio[value="5"] >>> label');
    await page.keyboard.press('ArrowRight');
    await counter.press('increment');
    await page.click('#radios ml-radio[value="5"] >>> label');
    await counter.press('decrement');
    await counter.press('increment');
    await counter.press('increment');
    assert.equal(await counter.read(), '15');
  });

  it('takes the step size from the list box', async () => {
    const { page, counter } = await open('#list');
    await counter.press('decrement');
    await page.click('#list ml-select >>> option[value=by10]');
    await counter.press('decrement');
    assert.equal(await counter.read(), '-11');
  });

  it('chooses on the first page, counts on the second, and tells how it ended', async () => {
    const { page, errors, counter } = await open('#pages');
    await page.click('#open');
    await page.click('#pages ml-radio[value="5"] >>> label');
    await page.click('#pages >>> [part~=next]');
    await page.waitForSelector('#pages [data-handler=increment]', { visible: true });
    await counter.press('increment');
    await counter.press('increment');
    assert.equal(await counter.read(), '10');
    await page.click('#pages >>> [part~=finish]');
    await page.waitForSelector('output ::-p-text(Finished at 10.)');

    await page.click('#open');
    await page.keyboard.press('Escape');
    await page.waitForSelector('output ::-p-text(Cancelled.)');
    assert.deepEqual(errors, []);
  });
});
