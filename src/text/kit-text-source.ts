import { sharedState } from './shared-state.js';

export type OnError = (error: unknown) => void;

/** How a manager reaches the kit's own `ml.` texts. */
export interface KitTextSource {
  text(id: string, locale: string): string | undefined;
  /** Downloads what a fallback chain needs, and tries again what has failed. */
  download(chain: readonly string[], onError: OnError): Promise<unknown>;
  /** Downloads the packs that have come into use since the last swap, if any. */
  catchUp(chain: readonly string[], onLoaded: () => void, onError: OnError): void;
}

/** It is empty until an element with texts of its own is imported, so that `ml-text` stays light. */
export const kitTexts = sharedState<{ source?: KitTextSource }>('texts', () => ({}));
