import type { Control, ControlKind, ScriptEvent } from './description.js';

/** The DOM event for each method of a UNO listener. */
const EVENT_TYPES = new Map([
  ['itemStateChanged', 'change'],
  ['changed', 'change'],
  ['textChanged', 'input'],
  ['adjustmentValueChanged', 'input'],
  ['focusGained', 'focusin'],
  ['focusLost', 'focusout'],
  ['keyPressed', 'keydown'],
  ['keyReleased', 'keyup'],
  ['mousePressed', 'mousedown'],
  ['mouseReleased', 'mouseup'],
  ['mouseEntered', 'mouseenter'],
  ['mouseExited', 'mouseleave'],
  ['mouseMoved', 'mousemove'],
  ['mouseDragged', 'mousedrag'],
  ['selectionChanged', 'ml-selection-change'],
  ['treeExpanding', 'ml-expanding'],
  ['treeExpanded', 'ml-expanded'],
  ['treeCollapsing', 'ml-collapsing'],
  ['treeCollapsed', 'ml-collapsed'],
  ['windowClosed', 'ml-close'],
]);

/** What counts as the action of a control, where that is not a click. */
const ACTION_TYPES: Partial<Record<ControlKind, string>> = {
  checkbox: 'change',
  radio: 'change',
  combobox: 'change',
  menulist: 'change',
  treecontrol: 'ml-activate',
};

export function bindControlEvents(element: HTMLElement, control: Control): void {
  const { kind, isDropDown, buttonType, events } = control;
  const action = kind === 'menulist' && !isDropDown ? 'dblclick' : (ACTION_TYPES[kind] ?? 'click');
  // An OK button only closes the dialog.
  const types = bind(element, events, buttonType === 'ok' ? undefined : action);

  // Many files act on a button's `mouseup`, which the keyboard could otherwise never cause.
  for (const type of ['mousedown', 'mouseup']) {
    if (kind !== 'button' || !types.includes(type)) continue;
    element.addEventListener('click', ({ detail }) => {
      if (detail === 0) element.dispatchEvent(new MouseEvent(type));
    });
  }
}

/**
 * A window hears keys from all its controls, but the mouse only on its own background, and the
 * focus only as it enters or leaves.
 */
export function bindWindowEvents(
  dialog: HTMLElement,
  background: HTMLElement,
  events: readonly ScriptEvent[],
): void {
  const isOnBackground = ({ method }: ScriptEvent): boolean => /^(mouse|focus)/.test(method);
  const others = events.filter((event) => !isOnBackground(event));
  bind(dialog, others);
  bind(background, events.filter(isOnBackground));
  for (const type of ['focusin', 'focusout'] as const) {
    dialog.addEventListener(type, ({ relatedTarget }) => {
      if (dialog.contains(relatedTarget as Node | null)) return;
      background.dispatchEvent(new FocusEvent(type, { relatedTarget }));
    });
  }
}

/** Returns the types of the events that it has bound. */
function bind(element: HTMLElement, events: readonly ScriptEvent[], action?: string): string[] {
  const bindings = events.flatMap(({ method, handlerName }) => {
    const type = method === 'actionPerformed' ? action : EVENT_TYPES.get(method);
    return type ? { type, handlerName } : [];
  });
  if (bindings.length === 0) return [];
  element.dataset.handler = bindings.map((each) => `${each.type}:${each.handlerName}`).join(' ');

  const types = bindings.map(({ type }) => type);
  if (types.includes('mousedrag')) {
    element.addEventListener('mousemove', (event) => {
      const { buttons, clientX, clientY } = event;
      if (buttons)
        element.dispatchEvent(new MouseEvent('mousedrag', { buttons, clientX, clientY }));
    });
  }
  return types;
}
