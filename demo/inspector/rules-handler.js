/** Each of this handler's properties is the opposite of one of the control's. */
const OPPOSITES = { enabled: 'disabled', visible: 'hidden' };

/** The second handler: it replaces `disabled`, and says which lines depend on which. */
export class RulesHandler {
  #control;

  inspect(control) {
    this.#control = control;
  }

  getSupportedProperties() {
    return Object.keys(OPPOSITES);
  }

  getSupersededProperties() {
    return ['disabled'];
  }

  describePropertyLine(name) {
    return { labelId: name, helpId: `${name}.help`, categoryId: 'behaviour' };
  }

  getPropertyValue(name) {
    return !this.#control[OPPOSITES[name]];
  }

  setPropertyValue(name, value) {
    this.#control[OPPOSITES[name]] = !value;
  }

  getActuatingProperties() {
    return ['enabled', 'visible', 'multiline'];
  }

  actuatingPropertyChanged(name, isOn, _wasOn, ui) {
    if (name === 'enabled') {
      for (const line of ['value', 'required', 'readonly']) ui.enablePropertyUI(line, isOn);
    } else if (name === 'visible') ui.showCategory('look', isOn);
    else if (isOn) ui.showPropertyUI('rows');
    else ui.hidePropertyUI('rows');
  }
}
