import type { Control, Rectangle, Style } from './description.js';

type Declarations = Record<string, string | number | false | undefined>;
export type Size = Pick<Rectangle, 'width' | 'height'>;

/** The size in points of the font that a control has unless its style says otherwise. */
const USUAL_FONT_HEIGHT = 9;
const SIDES = { left: 'start', top: 'start', center: 'center', right: 'end', bottom: 'end' };
const GENERIC_FAMILIES = new Map(
  Object.entries({ swiss: 'sans-serif', roman: 'serif', modern: 'monospace', script: 'cursive' }),
);

export function setStyles(element: HTMLElement, declarations: Declarations): void {
  for (const [name, value] of Object.entries(declarations)) {
    if (value !== undefined && value !== false) element.style.setProperty(name, String(value));
  }
}

/** In shares of the container, which alone knows the unit, and from the side where text begins. */
export function placement(control: Control, container: Size): Declarations {
  if (control.kind === 'page') return { inset: 0 };
  const across = (units: number): string => `${(100 * units) / Math.max(container.width, 1)}%`;
  const down = (units: number): string => `${(100 * units) / Math.max(container.height, 1)}%`;
  const { align, verticalAlign } = control;
  return {
    'inset-inline-start': across(control.x),
    'inset-block-start': down(control.y),
    'inline-size': across(Math.max(control.width, 0)),
    'block-size': down(Math.max(control.height, 0)),
    overflow: (control.width <= 0 || control.height <= 0) && 'clip',
    'text-align': align && SIDES[align],
    '--_align': align && SIDES[align],
    '--_vertical-align': verticalAlign && SIDES[verticalAlign],
    '--_image-fit': control.imageFit,
  };
}

export function font(style: Style): Declarations {
  const { fontName, fontHeight, fontWeight } = style;
  const family = GENERIC_FAMILIES.get(style.fontFamily ?? '') ?? 'sans-serif';
  // LibreOffice tries the names of a list in turn, as CSS does.
  const names = fontName?.split(/[;,]/).flatMap((name) => CSS.escape(name.trim()) || []);
  const lines = [style.isUnderlined && 'underline', style.isStruckOut && 'line-through'];
  return {
    'font-family': names && [...names, family].join(', '),
    'font-size': !!fontHeight && `${fontHeight / USUAL_FONT_HEIGHT}em`,
    'font-weight': !!fontWeight && cssWeight(fontWeight),
    'font-style': style.isItalic && 'italic',
    'text-decoration-line': lines.filter(Boolean).join(' '),
  };
}

/** A file's colours were chosen for a light desktop. They are kept readable on a dark page too. */
export function colors({ textColor, backgroundColor, ...style }: Style): Declarations {
  const text = cssColor(textColor);
  const background = cssColor(backgroundColor);
  const adapted = text && `light-dark(${text}, oklch(from ${text} max(l, 0.8) c h))`;
  return {
    '--ml-color-text': background ? text : adapted,
    '--ml-color-surface': background,
    '--ml-color-accent': cssColor(style.fillColor),
    '--ml-color-border': style.hasBorder === false ? 'transparent' : cssColor(style.borderColor),
    'background-color': background,
    // This picks the text colour and the borders that suit the background.
    'color-scheme': backgroundColor !== undefined && (isDark(backgroundColor) ? 'dark' : 'light'),
  };
}

function cssWeight(weight: number): number {
  if (weight < 100) return 300;
  if (weight === 100) return 400;
  return weight < 150 ? 600 : 700;
}

function cssColor(color: number | undefined): string | undefined {
  return color === undefined ? color : `#${(color & 0xffffff).toString(16).padStart(6, '0')}`;
}

function isDark(color: number): boolean {
  const [red, green, blue] = [(color >> 16) & 0xff, (color >> 8) & 0xff, color & 0xff];
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}
