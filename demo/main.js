import 'ml-elements/controls';
import 'ml-elements/dialog';

const TICKET_PRICE = 425;
const provider = document.querySelector('ml-provider');
const order = document.querySelector('#order');
const languages = document.querySelectorAll('.languages button');

function markLanguage() {
  for (const button of languages) button.ariaPressed = button.lang === provider.locale;
}

for (const button of languages) {
  button.addEventListener('click', () => (provider.locale = button.lang));
}
provider.addEventListener('ml-locale-change', markLanguage);
markLanguage();

order.handler = {
  addUp(dialog) {
    const count = dialog.values.count ?? 0;
    dialog.getControl('total').args = { count, price: count * TICKET_PRICE };
  },
};
// Finishing or cancelling starts it anew.
order.addEventListener('ml-close', () => order.execute());
