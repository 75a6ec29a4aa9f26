import { InteractionHandler } from 'ml-elements/interaction';
import 'ml-elements/controls';
import { SAMPLES } from './samples.js';

const page = document.querySelector('#page');
const parent = document.querySelector('#dialogs');
const handler = new InteractionHandler({ parent });
const downloads = new InteractionHandler({ parent, context: 'downloading' });

// The dialogs follow the page's language until another is picked for them.
page.addEventListener('ml-locale-change', ({ locale }) => (parent.locale = locale));
if (page.manager.isReady) parent.locale = page.locale;

/** Runs `action` on a click, and shows its outcome in the button's card. */
function onClick(selector, successId, action) {
  const button = document.querySelector(selector);
  const [status, result] = button.closest('section').querySelector('output').children;
  const show = (id, text = '') => {
    status.setAttribute('id-suffix', id);
    result.textContent = text;
  };
  button.addEventListener('click', async () => {
    show('waiting');
    try {
      show(successId, await action());
    } catch (error) {
      show('gaveUp', error.message);
    }
  });
}

function authorization({ userName, password }) {
  const bytes = new TextEncoder().encode(`${userName}:${password}`);
  return { Authorization: `Basic ${btoa(String.fromCharCode(...bytes))}` };
}

async function download(url) {
  const response = await downloads.retry(
    ({ credentials }) => fetch(url, { headers: credentials && authorization(credentials) }),
    { url },
  );
  return response.text();
}

onClick('#download', 'downloaded', () => download(`api/report.csv?id=${Math.random()}`));

// Five requests get a 401 each, and share one login.
onClick('#login', 'downloaded', async () => {
  const names = [1, 2, 3, 4, 5].map((number) => `api/invoices/invoice_${number}.txt`);
  return (await Promise.all(names.map(download))).join('');
});

const type = document.querySelector('#type');
type.items = Object.keys(SAMPLES);
type.value = 'CertificateValidationRequest';

onClick('#raise', 'answer', async () => {
  const { continuations = ['retry', 'abort'], ...fields } = SAMPLES[type.value];
  const result = await handler.handle({ request: { type: type.value, ...fields }, continuations });
  // Only the continuation, since the rest may be a password.
  return result?.continuation ?? 'null';
});

onClick('#alert', 'answer', async () => String(await handler.alert('saved')));
onClick('#confirm', 'answer', async () => String(await handler.confirm('delete')));
onClick('#prompt', 'answer', async () => String(await handler.prompt('rename', 'report.csv')));
