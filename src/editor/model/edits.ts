import { ElementExistError } from '../../errors.js';
import type { TextEntry } from '../../formats/catalog.js';
import { requireLocale } from '../../locale/tag.js';
import { applyChange, writing, type Change } from './changes.js';
import type { Draft } from './draft-format.js';
import { Originals } from './originals.js';
import type { Table } from './table.js';

/** Everything that a user can do to a table, with undo and redo. */
export class Edits {
  /** Counts up with everything that the user does. */
  revision = 0;

  readonly #table: Table;
  readonly #originals: Originals;
  readonly #undoSteps: Change[][] = [];
  readonly #redoSteps: Change[][] = [];
  /** The cell whose keystrokes are joining the last step. */
  #typingIn: { id: string; locale: string } | undefined;

  constructor(table: Table) {
    this.#table = table;
    this.#originals = new Originals(table);
  }

  get canUndo(): boolean {
    return this.#undoSteps.length > 0;
  }

  get canRedo(): boolean {
    return this.#redoSteps.length > 0;
  }

  /** The cell that is being typed in. */
  get typingIn(): Readonly<{ id: string; locale: string }> | undefined {
    return this.#typingIn;
  }

  /** Sets a text. Until `endTyping`, further calls for the cell are one step with this one. */
  type(id: string, locale: string, text: string): void {
    const model = this.#table.entry(id, locale) ?? this.#table.reference(id);
    const change = writing(locale, [[id, { text, isHTML: !!model?.isHTML }]]);
    const joinsLastStep = this.#typingIn?.id === id && this.#typingIn.locale === locale;
    // The page hears of the change at once, and by then this has to be known.
    this.#typingIn = { id, locale };
    if (joinsLastStep) this.#apply([change]);
    else this.#record([change]);
  }

  endTyping(): void {
    this.#typingIn = undefined;
  }

  /** Takes back what is being typed. Redo still has it. */
  cancelTyping(): void {
    if (this.#typingIn) this.undo();
  }

  /** Has a copied text count as translated although it stays as it is. */
  accept(id: string, locale: string): void {
    const entry = this.#table.entry(id, locale);
    if (entry) this.perform([writing(locale, [[id, { ...entry }]])]);
  }

  setHTML(id: string, locale: string, isHTML: boolean): void {
    const entry = this.#table.entry(id, locale);
    if (!entry) return;
    const flagged = { ...entry, isHTML };
    if (this.#table.isCopy(id, locale)) this.#table.markAsCopy(locale, flagged);
    this.perform([writing(locale, [[id, flagged]])]);
  }

  removeText(id: string, locale: string): void {
    if (this.#table.entry(id, locale)) this.perform([writing(locale, [[id, undefined]])]);
  }

  /** Adds a row with an empty text in the default locale. The others fall back to that. */
  addId(id: string): void {
    if (this.#table.has(id)) throw new ElementExistError(`The id "${id}" exists already`);
    const locale = requireLocale(this.#table.defaultLocale);
    this.perform([writing(locale, [[id, { text: '', isHTML: false }]])]);
  }

  removeId(id: string): void {
    const holders = this.#table.locales.filter((locale) => this.#table.entry(id, locale));
    this.perform(holders.map((locale) => writing(locale, [[id, undefined]])));
  }

  /** Adds a column with untranslated copies of the texts that its readers get so far. */
  addLocale(tag: string): void {
    const table = this.#table;
    const locale = requireLocale(tag);
    if (table.locales.includes(locale)) {
      throw new ElementExistError(`The locale "${locale}" exists already`);
    }
    const copies = new Map<string, TextEntry>();
    for (const id of table.ids) {
      const original = table.resolve(id, locale);
      if (!original) continue;
      const copy = { ...original };
      table.markAsCopy(locale, copy);
      copies.set(id, copy);
    }
    this.perform([writing(locale, copies)]);
  }

  removeLocale(locale: string): void {
    this.perform([{ kind: 'remove-locale', locale }]);
  }

  setDefaultLocale(locale: string): void {
    if (locale !== this.#table.defaultLocale) this.perform([{ kind: 'set-default', locale }]);
  }

  /** Takes back every edit, those of a restored draft too. That can itself be undone. */
  discardAll(): void {
    this.perform(this.#originals.toReversal());
  }

  /** Makes changes as one step. */
  perform(changes: readonly Change[]): void {
    this.endTyping();
    this.#record(changes);
  }

  /** Returns the changes that it made. */
  undo(): readonly Change[] {
    return this.#travel(this.#undoSteps, this.#redoSteps);
  }

  /** Returns the changes that it made. */
  redo(): readonly Change[] {
    return this.#travel(this.#redoSteps, this.#undoSteps);
  }

  toDraft(): Draft | undefined {
    return this.#originals.toDraft();
  }

  /** This is no step, or one undo too many would wipe out the work of earlier days. */
  restore(draft: Draft): void {
    for (const change of this.#originals.changesFor(draft)) this.#applyOne(change);
  }

  #record(changes: readonly Change[]): void {
    const inverse = this.#apply(changes);
    if (inverse.length === 0) return;
    this.#undoSteps.push(inverse);
    this.#redoSteps.length = 0;
  }

  #travel(from: Change[][], to: Change[][]): readonly Change[] {
    this.endTyping();
    const step = from.pop();
    if (step) to.push(this.#apply(step));
    return step ?? [];
  }

  #apply(changes: readonly Change[]): Change[] {
    this.revision++;
    const inverses = changes.map((change) => this.#applyOne(change));
    return inverses.reverse().flat();
  }

  #applyOne(change: Change): Change[] {
    this.#originals.remember(change);
    return applyChange(this.#table, change);
  }
}
