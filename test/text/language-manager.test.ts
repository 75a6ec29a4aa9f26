import fc from 'fast-check';
import { LanguageManager, type LanguageManagerOptions } from 'ml-elements/text';
import { deferred, expect, record, rejection } from '../support/browser.js';
import { textsXml, useFiles, withLanguages } from './files.js';

async function started(options: LanguageManagerOptions) {
  const manager = new LanguageManager({ locale: 'en', ...options });
  await manager.ready;
  return manager;
}

function container() {
  const texts: string[] = [];
  return { texts, setData: ({ text }: { text: string }) => texts.push(text) };
}

describe('LanguageManager', () => {
  const { files, requests } = useFiles();
  const XML = { src: 'texts_{locale}.xml', locales: 'en de fr' };
  beforeEach(() => {
    files['texts_en.xml'] = textsXml({ hello: 'Hello', only: 'English only' });
    files['texts_de.xml'] = textsXml({ hello: 'Hallo', extra: 'Nur deutsch' });
    files['texts_fr.xml'] = textsXml({ hello: 'Salut' });
  });

  it('merges texts XML into the current locale and says so', async () => {
    files['more.xml'] = `<texts>
      <text id="1">first</text><text id="1">007</text>
      <text id="my_tag" html="false"><![CDATA[<b>]]></text><text id="rich">Hi <b>caf&#233;</b> x</text>
    </texts>`;
    const manager = await started(XML);
    const loads = record(manager, LanguageManager.EVENT_LOADED);
    await manager.loadXML('more.xml');
    expect(loads).to.have.length(1);
    expect([1, 'hello'].map((id) => manager.getTextByID(id))).to.deep.equal(['007', 'Hello']);
    expect(manager.getDataByID('my_tag')).to.eql({ id: 'my_tag', text: '<b>', isHTML: false });
    expect(manager.getDataByID('rich')).to.include({ text: 'Hi <b>café</b> x', isHTML: true });
  });

  it('merges a file into the locale of the call, even if a swap comes first', async () => {
    const arrival = deferred<Response>();
    files['more.xml'] = () => arrival.promise;
    const manager = await started(XML);
    const merge = manager.loadXML('more.xml');
    await manager.setLocale('de');
    arrival.resolve(new Response(textsXml({ hello: 'Howdy' })));
    await merge;
    expect(manager.getTextByID('hello')).to.equal('Hallo');
    expect(manager.strings.resolveStringForLocale('hello', 'en')).to.equal('Howdy');
  });

  it('feeds a container once when added, and again when its own text changes', async () => {
    const manager = await started(XML);
    const box = container();
    manager.addContainer('hello', box);
    manager.addContainer('hello', box);
    manager.addText({ id: 'other', text: 'Other' });
    manager.strings.setString('hello', 'Hi');
    await manager.setLocale('de');
    manager.removeContainer(box);
    await manager.setLocale('fr');
    expect(box.texts).to.deep.equal(['Hello', 'Hi', 'Hallo']);
  });

  it('feeds the other containers when one throws', async () => {
    const manager = await started(XML);
    const errors = record(manager, 'ml-error');
    const box = container();
    manager.addContainer('hello', { setData: () => expect.fail('broken') });
    manager.addContainer('hello', box);
    await manager.setLocale('de');
    expect([box.texts.at(-1), errors.length]).to.deep.equal(['Hallo', 2]);
  });

  it('gives nothing for a missing id, or the debug text', async () => {
    const manager = await started(XML);
    expect(manager.getTextByID('constructor')).to.equal('');
    manager.generateDebugText = true;
    expect(manager.getTextByID('x')).to.equal('>> id = x');
  });

  it('is one instance for all who have no provider', () => {
    expect(LanguageManager.getInstance()).to.equal(LanguageManager.getInstance());
  });

  it('reads nested JSON from a list of sources, the later over the earlier', async () => {
    files['app_pt_BR.json'] = '{"menu":{"open":"Abrir","days":["seg"]},"a":"file"}';
    const src = ['app_{locale_}.json', () => ({ a: 'loader' })];
    const manager = await started({ src, locales: ['pt-BR'], locale: 'pt_br' });
    const texts = ['menu.open', 'menu.days.0', 'a'].map((id) => manager.getTextByID(id));
    expect(texts).to.deep.equal(['Abrir', 'seg', 'loader']);
  });

  describe('fallback', () => {
    it('goes text by text through the parents, the default locale and the root', async () => {
      files['t_fr-CH.json'] = '{"a":"fr-CH"}';
      files['t_fr.json'] = '{"a":"fr","b":"fr"}';
      files['t_en.json'] = '{"b":"en","c":"en"}';
      files['t.json'] = '{"c":"root","d":"root"}';
      const manager = await started({
        src: 't_{locale}.json',
        locale: 'fr-CH',
        defaultLocale: 'en-US',
      });
      const texts = [...'abcd'].map((id) => manager.getTextByID(id));
      expect(texts).to.deep.equal(['fr-CH', 'fr', 'en', 'root']);
    });

    it('keeps the Chinese scripts apart', async () => {
      const catalogs = { en: { b: 'en' }, 'zh-Hans': { a: '简', b: '简' }, 'zh-Hant': { a: '繁' } };
      const manager = await started({ catalogs, locale: 'zh-TW' });
      expect([manager.getTextByID('a'), manager.getTextByID('b')]).to.deep.equal(['繁', 'en']);
    });

    it('follows a parent and falls back to it', async () => {
      const parent = await started(XML);
      const child = await started({ parent, src: (locale) => ({ own: `own ${locale}` }) });
      await parent.setLocale('de');
      const texts = [child.getTextByID('own'), child.getTextByID('hello')];
      expect([child.locale, ...texts]).to.deep.equal(['de', 'own de', 'Hallo']);
    });
  });

  describe('the first locale', () => {
    const rows: [string[], string, LanguageManagerOptions][] = [
      [['ja', 'de_AT', 'fr'], 'de', XML],
      [['ja', '!!'], 'en', XML],
      [['ja', 'fr-CA'], 'fr', { src: XML.src }],
    ];
    for (const [languages, expected, options] of rows) {
      it(`is ${expected} for a browser in ${languages}`, async () => {
        const manager = withLanguages(languages, () => new LanguageManager(options));
        await manager.ready;
        expect(manager.locale).to.equal(expected);
      });
    }

    it('is the default one if the wanted one does not load', async () => {
      files['texts_de.xml'] = '<texts>';
      const manager = new LanguageManager({ ...XML, locale: 'de' });
      const errors = record(manager, 'ml-error');
      await manager.ready;
      expect([manager.getTextByID('hello'), errors.length]).to.deep.equal(['Hello', 1]);
    });
  });

  describe('a swap', () => {
    it('leaves no text of the old language, and fetches nothing twice', async () => {
      const manager = await started(XML);
      for (const locale of ['de', 'fr', 'de', 'en', 'fr']) await manager.setLocale(locale);
      expect(manager.getTextByID('extra')).to.equal('');
      expect(requests).to.deep.equal(['texts_en.xml', 'texts_de.xml', 'texts_fr.xml']);
    });

    it('refuses a locale that is junk or not listed', async () => {
      const manager = await started(XML);
      for (const locale of ['../x', 'ja']) {
        expect((await rejection(manager.setLocale(locale))).name).to.equal('IllegalArgumentError');
      }
      expect(requests).to.deep.equal(['texts_en.xml']);
    });

    it('ends in the last request, whatever order the loads finish or fail in', () => {
      const locales = ['de', 'fr', 'it', 'ja'];
      const order = fc.shuffledSubarray(locales, { minLength: locales.length });
      const property = fc.asyncProperty(
        order,
        fc.subarray(['de', 'fr']),
        async (arrivals, failing) => {
          const loads = new Map(locales.map((locale) => [locale, deferred<object>()]));
          const src = (locale: string) => loads.get(locale)?.promise ?? { id: 'en' };
          const manager = await started({ src });
          const box = container();
          manager.addContainer('id', box);
          const swaps = Promise.all(locales.map((locale) => manager.setLocale(locale)));
          for (const locale of arrivals) {
            if (failing.includes(locale)) loads.get(locale)!.reject(new Error('offline'));
            else loads.get(locale)!.resolve({ id: locale });
            await new Promise((resolve) => setTimeout(resolve));
          }
          await swaps;
          expect([manager.locale, ...box.texts]).to.deep.equal(['ja', 'en', 'ja']);
        },
      );
      return fc.assert(property, { seed: 2, numRuns: 20 });
    });

    const failures: Record<string, [() => Response, string]> = {
      'a 404': [() => new Response('', { status: 404 }), '404'],
      'a 500': [() => new Response('', { status: 500 }), '500'],
      'no network': [() => expect.fail('offline'), 'offline'],
      'a cut file': [() => new Response('<texts>\n<text id="a">'), 'texts_de.xml:2'],
      "a server's fallback page": [() => new Response('<!DOCTYPE html><html></html>'), 'HTML'],
    };
    for (const [name, [answer, cause]] of Object.entries(failures)) {
      it(`changes nothing after ${name}, and can be retried`, async () => {
        const manager = await started(XML);
        const good = files['texts_de.xml'];
        files['texts_de.xml'] = answer;
        const { message } = await rejection(manager.setLocale('de'));
        expect(message).to.contain('texts_de.xml').and.contain(cause);
        expect([manager.locale, manager.getTextByID('hello')]).to.deep.equal(['en', 'Hello']);
        files['texts_de.xml'] = good;
        await manager.setLocale('de');
        expect(manager.getTextByID('hello')).to.equal('Hallo');
      });
    }

    it('names the line of malformed JSON', async () => {
      files['en.json'] = '{}';
      files['de.json'] = '{\n"a": "b",\n"c" }';
      const manager = await started({ src: '{locale}.json', locales: 'en de' });
      const error = await rejection(manager.setLocale('de'));
      expect([error.name, error.file, error.line]).to.deep.equal(['FormatError', 'de.json', 3]);
    });
  });
});
