// The editor needs no code. What follows runs the wizard.
import 'ml-elements/controls';
import 'ml-elements/dialog';
import 'ml-elements/editor';

const PRICE_PER_SEAT = 12;

const site = document.querySelector('#site');
const app = document.querySelector('#app');
const wizard = document.querySelector('#signup');

wizard.handler = {
  isCompany: (dialog) => dialog.values.company,
  quote(dialog) {
    const seats = dialog.values.seats ?? 1;
    dialog.getControl('quote').args = { seats, price: seats * PRICE_PER_SEAT };
  },
  greet(dialog) {
    dialog.getControl('welcome').args = { name: dialog.values.name };
  },
};

// Finished or cancelled, the wizard starts over beside the editor.
wizard.addEventListener('ml-close', () => {
  wizard.inline = true;
  wizard.open = true;
});
document.querySelector('#open-modal').addEventListener('click', () => (wizard.inline = false));

// The picker in the header swaps this page too.
const followSite = () => (app.locale = site.locale);
site.addEventListener('ml-locale-change', followSite);
site.manager.ready.then(followSite);
