// What the element tests cannot set up: a time zone, the browser's history, React and Vue.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import type { Page } from 'puppeteer-core';
import { startSite, type Site } from '../support/site.js';

const PAGE = '<!doctype html><script type="module" src="/counter/main.js"></script>';

const FORM = `<form>
  <ml-text-field name="text"></ml-text-field>
  <ml-number-field name="number"></ml-number-field>
  <ml-checkbox name="box" checked></ml-checkbox>
  <ml-select name="choice"><ml-option>a</ml-option><ml-option>b</ml-option></ml-select>
</form>`;

/** Each framework renders the controls from its state, and writes that state into an `<output>`. */
const APPS = {
  React: `
    const { default: { createElement: h, useState } } = await import('/@id/react');
    const { default: { createRoot } } = await import('/@id/react-dom/client');
    function App() {
      const [state, setState] = useState({ text: '', number: 5, box: true, choice: 'a' });
      const bind = (name, property = 'value') => ({
        name,
        [property]: state[name],
        onInput: ({ target }) => setState({ ...state, [name]: target[property] }),
      });
      return h('form', {},
        h('ml-text-field', bind('text')),
        h('ml-number-field', bind('number')),
        h('ml-checkbox', bind('box', 'checked')),
        h('ml-select', { ...bind('choice'), items: ['a', 'b'] }),
        h('output', {}, JSON.stringify(state)));
    }
    createRoot(document.querySelector('main')).render(h(App));`,
  Vue: `
    const { createApp } = await import('/@id/vue/dist/vue.esm-browser.prod.js');
    const app = createApp({
      data: () => ({ state: { text: '', number: 5, box: true, choice: 'a' } }),
      template: \`<form>
        <ml-text-field name="text" v-model="state.text" />
        <ml-number-field name="number" v-model="state.number" />
        <ml-checkbox name="box" type="checkbox" v-model="state.box" />
        <ml-select name="choice" v-model="state.choice" :items="['a', 'b']" />
        <output>{{ JSON.stringify(state) }}</output>
      </form>\`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('ml-');
    app.mount('main');`,
};

async function fillIn(page: Page, number: string) {
  await page.click('[name=number] >>> input', { count: 3 });
  await page.keyboard.type(number);
  await page.click('[name=box] >>> input');
  await page.type('[name=choice] >>> select', 'b');
  await page.type('[name=text] >>> input', 'hi');
}

const textIn = (page: Page, selector: string) =>
  page.$eval(`${selector} >>> input`, (input: any) => input.value);

describe('controls in a page', () => {
  let site: Site;
  before(async () => {
    site = await startSite(
      {
        optimizeDeps: { include: ['react', 'react-dom/client'] },
        plugins: [
          {
            name: 'bare-page',
            configureServer: ({ middlewares }) =>
              void middlewares.use('/bare', ({ url }, response) => {
                response.setHeader('Content-Type', 'text/html');
                response.end(
                  `${PAGE}<main>${url === '/form' ? FORM : ''}</main><div id="open"></div>`,
                );
              }),
          },
        ],
      },
      ['--disable-features=BackForwardCache'],
    );
  });
  after(() => site.close());

  for (const zone of ['Pacific/Pago_Pago', 'Pacific/Kiritimati', 'Pacific/Apia']) {
    it(`keep the day in ${zone}`, async () => {
      const { page } = await site.open('bare/');
      await page.emulateTimezone(zone);
      // Apia skipped this day.
      await page.$eval('main', (main) => (main.innerHTML = '<ml-date-field value="2011-12-30">'));
      assert.equal(await textIn(page, 'ml-date-field'), '12/30/2011');
    });
  }

  it('have their values again when the user comes back', async () => {
    const { page } = await site.open('bare/form');
    await fillIn(page, '1.5');
    await page.goto(`${site.url}bare/`);
    await page.goBack();
    await page.waitForFunction(() => document.querySelector('ml-text-field')!.value);
    const values = await page.$eval('form', (form) => Object.fromEntries(new FormData(form)));
    assert.deepEqual(values, { text: 'hi', number: '1.5', choice: 'b' });
  });

  for (const [framework, app] of Object.entries(APPS)) {
    it(`are bound both ways in ${framework}, which does not disturb the typing`, async () => {
      const { page, errors } = await site.open('bare/');
      await page.evaluate(`(async () => {${app}})()`);
      await page.waitForSelector('output');
      assert.equal(await textIn(page, '[name=number]'), '5');
      await fillIn(page, '-1.05');
      const state = JSON.parse(await page.$eval('output', (output) => output.value));
      assert.deepEqual(state, { text: 'hi', number: -1.05, box: false, choice: 'b' });
      await fillIn(page, '1,5');
      assert.equal(await textIn(page, '[name=number]'), '1,5');
      assert.deepEqual(errors, []);
    });
  }
});
