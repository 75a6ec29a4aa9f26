import { joinParts, needsSanitizer, type Message } from './message.js';
import { OwnContent } from './own-content.js';
import { allowedCopy, loadHtmlParser, type HtmlParser } from './sanitize.js';

// While markup is parsed, each argument is a number between two noncharacters.
const MARK = '\ufdd2';
const ARGUMENT = /\ufdd2(\d+)\ufdd2/g;
const TAG = /<(\/?)([\w.-]+)\s*(\/?)>/g;

/** Gives the page's element for a tag, filled with `children`, or else just the children. */
type Place = (name: string, children: Node[]) => Node[];

let parseHtml: HtmlParser;
const tagContents = new WeakMap<Element, OwnContent>();

/** A message as one string, and the arguments that were taken out of it. */
function takeOutArguments(message: Message): [string, string[]] {
  const values: string[] = [];
  const parts = message.parts.map((part) =>
    typeof part === 'string' ? part.replaceAll(MARK, '') : part,
  );
  const source = joinParts(
    { ...message, parts },
    (value) => MARK + (values.push(value) - 1) + MARK,
  );
  return [source, values];
}

function textNodes(text: string, values: string[]): Node[] {
  return text.split(ARGUMENT).flatMap((piece, index): Node | [] => {
    if (index % 2 === 0) return piece ? new Text(piece) : [];
    const isolated = document.createElement('bdi');
    isolated.textContent = values[Number(piece)] ?? '';
    return isolated;
  });
}

/** In a plain text only the page's own tags mean anything. */
function plainNodes(message: Message, tagNames: Set<string>, place: Place): Node[] {
  const [source, values] = takeOutArguments(message);
  const open = [{ name: '', nodes: [] as Node[] }];
  const append = (nodes: Node[]): number => open.at(-1)!.nodes.push(...nodes);
  const close = (): void => {
    const { name, nodes } = open.pop()!;
    append(place(name, nodes));
  };

  let position = 0;
  for (const { 0: tag, 1: isEnd, 2: name = '', 3: isEmpty, index } of source.matchAll(TAG)) {
    if (!tagNames.has(name) || (isEnd && open.at(-1)?.name !== name)) continue;
    append(textNodes(source.slice(position, index), values));
    position = index + tag.length;
    if (!isEnd) open.push({ name, nodes: [] });
    if (isEnd || isEmpty) close();
  }
  append(textNodes(source.slice(position), values));
  while (open.length > 1) close();
  return open[0]!.nodes;
}

function htmlNodes(message: Message, tagNames: Set<string>, place: Place): Node[] {
  const [source, values] = takeOutArguments(message);
  const fill = (text: string, isUrl: boolean): string =>
    text.replace(ARGUMENT, (mark, index: string) => {
      const value = values[Number(index)] ?? '';
      // An argument may be the whole address. As a piece of one it must not reshape it.
      return isUrl && !text.startsWith(mark) ? encodeURIComponent(value) : value;
    });

  // HTML has its own idea of names such as `link`, so the page's tags travel as marked spans.
  const markup = source.replace(TAG, (tag, isEnd: string, name: string, isEmpty: string) => {
    if (!tagNames.has(name)) return tag;
    return (isEnd ? '' : `<span title="${MARK}${name}">`) + (isEnd || isEmpty ? '</span>' : '');
  });

  const rebuild = (parent: Node): Node[] =>
    [...parent.childNodes].flatMap((node) => {
      if (node instanceof Text) return textNodes(node.data, values);
      if (!(node instanceof Element)) return [];
      const children = rebuild(node);
      const title = node.getAttribute('title') ?? '';
      if (title[0] === MARK && tagNames.has(title.slice(1))) return place(title.slice(1), children);
      const copy = allowedCopy(node, fill);
      copy?.append(...children);
      return copy ?? children;
    });
  return rebuild(parseHtml(markup));
}

function fillTag(element: Element, children: Node[]): void {
  const content = tagContents.get(element) ?? new OwnContent(element, () => {});
  tagContents.set(element, content);
  // `<icon/>` only says where the element goes.
  if (!children.length) return content.restore();
  content.setAside();
  content.showNodes(children);
}

/** Shows a message with its markup, its isolated arguments and the page's `data-tag` elements. */
export function showMessage(element: Element, content: OwnContent, message: Message): void {
  const active = (element.getRootNode() as Document | ShadowRoot).activeElement;
  const own = content.setAside();
  const tagged = new Map<string, Element>();
  for (const child of own?.querySelectorAll('[data-tag]') ?? []) {
    tagged.set(child.getAttribute('data-tag') ?? '', child);
  }

  const borrowed = new Map<Element, Comment>();
  const place: Place = (name, children) => {
    const child = tagged.get(name);
    if (!child || borrowed.has(child)) return children;
    const home = new Comment();
    borrowed.set(child, home);
    child.replaceWith(home);
    fillTag(child, children);
    return [child];
  };

  const toNodes = needsSanitizer(message) ? htmlNodes : plainNodes;
  content.showNodes(toNodes(message, new Set(tagged.keys()), place));
  if (!borrowed.size) return;

  content.returnBorrowed = () => {
    for (const [child, home] of borrowed) {
      tagContents.get(child)?.restore();
      // A child that its framework has removed meanwhile stays away.
      home.replaceWith(...(child.parentNode ? [child] : []));
    }
  };
  // Moving an element takes its focus.
  if (active instanceof HTMLElement && element.contains(active))
    active.focus({ preventScroll: true });
}

/** An HTML message without its markup. */
function toPlainText(message: Message, isolate: (argument: string) => string): string {
  const holder = document.createElement('span');
  holder.append(...htmlNodes(message, new Set(), (_, children) => children));
  for (const argument of holder.querySelectorAll('bdi'))
    argument.textContent = isolate(argument.textContent);
  for (const lineBreak of holder.querySelectorAll('br')) lineBreak.replaceWith('\n');
  return holder.textContent;
}

/** After this, {@link showMessage} takes HTML too. */
export async function loadSanitizer(): Promise<{ toPlainText: typeof toPlainText }> {
  parseHtml = await loadHtmlParser();
  return { toPlainText };
}
