import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { FormatError } from 'ml-elements/dialog-provider';
import { patternOf } from '../../src/dialog-provider/xdl/edit-mask.js';
import { parseCaption, splitCaption } from '../../src/dialog-provider/xdl/mnemonic.js';
import { readDialog } from '../../src/dialog-provider/xdl/read-dialog.js';
import { inTabOrder, radioRuns } from '../../src/dialog-provider/xdl/tab-order.js';
import { control, element, items, on, xdl } from './support.js';

const read = (...controls: string[]) => readDialog(xdl(controls), 'Test.xdl').controls;
const macro = (name: string, language = 'Script') =>
  `<script:event script:event-name="on-performaction" script:macro-name="${name}" script:language="${language}"/>`;

describe('the .xdl reader', () => {
  it('goes by namespace, not by prefix', () => {
    const file = xdl([control('text', 'a', { value: 'Hi' })]).replace(/dlg(?=[:=])/g, 'd');
    expect(readDialog(file, 'x').controls[0]).to.include({ name: 'a', label: 'Hi' });
  });

  it('reads the older dlg:event', () => {
    const event = element('event', {
      'listener-type': 'com.sun.star.awt.XActionListener',
      'event-method': 'actionPerformed',
      'script-type': 'StarBasic',
      'script-code': 'document:Standard.Module1.save',
    });
    const [button] = read(control('button', 'a', {}, event));
    expect(button.events).to.eql([{ method: 'actionPerformed', handlerName: 'save' }]);
  });

  it('reads integers leniently', () => {
    const [text] = read(
      control('text', 'a', { left: '42 ', top: 7.9, width: '0x10', height: 'x' }),
    );
    expect(text).to.include({ x: 42, y: 7, width: 16, height: 0 });
  });

  it('reads dates, times and the defaults of a numeric field', () => {
    const [date, time, number, impossible] = read(
      control('datefield', 'a', { value: 20150326 }),
      control('timefield', 'b', { value: 1000000, 'value-max': 22590000 }),
      control('numericfield', 'c'),
      control('datefield', 'd', { value: 20150231 }),
    );
    expect(date.value).to.equal('2015-03-26');
    expect(time).to.include({ value: '01:00:00', min: undefined, max: '22:59:00' });
    expect(number).to.include({ value: undefined, min: -1e6, max: 1e6 });
    expect(number.numberFormat!.decimals).to.equal(2);
    expect(impossible.value).to.be.undefined;
  });

  for (const [code, format] of [
    ['#,##0', { decimals: 0, hasGrouping: true, isPercent: false }],
    ['0,00%', { decimals: 2, hasGrouping: false, isPercent: true }],
    ['#.##0,000 [$€-407];-0', { decimals: 3, hasGrouping: true, currencySymbol: '€' }],
  ] as const) {
    it(`reads the format code ${code}`, () => {
      const [field] = read(control('formattedfield', 'a', { 'format-code': code }));
      expect(field.numberFormat).to.include(format);
    });
  }

  it('drops an empty item, which shifts the selection', () => {
    const [list] = read(
      control('menulist', 'a', {}, items('x', '', { value: 'y', selected: true })),
    );
    expect(list).to.deep.include({ items: ['x', 'y'], selected: [1] });
  });

  it('shifts what boxes and boards hold, but no box', () => {
    const at = { left: 10, top: 10 };
    const inner = control('titledbox', 'inner', at, control('text', 'deep', at));
    const controls = read(
      control('titledbox', 'outer', { ...at, page: 2 }, control('radio', 'radio', at), inner),
      element('bulletinboard', { left: 5, top: 5 }, control('text', 'moved', at)),
    );
    expect(controls.map(({ name, x, step }) => `${name} ${x} ${step}`)).to.eql([
      'deep 30 0',
      'inner 10 0',
      'outer 10 2',
      'radio 20 0',
      'moved 15 0',
    ]);
  });

  it('groups radio buttons by runs in the tab order', () => {
    const radio = (id: string, index: number, page = 0) =>
      control('radio', id, { 'tab-index': index, page });
    const controls = read(
      element('radiogroup', {}, radio('a', 0), radio('c', 3, 1), radio('e', 5, 2)),
      element('radiogroup', {}, radio('b', 1), radio('d', 4)),
      control('text', 'gap', { 'tab-index': 2 }),
    );
    const runs = radioRuns(inTabOrder(controls));
    expect(runs.map((run) => run.map(({ name }) => name).join(''))).to.eql(['ab', 'cd', 'e']);
  });

  for (const [name, language] of [
    ['vnd.sun.star.UNO:save', 'UNO'],
    ['vnd.sun.star.UNO:save()', 'UNO'],
    ['Lib.Module.save', 'StarBasic'],
    ['vnd.sun.star.script:Lib.Module.save?language=Basic&amp;location=application'],
    ['vnd.sun.star.script:My.oxt|py|tools.py$save?language=Python&amp;location=user:uno_packages'],
    ['vnd.sun.star.script:Lib.save.bsh?language=BeanShell&amp;location=share'],
  ]) {
    it(`calls "save" for ${name}`, () => {
      const [button] = read(control('button', 'a', {}, macro(name, language)));
      expect(button.events).to.eql([{ method: 'actionPerformed', handlerName: 'save' }]);
    });
  }

  for (const [fault, message] of [
    [control('fixedtext', 'b'), '<dlg:fixedtext> "b" is no kind of control'],
    [control('constructor', 'b'), 'is no kind of control'],
    [control('text', 'a'), '<dlg:text> "a" has the id of another control'],
    [control('text', ''), '<dlg:text> has no id'],
    [control('text', 'b', { width: undefined }), '"b" has no width'],
    [control('text', 'b', { disabled: 'yes' }), 'disabled="yes"'],
    [control('text', 'b', { align: 'middle' }), 'align="middle"'],
    [control('radio', 'b'), 'must be in a radiogroup'],
    [control('text', 'b', {}, control('text', 'c')), '"c" does not belong in <dlg:text>'],
    [control('text', 'b', {}, on('hover', 'x')), '<script:event> has the unknown event-name'],
    [control('text', 'b', {}, macro('Lib.Module.save')), 'lacks "vnd.sun.star.script:"'],
  ]) {
    it(`refuses with the line: ${message}`, () => {
      expect(() => read(control('text', 'a'), fault))
        .to.throw(FormatError, message)
        .that.includes({ file: 'Test.xdl', line: 4 });
    });
  }

  it('takes 5,000 controls and no more', () => {
    const controls = Array.from({ length: 5001 }, (_, index) => control('text', `t${index}`));
    expect(read(...controls.slice(1))).to.have.length(5000);
    expect(() => read(...controls)).to.throw(FormatError, 'limit of 5000 controls');
  });

  it('reads a damaged file or throws FormatError', () => {
    const file = xdl([
      control('menulist', 'a', { spin: true }, items('x'), on('blur', 'y')),
      control('datefield', 'b', { value: 20150326 }),
    ]);
    const damage = fc.tuple(fc.nat(file.length), fc.nat(12), fc.string({ maxLength: 3 }));
    const property = fc.property(damage, ([at, length, text]) => {
      try {
        const { controls } = readDialog(file.slice(0, at) + text + file.slice(at + length), 'x');
        return controls.every(({ x, y }) => Number.isInteger(x + y));
      } catch (error) {
        return error instanceof FormatError;
      }
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });
});

describe('a caption', () => {
  it('gives back any text and the mnemonic that was marked in it', () => {
    const text = fc.string({ unit: fc.constantFrom('a', '~', '&', ' ', '😀') });
    const escaped = (plain: string) => plain.replaceAll('~', '~~');
    const property = fc.property(text, fc.constantFrom('k', '😀'), text, (before, key, after) => {
      const caption = parseCaption(`${escaped(before)}~${key}${escaped(after)}`);
      expect(splitCaption(caption)).to.eql([before, key, after]);
    });
    fc.assert(property, { seed: 6 });
  });
});

describe('an edit mask', () => {
  it('accepts what fits it, and the first text', () => {
    const pattern = new RegExp(`^(?:${patternOf('NNLAa', '__.__', '(none)')})$`, 'v');
    const texts = ['12.Äb', '(none)', '12xAb', '1.Ab'];
    expect(texts.filter((text) => pattern.test(text))).to.eql(['12.Äb', '(none)']);
  });
});
