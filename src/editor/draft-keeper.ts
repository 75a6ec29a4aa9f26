import { DraftStore } from './model/draft-store.js';
import type { Edits } from './model/edits.js';

const SAVE_DELAY = 300;

/** Restores a draft from `localStorage`, and saves it after each edit and before the page goes. */
export class DraftKeeper {
  readonly store: DraftStore;
  /** Whether the table shows edits from an earlier visit. */
  hasRestored = false;

  readonly #edits: Edits;
  readonly #onChange: () => void;
  readonly #listeners = new AbortController();
  /** Unset until the stored draft has been read, because saving before that would lose it. */
  #savedRevision: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(key: string, edits: Edits, onChange: () => void) {
    this.store = new DraftStore(key, () => localStorage);
    this.#edits = edits;
    this.#onChange = onChange;
  }

  get isOpening(): boolean {
    return this.#savedRevision === undefined;
  }

  /** A draft is a difference from the files, so those of its locales come first. */
  async open(loaded: Promise<void>, load: (locale: string) => Promise<void>): Promise<void> {
    const { signal } = this.#listeners;
    await loaded;
    const draft = this.store.load();
    const edited = draft?.locales.map(({ locale }) => locale) ?? [];
    await Promise.all(edited.map(load));
    if (signal.aborted) return;

    if (draft) this.#edits.restore(draft);
    this.hasRestored = !!draft && !!this.#edits.toDraft();
    this.#savedRevision = 0;
    window.addEventListener('pagehide', this.#save, { signal });
    document.addEventListener('visibilitychange', this.#save, { signal });
    this.#save();
    this.#onChange();
  }

  saveSoon(): void {
    this.#timer ??= setTimeout(this.#save, SAVE_DELAY);
  }

  /** Saves over what another tab or release has stored. */
  replace(): void {
    this.store.save(this.#edits.toDraft(), { replace: true });
    this.#onChange();
  }

  close(): void {
    this.#save();
    this.#listeners.abort();
  }

  readonly #save = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { revision } = this.#edits;
    if (this.isOpening || this.#savedRevision === revision) return;
    const { problem } = this.store;
    this.store.save(this.#edits.toDraft());
    if (!this.store.problem) this.#savedRevision = revision;
    if (this.store.problem !== problem) this.#onChange();
  };
}
