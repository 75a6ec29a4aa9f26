// Runs in the page. It uses the record only to know what to ask for: locales, names and events.
import type { MlDialog } from 'ml-elements/dialog';
import { DialogProvider } from 'ml-elements/dialog-provider';
import type { Recorded, RecordedControl } from './compare.js';

const provider = document.querySelector('ml-provider')!;
const nextFrame = () => new Promise(requestAnimationFrame);
const nameOf = (element: Element) => element.getAttribute('name')!;
const calls: string[] = [];

function stateOf(element: any) {
  const { label, value, min, max, items, selectedIndex, multiple } = element;
  const chosen = selectedIndex < 0 ? [] : [selectedIndex];
  return {
    tag: element.localName as string,
    enabled: !element.disabled,
    helpText: element.title as string,
    checked: element.indeterminate ? 'mixed' : element.checked,
    selected: multiple ? value.map((each: string) => items.indexOf(each)) : chosen,
    multiLine: element.multiline ?? element.hasAttribute('data-multiline'),
    readOnly: !!element.readonly,
    closes: element.dataset.dialog as string | undefined,
    ...{ label, value, min, max, items },
  };
}

/** In dialog units, from the side where text begins. */
function rectangleOf(element: Element, board: Element, unit: number) {
  const outer = board.getBoundingClientRect();
  const { left, right, top, width, height } = element.getBoundingClientRect();
  const x = board.matches(':dir(rtl)') ? outer.right - right : left - outer.left;
  return [x, top - outer.top, width, height].map((pixels) => pixels / unit);
}

/** Checks each radio button in turn, and notes which others that switches off. */
function radioGroups(dialog: MlDialog) {
  const radios = [...dialog.querySelectorAll('ml-radio')];
  const groups = radios.map((radio) =>
    radios.filter((other) => {
      other.checked = true;
      radio.checked = true;
      return other === radio || !other.checked;
    }),
  );
  return [...new Set(groups.map((group) => group.map(nameOf).sort().join()))].sort();
}

const EVENT_TYPES: Record<string, string> = {
  itemStateChanged: 'change',
  textChanged: 'input',
  adjustmentValueChanged: 'input',
  focusGained: 'focusin',
  focusLost: 'focusout',
  keyPressed: 'keydown',
  mousePressed: 'mousedown',
  mouseReleased: 'mouseup',
};

/** The handler methods that are called when each recorded event happens. */
function callsFor(element: any, events: RecordedControl['events']) {
  element.disabled = false;
  return events.map(({ method }) => {
    const isChoice = element.matches('ml-checkbox, ml-radio, ml-select');
    const action = element.listbox ? 'dblclick' : isChoice ? 'change' : 'click';
    // The event does not bubble, so that no button closes the dialog.
    element.dispatchEvent(new Event(EVENT_TYPES[method] ?? action));
    return calls.splice(0);
  });
}

async function describe(dialog: MlDialog, recorded: Recorded) {
  const { manager } = provider;
  const board = dialog.querySelector('ml-xdl-board')!;
  const elements = recorded.controls.map(({ name }) => dialog.getControl(name)!);
  const each = <T>(read: (element: any, index: number) => T) => elements.map(read);
  const shown = () => elements.filter((element) => element.checkVisibility()).map(nameOf);

  void dialog.execute();
  await nextFrame();
  const first = {
    name: nameOf(dialog),
    title: dialog.heading,
    titleBar: dialog.shadowRoot!.querySelector('[part=header]')!.checkVisibility(),
    step: dialog.step,
    shown: shown(),
    order: [...dialog.querySelectorAll('[data-kind]')].map(nameOf),
    states: each(stateOf),
  };

  const steps: Record<number, string[]> = {};
  for (const step of new Set(recorded.controls.map(({ step }) => Math.max(step, 0)))) {
    dialog.step = step;
    steps[step] = shown();
  }

  const locales: Record<string, { title?: string; labels: Record<string, string> }> = {};
  for (const locale of Object.keys(recorded.locales)) {
    await manager.setLocale(locale);
    await nextFrame();
    const drawn = (element: Element) => element.querySelector('[slot=label]')?.textContent ?? '';
    const labels = Object.fromEntries(each((element) => [nameOf(element), drawn(element)]));
    locales[locale] = { title: dialog.heading, labels };
  }

  dialog.step = 0;
  each((element) => (element.hidden = false));
  const layouts = [];
  for (const locale of ['en-US', 'ar']) {
    await manager.setLocale(locale);
    const unit = board.getBoundingClientRect().width / recorded.width;
    layouts.push({
      isMirrored: board.matches(':dir(rtl)'),
      window: rectangleOf(board, board, unit),
      controls: each((element) => rectangleOf(element, board, unit)),
    });
  }

  calls.length = 0;
  const handled = each((element, index) => callsFor(element, recorded.controls[index].events));
  const windowCalls = callsFor(board.firstElementChild, recorded.events);
  return { ...first, steps, locales, layouts, handled, windowCalls, groups: radioGroups(dialog) };
}

async function observe(url: string, recorded: Recorded) {
  const { locales = {}, defaultLocale } = recorded;
  await provider.manager.setLocale(defaultLocale ?? 'en-US');
  const args = {
    parentWindow: provider,
    eventHandler: { callHandlerMethod: (...[, , name]: unknown[]) => !!calls.push(String(name)) },
    locales: Object.keys(locales),
    defaultLocale: defaultLocale ?? undefined,
  };
  const outcome = await new DialogProvider().createDialogWithArguments(url, args).then(
    async (dialog) => ({
      dialog: await describe(dialog, recorded).finally(() => dialog.dispose()),
      refusal: undefined,
    }),
    (error) => ({ dialog: undefined, refusal: String(error) }),
  );
  return { ...outcome, leftovers: provider.childElementCount };
}

export type Seen = Awaited<ReturnType<typeof describe>>;

declare global {
  interface Window {
    observe: typeof observe;
  }
}

provider.addEventListener('ml-error', ({ error }) => reportError(error));
window.observe = observe;
