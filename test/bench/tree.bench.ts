// 1,000 parents of 100 children, all expanded, 600 px high. Each round has a fresh page.
import path from 'node:path';
import { startSite, type Site } from '../support/site.js';
import { interleave } from './measure.js';

const PEERS = ['wunderbaum', 'vaadin'];
const TARGETS = ['first paint ms', 'collapse all ms', 'expand all ms', 'jump ms'];
const MAX_DOM_NODES = 300;

/** Vaadin's own stand-in for its usage statistics, which does nothing. */
const noStatistics = {
  find: '@vaadin/vaadin-usage-statistics/vaadin-usage-statistics.js',
  replacement: '@vaadin/vaadin-usage-statistics/vaadin-usage-statistics-optout.js',
};

async function measure(site: Site, name: string): Promise<Record<string, number>> {
  const { page, errors } = await site.open();
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const figures = await page.evaluate(`import('./run.js').then(({ run }) => run('${name}'))`);
  await page.browserContext().close();

  const isUnwanted = (url: string) =>
    url.includes('statistics-collect') || (url.startsWith('http') && !url.startsWith(site.url));
  if (requests.some(isUnwanted)) throw new Error(`${name} asked for ${requests.find(isUnwanted)}`);
  if (errors.length) throw errors[0];
  return figures as Record<string, number>;
}

export default async function () {
  const site = await startSite(
    { root: path.join(import.meta.dirname, 'tree'), resolve: { alias: [noStatistics] } },
    // Otherwise every figure would be rounded up to the screen's next refresh.
    ['--disable-frame-rate-limit', '--disable-gpu-vsync'],
  );
  try {
    const contestants = ['ml-tree', ...PEERS].map((name) => [name, () => measure(site, name)]);
    const results = await interleave(Object.fromEntries(contestants));
    console.table(results);

    const ours = results['ml-tree'];
    const missed = TARGETS.filter((key) => PEERS.some((peer) => results[peer][key] < ours[key]));
    if (ours['DOM nodes'] >= MAX_DOM_NODES) missed.push('DOM nodes');
    console.log(missed.length ? `Targets missed: ${missed.join(', ')}` : 'All targets hold.');
  } finally {
    await site.close();
  }
}
