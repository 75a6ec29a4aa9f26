import { createRequire } from 'node:module';
import { toError } from '../errors.js';
import { check } from './check/command.js';
import { EXIT, UsageError, type Command, type Terminal } from './command.js';
import { convert } from './convert/command.js';
import { types } from './types/command.js';
import { printable } from './wording.js';

const COMMANDS = new Map<string | undefined, Command>(Object.entries({ check, convert, types }));

const HELP = `Usage: ml-elements <command> [options]

Commands:
  check <files or folders>   Find missing texts and broken messages.
  convert <in> <out>         Write a catalog in another format.
  types <catalog>            Declare a catalog's ids and arguments for TypeScript.

Options:
  -h, --help                 Show this help, or that of a command.
  -v, --version              Show the version.

The exit code is 0 if all is well, 1 for faults in files, and 2 for wrong use.
`;

/** Runs a command line, and gives the exit code. It never throws. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  const [name, ...rest] = args;
  const command = COMMANDS.get(name);
  const show = (text: string): number => {
    terminal.write(text);
    return EXIT.clean;
  };

  try {
    if (name === 'help') return show(COMMANDS.get(rest[0])?.help ?? HELP);
    if (args.includes('--help') || args.includes('-h')) return show(command?.help ?? HELP);
    if (name === '--version' || name === '-v') return show(`${version()}\n`);
    if (command) return await command.run(rest, terminal);
    const problem = name === undefined ? 'no command given' : `unknown command "${name}"`;
    throw new UsageError(`${problem}: use check, convert or types`);
  } catch (error) {
    terminal.warn(printable(`ml-elements: ${toError(error).message}`));
    if (!(error instanceof UsageError)) return EXIT.faults;
    terminal.warn(`For usage, run "ml-elements ${command ? `${name} ` : ''}--help".`);
    return EXIT.wrongUse;
  }
}

function version(): string {
  const require = createRequire(import.meta.url);
  return (require('ml-elements/package.json') as { version: string }).version;
}
