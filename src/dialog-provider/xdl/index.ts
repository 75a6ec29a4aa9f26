import './elements/index.js';

export { buildDialog } from './build-dialog.js';
