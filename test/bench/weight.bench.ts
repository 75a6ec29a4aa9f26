// What pages download, gzipped, from the packed and installed kit.
import { rmSync } from 'node:fs';
import { createProject, pack, scratch } from '../package/consumer.js';
import { PAGES, weigh } from '../package/weigh.js';
import { launchChromium } from '../support/pages.js';

export default async function () {
  const project = createProject('weight', pack());
  const browser = await launchChromium();
  try {
    const rows: Record<string, object> = {};
    for (const [name, page] of Object.entries(PAGES))
      rows[name] = { bytes: await weigh(browser, project, page) };
    console.table(rows);
  } finally {
    await browser.close();
    rmSync(scratch, { recursive: true });
  }
}
