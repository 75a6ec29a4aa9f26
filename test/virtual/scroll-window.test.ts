import fc from 'fast-check';
import { ScrollWindow } from '../../src/virtual/scroll-window.js';
import { expect } from '../support/browser.js';

const windowOf = (count: number) =>
  Object.assign(new ScrollWindow(), { count, rowHeight: 32, viewport: 320 });

describe('ScrollWindow', () => {
  it('gives the rows in view, with a margin within the list', () => {
    const view = windowOf(20);
    view.follow(40);
    expect([view.range(), view.range(6), view.range(9)]).to.eql([
      [1, 12],
      [0, 18],
      [0, 20],
    ]);
  });

  it('scrolls as little as it takes to reveal a row', () => {
    const view = windowOf(100);
    const offsets = [9, 10, 5, 0].map((index) => (view.reveal(index), view.offset));
    expect(offsets).to.eql([0, 32, 32, 0]);
  });

  it('moves an overlong list in proportion for a drag, and pixel for pixel for the wheel', () => {
    const view = windowOf(1_000_000);
    view.follow((view.extent - 320) / 2);
    const { offset } = view;
    expect(offset).to.equal((32_000_000 - 320) / 2);
    view.follow(view.scrollTop + 100);
    expect(view.offset).to.equal(offset + 100);
  });

  it('lets the wheel reach both ends of an overlong list without skipping a row', () => {
    for (const [step, end] of [
      [300, 32_000_000 - 320],
      [-300, 0],
    ]) {
      const view = windowOf(1_000_000);
      view.moveTo(16_000_000);
      let longest = 0;
      for (let turns = 0; view.offset !== end && turns < 100_000; turns++) {
        const { offset } = view;
        view.follow(Math.max(0, Math.min(view.scrollTop + step, view.extent - 320)));
        longest = Math.max(longest, Math.abs(view.offset - offset));
      }
      expect(view.offset).to.equal(end);
      expect(longest).to.be.below(301);
    }
  });

  it('puts any revealed row where the scrollbar looks', () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 5e6 }),
      fc.array(fc.nat()),
      (count, picks) => {
        const view = windowOf(count);
        for (const index of picks.map((pick) => pick % count)) {
          view.reveal(index);
          expect(view.topOf(index) - view.scrollTop).to.be.within(-0.01, 288.01);
        }
      },
    );
    fc.assert(property, { seed: 5 });
  });
});
