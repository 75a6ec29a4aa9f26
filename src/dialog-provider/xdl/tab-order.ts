import type { Control, ControlKind } from './description.js';

/** The kinds that show no label of their own. */
const FIELD_KINDS = new Set<ControlKind>([
  'combobox',
  'currencyfield',
  'datefield',
  'filecontrol',
  'formattedfield',
  'menulist',
  'multipage',
  'numericfield',
  'patternfield',
  'progressmeter',
  'scrollbar',
  'spinbutton',
  'table',
  'textfield',
  'timefield',
  'treecontrol',
]);
const HEADING_KINDS = new Set<ControlKind>(['fixedline', 'titledbox']);
/** How far, in dialog units, a label may be from the field that it seems to name. */
const REACH = 12;

export const needsLabel = ({ kind }: Control): boolean => FIELD_KINDS.has(kind);

export function inTabOrder(controls: readonly Control[]): Control[] {
  return controls.toSorted((a, b) => a.tabIndex - b.tabIndex);
}

/**
 * The groups of radio buttons. Each is an unbroken run in the tab order, whatever the file calls a
 * group, and a button of another step begins a new one.
 */
export function radioRuns(ordered: readonly Control[]): Control[][] {
  const runs: Control[][] = [];
  let run: Control[] | undefined;
  for (const control of ordered) {
    if (control.kind !== 'radio') run = undefined;
    else if (run && (control.step === 0 || control.step === run[0]!.step)) run.push(control);
    else runs.push((run = [control]));
  }
  return runs;
}

/**
 * What names each field and radio button: the label before it in the tab order. Many files leave
 * that order to chance, so failing that it is the label beside or above it, or the heading before it.
 */
export function findLabels(ordered: readonly Control[]): Map<Control, Control | undefined> {
  const texts = ordered.filter(({ kind, label }) => kind === 'text' && label);
  const labelOf = (field: Control, previous: Control | undefined): Control | undefined => {
    const mayName = ({ label, step }: Control): boolean =>
      !!label && (!step || !field.step || step === field.step);
    if (previous?.kind === 'text' && mayName(previous)) return previous;
    return (
      texts.find((text) => isBeside(text, field) && mayName(text)) ??
      texts.find((text) => isAbove(text, field) && mayName(text)) ??
      (previous && HEADING_KINDS.has(previous.kind) && mayName(previous) ? previous : undefined)
    );
  };
  return new Map(
    ordered.flatMap((control, index) =>
      needsLabel(control) || control.kind === 'radio'
        ? [[control, labelOf(control, ordered[index - 1])]]
        : [],
    ),
  );
}

function isBeside(label: Control, field: Control): boolean {
  const gap = field.x - (label.x + label.width);
  return label.x < field.x && Math.abs(gap) <= REACH && Math.abs(label.y - field.y) < REACH / 2;
}

function isAbove(label: Control, field: Control): boolean {
  const gap = field.y - (label.y + label.height);
  return label.y < field.y && Math.abs(gap) <= REACH / 2 && Math.abs(label.x - field.x) < REACH;
}

/** The smallest titled box that is drawn around a control. */
export function boxAround(controls: readonly Control[], inner: Control): Control | undefined {
  const surrounds = ({ kind, label, step, x, y, width, height }: Control): boolean =>
    kind === 'titledbox' &&
    !!label &&
    (!step || step === inner.step) &&
    inner.x >= x &&
    inner.x < x + width &&
    inner.y >= y &&
    inner.y < y + height;
  return controls.filter(surrounds).sort((a, b) => a.width * a.height - b.width * b.height)[0];
}
