// Runs each `*.suite.ts` beside this file on a corpus: npm run conformance -- <folder> [suite…]
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

/** Runs one case. It fails by throwing. */
export type Check = (name: string, run: () => unknown) => Promise<void>;
/** The default export of a suite. It may return remarks on where the kit differs on purpose. */
export type Suite = (corpus: string, check: Check) => Promise<string[] | void>;

const [corpus = '../shared/corpus', ...wanted] = process.argv.slice(2);
if (!existsSync(corpus)) {
  console.error(`No corpus at ${corpus}. Usage: npm run conformance -- <corpus folder> [suite…]`);
  process.exit(2);
}

const suites = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.suite.ts'))
  .map((file) => path.basename(file, '.suite.ts'))
  .filter((name) => wanted.length === 0 || wanted.includes(name));

let allPassed = suites.length > 0;
for (const suiteName of suites) {
  const count = { passed: 0, failed: 0 };
  const check: Check = async (name, run) => {
    try {
      await run();
      count.passed++;
    } catch (error) {
      count.failed++;
      console.error(`FAIL ${suiteName}: ${name}\n${(error as Error).message}\n`);
    }
  };
  const suite: Suite = (await import(`./${suiteName}.suite.ts`)).default;
  const remarks = (await suite(path.resolve(corpus), check)) ?? [];
  console.log(`${suiteName}: ${count.passed} passed, ${count.failed} failed`);
  for (const remark of remarks) console.log(`  ${remark}`);
  allPassed &&= count.passed > 0 && count.failed === 0;
}
process.exit(allPassed ? 0 : 1);
