import { IllegalArgumentError, MissingResourceError } from '../errors.js';
import { catalogUrl } from '../formats/fetch-catalog.js';
import { fallbackChain } from '../locale/match.js';
import { requireLocale } from '../locale/tag.js';
import { exportsOf, readBundleFile } from './resource-bundle-file.js';
import { ResourceBundle, type BundleElements } from './resource-bundle.js';

export interface BundleOptions {
  /** Searched after the locale that is asked for. By default the runtime's. */
  defaultLocale?: string;
}

/** Gives the values or the module of exactly this locale, or nothing if there are none. */
type BundleLoader = (
  locale: string,
) => Promise<object | null | undefined> | object | null | undefined;

const EXTENSION = /\.(properties|json|m?js|xml|xlf2?|xliff)$/i;
/** For a base without an extension. A module is run, so it has to be asked for by name. */
const LIKELY_EXTENSIONS = ['.properties', '.json', '.xml'];

/**
 * The most specific bundle of a family, with each less specific one that exists as a parent.
 * Rejects with `MissingResourceError` if the family has none for the locale or its fallbacks.
 *
 * @param base `Messages.properties`, `Messages`, a pattern with `{locale}`, or a function.
 */
export async function getBundle(
  base: string | URL | BundleLoader,
  locale: string,
  { defaultLocale = new Intl.NumberFormat().resolvedOptions().locale }: BundleOptions = {},
): Promise<ResourceBundle> {
  if (!base) throw new IllegalArgumentError('getBundle needs the base name of a family');
  const chain = fallbackChain(requireLocale(locale), requireLocale(defaultLocale));
  const load = async (tag: string): Promise<BundleElements | undefined> => {
    if (typeof base !== 'function') return readFirst(locationsOf(String(base), tag));
    const loaded = await base(tag);
    return loaded ? exportsOf(loaded) : undefined;
  };

  const found = await Promise.all(chain.map(load));
  const bundle = found.reduceRight<ResourceBundle | null>(
    (parent, elements, i) => (elements ? new ResourceBundle(chain[i]!, elements, parent) : parent),
    null,
  );
  if (bundle) return bundle;
  const family = typeof base === 'function' ? 'The loader' : String(base);
  throw new MissingResourceError(`${family} has no bundle for any of ${chain.join(', ')}`);
}

function locationsOf(base: string, locale: string): string[] {
  // `new URL()` escapes the braces of a pattern.
  const pattern = base.replace(/%7B(locale_?)%7D/gi, '{$1}');
  const [, path = '', query = ''] = /^([^?]*)(.*)$/s.exec(pattern) ?? [];
  const extension = EXTENSION.exec(path)?.[0];
  const suffix = /\{locale_?\}/.test(pattern) ? '' : '_{locale_}';
  const stem = path.slice(0, path.length - (extension?.length ?? 0)) + suffix;
  const extensions = extension || query.includes('{locale') ? [extension ?? ''] : LIKELY_EXTENSIONS;
  // Java's variants are upper case, as in `en_US_POSIX`, and those of BCP 47 are not.
  const spellings = new Set([locale, locale.replace(/-\w{5,8}\b/g, (v) => v.toUpperCase())]);
  return extensions.flatMap((ending) =>
    [...spellings].map((tag) => catalogUrl(stem + ending + query, tag)),
  );
}

/** A file that is missing is a gap in the chain. One that is broken is an error. */
async function readFirst(locations: string[]): Promise<BundleElements | undefined> {
  for (const location of locations) {
    try {
      return await readBundleFile(location);
    } catch (error) {
      if (!(error instanceof MissingResourceError)) throw error;
    }
  }
  return undefined;
}
