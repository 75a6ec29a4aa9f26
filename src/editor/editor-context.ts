import type { ReactiveControllerHost } from 'lit';
import type { Session } from './session.js';
import type { Words } from './words.js';

/** What the parts of an editor share. */
export interface EditorContext {
  readonly host: ReactiveControllerHost & HTMLElement;
  readonly words: Words;
  readonly session: Session;
  readonly isReadOnly: boolean;
}
