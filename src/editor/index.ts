import '../controls/define/checkbox.js';
import '../controls/define/select.js';
import '../controls/define/text-field.js';
import '../dialog/index.js';
import { define } from '../text/define.js';
import { MlStringTable } from './ml-string-table.js';

define('ml-string-table', MlStringTable);

export { MlStringTable };

declare global {
  interface HTMLElementTagNameMap {
    'ml-string-table': MlStringTable;
  }
}
