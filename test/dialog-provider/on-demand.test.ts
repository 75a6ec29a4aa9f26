// Each test file has a page of its own, in which no control is defined yet.
import { expect, mount } from '../support/browser.js';
import { control, providerOf, xdl } from './support.js';

const TAGS = ['button', 'checkbox', 'number-field', 'radio', 'select', 'text-field', 'tree'];
const defined = () => TAGS.filter((tag) => customElements.get(`ml-${tag}`));

describe('the controls of a dialog file', () => {
  it('are loaded only when a file has them', async () => {
    const { provider: parent } = await mount('');
    const { provider } = providerOf({
      'a.xdl': xdl([control('button', 'go'), control('numericfield', 'count', { row: 1 })]),
      'b.html': '<ml-dialog><ml-select><ml-option>One</ml-option></ml-select></ml-dialog>',
    });
    expect(defined()).to.eql([]);
    await provider.createContainerWindow('/a.xdl', '', parent);
    expect(defined()).to.eql(['button', 'number-field']);
    const dialog = await provider.createContainerWindow('/b.html', '', parent);
    expect(defined()).to.eql(['button', 'number-field', 'select']);
    expect(dialog.querySelectorAll(':not(:defined)').length).to.equal(0);
  });
});
