import fc from 'fast-check';
import { StepFlow } from '../../src/dialog/step-flow.js';
import { expect } from '../support/browser.js';

const STEPS = [1, 2, 3, 4, 5];
const step = fc.constantFrom(...STEPS);
const move = fc.record({
  target: step,
  skipped: fc.subarray(STEPS),
  refusing: fc.subarray(STEPS, { maxLength: 2 }),
});

/** Where a move ends, and which gates it asks. */
function naiveMove(from: number, { target, skipped, refusing }: any) {
  const asked: number[] = [];
  if (skipped.includes(target)) return { at: from, asked };
  let at = Math.min(from, target);
  while (at < target) {
    asked.push(at);
    if (refusing.includes(at)) break;
    do at++;
    while (skipped.includes(at));
  }
  return { at, asked };
}

describe('StepFlow', () => {
  it('agrees with a naive model on random moves', () =>
    fc.assert(
      fc.asyncProperty(fc.array(move), async (moves) => {
        let asked: number[];
        let refusing: number[];
        const flow = new StepFlow<number>({
          mayLeave: async (left) => (asked.push(left), !refusing.includes(left)),
          entered() {},
        });
        Object.assign(flow, { steps: STEPS, current: 1 });

        for (const each of moves) {
          const from = flow.current!;
          [asked, refusing] = [[], each.refusing];
          flow.skipped.clear();
          for (const skipped of each.skipped) flow.skipped.add(skipped);
          const hasArrived = await flow.goTo(each.target);
          expect({ at: flow.current, asked }).to.deep.equal(naiveMove(from, each));
          expect(hasArrived).to.equal(from !== each.target && flow.current === each.target);
        }
      }),
      { seed: 2 },
    ));
});
