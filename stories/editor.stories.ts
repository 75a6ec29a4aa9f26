import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'ml-elements/dialog';
import 'ml-elements/editor';
import { StringResource } from 'ml-elements/strings';

/** German lacks a text and a placeholder, and Arabic some plural forms. Both are model-translated. */
const catalogs = {
  en: {
    signup: 'Create your account',
    welcome: 'Welcome, {name}',
    seats: '{count, plural, one {# seat} other {# seats}}',
    terms: 'I accept the terms',
  },
  de: {
    signup: 'Konto erstellen',
    welcome: 'Willkommen',
    seats: '{count, plural, one {# Platz} other {# Plätze}}',
  },
  ar: {
    signup: 'أنشئ حسابك',
    welcome: 'مرحبًا {name}',
    seats: '{count, plural, one {مقعد واحد} other {# مقعد}}',
    terms: 'أوافق على الشروط',
  },
};

export default { title: 'String table', parameters: { catalogs } } satisfies Meta;

export const TranslateThePage: StoryObj = {
  render: () => html`
    <h2><ml-text id-suffix="signup"></ml-text></h2>
    <p><ml-text id-suffix="welcome" .args=${{ name: 'Sam' }}></ml-text></p>
    <ml-string-table></ml-string-table>
  `,
};

export const PickInADialog: StoryObj = {
  render: () => html`
    <p>
      <button @click=${() => document.querySelector('ml-dialog')!.execute()}>
        <ml-text id-suffix="signup"></ml-text>
      </button>
      <kbd>F8</kbd>
    </p>
    <ml-dialog heading-id="signup"><ml-text id-suffix="terms"></ml-text></ml-dialog>
    <ml-string-table></ml-string-table>
  `,
};

export const WithADraft: StoryObj = {
  render: () => html`<ml-string-table draft="ml-story-draft"></ml-string-table>`,
};

export const ReadOnly: StoryObj = {
  render: () => {
    const strings = new StringResource({ catalogs, readOnly: true });
    return html`<ml-string-table .strings=${strings}></ml-string-table>`;
  },
};

export const TenThousandIds: StoryObj = {
  render: () => {
    const textsOf = (locale: string) =>
      Object.fromEntries(Array.from({ length: 10_000 }, (_, i) => [`id${i}`, `${locale} ${i}`]));
    const locales = 'en de fr es it pt nl ru ja ar'.split(' ');
    const strings = new StringResource({
      catalogs: Object.fromEntries(locales.map((locale) => [locale, textsOf(locale)])),
    });
    return html`<ml-string-table .strings=${strings}></ml-string-table>`;
  },
};
