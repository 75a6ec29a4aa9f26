import type { MlStringTable } from './ml-string-table.js';
import type { Session } from './session.js';
import type { Words } from './words.js';

/** What the parts of an editor share. */
export interface EditorContext {
  readonly host: MlStringTable;
  readonly words: Words;
  readonly session: Session;
  readonly isReadOnly: boolean;
}
