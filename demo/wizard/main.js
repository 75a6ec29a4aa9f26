import 'ml-elements/controls';
import 'ml-elements/dialog';

const PRICE_PER_SEAT = 12.5;
const signup = document.querySelector('#signup');

/** Stands in for a request to a server. */
async function isFree(email) {
  await new Promise((resolve) => setTimeout(resolve, 500));
  return email !== 'taken@example.org';
}

signup.handler = {
  async checkAccount(dialog) {
    // A message that is a text id is shown in the user's language.
    if (!(await isFree(dialog.values.email))) throw new Error('emailTaken');
  },

  isCompany: (dialog) => dialog.values.company,

  quote(dialog) {
    const seats = dialog.values.seats ?? 0;
    const quote = dialog.getControl('quote');
    quote.args = { seats, price: seats * PRICE_PER_SEAT };
    quote.hidden = false;
  },

  summarize(dialog) {
    dialog.getControl('summary').args = dialog.values;
  },
};

document.querySelector('#open').addEventListener('click', async () => {
  const result = await signup.execute();
  document.querySelector('#no-result').hidden = true;
  document.querySelector('#result').textContent = JSON.stringify(result, null, 2);
});
