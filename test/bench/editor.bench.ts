// 10,000 ids in 10 locales, with a draft. Each round has a fresh page.
import path from 'node:path';
import { startSite, type Site } from '../support/site.js';
import { interleave } from './measure.js';

async function measure(site: Site): Promise<Record<string, number>> {
  const { page, errors } = await site.open();
  const figures = await page.evaluate(`import('./run.js').then(({ run }) => run())`);
  await page.browserContext().close();
  if (errors.length) throw errors[0];
  return figures as Record<string, number>;
}

export default async function () {
  const site = await startSite(
    { root: path.join(import.meta.dirname, 'editor') },
    // Otherwise every figure would be rounded up to the screen's next refresh.
    ['--disable-frame-rate-limit', '--disable-gpu-vsync'],
  );
  try {
    const { editor } = await interleave({ editor: () => measure(site) }, 3);
    console.table(editor);
  } finally {
    await site.close();
  }
}
