import assert from 'node:assert/strict';
import type { Seen } from './observe.js';

export interface RecordedControl extends Record<string, any> {
  name: string;
  step: number;
  events: { method: string; target: string }[];
}

/** An `expected.json`. The corpus's README explains its keys. */
export interface Recorded extends Record<string, any> {
  controls: RecordedControl[];
  locales: Record<string, { title: string; labels: Record<string, string> }>;
}

const TAGS: Record<string, string> = {
  Button: 'ml-button',
  CheckBox: 'ml-checkbox',
  ComboBox: 'ml-combobox',
  CurrencyField: 'ml-number-field',
  DateField: 'ml-date-field',
  Edit: 'ml-text-field',
  FileControl: 'ml-xdl-file-field',
  FixedHyperlink: 'ml-xdl-link',
  FixedLine: 'ml-xdl-line',
  FixedText: 'ml-xdl-label',
  FormattedField: 'ml-number-field',
  GroupBox: 'ml-xdl-box',
  ImageControl: 'ml-xdl-image',
  ListBox: 'ml-select',
  NumericField: 'ml-number-field',
  PatternField: 'ml-text-field',
  ProgressBar: 'ml-progress',
  RadioButton: 'ml-radio',
  ScrollBar: 'ml-xdl-scroll-bar',
  SpinButton: 'ml-xdl-spin-button',
  TimeField: 'ml-time-field',
  TreeControl: 'ml-tree',
};
/** Of these, the record's `text` is only a spelling of the value. */
const TYPED_KINDS = /^(Numeric|Currency|Formatted|Date|Time)Field$/;
/** In the languages that are some dialog's default. */
const STOCK_CAPTIONS: Record<string, Record<string, string>> = {
  'en-US': { ok: 'OK', cancel: 'Cancel', help: 'Help' },
  'it-IT': { ok: 'OK', cancel: 'Annulla', help: 'Guida' },
};
/** In dialog units. A border cannot be thinner than a pixel, whatever the file says. */
const TOLERANCE = 0.5;

const unmarked = (label: string) => label.replace(/~(.)/gs, '$1');
const namesOf = (controls: RecordedControl[]) => controls.map(({ name }) => name);

/** Throws at the first difference. Returns how many texts fell back to the default locale. */
export function compareDialog(seen: Seen, recorded: Recorded): number {
  const { controls } = recorded;
  for (const key of ['name', 'title', 'titleBar', 'step'] as const) {
    assert.equal(seen[key], recorded[key], `the dialog's ${key}`);
  }
  const shownOn = (current: number) =>
    namesOf(
      controls.filter(({ visible, step }) => visible && (!current || !step || step === current)),
    );
  assert.deepEqual(seen.shown, shownOn(recorded.step));
  for (const [step, shown] of Object.entries(seen.steps)) assert.deepEqual(shown, shownOn(+step));
  assert.deepEqual(seen.order, namesOf(controls.toSorted((a, b) => a.tabIndex - b.tabIndex)));
  assert.deepEqual(seen.groups, radioGroups(controls));

  for (const [index, control] of controls.entries()) {
    compareState(seen.states[index], control, recorded.defaultLocale ?? 'en-US');
    compareCalls(seen.handled[index], control);
  }
  compareCalls(seen.windowCalls, recorded as unknown as RecordedControl);
  compareLayouts(seen.layouts, recorded);
  return compareLocales(seen.locales, recorded);
}

function radioGroups(controls: RecordedControl[]): string[] {
  const indices = new Set(controls.flatMap(({ group }) => group ?? []));
  const members = (index: number) => namesOf(controls.filter(({ group }) => group === index));
  return [...indices].map((index) => members(index).sort().join()).sort();
}

function compareState(
  state: Record<string, unknown>,
  control: RecordedControl,
  locale: string,
): void {
  const { name, kind, label, text, value, buttonType } = control;
  const expected: Record<string, unknown> = { tag: TAGS[kind] };
  const keys = 'enabled helpText value min max checked items selected multiLine readOnly';
  for (const key of keys.split(' ')) if (key in control) expected[key] = control[key];

  if (label !== undefined)
    expected.label = unmarked(label) || (STOCK_CAPTIONS[locale][buttonType] ?? '');
  if (buttonType) expected.closes = /ok|cancel/.test(buttonType) ? buttonType : undefined;
  if (TYPED_KINDS.test(kind)) expected.value = value ?? (/Date|Time/.test(kind) ? '' : null);
  else if (text !== undefined) expected.value = text;

  const actual = Object.fromEntries(Object.keys(expected).map((key) => [key, state[key]]));
  assert.deepEqual({ name, ...actual }, { name, ...expected });
}

function compareCalls(calls: string[][], { name, events, buttonType }: RecordedControl): void {
  for (const [index, { method, target }] of events.entries()) {
    const macro = /(\w+)(\(\)|\.bsh)?(\?|$)/.exec(target)![1];
    const isSwallowed = buttonType === 'ok' && method === 'actionPerformed';
    assert.equal(calls[index].includes(macro), !isSwallowed, `${method} of ${name}: ${macro}`);
  }
}

function compareLayouts(layouts: Seen['layouts'], recorded: Recorded): void {
  assert.deepEqual(
    layouts.map(({ isMirrored }) => isMirrored),
    [false, true],
  );
  const assertAt = (seen: number[], { name, x = 0, y = 0, width, height }: Record<string, any>) => {
    const wanted = [x, y, width, height];
    const isClose = wanted.every((units, index) => Math.abs(units - seen[index]) <= TOLERANCE);
    assert.ok(isClose, `${name} is at ${seen} instead of ${wanted}`);
  };
  for (const { window, controls } of layouts) {
    assertAt(window, recorded);
    controls.forEach((rectangle, index) => assertAt(rectangle, recorded.controls[index]));
  }
}

function compareLocales(locales: Seen['locales'], recorded: Recorded): number {
  let fallbacks = 0;
  // LibreOffice shows the reference itself where a locale lacks the key.
  const orDefault = (text: string, inDefaultLocale: string) => {
    if (!text.startsWith('&') || text === inDefaultLocale) return text;
    fallbacks++;
    return inDefaultLocale;
  };
  for (const [locale, { title, labels }] of Object.entries(recorded.locales)) {
    assert.equal(locales[locale].title, orDefault(title, recorded.title));
    for (const [name, label] of Object.entries(labels)) {
      const control = recorded.controls.find((each) => each.name === name)!;
      const expected = unmarked(orDefault(label, control.label));
      const actual = locales[locale].labels[name];
      if (!expected && /ok|cancel|help/.test(control.buttonType))
        assert.ok(actual, `${locale} ${name}`);
      else assert.deepEqual({ locale, name, label: actual }, { locale, name, label: expected });
    }
  }
  return fallbacks;
}
