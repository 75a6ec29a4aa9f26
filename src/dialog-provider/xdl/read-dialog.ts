import { parseXml } from '../../formats/xml.js';
import { MAX_CONTROLS } from '../limits.js';
import type { Control, ControlKind, DialogDescription, Style } from './description.js';
import { DETAIL_READERS } from './read-details.js';
import { readEvents } from './read-events.js';
import { readStyles } from './read-styles.js';
import { XdlElement } from './xdl-element.js';

interface Offset {
  x: number;
  y: number;
}

const ORIGIN: Offset = { x: 0, y: 0 };

/** Reads an `.xdl` file. Throws `FormatError` for what LibreOffice would refuse. */
export function readDialog(text: string, file: string): DialogDescription {
  const root = new XdlElement(parseXml(text, file), file);
  if (root.kind !== 'window') root.fail('is not the <dlg:window> of a LibreOffice dialog');

  const parts = root.childrenOf('styles', 'bulletinboard');
  const styles = new Map(parts.filter(({ kind }) => kind === 'styles').flatMap(readStyles));
  const reader = new ControlReader(styles);
  return {
    name: root.text('id') ?? '',
    title: root.text('title') ?? '',
    hasTitleBar: root.boolean('withtitlebar') ?? true,
    isCloseable: root.boolean('closeable') ?? true,
    width: length(root, 'width'),
    height: length(root, 'height'),
    step: root.integer('page') ?? 0,
    helpText: root.text('help-text') ?? '',
    style: reader.styleOf(root),
    events: readEvents(root),
    controls: reader.readContainer(parts),
  };
}

function length(element: XdlElement, name: string): number {
  return element.integer(name) ?? element.fail(`has no ${name}`);
}

function shifted({ x, y }: Offset, element: XdlElement): Offset {
  return { x: x + (element.integer('left') ?? 0), y: y + (element.integer('top') ?? 0) };
}

const isControlKind = (kind: string): kind is ControlKind => Object.hasOwn(DETAIL_READERS, kind);

class ControlReader {
  readonly #styles: Map<string, Style>;
  /** The ids in the container that is being read. Each container has its own. */
  #names = new Set<string>();
  #count = 0;

  constructor(styles: Map<string, Style>) {
    this.#styles = styles;
  }

  styleOf(element: XdlElement): Style {
    return this.#styles.get(element.text('style-id') ?? '') ?? {};
  }

  /** The controls on the bulletin boards among the children of a window, frame or page. */
  readContainer(children: XdlElement[]): Control[] {
    const outerNames = this.#names;
    this.#names = new Set();
    const boards = children.filter(({ kind }) => kind === 'bulletinboard');
    const controls = boards.flatMap((board) => this.#read(board, ORIGIN));
    this.#names = outerNames;
    return controls;
  }

  #read(element: XdlElement, offset: Offset): Control[] {
    switch (element.kind) {
      case 'bulletinboard':
        return element.children.flatMap((child) => this.#read(child, shifted(offset, element)));
      case 'radiogroup':
        return element.childrenOf('radio').map((radio) => this.#control(radio, offset));
      case 'titledbox':
        return this.#titledBox(element, offset);
      case 'radio':
        return element.fail('must be in a radiogroup or a titledbox');
      default:
        return [this.#control(element, offset)];
    }
  }

  /** LibreOffice shifts what a box holds but never the box, and lists the box before its radios. */
  #titledBox(box: XdlElement, offset: Offset): Control[] {
    const inside = shifted(offset, box);
    const radios = box.children.filter(({ kind }) => kind === 'radio');
    const others = box.children.filter(({ kind }) => kind !== 'radio' && kind !== 'title');
    return [
      ...others.flatMap((child) => this.#read(child, inside)),
      this.#control(box, ORIGIN),
      ...radios.map((radio) => this.#control(radio, inside)),
    ];
  }

  #control(element: XdlElement, offset: Offset): Control {
    const { kind } = element;
    if (!isControlKind(kind)) return element.fail('is no kind of control');
    if (++this.#count > MAX_CONTROLS)
      element.fail(`is beyond the limit of ${MAX_CONTROLS} controls`);
    const name = element.text('id') ?? element.fail('has no id');
    if (this.#names.has(name)) element.fail('has the id of another control');
    this.#names.add(name);

    return {
      kind,
      name,
      x: offset.x + length(element, 'left'),
      y: offset.y + length(element, 'top'),
      width: length(element, 'width'),
      height: length(element, 'height'),
      step: element.integer('page') ?? 0,
      tabIndex: element.integer('tab-index') ?? -1,
      isTabStop: element.boolean('tabstop') ?? true,
      isEnabled: !element.boolean('disabled'),
      isVisible: element.boolean('visible') ?? true,
      helpText: element.text('help-text') ?? '',
      helpUrl: element.text('help-url'),
      tag: element.text('tag'),
      style: this.styleOf(element),
      events: readEvents(element),
      ...DETAIL_READERS[kind](element),
      children: this.#children(kind, element),
    };
  }

  #children(kind: ControlKind, element: XdlElement): Control[] {
    if (kind === 'frame' || kind === 'multipage' || kind === 'page') {
      return this.readContainer(element.childrenOf('bulletinboard', 'title'));
    }
    // What a box holds is listed beside it. In any other control, a control is refused.
    if (kind !== 'titledbox') element.childrenOf('menupopup');
    return [];
  }
}
