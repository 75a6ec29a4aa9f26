// The files that the user has dropped. They stay in memory and are never sent anywhere.

const MAX_MIB = 32;
const MAX_BYTES = MAX_MIB * 2 ** 20;
const SCHEME = 'dropped:/';

/** An extension keeps a dialog as `.xdl`, and a document as `Dialogs/Library/Name.xml`. */
const DIALOG = /\.xdl$|(^|\/)Dialogs\/[^/]+\/(?!dialog-lb\.xml$)[^/]+\.xml$/i;
const STRINGS = /\.(properties|default)$/i;
const ARCHIVE = /\.(oxt|zip|o[dt][tspgb])$/i;
const LOCALE_SUFFIX = /^_([a-z]{2,3}(?:_[A-Z]{2})?)\.(properties|default)$/;

/** A refusal whose message is a text of the page. */
export class DropError extends Error {
  constructor(id, args) {
    super(id);
    this.args = args;
  }
}

export class DialogFiles {
  #contents = new Map();

  get dialogs() {
    return [...this.#contents.keys()].filter((path) => DIALOG.test(path));
  }

  /** Adds all of the files or none, and resolves to the paths of the dialogs among them. */
  async add(files) {
    const entries = (await Promise.all(files.map(entriesOf))).flat();
    if (entries.length === 0) throw new DropError('noDialog', { name: files[0].name });
    for (const [path, bytes] of entries) this.#contents.set(path, bytes);
    return entries.map(([path]) => path).filter((path) => DIALOG.test(path));
  }

  urlOf(path) {
    return SCHEME + path.split('/').map(encodeURIComponent).join('/');
  }

  read(url) {
    return this.#contents.get(decodeURIComponent(url.slice(SCHEME.length)));
  }

  /** The `locales` and `defaultLocale` of a dialog, from the names of the files beside it. */
  localesOf(path) {
    const suffixesOf = (base) =>
      [...this.#contents.keys()]
        .map((name) => name.startsWith(base) && LOCALE_SUFFIX.exec(name.slice(base.length)))
        .filter(Boolean);
    const own = suffixesOf(path.replace(/\.\w+$/, ''));
    const suffixes = own.length ? own : suffixesOf(path.replace(/[^/]+$/, 'DialogStrings'));
    const tagsOf = (extension) =>
      suffixes.filter((match) => match[2] === extension).map(([, tag]) => tag.replace('_', '-'));
    return { locales: tagsOf('properties'), defaultLocale: tagsOf('default')[0] };
  }
}

const isWanted = (path) => DIALOG.test(path) || STRINGS.test(path);

async function entriesOf(file) {
  const { name, size } = file;
  if (!isWanted(name) && !ARCHIVE.test(name)) return [];
  if (size > MAX_BYTES) throw new DropError('tooLarge', { name, limit: MAX_MIB });
  const bytes = new Uint8Array(await file.arrayBuffer());
  return isWanted(name) ? [[name, bytes]] : unpack(name, bytes);
}

async function unpack(name, bytes) {
  const { unzipSync } = await import('fflate');
  let total = 0;
  // fflate gives an entry no more room than it declares, so a lie about the size gains nothing.
  const filter = (entry) => {
    if (!isWanted(entry.name)) return false;
    total += Math.max(entry.size, entry.originalSize);
    if (total > MAX_BYTES) throw new DropError('tooLarge', { name, limit: MAX_MIB });
    return true;
  };
  try {
    const entries = Object.entries(unzipSync(bytes, { filter }));
    return entries.map(([path, contents]) => [`${name}/${path}`, contents]);
  } catch (error) {
    throw error instanceof DropError ? error : new DropError('damaged', { name });
  }
}
