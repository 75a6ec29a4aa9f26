import type { Catalog, CatalogFormat } from '../../formats/catalog.js';
import { formatOfName } from '../../formats/detect-format.js';
import { CATALOG_FORMATS, resolveFormat, writeCatalog } from '../../formats/write-catalog.js';
import { ROOT_LOCALE } from '../../locale/tag.js';
import * as cli from '../command.js';
import { readCatalogFile, STANDARD_STREAM, writeOutput } from '../files.js';
import { ordinaryIds } from '../i18next/plurals.js';
import { fromI18next } from '../i18next/to-icu.js';
import { localeOfPath } from '../path-locale.js';
import { counted, listed, printable } from '../wording.js';
import { isXliff, keepsFile, lossesOf } from './losses.js';
import { carrySecondLocale, selectLocale, sourceOfTemplate, withoutIdleFlags } from './reshape.js';

const HELP = `Usage: ml-elements convert <in> [<out>] [options]

Writes a catalog in the format that the name of <out> stands for. With "-" or no <out>,
it goes to standard output. What the new file cannot hold is listed on standard error.

Options:
  --to <format>              xml, properties, json, nested-json, messages.json,
                             xliff-1.2, xliff-2.0, csv or tsv.
  --from i18next             Turn {{name}} and plural suffixes into ICU messages.
  --locale <tag>             The locale of the texts, or the column of a table.
                             By default the one in the files' names.
  --source <catalog>         The default locale's texts, for the sources of XLIFF
                             or a second column.
${cli.KEY_HELP}
`;

const OPTIONS = {
  to: { type: 'string' },
  from: { type: 'string' },
  locale: { type: 'string' },
  source: { type: 'string' },
  key: { type: 'string' },
} as const;

export const convert: cli.Command = { help: HELP, run };

async function run(args: string[], terminal: cli.Terminal): Promise<number> {
  const { values, positionals } = cli.parseCommandLine(args, OPTIONS);
  const [input, output = STANDARD_STREAM, ...surplus] = positionals;
  if (!input || surplus.length) throw new cli.UsageError('convert takes one <in> and one <out>');
  if (positionals.length === 1 && !values.to && !values.from) {
    throw new cli.UsageError('convert needs an <out> file, or --to <format>');
  }
  const from = cli.choiceOption('from', values.from, ['i18next']);
  const locale = cli.localeOption('locale', values.locale);
  const key = cli.keyOption(values.key);

  const read = await readCatalogFile(input, { key });
  const format = targetFormat(values.to, output, read);
  const notes: string[] = [];
  let catalog = isXliff(format) ? read : sourceOfTemplate(read);
  catalog = selectLocale(catalog, locale ?? localeInNames(catalog, input, output));
  if (values.source) {
    const source = sourceOfTemplate(await readCatalogFile(values.source, { key }));
    catalog = {
      ...catalog,
      source: { ...source, locale: source.locale ?? localeOfPath(values.source) },
    };
  }
  if (from) catalog = toIcu(catalog, notes);
  if (!keepsFile(read.origin!, format)) catalog = toOtherFormat(read, catalog, format, notes);

  await writeOutput(output, await writeCatalog(catalog, format), terminal);
  for (const note of notes) terminal.warn(printable(`${input}: ${note}`));
  return cli.EXIT.clean;
}

function targetFormat(to: string | undefined, output: string, { origin }: Catalog): CatalogFormat {
  const name = to ?? (output === STANDARD_STREAM ? origin!.format : output);
  if (formatOfName(name) || CATALOG_FORMATS.some((format) => format === name)) {
    return resolveFormat(name, origin);
  }
  throw new cli.UsageError(`"${name}" names no format: --to takes ${CATALOG_FORMATS.join(', ')}`);
}

/** The output's name picks among columns. It never relabels texts whose locale is known. */
function localeInNames(catalog: Catalog, input: string, output: string): string | undefined {
  const [ofInput, ofOutput] = [input, output].map((file) =>
    file === STANDARD_STREAM ? undefined : localeOfPath(file),
  );
  if (catalog.locale === undefined || catalog.locale === ROOT_LOCALE) return ofInput ?? ofOutput;
  return catalog.columns && ofOutput;
}

function toIcu(catalog: Catalog, notes: string[]): Catalog {
  const { locale, source } = catalog;
  if (!locale && [...catalog.texts.keys()].some((id) => id.endsWith('_0'))) {
    throw new cli.UsageError(
      'what a suffix such as _0 means depends on the language: add --locale',
    );
  }
  const sourceLocale = source?.locale ?? ROOT_LOCALE;
  const ordinary = source && ordinaryIds(source.texts, sourceLocale);
  const { texts, losses } = fromI18next(catalog.texts, locale ?? ROOT_LOCALE, ordinary);
  for (const [loss, ids] of losses) notes.push(`${loss}: ${listed(ids)}`);
  const columns = [...(catalog.columns ?? [])].map(
    ([tag, column]) => [tag, fromI18next(column, tag).texts] as const,
  );
  return {
    ...catalog,
    texts,
    columns: catalog.columns && new Map(columns),
    source: source && { ...source, texts: fromI18next(source.texts, sourceLocale).texts },
  };
}

function toOtherFormat(
  read: Catalog,
  catalog: Catalog,
  format: CatalogFormat,
  notes: string[],
): Catalog {
  const texts = read.origin?.format === 'xml' ? withoutIdleFlags(catalog.texts) : catalog.texts;
  const written = carrySecondLocale({ ...catalog, texts }, format);
  const losses = lossesOf(read, written, format);
  const unflagged = [...texts].filter(
    ([id, { isHTML }]) => isHTML !== catalog.texts.get(id)?.isHTML,
  );
  if (unflagged.length) {
    losses.push(`the html flag of ${counted(unflagged.length, 'text')} without markup`);
  }
  if (losses.length) notes.push(`not carried over to ${format}: ${losses.join(', ')}`);
  return written;
}
