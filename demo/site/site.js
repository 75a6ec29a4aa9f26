// The frame around every page of the demo: the header and the source viewer.
import 'ml-elements/controls';
import { LanguageController } from 'ml-elements/text';
import { html, LitElement } from 'lit';
import { until } from 'lit/directives/until.js';

const PAGES = ['wizard', 'counter', 'tree', 'xdl', 'interaction', 'inspector', 'editor'];
const SOURCES = import.meta.glob(['../**/*.{html,js,xml}', '!../site/**'], {
  query: '?raw',
  import: 'default',
});

/** The folder of this page, or nothing on the first page. */
const page = PAGES.find((name) => location.pathname.includes(`/${name}/`));
const home = page ? '../' : './';

/** Renders into light DOM, so that `site.css` styles it. */
class SitePart extends LitElement {
  texts = new LanguageController(this);

  createRenderRoot() {
    return this;
  }
}

class SiteHeader extends SitePart {
  render() {
    return html`
      <header>
        <a class="brand" href=${home} dir="ltr"><span aria-hidden="true">ml</span>ml-elements</a>
        <nav aria-label=${this.texts.text('site.pages')}>
          ${PAGES.map(
            (name) => html`
              <a href="${home}${name}/" aria-current=${name === page ? 'page' : 'false'}>
                ${this.texts.text(`site.${name}`)}
              </a>
            `,
          )}
        </nav>
        <ml-locale-picker></ml-locale-picker>
      </header>
    `;
  }
}

/** Shows the files that its `files` attribute names, as they are in this page's folder. */
class SiteSource extends SitePart {
  render() {
    const files = (this.getAttribute('files') ?? 'index.html main.js texts_en.xml').split(' ');
    const sourceOf = (file) => SOURCES[page ? `../${page}/${file}` : `../${file}`]();
    return html`
      <h2>${this.texts.text('site.source')}</h2>
      ${files.map(
        (file) => html`
          <details name="source">
            <summary><code dir="ltr">${file}</code></summary>
            <pre dir="ltr" lang="en" tabindex="0"><code>${until(sourceOf(file))}</code></pre>
          </details>
        `,
      )}
    `;
  }
}

customElements.define('site-header', SiteHeader);
customElements.define('site-source', SiteSource);
