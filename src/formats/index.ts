export { FormatError, IllegalArgumentError } from '../errors.js';
export type { Catalog, CatalogFormat, TextEntry } from './catalog.js';
export { readCatalog, type ReadOptions } from './read-catalog.js';
export { writeCatalog } from './write-catalog.js';
