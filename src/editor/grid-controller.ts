import { render, type ReactiveController } from 'lit';
import { VirtualRows } from '../virtual/virtual-rows.js';
import type { EditorContext } from './editor-context.js';
import { destinationOf, isTyping } from './model/grid-keys.js';
import type { GridModel, Position } from './model/grid-model.js';
import { renderRow } from './view/grid-view.js';
import { isPlainEnter } from './view/text-input.js';

/** The grid's rows, its focus, its keys and the editing of a cell in place. */
export class GridController implements ReactiveController {
  /** Whether the active cell holds a text area. */
  isEditing = false;

  readonly #editor: EditorContext;
  readonly #rows: VirtualRows<string>;
  /** What is to happen to the active cell once it is drawn. */
  #due: 'reveal' | 'focus' | 'edit' | undefined;
  /** Where the last editing began. */
  #edited: Position | undefined;
  #wasPressedAgain = false;
  #hadFocus = false;

  constructor(editor: EditorContext) {
    this.#editor = editor;
    this.#rows = new VirtualRows<string>(editor.host, {
      count: () => this.#grid.rows.length,
      keyAt: (index) => this.#grid.rows[index]!,
      indexOf: (id) => this.#grid.indexOf(id),
      activeIndex: () => this.#grid.row,
      draw: (element, _id, index) => this.#drawRow(element, index),
      rescueFocus: () => this.#activeCell?.focus({ preventScroll: true }),
    });
    editor.host.addController(this);
  }

  /** Makes a cell the active one, by default the one that is, and brings it into view. */
  show(then: 'reveal' | 'focus' | 'edit', position?: Position): void {
    this.#stopEditing();
    if (position) this.#grid.goTo(position);
    this.#due = then;
    const { id } = this.#grid.active;
    if (id !== null) this.#rows.reveal(id);
  }

  hostUpdate(): void {
    // A locale may go, or the editor turn read-only, while the focus is in a cell.
    this.#hadFocus = !!this.#editor.host.shadowRoot?.activeElement?.closest('[role=row]');
    // The cell that takes the place of a removed one must not inherit its text area.
    const { id, locale } = this.#grid.active;
    const hasMoved = id !== this.#edited?.id || locale !== this.#edited.locale;
    if (this.isEditing && hasMoved) this.#stopEditing();
  }

  hostUpdated(): void {
    const due = this.#due;
    const cell = this.#activeCell;
    this.#due = undefined;
    const hasLostFocus = this.#hadFocus && !this.#editor.host.shadowRoot!.activeElement;
    if (hasLostFocus || due === 'focus' || due === 'edit') cell?.focus({ preventScroll: true });
    if (due) cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (due === 'edit') queueMicrotask(() => this.#startEditing(false));
  }

  readonly onKeyDown = (event: KeyboardEvent): void => {
    if (this.isEditing) return this.#onEditingKey(event);
    const grid = this.#grid;
    const destination = destinationOf(event, grid, {
      pageSize: this.#rows.pageSize,
      isRightToLeft: this.#editor.host.matches(':dir(rtl)'),
    });
    if (destination) {
      event.preventDefault();
      grid.moveTo(...destination);
      this.show('focus');
    } else if (event.key === 'Enter' || event.key === 'F2') {
      if (this.#startEditing(false)) event.preventDefault();
    } else if (isTyping(event)) {
      // The key goes on into the text area, which has the focus by then.
      this.#startEditing(true);
    }
  };

  readonly onPointerDown = (event: PointerEvent): void => {
    const cell = (event.target as Element).closest('[aria-colindex]');
    this.#wasPressedAgain = !!cell && cell === this.#editor.host.shadowRoot!.activeElement;
  };

  /** The first click makes a cell active, and the second edits it. */
  readonly onClick = (): void => {
    if (this.#wasPressedAgain) this.#startEditing(false);
  };

  readonly onFocusIn = (event: FocusEvent): void => {
    const cell = (event.target as Element).closest('[aria-colindex]');
    if (!cell || cell === this.#activeCell) return;
    // ARIA counts from 1, and counts the headers.
    this.#grid.moveTo(Number(cell.parentElement!.ariaRowIndex) - 2, Number(cell.ariaColIndex) - 2);
    this.#stopEditing();
  };

  readonly onFocusOut = ({ target }: FocusEvent): void => {
    // Looking up a word in another window leaves the text area active, and open.
    const isLeft = this.#editor.host.shadowRoot!.activeElement !== target;
    if (this.isEditing && target instanceof HTMLTextAreaElement && isLeft) this.#stopEditing();
  };

  get #grid(): GridModel {
    return this.#editor.session.grid;
  }

  get #activeCell(): HTMLElement | null {
    const { row, column } = this.#grid;
    const selector = `[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 2}"]`;
    return this.#editor.host.shadowRoot!.querySelector(selector);
  }

  #drawRow(element: HTMLElement, index: number): void {
    const isEditing = this.isEditing && index === this.#grid.row && !this.#editor.isReadOnly;
    element.role = 'row';
    element.ariaRowIndex = String(index + 2);
    element.className = isEditing ? 'row editing' : 'row';
    render(renderRow(this.#editor, index, isEditing), element);
  }

  /** Opens the text area at once, so that no key is lost. Returns whether the cell has one. */
  #startEditing(isReplacing: boolean): boolean {
    const { id, locale } = this.#grid.active;
    const row = id !== null && this.#rows.elementOf(id);
    if (!row || locale === null || this.#editor.isReadOnly) return false;
    this.isEditing = true;
    this.#edited = { id, locale };
    this.#drawRow(row, this.#grid.row);
    this.#rows.reveal(id);

    const input = row.querySelector('textarea')!;
    const selectsAll = isReplacing || this.#editor.session.model.table.isCopy(id, locale);
    input.focus({ preventScroll: true });
    input.setSelectionRange(selectsAll ? 0 : input.value.length, input.value.length);
    return true;
  }

  #stopEditing(): void {
    this.isEditing = false;
    this.#editor.session.model.edits.endTyping();
    this.#editor.host.requestUpdate();
  }

  #onEditingKey(event: KeyboardEvent): void {
    const isCancel = event.key === 'Escape' && !event.isComposing;
    if (!isCancel && !isPlainEnter(event) && event.key !== 'F2') return;
    // This also keeps Escape from closing a dialog around the editor.
    event.preventDefault();
    if (isCancel) this.#editor.session.model.edits.cancelTyping();
    this.#activeCell?.focus({ preventScroll: true });
    this.#stopEditing();
  }
}
