import { editorTexts } from '../../src/editor/texts/index.js';
import { findFaults } from '../../src/strings/message-faults.js';
import { expect } from '../support/browser.js';

describe("the editor's own texts", () => {
  for (const [locale, load] of Object.entries(editorTexts.translations)) {
    it(`have no faults in ${locale}`, async () => {
      const { default: texts } = await load!();
      for (const [id, english] of Object.entries(editorTexts.english)) {
        expect(findFaults(texts[id], locale, english), id).to.eql([]);
      }
    });
  }
});
