// Runs each `*.bench.ts` beside this file, or the named ones: npm run bench -- [name…]
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';

const wanted = process.argv.slice(2);
const names = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.bench.ts'))
  .map((file) => path.basename(file, '.bench.ts'))
  .filter((name) => wanted.length === 0 || wanted.includes(name));

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of names) {
  console.log(`\n## ${name}`);
  await (await import(`./${name}.bench.ts`)).default();
}
