import { FormatError } from '../errors.js';

/** A stretch of a file's text, up to but without `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A file's text with `\n` line ends, which can say on which line something is. */
export class SourceFile {
  readonly text: string;
  readonly #lineStarts = [0];

  constructor(
    text: string,
    readonly name: string,
  ) {
    this.text = text.replace(/\r\n?/g, '\n');
    for (let at = 0; (at = this.text.indexOf('\n', at) + 1);) this.#lineStarts.push(at);
  }

  lineAt(offset: number): number {
    let low = 1;
    let high = this.#lineStarts.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#lineStarts[middle]! <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** What a sticky pattern matches at `offset`. */
  matchAt(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.text);
  }

  fail(offset: number, cause: string): never {
    throw new FormatError(this.name, this.lineAt(offset), cause);
  }
}
