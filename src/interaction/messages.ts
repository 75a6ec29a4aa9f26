import { reportError } from '../text/events.js';
import { useKitTexts } from '../text/kit-texts.js';
import type { Place } from './place.js';

/** The catalog may be the very download that the dialog is about, so it cannot be a condition. */
const MAX_WAIT_MS = 3000;

/** Waits for the place's texts. Those that are late replace the fallback in the open dialog. */
export function textsReady({ manager }: Place): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      resolve();
    };
    const timer = setTimeout(done, MAX_WAIT_MS);
    // The manager itself reports a catalog that fails.
    manager.ready.then(() => manager.load()).then(done, done);
  });
}

/** Downloads the built-in messages, in English and in the place's language. It never rejects. */
export async function loadMessages(place: Place): Promise<void> {
  try {
    useKitTexts((await import('./texts/index.js')).interactionTexts);
  } catch (error) {
    reportError(place.element, error);
  }
  await textsReady(place);
}
