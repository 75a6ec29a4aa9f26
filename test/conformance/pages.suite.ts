// Shows real catalogs on a page, unchanged, and swaps through their locales.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from 'puppeteer-core';
import { startSite } from '../support/site.js';
import { serveFolder } from '../support/static-server.js';
import type { Suite } from './run.js';

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 102];
const PLURAL = /\{(\w+), ?plural, ?((?:[=\w]+ ?\{[^{}]*\} ?)+)\}/g;

interface Shown {
  id: string;
  args?: Record<string, number>;
}

/** What a plural message must read when every argument is `count`, worked out without ICU. */
function expectedPlural(message: string, locale: string, count: number): string {
  const category = new Intl.PluralRules(locale).select(count);
  const withArguments = message.replace(
    /(?<!(?:zero|one|two|few|many|other|=\d+) ?)\{\w+\}/g,
    String(count),
  );
  return withArguments.replace(PLURAL, (_, _name, branches: string) => {
    const forms = Object.fromEntries(
      [...branches.matchAll(/([=\w]+) ?\{(.*?)\}/g)].map((match) => match.slice(1)),
    );
    return (forms[`=${count}`] ?? forms[category] ?? forms.other).replaceAll(
      '#',
      count.toLocaleString(locale),
    );
  });
}

/** Swaps the page's one provider to a locale, and gives what each text then reads. */
function show(page: Page, src: string, locale: string, texts: Shown[]): Promise<string[]> {
  return page.evaluate(
    async (src, locale, texts) => {
      const provider = document.querySelector('ml-provider')!;
      provider.setAttribute('src', src);
      provider.replaceChildren(
        ...texts.map(({ id, args }) => {
          const text = Object.assign(document.createElement('ml-text'), { args });
          text.setAttribute('id-suffix', id);
          return text;
        }),
      );
      await provider.manager.setLocale(locale);
      return [...provider.children].map((text) => text.textContent);
    },
    src,
    locale,
    texts,
  );
}

const suite: Suite = async (corpus, check) => {
  const root = path.join(corpus, 'catalogs');
  const record = (file: string) => JSON.parse(readFileSync(path.join(root, file), 'utf8'));
  const recordsIn = (folder: string) =>
    readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.expected.json'))
      .map((file) => `${folder}/${file.replace('.expected.json', '')}`);
  const { url } = await serveFolder(root, { 'access-control-allow-origin': '*' });
  const site = await startSite();
  let plurals = 0;

  try {
    const { page } = await site.open();
    await page.$eval('ml-provider', (provider) => provider.removeAttribute('locales'));

    for (const file of recordsIn('texts-xml')) {
      await check(file, async () => {
        const entries = Object.entries<string>(record(`${file}.expected.json`));
        const plain = record(`${file}.plain.json`);
        const [suffix, locale] = /_(\w+)\.xml$/.exec(file)!;
        const src = url + file.replace(suffix, '_{locale_}.xml');
        assert.deepEqual(
          await show(
            page,
            src,
            locale,
            entries.map(([id]) => ({ id })),
          ),
          entries.map(([id, text]) => (plain.includes(id) ? text : text.replace(/<.*?>/g, ''))),
        );
      });
    }

    for (const file of recordsIn('json/mastodon')) {
      await check(file, async () => {
        const locale = path.basename(file, '.json');
        const cases = Object.entries<string>(record(`${file}.expected.json`))
          .filter(([, message]) => message.includes('plural,'))
          .flatMap(([id, message]) =>
            COUNTS.map((count) => ({
              id,
              args: Object.fromEntries(message.match(/(?<=\{)\w+/g)!.map((name) => [name, count])),
              expected: expectedPlural(message, locale, count),
            })),
          );
        const shown = await show(page, `${url}json/mastodon/{locale}.json`, locale, cases);
        assert.deepEqual(
          shown,
          cases.map(({ expected }) => expected),
        );
        plurals += cases.length;
      });
    }
  } finally {
    await site.close();
  }
  return [`${plurals} plural forms were read off the page.`];
};

export default suite;
