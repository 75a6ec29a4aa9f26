import { reportError } from './events.js';
import type * as Message from './message.js';

const underWay = new Set<Promise<unknown>>();

/** A part of the kit that is downloaded when a page first needs it. */
export interface OnDemand<T> {
  /** The module, once it is there. */
  loaded?: T;
  load(): Promise<T>;
}

function onDemand<T>(download: () => Promise<T>): OnDemand<T> {
  let request: Promise<T> | undefined;
  const part: OnDemand<T> = {
    load() {
      if (request) return request;
      const started = download().then((module) => (part.loaded = module));
      underWay.add(started);
      void started.catch(() => (request = undefined)).then(() => underWay.delete(started));
      return (request = started);
    },
  };
  return part;
}

/** Asks for a part of the kit that is not there yet. The caller tries again once it is. */
export type Need = <T>(part: OnDemand<T>) => T | undefined;

export function needFor(reportTo: EventTarget, retry: () => void): Need {
  return (part) => {
    if (!part.loaded) part.load().then(retry, (error) => reportError(reportTo, error));
    return part.loaded;
  };
}

/** A swap waits for this, so that no text lags behind the others. */
export function downloadsSettled(): Promise<unknown> {
  return Promise.allSettled(underWay);
}

export const messages = onDemand(() => import('./messages.js'));
export const plainMessages = onDemand<Pick<typeof Message, 'exactText' | 'plainText'>>(
  () => import('./message.js'),
);
export const pseudoLocales = onDemand(() => import('./pseudo-locales.js'));
export const messageView = onDemand(() => import('./message-view.js'));
export const sanitizer = onDemand(async () => (await messageView.load()).loadSanitizer());

/** Whether a text reads differently as HTML than as plain text. */
export function hasMarkup(text: string): boolean {
  return /<|&#?\w+;/.test(text);
}
