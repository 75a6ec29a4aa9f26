// Opens an object in an inspector 600 px high, then changes one property. Both end with a paint.
import path from 'node:path';
import { startSite } from '../support/site.js';
import { interleave } from './measure.js';

export default async function () {
  const site = await startSite(
    { root: path.join(import.meta.dirname, 'inspector') },
    // Otherwise every figure would be rounded up to the screen's next refresh.
    ['--disable-frame-rate-limit', '--disable-gpu-vsync'],
  );
  try {
    const { page, errors } = await site.open();
    const measure = (size: number) => () =>
      page.evaluate(`import('./run.js').then(({ run }) => run(${size}))`) as Promise<any>;
    const results = await interleave({
      '100 properties': measure(100),
      '1,000 properties': measure(1000),
    });
    if (errors.length) throw errors[0];
    console.table(results);

    const [small, large] = Object.values(results).map((figures) => figures['open ms']);
    console.log(`1,000 properties take ${(large / small).toFixed(1)} times as long as 100.`);
  } finally {
    await site.close();
  }
}
