import type { MlDialog } from '../../dialog/ml-dialog.js';
import { directionOf } from '../../locale/direction.js';
import { managerAt } from '../../text/context.js';
import { useKitTexts } from '../../text/kit-texts.js';
import { defineElements } from '../define-elements.js';
import type { DialogFile } from '../dialog-file.js';
import type { DialogParent } from '../placement.js';
import { xdlTexts } from '../texts/index.js';
import { colors, setStyles } from './appearance.js';
import { bindWindowEvents } from './bind-events.js';
import { BoardBuilder } from './board-builder.js';
import { kitTagsOf, type BuildContext } from './create-control.js';
import { allControls, type Control, type DialogDescription } from './description.js';
import { DialogStrings, isReference } from './dialog-strings.js';
import { listenForMnemonics } from './mnemonic-keys.js';
import { readDialog } from './read-dialog.js';
import { StringFiles, type StringFileOptions } from './string-files.js';

interface BuildOptions extends StringFileOptions {
  /** Where the dialog is going to be, and so whose locale it begins with. */
  parent: DialogParent;
}

/** An ordinary `<ml-dialog>` for an `.xdl` file, with its strings loaded but not yet in the page. */
export async function buildDialog(file: DialogFile, options: BuildOptions): Promise<MlDialog> {
  const description = readDialog(file.text, file.name);
  const controls = allControls(description.controls);
  const files = new StringFiles(file, options);
  await defineElements(controls.flatMap(kitTagsOf));
  if (controls.some(needsKitTexts)) useKitTexts(xdlTexts);

  const { parent } = options;
  const manager = managerAt(parent instanceof ShadowRoot ? parent.host : parent);
  const hasReferences = [description.title, ...controls.flatMap(textsOf)].some(isReference);
  const dialog = document.createElement('ml-dialog');
  const strings = new DialogStrings(dialog, manager, hasReferences ? files : undefined);
  try {
    await strings.ready;
    setUpWindow(dialog, description, strings);
    dialog.append(buildBoard(dialog, description, { strings, url: file.url }));
    dialog.step = Math.abs(description.step);
    return dialog;
  } catch (error) {
    dialog.dispose();
    throw error;
  }
}

function textsOf({ label, text, helpText, items = [] }: Control): (string | undefined)[] {
  return [label, text, helpText, ...items];
}

function needsKitTexts({ kind, buttonType }: Control): boolean {
  return kind === 'filecontrol' || buttonType === 'help';
}

function setUpWindow(
  dialog: MlDialog,
  { name, title, hasTitleBar, isCloseable, controls }: DialogDescription,
  strings: DialogStrings,
): void {
  dialog.dataset.xdl = hasTitleBar ? 'titled' : 'untitled';
  dialog.setAttribute('name', name);
  dialog.noFooter = true;
  dialog.locked = !isCloseable && !controls.some(({ buttonType }) => buttonType === 'cancel');
  strings.bind(dialog, 'heading', () => strings.resolve(title));
  if (!strings.resolve(title)) dialog.ariaLabel = name;
  // There may be no provider around the dialog to set these.
  strings.bind(dialog, 'lang', () => strings.locale);
  strings.bind(dialog, 'dir', () => directionOf(strings.locale));
  if (isCloseable && hasTitleBar) dialog.append(closeButton(strings));
}

/** As in a window's title bar it is no tab stop: Escape does the same. */
function closeButton(strings: DialogStrings): HTMLElement {
  const button = document.createElement('button');
  Object.assign(button, { type: 'button', slot: 'actions', tabIndex: -1, textContent: '×' });
  button.dataset.dialog = 'cancel';
  strings.bind(button, 'ariaLabel', () => strings.resolve('&ml.close'));
  return button;
}

function buildBoard(
  dialog: MlDialog,
  description: DialogDescription,
  context: BuildContext,
): HTMLElement {
  const { width, height, style, helpText, events, controls } = description;
  const { strings } = context;
  const board = document.createElement('ml-xdl-board');
  setStyles(board, {
    ...colors(style),
    // Fields keep their own background.
    '--ml-color-surface': undefined,
    '--_units-across': width,
    '--_units-down': height,
  });

  const background = board.appendChild(document.createElement('div'));
  if (helpText) strings.bind(background, 'title', () => strings.resolve(helpText));
  bindWindowEvents(dialog, background, events);

  const builder = new BoardBuilder(context);
  builder.fill(board, controls, description);
  listenForMnemonics(dialog, builder.captions);
  return board;
}
