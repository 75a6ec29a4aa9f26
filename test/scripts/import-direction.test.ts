import path from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { Linter } from 'eslint';
import { importDirection } from '../../scripts/import-direction.js';

function faultsIn(folder: string, code: string): number {
  const config: any = {
    plugins: { own: { rules: { importDirection } } },
    rules: { 'own/importDirection': 2 },
  };
  return new Linter().verify(code, config, path.resolve('src', folder, 'file.js')).length;
}

describe('the rule for the direction of imports', () => {
  it('allows lower layers, their layers and the errors', () => {
    const code =
      "import '../text/a.js'; import '../locale/b.js'; import '../errors.js'; import 'lit';";
    expect(faultsIn('dialog', code)).to.equal(0);
  });

  it('refuses every kind of import from above or beside', () => {
    const code =
      "import '../controls/a.js'; import('../editor/b.js'); export * from '../index.js';";
    expect(faultsIn('dialog', code)).to.equal(3);
  });
});
