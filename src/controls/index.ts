import '../text/index.js';
import { define } from '../text/define.js';
import { useKitTexts } from '../text/kit-texts.js';
import { MlButton } from './ml-button.js';
import { MlCheckbox } from './ml-checkbox.js';
import { MlCombobox } from './ml-combobox.js';
import { MlDateField } from './ml-date-field.js';
import { MlLocalePicker } from './ml-locale-picker.js';
import { MlNumberField } from './ml-number-field.js';
import { MlOption } from './ml-option.js';
import { MlProgress } from './ml-progress.js';
import { MlRadio } from './ml-radio.js';
import { MlRadioGroup } from './ml-radio-group.js';
import { MlSelect } from './ml-select.js';
import { MlTextField } from './ml-text-field.js';
import { MlTimeField } from './ml-time-field.js';
import { controlTexts } from './texts/index.js';

useKitTexts(controlTexts);
define('ml-option', MlOption);
define('ml-button', MlButton);
define('ml-text-field', MlTextField);
define('ml-number-field', MlNumberField);
define('ml-date-field', MlDateField);
define('ml-time-field', MlTimeField);
define('ml-checkbox', MlCheckbox);
// The group first, so that buttons which are in the page already find it at once.
define('ml-radio-group', MlRadioGroup);
define('ml-radio', MlRadio);
define('ml-select', MlSelect);
define('ml-combobox', MlCombobox);
define('ml-progress', MlProgress);
define('ml-locale-picker', MlLocalePicker);

export {
  MlButton,
  MlCheckbox,
  MlCombobox,
  MlDateField,
  MlLocalePicker,
  MlNumberField,
  MlOption,
  MlProgress,
  MlRadio,
  MlRadioGroup,
  MlSelect,
  MlTextField,
  MlTimeField,
};
export type { Item } from './options.js';

declare global {
  interface HTMLElementTagNameMap {
    'ml-button': MlButton;
    'ml-checkbox': MlCheckbox;
    'ml-combobox': MlCombobox;
    'ml-date-field': MlDateField;
    'ml-locale-picker': MlLocalePicker;
    'ml-number-field': MlNumberField;
    'ml-option': MlOption;
    'ml-progress': MlProgress;
    'ml-radio': MlRadio;
    'ml-radio-group': MlRadioGroup;
    'ml-select': MlSelect;
    'ml-text-field': MlTextField;
    'ml-time-field': MlTimeField;
  }
}
