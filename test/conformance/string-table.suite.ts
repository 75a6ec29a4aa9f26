import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { StringResource } from 'ml-elements/strings';
import type { Suite } from './run.js';

/** LibreOffice drops a write to an unknown locale without a word. The kit throws. */
const isDroppedWrite = (step) => step.call.startsWith('setString') && step.modified === 0;

function replay(steps): void {
  const table = new StringResource();
  let modified = 0;
  table.addModifyListener(() => modified++);

  for (const [index, step] of steps.entries()) {
    const { call, args, ...recorded } = step;
    modified = 0;
    let outcome;
    try {
      const result = table[call](...args) ?? null;
      outcome = { returns: call.startsWith('getResourceIDs') ? result.toSorted() : result };
    } catch (error) {
      outcome = { throws: (error as Error).name.replace(/Error$/, 'Exception') };
    }
    const actual = { ...outcome, modified };
    const expected = isDroppedWrite(step)
      ? { throws: 'IllegalArgumentException', modified: 0 }
      : recorded;
    const shown = JSON.stringify({ step: index + 1, call, args, expected, actual });
    assert.deepEqual(actual, expected, shown);
  }
}

const suite: Suite = async (corpus, check) => {
  const lines = readFileSync(`${corpus}/string-table/traces.jsonl`, 'utf8').trim().split('\n');
  const traces = lines.map((line) => JSON.parse(line));
  for (const [index, steps] of traces.entries()) {
    await check(`trace ${index + 1}`, () => replay(steps));
  }
  const steps = traces.flat();
  return [
    `${steps.length} calls; ${steps.filter(isDroppedWrite).length} writes to an unknown locale throw where LibreOffice drops them`,
  ];
};

export default suite;
