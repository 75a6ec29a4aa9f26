import { MissingResourceError } from '../../errors.js';
import type { Catalog } from '../../formats/catalog.js';
import { decodeText } from '../../formats/decode.js';
import { fetchFile } from '../../formats/fetch-file.js';
import { readProperties } from '../../formats/readers/properties.js';
import { SourceFile } from '../../formats/source-file.js';
import { closestMatch } from '../../locale/match.js';
import { likelySubtags, requireLocale, ROOT_LOCALE } from '../../locale/tag.js';
import { isHtmlPage, type FileLoader } from '../dialog-file.js';
import type { DialogLocation } from '../dialog-url.js';

const LIBRARY_BASE = 'DialogStrings';
const USUAL_DEFAULT = 'en-US';

export interface StringFileOptions {
  loadFile?: FileLoader;
  locales?: string | readonly string[];
  defaultLocale?: string;
}

/** Finds and reads the `.properties` files beside a dialog. */
export class StringFiles {
  /** The locales that exist, if the caller has said so. */
  readonly locales: string[] | undefined;
  readonly defaultLocale: string;

  readonly #dialogUrl: URL;
  readonly #loadFile: FileLoader;
  readonly #requests = new Map<string, Promise<Catalog | undefined>>();
  /** What the files' names may begin with. The first file that is found settles it. */
  #bases: string[];

  constructor({ url, isInLibrary }: DialogLocation, options: StringFileOptions) {
    const { locales, defaultLocale, loadFile = fetchFile } = options;
    const listed = typeof locales === 'string' ? locales.match(/[^\s,]+/g) : locales;
    this.locales = listed?.length ? listed.map(requireLocale) : undefined;
    const usual = this.locales && (closestMatch(USUAL_DEFAULT, this.locales) ?? this.locales[0]);
    this.defaultLocale = requireLocale(defaultLocale ?? usual ?? USUAL_DEFAULT);

    this.#dialogUrl = url;
    this.#loadFile = loadFile;
    const ownBase = url.pathname.replace(/^.*\/|\.[^./]*$/g, '');
    const hasFolder = URL.canParse('.', url);
    this.#bases = hasFolder ? [ownBase, LIBRARY_BASE] : [];
    if (isInLibrary) this.#bases.reverse();
  }

  /** The strings of a locale, or nothing if it has no file. */
  async read(locale: string): Promise<Catalog | undefined> {
    if (locale === ROOT_LOCALE) return undefined;
    // The default locale is the likeliest to exist, so it tells which base name is in use.
    const fallback = await this.#find(this.defaultLocale);
    return locale === this.defaultLocale ? fallback : this.#find(locale);
  }

  async #find(locale: string): Promise<Catalog | undefined> {
    // LibreOffice names most files with a region, while browsers often ask for a bare language.
    const { region } = likelySubtags(locale);
    const likely = !this.locales && region && `${locale.split('-')[0]}-${region}`;
    for (const base of this.#bases) {
      for (const tag of likely ? [locale, likely] : [locale]) {
        const catalog = await this.#request(`./${base}_${tag.replaceAll('-', '_')}.properties`);
        if (!catalog) continue;
        this.#bases = [base];
        return catalog;
      }
    }
    return undefined;
  }

  /** Nothing is asked for twice, except what has failed. */
  #request(name: string): Promise<Catalog | undefined> {
    let request = this.#requests.get(name);
    if (!request) {
      request = this.#download(new URL(name, this.#dialogUrl).href);
      this.#requests.set(name, request);
      request.catch(() => this.#requests.delete(name));
    }
    return request;
  }

  async #download(url: string): Promise<Catalog | undefined> {
    try {
      const contents = await this.#loadFile(url);
      if (contents === null || contents === undefined) return undefined;
      const text = decodeText(contents, url);
      return isHtmlPage(text) ? undefined : readProperties(new SourceFile(text, url));
    } catch (error) {
      if (error instanceof MissingResourceError) return undefined;
      throw error;
    }
  }
}
