import type { GridModel } from './grid-model.js';

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/** Where a key of the ARIA grid pattern leads, as row and column, if it is one. */
export function destinationOf(
  { key, ctrlKey, metaKey, altKey }: KeyPress,
  { row, column }: GridModel,
  { pageSize, isRightToLeft }: { pageSize: number; isRightToLeft: boolean },
): [row: number, column: number] | undefined {
  if (altKey) return undefined;
  if (ctrlKey || metaKey) {
    if (key === 'Home') return [-1, -1];
    return key === 'End' ? [Infinity, Infinity] : undefined;
  }
  const toTheRight = isRightToLeft ? -1 : 1;
  const destinations: Partial<Record<string, [number, number]>> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - toTheRight],
    ArrowRight: [row, column + toTheRight],
    PageUp: [Math.min(row, Math.max(row - pageSize, 0)), column],
    PageDown: [row + pageSize, column],
    Home: [row, -1],
    End: [row, Infinity],
  };
  return destinations[key];
}

/** Whether a key writes a character or begins to compose one. */
export function isTyping({ key, ctrlKey, metaKey, altKey }: KeyPress): boolean {
  // Windows reports AltGr as both Control and Alt.
  const isShortcut = metaKey || (ctrlKey && !altKey);
  return !isShortcut && ([...key].length === 1 || key === 'Dead' || key === 'Process');
}

export function historyCommandOf(press: KeyPress): 'undo' | 'redo' | undefined {
  if (!(press.ctrlKey || press.metaKey) || press.altKey) return undefined;
  // A Cyrillic, Greek or Arabic layout has no Z, and goes by the place of the key.
  const isLatin = /^[ -~]+$/.test(press.key);
  const key = (isLatin ? press.key : press.code.replace('Key', '')).toLowerCase();
  if (key === 'z') return press.shiftKey ? 'redo' : 'undo';
  return key === 'y' ? 'redo' : undefined;
}
