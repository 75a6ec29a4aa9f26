import { parseArgs, type ParseArgsConfig } from 'node:util';
import { toError } from '../errors.js';
import type { UnitKey } from '../formats/catalog.js';
import { parseLocale } from '../locale/tag.js';

export const EXIT = { clean: 0, faults: 1, wrongUse: 2 } as const;

export interface Terminal {
  /** The result, for standard output. */
  write(output: string | Uint8Array): void;
  /** A line for standard error. */
  warn(line: string): void;
}

export interface Command {
  readonly help: string;
  /** Gives the exit code. */
  run(args: string[], terminal: Terminal): Promise<number>;
}

/** The command line is wrong, as opposed to the contents of a file. */
export class UsageError extends Error {
  override name = 'UsageError';
}

export const KEY_HELP =
  '  --key <id|name|source>     What names a text in XLIFF. By default the id of its unit.';

type Options = ParseArgsConfig['options'];
type Parsed<T extends Options> = ReturnType<
  typeof parseArgs<{ options: T; allowPositionals: true }>
>;

export function parseCommandLine<T extends Options>(args: string[], options: T): Parsed<T> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // After its first sentence, Node goes on to explain `--`.
    throw new UsageError(toError(error).message.replace(/\.\s[^]*/, ''));
  }
}

export function choiceOption<T extends string>(
  option: string,
  value: string | undefined,
  choices: readonly T[],
): T | undefined {
  const choice = choices.find((candidate) => candidate === value);
  if (choice || value === undefined) return choice;
  throw new UsageError(`--${option} takes ${choices.join(', ')}, not "${value}"`);
}

export function keyOption(value: string | undefined): UnitKey | undefined {
  return choiceOption('key', value, ['id', 'name', 'source']);
}

export function localeOption(option: string, value: string | undefined): string | undefined {
  const locale = parseLocale(value);
  if (locale || value === undefined) return locale ?? undefined;
  throw new UsageError(`--${option} takes a locale such as de-CH, not "${value}"`);
}
