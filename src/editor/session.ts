import { toError } from '../errors.js';
import type { StringResource } from '../strings/string-resource.js';
import type { LanguageManager } from '../text/language-manager.js';
import { DraftKeeper } from './draft-keeper.js';
import { GridModel } from './model/grid-model.js';
import { modelOf, type TableModel } from './model/table-model.js';

/** So many cells are reviewed between two turns of the event loop. */
const REVIEW_SLICE = 1500;

/** An editor's work on one `StringResource`: loading it, following it, and keeping its draft. */
export class Session {
  readonly model: TableModel;
  readonly grid: GridModel;
  /** The manager that the strings belong to, if it is the surrounding one. */
  readonly manager: LanguageManager | undefined;
  /** The files that did not load. */
  failures: Error[] = [];
  draft: DraftKeeper | undefined;

  readonly #onChange: () => void;
  #unwatch: (() => void) | undefined;
  #loaded: Promise<void> | undefined;
  #reviewTimer: ReturnType<typeof setTimeout> | undefined;
  #hasFiles = false;
  #isGridStale = false;

  constructor(strings: StringResource, manager: LanguageManager, onChange: () => void) {
    this.manager = manager.strings === strings ? manager : undefined;
    this.model = modelOf(strings);
    if (this.manager) this.model.table.arrange(manager.locales);
    this.grid = new GridModel(this.model);
    this.#onChange = onChange;
  }

  get isLoading(): boolean {
    return !this.#hasFiles || !!this.draft?.isOpening;
  }

  /** Whether rows are still to come: from files, or because the filter awaits their review. */
  get isBusy(): boolean {
    return this.isLoading || (this.grid.filter.show !== 'all' && !this.model.review.isComplete);
  }

  /** Starts following the table, or goes on with another draft key. */
  open(draftKey: string | undefined): void {
    this.#loaded ??= this.#loadAll();
    if (!this.#unwatch) {
      this.#unwatch = this.model.table.watch(() => this.#follow());
      this.#isGridStale = true;
    }
    if (draftKey === this.draft?.store.key) return;
    this.draft?.close();
    this.draft = undefined;
    if (draftKey === undefined) return;
    this.draft = new DraftKeeper(draftKey, this.model.edits, this.#onChange);
    void this.draft.open(this.#loaded, (locale) => this.loadIfExists(locale));
  }

  close(): void {
    this.#unwatch?.();
    this.draft?.close();
    clearTimeout(this.#reviewTimer);
    this.#unwatch = this.draft = this.#reviewTimer = undefined;
  }

  /**
   * Brings rows and progress up to date before they are drawn.
   * @param isTyping Searching the whole table anew can wait until the typing is over.
   */
  catchUp(isTyping: boolean): void {
    const { table, review } = this.model;
    const { id, locale } = this.grid.active;
    const isCellThere = table.has(id ?? '') && table.locales.includes(locale ?? '');
    if (this.#reviewTimer === undefined && this.#unwatch && !review.isComplete) this.#review();
    if (this.#isGridStale && !(isTyping && isCellThere)) {
      this.#isGridStale = false;
      this.grid.refresh();
    }
  }

  /** A page that lists no locales may have a file for one that is about to be created. */
  async loadIfExists(locale: string): Promise<void> {
    if (this.model.table.locales.includes(locale)) return;
    // Mostly there is no such file, and that is no failure.
    await this.manager?.load(locale).catch(() => {});
  }

  async #loadAll(): Promise<void> {
    const { manager } = this;
    // What keeps the manager from starting fails again below.
    await manager?.ready.catch(() => {});
    const outcomes = await Promise.allSettled(
      manager?.locales.map((tag) => manager.load(tag)) ?? [],
    );
    this.failures = outcomes.flatMap((outcome) =>
      outcome.status === 'rejected' ? toError(outcome.reason) : [],
    );
    this.#hasFiles = true;
    this.#onChange();
  }

  #follow(): void {
    this.#isGridStale = true;
    this.draft?.saveSoon();
    this.#onChange();
  }

  #review(): void {
    const { review } = this.model;
    review.advance(REVIEW_SLICE);
    this.#reviewTimer = undefined;
    if (review.isComplete) return;
    this.#reviewTimer = setTimeout(() => {
      this.#review();
      if (!review.isComplete) return;
      this.#isGridStale = true;
      this.#onChange();
    });
  }
}
