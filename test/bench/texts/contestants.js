// Each takes `{ en, de }` in memory, and gives `mount(parent)` and `swap()` in its own usual way.
import { FluentBundle, FluentResource } from '@fluent/bundle';
import { DOMLocalization } from '@fluent/dom';
import { configureLocalization, msg, updateWhenLocaleChanges } from '@lit/localize';
import i18next from 'i18next';
import { html, LitElement } from 'lit';
import locI18next from 'loc-i18next';
import { LanguageManager } from 'ml-elements/text';

const markupFor = ({ en }, tagOf) => Object.keys(en).map(tagOf).join('');

export const contestants = {
  async 'bare DOM'(catalogs) {
    const markup = markupFor(catalogs, (id) => `<span data-id="${id}"></span>`);
    const nodes = new Map();
    return {
      mount(parent) {
        parent.innerHTML = markup;
        for (let span = parent.firstChild; span; span = span.nextSibling) {
          const id = span.getAttribute('data-id');
          nodes.set(id, span.appendChild(new Text(catalogs.en[id])));
        }
      },
      swap: () => nodes.forEach((node, id) => (node.data = catalogs.de[id])),
    };
  },

  async 'ml-elements'(catalogs) {
    const markup = markupFor(catalogs, (id) => `<ml-text id-suffix="${id}"></ml-text>`);
    const provider = document.createElement('ml-provider');
    const manager = (provider.manager = new LanguageManager({ catalogs, locale: 'en' }));
    await manager.ready;
    return {
      mount: (parent) => (parent.appendChild(provider).innerHTML = markup),
      swap: () => manager.setLocale('de'),
    };
  },

  async '@lit/localize'({ en, de }) {
    const { setLocale } = configureLocalization({
      sourceLocale: 'en',
      targetLocales: ['de'],
      loadLocale: async () => ({ templates: de }),
    });
    const entries = Object.entries(en);
    // One element for all texts, which is its fastest way.
    class Texts extends LitElement {
      createRenderRoot() {
        updateWhenLocaleChanges(this);
        return this;
      }
      render() {
        return entries.map(([id, text]) => html`<span>${msg(text, { id })}</span>`);
      }
    }
    customElements.define('lit-texts', Texts);
    const element = new Texts();
    return {
      mount: (parent) => parent.appendChild(element).updateComplete,
      swap: () => setLocale('de').then(() => element.updateComplete),
    };
  },

  async '@fluent/dom'(catalogs) {
    const markup = markupFor(catalogs, (id) => `<span data-l10n-id="${id}"></span>`);
    const [en, de] = Object.entries(catalogs).map(([locale, texts]) => {
      const bundle = new FluentBundle(locale);
      const lines = Object.entries(texts).map(([id, text]) => `${id} = ${text}`);
      bundle.addResource(new FluentResource(lines.join('\n')));
      return new DOMLocalization([], () => [bundle]);
    });
    let root;
    return {
      mount(parent) {
        (root = parent).innerHTML = markup;
        return en.translateFragment(root);
      },
      swap: () => de.translateFragment(root),
    };
  },

  async i18next(catalogs) {
    const markup = markupFor(catalogs, (id) => `<span data-i18n="${id}"></span>`);
    const resources = { en: { translation: catalogs.en }, de: { translation: catalogs.de } };
    await i18next.init({ lng: 'en', resources });
    const localize = locI18next.init(i18next);
    return {
      mount(parent) {
        parent.innerHTML = markup;
        localize('main');
      },
      swap: () => i18next.changeLanguage('de').then(() => localize('main')),
    };
  },
};
