import type { Style } from './description.js';
import type { XdlElement } from './xdl-element.js';

/** `0xffffffff`, which leaves the colour to the desktop. */
const AUTOMATIC_COLOR = -1;

/** The styles of a `<dlg:styles>` element, by id. */
export function readStyles(styles: XdlElement): [string, Style][] {
  return styles
    .childrenOf('style')
    .map((style) => [style.text('style-id') ?? style.fail('has no style-id'), readStyle(style)]);
}

function readStyle(style: XdlElement): Style {
  const isOn = (name: string): boolean => !/^(none|dontknow)$/.test(style.text(name) ?? 'none');
  const color = (name: string): number | undefined => {
    const value = style.integer(name);
    return value === AUTOMATIC_COLOR ? undefined : value;
  };
  const border = style.text('border') ?? '3d';
  return {
    textColor: color('text-color'),
    backgroundColor: color('background-color'),
    fillColor: color('fill-color'),
    borderColor: /^(none|3d|simple)$/.test(border) ? undefined : color('border'),
    hasBorder: style.text('border') === undefined ? undefined : border !== 'none',
    fontName: style.text('font-name'),
    fontFamily: style.text('font-family'),
    fontHeight: style.number('font-height'),
    fontWeight: style.number('font-weight'),
    isItalic: isOn('font-slant'),
    isUnderlined: isOn('font-underline'),
    isStruckOut: isOn('font-strikeout'),
  };
}
