/** Engines cap an element's height, at as little as 11 million pixels on a dense screen. */
const MAX_EXTENT = 4_000_000;
/** This near to either end, the scrollbar moves pixel for pixel with the rows. */
const END_ZONE = 20_000;

export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(value, max));

/** Maps `0…from` onto `0…to`. Only the part between the end zones is stretched. */
function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= END_ZONE) return position;
  if (position >= from - END_ZONE) return to - (from - position);
  return END_ZONE + ((position - END_ZONE) * (to - 2 * END_ZONE)) / (from - 2 * END_ZONE);
}

/**
 * Which part of a list of equally high rows is in view. If the list is higher than an element can
 * be, dragging the scrollbar moves in proportion, while wheel and touch still move pixel for pixel.
 */
export class ScrollWindow {
  count = 0;
  rowHeight = 0;
  /** The height in which rows can be seen. */
  viewport = 0;
  /** How far the list is scrolled, in the list's own pixels. */
  offset = 0;
  /** Where the scrollbar has to be. */
  scrollTop = 0;

  /** The height of the element that holds the rows. */
  get extent(): number {
    return Math.min(this.count * this.rowHeight, MAX_EXTENT);
  }

  /** The rows that are at least partly in view, and `margin` more on each side. `end` is excluded. */
  range(margin = 0): [start: number, end: number] {
    if (this.viewport <= 0 || !this.rowHeight) return [0, 0];
    const start = Math.floor(this.offset / this.rowHeight);
    const end = Math.ceil((this.offset + this.viewport) / this.rowHeight);
    return [Math.max(start - margin, 0), Math.min(end + margin, this.count)];
  }

  /** Where a row goes in the element that holds the rows. */
  topOf(index: number): number {
    const top = index * this.rowHeight - this.offset + this.scrollTop;
    return clamp(top, 0, this.extent - this.rowHeight);
  }

  /** Takes in that the user has moved the scrollbar. */
  follow(scrollTop: number): void {
    const step = scrollTop - this.scrollTop;
    if (!step) return;
    const [maxScroll, maxOffset] = [this.#maxScroll, this.#maxOffset];
    const isAtEnd = scrollTop < 1 || scrollTop > maxScroll - 1;
    const isJump = isAtEnd || Math.abs(step) > 2 * this.viewport;
    this.offset = isJump ? rescale(scrollTop, maxScroll, maxOffset) : this.offset + step;
    this.scrollTop = scrollTop;

    // Small steps let the scrollbar run ahead. It must not reach an end before the rows do.
    const isNearEnd = scrollTop < END_ZONE || scrollTop > maxScroll - END_ZONE;
    if (!isJump && isNearEnd && maxScroll < maxOffset) this.moveTo(this.offset);
  }

  /** Scrolls to a place in the list, or as near to it as the list's height allows. */
  moveTo(offset: number): void {
    this.offset = clamp(offset, 0, this.#maxOffset);
    this.scrollTop = rescale(this.offset, this.#maxOffset, this.#maxScroll);
  }

  /** Scrolls as little as it takes to show the whole of a row. */
  reveal(index: number): void {
    const top = index * this.rowHeight;
    const offset = Math.min(top, Math.max(this.offset, top + this.rowHeight - this.viewport));
    if (offset !== this.offset) this.moveTo(offset);
  }

  get #maxOffset(): number {
    return Math.max(this.count * this.rowHeight - this.viewport, 0);
  }

  get #maxScroll(): number {
    return Math.max(this.extent - this.viewport, 0);
  }
}
