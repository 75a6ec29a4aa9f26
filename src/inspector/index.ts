import '../controls/define/checkbox.js';
import '../controls/define/combobox.js';
import '../controls/define/date-field.js';
import '../controls/define/number-field.js';
import '../controls/define/select.js';
import '../controls/define/text-field.js';
import '../controls/define/time-field.js';
import { define } from '../text/define.js';
import { MlInspector } from './ml-inspector.js';

define('ml-inspector', MlInspector);

export { MlInspector };
export {
  DisposedError,
  IllegalArgumentError,
  PropertyVetoError,
  UnknownPropertyError,
} from '../errors.js';
export { ComposedPropertyUIUpdate, type PropertyCheck } from './composed-ui-update.js';
export { MlPropertyChangeEvent } from './events.js';
export { GenericPropertyHandler } from './generic-property-handler.js';
export {
  PropertyLineElement,
  type ControlType,
  type ControlValueType,
  type HandlerFactory,
  type InspectorUI,
  type InteractiveSelectionResult,
  type LineDescriptor,
  type Property,
  type PropertyChangeListener,
  type PropertyControlFactory,
  type PropertyHandler,
  type PropertyState,
} from './property-handler.js';

declare global {
  interface HTMLElementTagNameMap {
    'ml-inspector': MlInspector;
  }
}
