import { parseDraft, serializeDraft, type Draft } from './draft-format.js';

/**
 * Why the draft is not being saved. `unreadable` and `foreign` mean that storage holds something
 * else: a corrupt draft, one of an unknown version, or one that another tab has written.
 */
export type DraftProblem = 'full' | 'blocked' | 'unreadable' | 'foreign';

export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** Keeps a draft under a key, and never replaces what it has not read unless it is told to. */
export class DraftStore {
  readonly key: string;
  problem: DraftProblem | undefined;
  /** What storage held when it was last looked at. */
  stored: string | null = null;

  readonly #getStorage: () => DraftStorage;
  /** What was last read or written here, and so may be replaced. */
  #own: string | null = null;

  /** @param getStorage A function, because the mere mention of `localStorage` can throw. */
  constructor(key: string, getStorage: () => DraftStorage) {
    this.key = key;
    this.#getStorage = getStorage;
  }

  /** Whether only `save` with `replace` gets past the problem. */
  get isOccupied(): boolean {
    return this.problem === 'unreadable' || this.problem === 'foreign';
  }

  load(): Draft | undefined {
    let draft: Draft | undefined;
    this.#useStorage(() => {
      if (this.stored === null) return undefined;
      draft = parseDraft(this.stored);
      if (!draft) return 'unreadable';
      this.#own = this.stored;
      return undefined;
    });
    return draft;
  }

  /** Without a draft, it clears the key. */
  save(draft: Draft | undefined, { replace = false } = {}): void {
    const wanted = draft ? serializeDraft(draft) : null;
    this.#useStorage((storage) => {
      const { stored } = this;
      if (stored !== wanted) {
        const isAnothers = stored !== null && stored !== this.#own;
        if (isAnothers && !replace) return parseDraft(stored) ? 'foreign' : 'unreadable';
        if (wanted === null) storage.removeItem(this.key);
        else storage.setItem(this.key, wanted);
      }
      this.stored = this.#own = wanted;
      return undefined;
    });
  }

  #useStorage(use: (storage: DraftStorage) => DraftProblem | undefined): void {
    try {
      const storage = this.#getStorage();
      this.stored = storage.getItem(this.key);
      this.problem = use(storage);
    } catch (error) {
      this.problem = (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
    }
  }
}
