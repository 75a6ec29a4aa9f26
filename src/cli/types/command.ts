import type { Catalog } from '../../formats/catalog.js';
import { ROOT_LOCALE } from '../../locale/tag.js';
import { findFaults } from '../../strings/message-faults.js';
import * as cli from '../command.js';
import { sourceOfTemplate } from '../convert/reshape.js';
import { readCatalogFile, STANDARD_STREAM, writeOutput } from '../files.js';
import { describeFault, printable, quoted } from '../wording.js';
import { declarationOf } from './declaration.js';

const HELP = `Usage: ml-elements types <catalog>… [options]

Declares the ids and arguments of the default locale's catalogs. With the declaration in a
TypeScript project, a wrong id or argument in formatText() or LanguageController.text()
is a compile error.

Options:
  -o, --out <file>           Where to write, such as texts.d.ts. By default standard output.
  --locale <tag>             The column of a table. By default the first.
${cli.KEY_HELP}
`;

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  locale: { type: 'string' },
  key: { type: 'string' },
} as const;

export const types: cli.Command = { help: HELP, run };

async function run(args: string[], terminal: cli.Terminal): Promise<number> {
  const { values, positionals: files } = cli.parseCommandLine(args, OPTIONS);
  // A last argument may name the output, but never a source file, as `src/*` would.
  const output = values.out ?? (/\.d\.[cm]?ts$/.test(files.at(-1) ?? '') ? files.pop() : undefined);
  if (files.length === 0) throw new cli.UsageError('types needs a catalog');
  const options = {
    key: cli.keyOption(values.key),
    locale: cli.localeOption('locale', values.locale),
  };

  const texts: Catalog['texts'] = new Map();
  for (const file of files) {
    const catalog = sourceOfTemplate(await readCatalogFile(file, options));
    for (const [id, entry] of catalog.texts) texts.set(id, entry);
    for (const warning of faultsIn(catalog)) terminal.warn(printable(`${file}:${warning}`));
  }
  // An empty declaration would accept every id.
  if (texts.size === 0) throw new Error(`${files.join(', ')}: there are no texts to declare`);
  await writeOutput(output ?? STANDARD_STREAM, declarationOf(texts), terminal);
  return cli.EXIT.clean;
}

/** A broken message is declared without the arguments that it was meant to have. */
function faultsIn({ texts, definitions = [] }: Catalog): string[] {
  return [...new Map(definitions.map(({ id, line }) => [id, line]))].flatMap(([id, line]) =>
    findFaults(texts.get(id)?.text ?? '', ROOT_LOCALE).map(
      (fault) => `${line}: ${quoted(id)} ${describeFault(fault)}`,
    ),
  );
}
