import type { Preview } from '@storybook/web-components-vite';
import { html } from 'lit';
import { LanguageManager } from 'ml-elements/text';
import './preview.css';

/** One manager per story, so that the toolbar swaps its locale as a page would. */
const managers = new Map<string, LanguageManager>();

const preview: Preview = {
  globalTypes: {
    locale: { toolbar: { icon: 'globe', items: ['en', 'de', 'ar', 'en-XA', 'ar-XB'] } },
    scheme: { toolbar: { icon: 'mirror', items: ['light', 'dark'] } },
  },
  initialGlobals: { locale: 'en', scheme: 'light' },
  decorators: [
    // A story gives its texts as `parameters: { catalogs: { en: {…}, de: {…}, ar: {…} } }`.
    (story, { id, globals: { locale, scheme }, parameters: { catalogs } }) => {
      if (!managers.has(id)) managers.set(id, new LanguageManager({ catalogs, locale }));
      document.documentElement.style.colorScheme = scheme;
      return html`<ml-provider .manager=${managers.get(id)} locale=${locale}
        >${story()}</ml-provider
      >`;
    },
  ],
};

export default preview;
