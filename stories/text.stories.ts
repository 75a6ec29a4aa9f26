import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { LanguageManager } from 'ml-elements/text';

const catalogs = {
  en: {
    hello: 'Hello, world',
    untranslated: 'This text exists in English only.',
    files: '{name} sent {count, plural, one {a file} other {# files}}.',
    rich: 'Texts can be <b>bold</b> or <em>emphatic</em>.',
    terms: 'Read the <link>terms</link> first.',
    search: 'Search',
  },
  de: {
    hello: 'Hallo, Welt',
    files: '{name} hat {count, plural, one {eine Datei} other {# Dateien}} geschickt.',
    rich: 'Texte können <b>fett</b> oder <em>betont</em> sein.',
    terms: 'Lesen Sie zuerst die <link>Bedingungen</link>.',
    search: 'Suchen',
  },
  ar: {
    hello: 'مرحبًا بالعالم',
    files:
      'أرسل {name} {count, plural, one {ملفًا} two {ملفين} few {# ملفات} many {# ملفًا} other {# ملف}}.',
    rich: 'يمكن أن يكون النص <b>عريضًا</b> أو <em>مؤكدًا</em>.',
    terms: 'اقرأ <link>الشروط</link> أولًا.',
    search: 'بحث',
  },
};

export default { title: 'Texts', parameters: { catalogs } } satisfies Meta;

export const Text: StoryObj = {
  render: () => html`
    <h1><ml-text id-suffix="hello"></ml-text></h1>
    <p><ml-text id-suffix="untranslated"></ml-text></p>
    <p><ml-text id-suffix="missing">Its own content stands in for a missing text.</ml-text></p>
  `,
};

export const Arguments: StoryObj = {
  args: { name: 'Sam', count: 3 },
  render: (args) => html`<ml-text id-suffix="files" .args=${args}></ml-text>`,
};

export const Markup: StoryObj = {
  render: () => html`
    <p><ml-text id-suffix="rich" html></ml-text></p>
    <p>
      <ml-text id-suffix="terms"><a data-tag="link" href="#terms"></a></ml-text>
    </p>
  `,
};

export const Attribute: StoryObj = {
  render: () => html`
    <input id="search" type="search" />
    <ml-text id-suffix="search" for="search" attr="placeholder"></ml-text>
    <ml-text id-suffix="search" for="search" attr="aria-label"></ml-text>
  `,
};

export const ProvidersSideBySide: StoryObj = {
  render: () =>
    html`${Object.keys(catalogs).map(
      (locale) => html`
        <ml-provider .manager=${new LanguageManager({ catalogs, locale })}>
          <ml-text id-suffix="hello"></ml-text>
        </ml-provider>
      `,
    )}`,
};
