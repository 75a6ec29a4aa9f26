import { BUTTON_TYPE } from './fields.js';
import { isOwnEvent, ownElements } from './ownership.js';

const BUTTON_COMMANDS = ['next', 'back', 'ok', 'cancel'] as const;

/** `forward` is Next, or Finish on the last step. */
export type Command = (typeof BUTTON_COMMANDS)[number] | 'forward';

/** Safari ends a composition before it reports the key that ended it, with this code. */
const COMPOSITION_KEY_CODE = 229;

const isUsable = (button: Element): boolean =>
  !button.matches('[disabled], :disabled') && button.checkVisibility();

/** Turns clicks on `data-dialog` buttons, Enter in a field and a submitted form into commands. */
export function listenForCommands(
  dialog: HTMLElement,
  obey: (command: Command, cause: Event) => unknown,
): void {
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void =>
    dialog.addEventListener(type, (event) => {
      if (!event.defaultPrevented && isOwnEvent(dialog, event)) listener(event);
    });

  on('click', (event) => {
    const path = event.composedPath() as Partial<HTMLElement>[];
    const button = path.slice(0, path.indexOf(dialog)).find((node) => node.dataset?.dialog);
    const command = BUTTON_COMMANDS.find((name) => name === button?.dataset?.dialog);
    if (!command || button?.hasAttribute?.('disabled')) return;
    // Inside a form, the button would also submit it.
    event.preventDefault();
    obey(command, event);
  });

  on('keydown', (event) => {
    const [origin] = event.composedPath();
    const isInField =
      origin instanceof HTMLInputElement &&
      !BUTTON_TYPE.test(origin.type) &&
      !/^(file|color)$/.test(origin.type);
    const isComposing = event.isComposing || event.keyCode === COMPOSITION_KEY_CODE;
    if (event.key !== 'Enter' || !isInField || isComposing) return;
    // A form in the dialog that has a purpose of its own submits as usual.
    const form = (event.target as Element).closest('form[action], form[data-handler]');
    if (dialog.contains(form)) return;

    const stockButtons = dialog.shadowRoot?.querySelectorAll<HTMLElement>('.primary') ?? [];
    const button = [
      ...ownElements(dialog, '[data-default]'),
      ...ownElements(dialog, '[data-dialog=next]'),
      ...ownElements(dialog, '[data-dialog=ok]'),
      ...stockButtons,
    ].find(isUsable);
    if (!button) return;
    event.preventDefault();
    if (event.repeat) return;
    if (button.getRootNode() === dialog.shadowRoot) obey('forward', event);
    else button.click();
  });

  on('submit', (event) => {
    const form = event.target as HTMLFormElement;
    if (form.hasAttribute('action')) return;
    // Submitting to the page itself would reload it and lose the input.
    event.preventDefault();
    if (!form.hasAttribute('data-handler')) obey('forward', event);
  });
}
