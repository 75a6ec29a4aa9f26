import { existsSync } from 'node:fs';
import path from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

/** Puppeteer's options for the browser in `CHROME_PATH` or on PATH, else the one npm ships. */
export async function chromiumOptions() {
  const args = ['--disable-background-networking', '--disable-component-update', '--lang=en-US'];
  if (process.getuid?.() === 0) args.push('--no-sandbox');

  const installed = process.env.CHROME_PATH || findOnPath(...NAMES);
  if (installed) return { executablePath: installed, args };

  const { default: shipped } = await import('@sparticuz/chromium');
  return { executablePath: await shipped.executablePath(), headless: 'shell', args };
}
