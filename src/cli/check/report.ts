import { ROOT_LOCALE } from '../../locale/tag.js';
import { counted, printable } from '../wording.js';
import type { Coverage, Fault } from './fault.js';

export interface Report {
  readonly faults: readonly Fault[];
  readonly coverage: readonly Coverage[];
}

export function toText({ faults, coverage }: Report): string {
  const files = new Set(faults.map(({ file }) => file));
  const summary = faults.length
    ? `${counted(faults.length, 'fault')} in ${counted(files.size, 'file')}.`
    : 'No faults.';
  const paragraphs = [
    faults.map(({ file, line, message, kind }) => `${file}:${line}: ${message} [${kind}]`),
    coverageTable(coverage),
    [summary],
  ];
  const filled = paragraphs.filter((lines) => lines.length > 0);
  return filled.map((lines) => `${lines.map(printable).join('\n')}\n`).join('\n');
}

function coverageTable(coverage: readonly Coverage[]): string[] {
  const rows = coverage.map(({ file, locale, translated, total, comparedWith }) => {
    // Rounding down keeps 100% for what is complete.
    const percent = total ? Math.floor((100 * translated) / total) : 100;
    return {
      locale: locale === ROOT_LOCALE ? 'base' : locale,
      amount: comparedWith === null ? counted(total, 'text') : `${translated}/${total}`,
      share: comparedWith === null ? '' : `${percent}%`,
      file,
    };
  });
  const localeWidth = Math.max(...rows.map(({ locale }) => locale.length));
  const amountWidth = Math.max(...rows.map(({ amount }) => amount.length));
  return rows.map(({ locale, amount, share, file }) =>
    [locale.padEnd(localeWidth), amount.padStart(amountWidth), share.padStart(4), file].join('  '),
  );
}
