/** Inline formatting, lists and links. Of any other element only the text is kept. */
const ELEMENTS = new Set(
  `a abbr b bdi bdo br cite code dd del dfn dl dt em i ins kbd li mark ol p q rp rt ruby s samp
   small span strong sub sup u ul var wbr`.split(/\s+/),
);
const ATTRIBUTES = ['lang', 'dir', 'title'];
const LINK_PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:'];

/** Turns markup into inert nodes, from which all that could run has been removed. */
export type HtmlParser = (markup: string) => DocumentFragment;

interface SanitizingTemplate extends HTMLTemplateElement {
  setHTML(markup: string, options: { sanitizer: object }): void;
}

/** The platform's sanitizer where there is one, else DOMPurify. */
export async function loadHtmlParser(): Promise<HtmlParser> {
  if ('setHTML' in Element.prototype) {
    return (markup) => {
      const template = document.createElement('template') as SanitizingTemplate;
      const removeElements = ['style', 'template', 'noscript', 'title'];
      template.setHTML(markup, { sanitizer: { removeElements } });
      return template.content;
    };
  }
  const { default: purify } = await import('dompurify');
  // An instance of our own, as the page may have configured the shared one.
  const purifier = purify(window);
  const config = { ADD_ATTR: ['target'], FORBID_TAGS: ['style', 'template'] };
  return (markup) =>
    purifier.sanitize(markup, { ...config, RETURN_DOM_FRAGMENT: true }) ?? new DocumentFragment();
}

function isSafeLink(href: string): boolean {
  // The base only tells relative links from the others.
  return (
    URL.canParse(href, 'https://a') && LINK_PROTOCOLS.includes(new URL(href, 'https://a').protocol)
  );
}

/**
 * A new, empty element like `source` with only what the allow-list names, or nothing.
 * @param fill Puts the arguments into an attribute's value.
 */
export function allowedCopy(
  source: Element,
  fill: (value: string, isUrl: boolean) => string,
): Element | undefined {
  if (!(source instanceof HTMLElement) || !ELEMENTS.has(source.localName)) return undefined;
  const copy = document.createElement(source.localName);
  for (const name of ATTRIBUTES) {
    const value = source.getAttribute(name);
    if (value !== null) copy.setAttribute(name, fill(value, false));
  }
  const href = source.localName === 'a' && source.getAttribute('href');
  if (href && isSafeLink(fill(href, true))) {
    copy.setAttribute('href', fill(href, true));
    if (source.getAttribute('target') === '_blank') {
      Object.assign(copy, { target: '_blank', rel: 'noopener noreferrer' });
    }
  }
  return copy;
}
