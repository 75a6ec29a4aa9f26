import { it } from 'node:test';
import { expect } from 'chai';
import { squeezeTemplates } from '../../scripts/minify-templates.js';

it('squeezes CSS but keeps the spaces that mean something', () => {
  const code =
    'css`\n  /* why */\n  a :hover,\n  b > i {\n    top: calc(1px + ${x} - 2px);\n  }\n`';
  expect(squeezeTemplates(code)).to.equal('css` a :hover,b>i{top:calc(1px + ${x} - 2px)}`');
});

it('squeezes nested HTML templates and no other string', () => {
  const code = 'html`<b>\n  ${html`a\n  b`}\n</b>`; `a\n  b`';
  expect(squeezeTemplates(code)).to.equal('html`<b> ${html`a b`} </b>`; `a\n  b`');
});
