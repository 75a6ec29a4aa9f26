import type { MessageFault } from '../strings/message-faults.js';

const MAX_LISTED = 5;

const SYNTAX_CAUSES = new Map([
  ['EXPECT_ARGUMENT_CLOSING_BRACE', 'a "{" is not closed'],
  ['MISSING_OTHER_CLAUSE', 'a plural or select has no "other" branch'],
]);

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function quoted(id: string): string {
  return JSON.stringify(id);
}

/** The first few ids, and how many more there are. */
export function listed(ids: readonly string[]): string {
  const more = ids.length > MAX_LISTED ? ` and ${ids.length - MAX_LISTED} more` : '';
  return ids.slice(0, MAX_LISTED).map(quoted).join(', ') + more;
}

/** A line that quotes a file must not carry its control characters to the terminal. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, '\uFFFD');
}

/** The rest of a sentence that starts with the id of the faulty text. */
export function describeFault(fault: MessageFault): string {
  switch (fault.kind) {
    case 'syntax': {
      const cause = SYNTAX_CAUSES.get(fault.code) ?? fault.code.toLowerCase().replaceAll('_', ' ');
      return `is no valid ICU message: ${cause}, at character ${fault.offset + 1}`;
    }
    case 'missing-placeholder':
      return `lacks the placeholder ${fault.placeholder}`;
    case 'extra-placeholder':
      return `has the placeholder ${fault.placeholder}, which the default text does not`;
    case 'swallowed-placeholder':
      return `has an apostrophe that swallows ${fault.placeholder}: write '' or ’`;
    case 'missing-tag':
      return `lacks the tag <${fault.tag}>`;
    case 'extra-tag':
      return `has the tag <${fault.tag}>, which the default text does not`;
    case 'missing-plural-forms':
      return `lacks plural forms for ${fault.placeholder}: ${fault.forms.join(', ')}`;
  }
}
