import { LanguageManager } from 'ml-elements/text';
import { expect, mount, until } from '../support/browser.js';
import { useFiles } from './files.js';

/** The markup that a text comes to on the page. */
async function shown(text: string, args?: object) {
  const { element } = await mount('<ml-text id-suffix="a"></ml-text>', {
    catalogs: { en: { a: { text: `${text}.`, isHTML: true } } },
  });
  element.args = args;
  await until(() => element.textContent.endsWith('.') && !element.textContent.includes('{'));
  return element.innerHTML.slice(0, -1);
}

describe('markup in texts', () => {
  const { files } = useFiles();

  for (const text of [
    'Hi <b>x</b> <em lang="fr">y</em><br>z',
    '<ul><li>one</li></ul>',
    '<a title="t" href="https://example.org/?a=1">x</a><a href="/help">y</a><a href="mailto:a@example.org">z</a>',
  ]) {
    it(`keeps ${text}`, async () => expect(await shown(text)).to.equal(text));
  }

  const cleaned = {
    'a<script>ran()</script>': 'a',
    'a<style>*{}</style><img src="x" onerror="ran()"><iframe></iframe>': 'a',
    '<b onclick="ran()" style="color:red" class="c" id="i" data-handler="wipe">x</b>': '<b>x</b>',
    '<a href=" jav&#9;ascript:ran()">x</a><a href="data:text/html,x">y</a>': '<a>x</a><a>y</a>',
    '<form><button data-dialog="ok">x</button></form>': 'x',
    '<a href="/" target="_blank">x</a>':
      '<a href="/" target="_blank" rel="noopener noreferrer">x</a>',
  };
  for (const [text, expected] of Object.entries(cleaned)) {
    it(`cleans ${text}`, async () => expect(await shown(text)).to.equal(expected));
  }

  it('lets no argument make a script link or reshape an address', async () => {
    const args = { url: 'javascript:ran()', query: 'a&b="c"' };
    expect(await shown('<a href="{url}">x</a><a href="/?q={query}">y</a>', args)).to.equal(
      '<a>x</a><a href="/?q=a%26b%3D%22c%22">y</a>',
    );
  });

  it('is HTML by default in texts XML alone, and in place when the manager is ready', async () => {
    files['en.xml'] = `<texts><text id="rich"><b>x</b></text>
      <text id="plain" html="false"><![CDATA[<b>x</b>]]></text></texts>`;
    files['en.json'] = '{"json":"<b>x</b>"}';
    const { provider } = await mount(
      '<ml-text id-suffix="rich"></ml-text><ml-text id-suffix="plain"></ml-text><ml-text id-suffix="json"></ml-text>',
    );
    provider.manager = new LanguageManager({
      src: ['{locale}.xml', '{locale}.json'],
      locales: 'en',
    });
    await provider.manager.ready;
    const areBold = () => [...provider.children].map((text) => !!text.querySelector('b'));
    expect(areBold()).to.deep.equal([true, false, false]);
    provider.toggleAttribute('html');
    expect(areBold()).to.deep.equal([true, false, true]);
  });
});
