import type { Origin } from '../../formats/catalog.js';
import type { StringResource } from '../../strings/string-resource.js';
import { Edits } from './edits.js';
import { Review } from './review.js';
import { Table } from './table.js';

export interface TableModel {
  readonly table: Table;
  readonly edits: Edits;
  readonly review: Review;
  /** The file last imported into each locale. An export in its format keeps its notes. */
  readonly origins: Map<string, Origin>;
}

const models = new WeakMap<StringResource, TableModel>();

/** One model for each resource, so that undo steps and marks outlive the element that made them. */
export function modelOf(strings: StringResource): TableModel {
  let model = models.get(strings);
  if (!model) {
    const table = new Table(strings);
    model = { table, edits: new Edits(table), review: new Review(table), origins: new Map() };
    models.set(strings, model);
  }
  return model;
}
