import * as cli from '../command.js';
import { readCatalogFiles } from './catalog-files.js';
import { checkFamily } from './compare.js';
import { groupFamilies } from './families.js';
import { FAULT_KINDS, type Fault } from './fault.js';
import { checkPages, PAGE_NAME } from './pages.js';
import { toText, type Report } from './report.js';

const HELP = `Usage: ml-elements check <files or folders> [options]

Finds missing, extra and duplicate ids, broken messages, placeholders and tags that differ
from the default locale's, and plural forms that a language needs. Files whose paths differ
only in the locale are compared with each other.

Options:
  --default-locale <tag>     The locale to compare with. By default en.
  --html <files or folder>   Also find ids that these pages use but no catalog has.
  --ignore <kinds>           Pass over these kinds of fault, such as missing,extra.
  --json                     Print { faults, coverage } as JSON.
${cli.KEY_HELP}

The exit code is 0 for clean files, 1 for faults, and 2 for wrong use.
`;

const OPTIONS = {
  'default-locale': { type: 'string' },
  html: { type: 'string', multiple: true },
  ignore: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  key: { type: 'string' },
} as const;

const TEMPLATE_NAME = /\.([cm]?[jt]sx?|vue|svelte|astro|php|erb|twig|njk|hbs|md)$/i;

export const check: cli.Command = { help: HELP, run };

async function run(args: string[], terminal: cli.Terminal): Promise<number> {
  const { values, positionals } = cli.parseCommandLine(args, OPTIONS);
  const defaultLocale = cli.localeOption('default-locale', values['default-locale']) ?? 'en';
  const ignored = (values.ignore ?? [])
    .flatMap((list) => list.split(','))
    .map((kind) => cli.choiceOption('ignore', kind, FAULT_KINDS));

  // The shell makes one value and more positionals of `--html *.html`.
  const isPage = (place: string): boolean =>
    PAGE_NAME.test(place) || (!!values.html && TEMPLATE_NAME.test(place));
  const pages = [...(values.html ?? []), ...positionals.filter(isPage)];
  const places = positionals.filter((place) => !isPage(place));
  if (places.length === 0) throw new cli.UsageError('check needs catalog files or folders');

  const files = await readCatalogFiles(places, cli.keyOption(values.key));
  if (files.length === 0) throw new cli.UsageError(`no catalogs found in ${places.join(', ')}`);
  const findings = groupFamilies(files).flatMap((family) => checkFamily(family, defaultLocale));
  // A file that cannot be read may well have the ids that seem to be nowhere.
  const knowsAllIds = files.every(({ editions }) => editions.length > 0);
  const inPages = await checkPages(pages, new Set(files.flatMap(({ ids }) => ids)));

  const faults = [...files, ...findings, { faults: knowsAllIds ? inPages : [] }]
    .flatMap((found) => found.faults)
    .filter(({ kind }) => !ignored.includes(kind))
    .sort(byPlace);
  const report: Report = { faults, coverage: findings.map(({ coverage }) => coverage) };
  terminal.write(values.json ? `${JSON.stringify(report, null, 2)}\n` : toText(report));
  return faults.length ? cli.EXIT.faults : cli.EXIT.clean;
}

function byPlace(a: Fault, b: Fault): number {
  if (a.file === b.file) return a.line - b.line;
  return a.file < b.file ? -1 : 1;
}
