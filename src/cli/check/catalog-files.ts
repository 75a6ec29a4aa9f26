import path from 'node:path';
import { FormatError } from '../../errors.js';
import type { Catalog, UnitKey } from '../../formats/catalog.js';
import { NO_HEADER } from '../../formats/csv-table.js';
import { formatOfName } from '../../formats/detect-format.js';
import type { Placing } from '../../formats/file-locale.js';
import { ROOT_LOCALE } from '../../locale/tag.js';
import { filesIn, isFolder, readCatalogFile } from '../files.js';
import { placeFiles } from '../path-locale.js';
import { quoted } from '../wording.js';
import { editionsOf, type Edition } from './editions.js';
import type { Fault } from './fault.js';

/** A catalog that was read, or that could not be. */
export interface CatalogFile extends Placing {
  readonly file: string;
  /** Whether the command line names it, rather than a folder around it. */
  readonly isNamed: boolean;
  /** None if it is unreadable. */
  readonly editions: readonly Edition[];
  /** Its ids as a page has to spell them. */
  readonly ids: readonly string[];
  readonly faults: readonly Fault[];
}

const CATALOG_NAME = /^(texts|messages|translations)\.|\.(xlf2?|xliff|csv|tsv)$/i;
/** Such as `de.json.meta.json`, which is about a catalog. */
const COMPANION_NAME = /\.(json|xml|properties|xlf2?|xliff|csv|tsv)\./i;

/** Reads the named files, and those in the folders that look like catalogs. */
export async function readCatalogFiles(places: string[], key?: UnitKey): Promise<CatalogFile[]> {
  const found = new Map<string, string>();
  const named = new Set<string>();
  for (const place of places) {
    const files = (await isFolder(place)) ? (await filesIn(place)).filter(mayBeCatalog) : [place];
    if (files[0] === place) named.add(place);
    for (const file of files) found.set(path.resolve(file), file);
  }

  const placings = placeFiles([...found.values()]);
  const translated = [...placings.values()].filter(({ locale }) => locale !== ROOT_LOCALE);
  const families = new Set(translated.map(({ family }) => family));
  const catalogs: CatalogFile[] = [];
  for (const [file, placing] of placings) {
    const isNamed = named.has(file);
    const isCertain = isNamed || families.has(placing.family);
    if (!isCertain && !CATALOG_NAME.test(path.basename(file))) continue;
    const contents = await readContents(file, placing.locale, key);
    const isOtherTable = !isCertain && contents.faults[0]?.message === NO_HEADER;
    if (!isOtherTable) catalogs.push({ file, isNamed, ...placing, ...contents });
  }
  return catalogs;
}

function mayBeCatalog(file: string): boolean {
  const name = path.basename(file);
  return name.includes('.') && formatOfName(name) !== undefined && !COMPANION_NAME.test(name);
}

async function readContents(
  file: string,
  locale: string,
  key?: UnitKey,
): Promise<Pick<CatalogFile, 'editions' | 'ids' | 'faults'>> {
  try {
    const catalog = await readCatalogFile(file, { key });
    const definitions = catalog.source?.definitions ?? catalog.definitions ?? [];
    return {
      editions: editionsOf(file, catalog, locale),
      ids: definitions.map(({ id }) => id),
      faults: duplicatesIn(file, definitions),
    };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const fault: Fault = { file, line: error.line, kind: 'unreadable', message: error.cause };
    return { editions: [], ids: [], faults: [fault] };
  }
}

function duplicatesIn(file: string, definitions: NonNullable<Catalog['definitions']>): Fault[] {
  const lines = new Map<string, number>();
  return definitions.flatMap(({ id, line }) => {
    const earlier = lines.get(id);
    lines.set(id, line);
    if (earlier === undefined) return [];
    const message = `${quoted(id)} is defined again, which hides line ${earlier}`;
    return { file, line, kind: 'duplicate', id, message };
  });
}
