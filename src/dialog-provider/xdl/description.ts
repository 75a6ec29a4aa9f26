// What an `.xdl` file says, as plain data. Lengths are in dialog units. A text is as the file has
// it: it may be a `&key` reference, and may mark its mnemonic with `~`.

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Style {
  /** Colours are `0xRRGGBB`. */
  textColor?: number;
  backgroundColor?: number;
  fillColor?: number;
  borderColor?: number;
  hasBorder?: boolean;
  fontName?: string;
  fontFamily?: string;
  /** In points. */
  fontHeight?: number;
  /** On LibreOffice's scale, where 100 is normal and 150 is bold. */
  fontWeight?: number;
  isItalic?: boolean;
  isUnderlined?: boolean;
  isStruckOut?: boolean;
}

export interface ScriptEvent {
  /** The method of the UNO listener, such as `actionPerformed`. */
  method: string;
  /** The method of the handler. */
  handlerName: string;
}

export type ControlKind =
  | 'button'
  | 'checkbox'
  | 'combobox'
  | 'currencyfield'
  | 'datefield'
  | 'filecontrol'
  | 'fixedline'
  | 'formattedfield'
  | 'frame'
  | 'img'
  | 'linklabel'
  | 'menulist'
  | 'multipage'
  | 'numericfield'
  | 'page'
  | 'patternfield'
  | 'progressmeter'
  | 'radio'
  | 'scrollbar'
  | 'spinbutton'
  | 'table'
  | 'text'
  | 'textfield'
  | 'timefield'
  | 'titledbox'
  | 'treecontrol';

export interface NumberFormat {
  /** Unset if any number of decimals may be shown. */
  decimals?: number;
  hasGrouping: boolean;
  isPercent?: boolean;
  currencySymbol?: string;
}

/** What only some kinds of control have. */
export interface ControlDetails {
  label?: string;
  /** Whether a `~` in the label is an ordinary character. */
  isLabelPlain?: boolean;
  text?: string;
  /** A number, `YYYY-MM-DD` or `HH:MM:SS`. */
  value?: number | string;
  min?: number | string;
  max?: number | string;
  increment?: number;
  pageIncrement?: number;
  visibleSize?: number;
  numberFormat?: NumberFormat;
  checked?: boolean | 'mixed';
  items?: string[];
  selected?: number[];
  selectionMode?: 'none' | 'single' | 'multiple';
  buttonType?: 'standard' | 'ok' | 'cancel' | 'help';
  align?: 'left' | 'center' | 'right';
  verticalAlign?: 'top' | 'center' | 'bottom';
  maxLength?: number;
  editMask?: string;
  literalMask?: string;
  url?: string;
  imageUrl?: string;
  imageFit?: 'none' | 'contain' | 'fill';
  isDefault?: boolean;
  isDropDown?: boolean;
  isMultiLine?: boolean;
  isPassword?: boolean;
  isReadOnly?: boolean;
  isRootShown?: boolean;
  isStrict?: boolean;
  isToggle?: boolean;
  isVertical?: boolean;
  hasSeconds?: boolean;
  hasSpinButtons?: boolean;
  hasTabs?: boolean;
}

export interface Control extends Rectangle, ControlDetails {
  kind: ControlKind;
  name: string;
  /** The step that shows it, or 0 for all. */
  step: number;
  /** -1 if the file gives none. */
  tabIndex: number;
  isTabStop: boolean;
  isEnabled: boolean;
  isVisible: boolean;
  helpText: string;
  helpUrl?: string;
  tag?: string;
  style: Style;
  events: ScriptEvent[];
  /** Of a frame, a multipage or one of its pages. Their positions are relative to it. */
  children: Control[];
}

export interface DialogDescription {
  name: string;
  title: string;
  hasTitleBar: boolean;
  isCloseable: boolean;
  width: number;
  height: number;
  /** The step to begin with. 0 shows all of them. */
  step: number;
  helpText: string;
  style: Style;
  events: ScriptEvent[];
  /** In the order of LibreOffice's model. What a titled box holds is listed beside it. */
  controls: Control[];
}

/** The controls and all that they contain. */
export function allControls(controls: readonly Control[]): Control[] {
  return controls.flatMap((control) => [control, ...allControls(control.children)]);
}
