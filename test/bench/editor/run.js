// Runs in the page. A figure lasts from the action until the next frame has been drawn.
import 'ml-elements/editor';
import { LanguageManager } from 'ml-elements/text';

const IDS = 10_000;
const LOCALES = 'en de fr es it pt nl ru ja ar'.split(' ');

/** One text in ten has a placeholder, one in twenty a plural, and one in fifty a tag. */
function textOf(index, locale) {
  const words = `Text number ${index} of this catalog in ${locale}`;
  if (index % 10 === 1) return `${words} for {name}`;
  if (index % 20 === 2) return `${words}: {count, plural, one {# file} other {# files}}`;
  return index % 50 === 3 ? `<b>${words}</b>` : words;
}

function catalogOf(locale, position) {
  const indexes = [...Array(IDS).keys()].filter((index) => !position || index % 97 !== position);
  return Object.fromEntries(indexes.map((index) => [`page.text${index}`, textOf(index, locale)]));
}

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function time(action) {
  const start = performance.now();
  await action();
  await frame();
  return performance.now() - start;
}

/** The median and the longest of many frames. */
async function timeEach(name, count, action) {
  const times = [];
  for (let i = 0; i < count; i++) times.push(await time(() => action(i)));
  times.sort((a, b) => a - b);
  return { [`${name} ms`]: times[count >> 1], [`${name}, worst ms`]: times.at(-1) };
}

export async function run() {
  const catalogs = Object.fromEntries(LOCALES.map((tag, i) => [tag, catalogOf(tag, i)]));
  const provider = document.createElement('ml-provider');
  provider.manager = new LanguageManager({ catalogs, locale: 'en' });
  await provider.manager.ready;
  document.body.append(provider);
  // The first editor of a page downloads the code, which is not what is measured.
  const first = document.body.appendChild(document.createElement('ml-string-table'));
  await first.updateComplete;
  first.remove();
  const editor = document.createElement('ml-string-table');
  editor.draft = 'bench';

  const find = (selector) => editor.shadowRoot.querySelector(selector);
  const press = (key, options) =>
    editor.shadowRoot.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { key, bubbles: true, composed: true, ...options }),
    );
  const setField = (selector, type, value) => {
    find(selector).value = value;
    find(selector).dispatchEvent(new Event(type));
  };
  const expectRows = (count) => {
    const rows = find('[role=grid]').ariaRowCount - 1;
    if (rows !== count) throw new Error(`Expected ${count} rows, found ${rows}`);
  };

  const figures = {
    'first paint ms': await time(() => provider.appendChild(editor).updateComplete),
  };
  expectRows(IDS);
  figures['progress known after ms'] = await time(async () => {
    while (!find('[role=columnheader] + *').textContent.includes('%')) await frame();
  });

  const scroll = (i) => (find('[role=grid]').scrollTop = (i + 1) * 120);
  Object.assign(figures, await timeEach('scroll frame', 60, scroll));
  editor.focus();
  figures['jump to end ms'] = await time(() => press('End', { ctrlKey: true }));
  Object.assign(figures, await timeEach('arrow key', 30, () => press('ArrowUp')));
  press('Enter');
  const type = (i) => setField('textarea', 'input', 'x'.repeat(i + 1));
  Object.assign(figures, await timeEach('keystroke', 30, type));
  press('Enter');
  figures['DOM nodes'] = editor.shadowRoot.querySelectorAll('*').length;

  figures['remove locale ms'] = await time(async () => {
    press('Home', { ctrlKey: true });
    await editor.updateComplete;
    press('End');
    await editor.updateComplete;
    press('Delete');
  });
  figures['undo that ms'] = await time(() => press('z', { ctrlKey: true }));
  figures['filter at once ms'] = await time(() => setField('ml-select', 'change', 'faulty'));
  while (find('[role=grid]').ariaBusy) await frame();
  expectRows(IDS / 20);
  figures['filter missing ms'] = await time(() => setField('ml-select', 'change', 'missing'));
  await time(() => setField('ml-select', 'change', 'all'));
  figures['search ms'] = await time(() => setField('ml-text-field', 'input', 'NUMBER 4321 '));
  expectRows(1);
  return figures;
}
