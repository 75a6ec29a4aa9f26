import type { ControlDetails, ControlKind, NumberFormat } from './description.js';
import type { XdlElement } from './xdl-element.js';

type Reader = (element: XdlElement) => ControlDetails;

const NUMBER_LIMIT = 1_000_000;

const aligned: Reader = (element) => {
  const align = element.choice('align', ['left', 'center', 'right', 'none']);
  return {
    align: align === 'none' ? undefined : align,
    verticalAlign: element.choice('valign', ['top', 'center', 'bottom']),
  };
};

const labelled: Reader = (element) => ({
  ...aligned(element),
  label: element.text('value') ?? '',
  isLabelPlain: element.boolean('nolabel'),
  isMultiLine: element.boolean('multiline') ?? false,
});

const field: Reader = (element) => ({
  ...aligned(element),
  isReadOnly: element.boolean('readonly') ?? false,
});

const textField: Reader = (element) => ({
  ...field(element),
  text: element.text('value') ?? '',
  maxLength: element.integer('maxlength'),
});

const numericField: Reader = (element) => ({
  ...field(element),
  value: element.number('value'),
  min: element.number('value-min') ?? -NUMBER_LIMIT,
  max: element.number('value-max') ?? NUMBER_LIMIT,
  increment: element.number('value-step'),
  hasSpinButtons: element.boolean('spin'),
  numberFormat: {
    decimals: element.integer('decimal-accuracy') ?? 2,
    hasGrouping: element.boolean('thousands-separator') ?? false,
    currencySymbol: element.text('currency-symbol'),
  },
});

/** Items without a text are dropped. */
const list: Reader = (element) => {
  const items = element
    .childrenOf('menupopup')
    .flatMap((popup) => popup.childrenOf('menuitem'))
    .filter((item) => item.text('value'));
  return {
    items: items.map((item) => item.text('value')!),
    selected: items.flatMap((item, index) => (item.boolean('selected') ? index : [])),
    isDropDown: element.boolean('spin'),
  };
};

const oriented: Reader = (element) => ({
  isVertical: element.choice('align', ['horizontal', 'vertical']) === 'vertical',
});

const titled: Reader = (element) => ({
  label: element.children.find(({ kind }) => kind === 'title')?.text('value') ?? '',
});

/** What a format code such as `#,##0.00` asks for. Codes for dates and texts give nothing. */
function readFormatCode(element: XdlElement): NumberFormat | undefined {
  if (element.boolean('treat-as-number') === false) return undefined;
  const [code = ''] = (element.text('format-code') ?? 'General').split(';');
  if (/^(General|Standard)$/i.test(code)) return { hasGrouping: false };

  const bare = code.replace(/"[^"]*"|\[[^\][]*\]/g, '');
  const digits = /[#0][#0.,'\s]*/.exec(bare)?.[0].trim();
  if (!digits || bare.includes(':')) return undefined;
  // The separators are those of the code's locale. Grouping is the one that comes after a `#`.
  const ungrouped = digits.replace(/#[^#0](?=##[#0])/g, '#');
  return {
    decimals: /[.,]([#0]+)$/.exec(ungrouped)?.[1]?.length ?? 0,
    hasGrouping: ungrouped !== digits,
    isPercent: bare.includes('%'),
    currencySymbol: /\[\$([^\][-]+)/.exec(code)?.[1],
  };
}

/** For each kind of control, what reads the attributes that are its own. */
export const DETAIL_READERS: Record<ControlKind, Reader> = {
  text: labelled,
  linklabel: (element) => ({ ...labelled(element), url: element.text('url') }),
  fixedline: (element) => ({ ...oriented(element), label: element.text('value') ?? '' }),
  titledbox: titled,
  frame: titled,
  multipage: (element) => ({
    value: element.integer('value') || 1,
    hasTabs: element.boolean('withtabs') ?? true,
  }),
  page: (element) => ({ label: element.text('title') ?? '' }),

  button: (element) => ({
    ...labelled(element),
    buttonType: element.choice('button-type', ['standard', 'ok', 'cancel', 'help']) ?? 'standard',
    isDefault: element.boolean('default'),
    isToggle: element.integer('toggled') === 1,
    checked: element.boolean('checked') ?? false,
    imageUrl: element.text('image-src'),
  }),
  checkbox: (element) => ({
    ...labelled(element),
    checked: element.boolean('checked') ?? (element.boolean('tristate') ? 'mixed' : false),
  }),
  radio: (element) => ({ ...labelled(element), checked: element.boolean('checked') ?? false }),

  textfield: (element) => ({
    ...textField(element),
    isMultiLine: element.boolean('multiline') ?? false,
    isPassword: !!element.text('echochar'),
  }),
  filecontrol: textField,
  patternfield: (element) => ({
    ...textField(element),
    editMask: element.text('edit-mask'),
    literalMask: element.text('literal-mask'),
    isStrict: element.boolean('strict-format'),
  }),
  numericfield: numericField,
  currencyfield: numericField,
  formattedfield: (element) => ({
    ...field(element),
    text: element.text('text') ?? '',
    value: element.number('value'),
    min: element.number('value-min'),
    max: element.number('value-max'),
    hasSpinButtons: element.boolean('spin'),
    numberFormat: readFormatCode(element),
  }),
  datefield: (element) => ({
    ...field(element),
    value: element.date('value'),
    min: element.date('value-min') ?? '1900-01-01',
    max: element.date('value-max') ?? '2200-12-31',
  }),
  timefield: (element) => ({
    ...field(element),
    value: element.time('value'),
    min: element.time('value-min'),
    max: element.time('value-max'),
    hasSeconds: element.text('time-format')?.endsWith('_long'),
  }),
  combobox: (element) => ({ ...textField(element), ...list(element) }),
  menulist: (element) => ({
    ...field(element),
    ...list(element),
    selectionMode: element.boolean('multiselection') ? 'multiple' : 'single',
  }),

  progressmeter: (element) => ({
    value: element.integer('value') ?? 0,
    min: element.integer('value-min') ?? 0,
    max: element.integer('value-max') ?? 100,
  }),
  scrollbar: (element) => ({
    ...oriented(element),
    value: element.integer('curpos') ?? 0,
    min: element.integer('minpos') ?? 0,
    max: element.integer('maxpos') ?? 100,
    increment: element.integer('increment'),
    pageIncrement: element.integer('pageincrement'),
    visibleSize: element.integer('visible-size'),
  }),
  spinbutton: (element) => ({
    ...oriented(element),
    value: element.integer('curval') ?? 0,
    min: element.integer('minval') ?? 0,
    max: element.integer('maxval') ?? 100,
    increment: element.integer('increment'),
  }),

  img: (element) => {
    const mode = element.choice('scale-mode', ['none', 'isotropic', 'anisotropic']);
    const isUnscaled = mode ? mode === 'none' : element.boolean('scale-image') === false;
    const scaledFit = mode === 'isotropic' ? 'contain' : 'fill';
    return { imageUrl: element.text('src'), imageFit: isUnscaled ? 'none' : scaledFit };
  },
  treecontrol: (element) => {
    const type = element.choice('selectiontype', ['none', 'single', 'multi', 'range']) ?? 'single';
    return {
      selectionMode: type === 'multi' || type === 'range' ? 'multiple' : type,
      isRootShown: element.boolean('rootdisplayed') ?? true,
    };
  },
  table: () => ({}),
};
