/** After a pause of this many milliseconds, a letter begins a new search. */
const PAUSE = 700;

export interface Labels {
  locale: string;
  count: number;
  at(index: number): string;
}

/** Finds a row by the first letters of its label. Case and accents count as the locale sees fit. */
export class TypeAhead {
  #letters: string[] = [];
  #lastTime = -Infinity;

  isUnderWay(time: number): boolean {
    return time - this.#lastTime < PAUSE;
  }

  reset(): void {
    this.#lastTime = -Infinity;
  }

  /** Takes in a letter. Gives the next row from `current` on that fits all so far, or -1. */
  type(letter: string, time: number, labels: Labels, current: number): number {
    this.#letters = this.isUnderWay(time) ? [...this.#letters, letter] : [letter];
    this.#lastTime = time;

    const isFirst = this.#letters.length === 1;
    const index = search(this.#letters.join(''), labels, isFirst ? current + 1 : current);
    // The same letter again and again goes through the rows that begin with it.
    const isRepeat = !isFirst && this.#letters.every((other) => other === letter);
    return index < 0 && isRepeat ? search(letter, labels, current + 1) : index;
  }
}

function search(prefix: string, labels: Labels, from: number): number {
  const collator = new Intl.Collator(labels.locale, { usage: 'search', sensitivity: 'base' });
  // Comparing is slow, and among many rows most beginnings recur.
  const misfits = new Set<string>();
  for (let step = 0; step < labels.count; step++) {
    const index = (from + step) % labels.count;
    const beginning = labels.at(index).trimStart().normalize().slice(0, prefix.length);
    if (misfits.has(beginning)) continue;
    if (collator.compare(beginning, prefix) === 0) return index;
    misfits.add(beginning);
  }
  return -1;
}
