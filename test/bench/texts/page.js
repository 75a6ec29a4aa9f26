import { contestants } from './contestants.js';

/** The time until `action` has settled. No frame is drawn meanwhile, so it is script time. */
async function timed(action, expected) {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  globalThis.gc();
  const start = performance.now();
  await action();
  const time = performance.now() - start;
  if (document.querySelector('main').textContent !== Object.values(expected).join('')) {
    throw new Error('The page does not show the texts');
  }
  return time;
}

window.measure = async (name, count) => {
  const catalog = (word) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`t${i}`, `${word} ${i}.`]));
  const catalogs = { en: catalog('Text'), de: catalog('Satz') };
  const { mount, swap } = await contestants[name](catalogs);
  const main = document.querySelector('main');
  return {
    'mount ms': await timed(() => mount(main), catalogs.en),
    'swap ms': await timed(swap, catalogs.de),
  };
};
