import { MlSelect } from 'ml-elements/controls/select';
import { expect, mount } from '../support/browser.js';

describe("a control's own entry point", () => {
  it('registers that control with its texts, and no other', async () => {
    const { element } = await mount('<ml-select required></ml-select>');
    expect(element).to.be.instanceOf(MlSelect);
    expect(element.validationMessage).to.equal('Choose an option.');
    expect(['ml-option', 'ml-button'].map((tag) => !!customElements.get(tag))).to.eql([
      true,
      false,
    ]);
  });
});
