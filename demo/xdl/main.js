import 'ml-elements/controls';
import { DialogProvider } from 'ml-elements/dialog-provider';
import { formatText, LanguageManager } from 'ml-elements/text';
import { DialogFiles, DropError } from './dialog-files.js';

const SAMPLE = import.meta.glob('./sample/*', { query: '?raw', import: 'default', eager: true });
const LOG_LENGTH = 100;

const $ = (id) => document.getElementById(id);
const pageManager = document.querySelector('ml-provider').manager;
const files = new DialogFiles();
const provider = new DialogProvider({ loadFile: (url) => files.read(url) });

// The dialog has a locale of its own, since its languages are not those of this page.
const stage = $('stage');
stage.manager = new LanguageManager();
let shown;
let lastRequest = 0;

const handler = {
  callHandlerMethod(dialog, event, name) {
    const source = event.currentTarget.getAttribute('name') ?? 'dialog';
    log(`${name}()`, `${event.type} on ${source}`);
    return true;
  },
};

function log(call, detail) {
  const entry = document.createElement('li');
  entry.append(Object.assign(document.createElement('b'), { textContent: call }), ` ${detail}`);
  $('log').prepend(entry);
  $('log').children[LOG_LENGTH]?.remove();
}

function logResult({ ok, values }) {
  log(ok ? 'OK' : 'Cancel', JSON.stringify(values));
}

async function report(error) {
  const isOurs = error instanceof DropError;
  $('problem').textContent = isOurs
    ? await formatText(pageManager, error.message, error.args)
    : error.message.replace('dropped:/', '');
}

async function show() {
  const request = ++lastRequest;
  const path = $('dialog').value;
  const options = files.localesOf(path);
  const dialog = await provider.createContainerWindow(
    files.urlOf(path),
    '',
    stage,
    handler,
    options,
  );
  if (request !== lastRequest) return dialog.dispose();

  // Only now, so that a file that does not load leaves the last dialog in place.
  shown?.dialog.dispose();
  shown = { dialog, path, options };
  $('problem').textContent = '';
  dialog.addEventListener('ml-close', (result) => {
    // A dialog also closes when it is disposed of. Otherwise the preview stays.
    queueMicrotask(() => {
      if (!dialog.isConnected) return;
      logResult(result);
      void dialog.execute();
    });
  });
  offerLocales();
  offerSteps();
}

function offerLocales() {
  const { locale } = stage.manager;
  const names = new Intl.DisplayNames(pageManager.locale, { type: 'language' });
  const own = shown?.options.locales ?? [];
  const match = own.find((tag) => tag === locale || tag.startsWith(`${locale}-`)) ?? locale;
  // Arabic is always there, to show the mirrored layout.
  const tags = [...new Set([...own, match, 'ar'])];
  $('locale').items = tags.map((tag) => ({ value: tag, label: names.of(tag) }));
  $('locale').value = match;
}

function offerSteps() {
  const { dialog } = shown;
  const steps = [...dialog.querySelectorAll('[data-step]')].map(({ dataset }) => dataset.step);
  $('step').items = [...new Set(['0', String(dialog.step), ...steps])].sort((a, b) => a - b);
  $('step').value = String(dialog.step);
  $('step').hidden = steps.length === 0;
}

async function runModally() {
  const args = { parentWindow: stage, eventHandler: handler, ...shown.options };
  const dialog = await provider.createDialogWithArguments(files.urlOf(shown.path), args);
  dialog.step = shown.dialog.step;
  logResult(await dialog.execute());
  dialog.dispose();
}

async function add(list) {
  if (list.length === 0) return;
  const [first = $('dialog').value] = await files.add(list);
  $('dialog').items = files.dialogs;
  $('dialog').value = first;
  await show();
}

async function followPage() {
  await stage.manager.setLocale(pageManager.locale);
  offerLocales();
}

const on = (target, type, listener) =>
  target.addEventListener(type, (event) => Promise.resolve(listener(event)).catch(report));

on($('dialog'), 'change', show);
on($('locale'), 'change', () => stage.manager.setLocale($('locale').value));
on($('step'), 'change', () => (shown.dialog.step = Number($('step').value)));
on($('modal'), 'click', runModally);
on($('choose'), 'click', () => $('files').click());
on($('files'), 'change', ({ target }) => add([...target.files]).finally(() => (target.value = '')));
on(pageManager, 'ml-locale-change', followPage);

for (const type of ['dragover', 'dragleave', 'drop']) {
  on(document, type, (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dragging', type === 'dragover');
    if (type === 'drop') return add([...event.dataTransfer.files]);
  });
}

const sample = Object.entries(SAMPLE).map(
  ([path, text]) => new File([text], path.split('/').pop()),
);
pageManager.ready
  .then(followPage)
  .then(() => add(sample))
  .catch(report);
