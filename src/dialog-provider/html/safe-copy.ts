import { allowedImage, allowedLink, firstPartyUrl } from '../dialog-url.js';

/** Custom elements are allowed too: what they do is up to the page that defines them. */
const ELEMENTS = new Set(
  `a abbr address article aside b bdi bdo blockquote br button caption cite code col colgroup data
   datalist dd del details dfn div dl dt em fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6
   header hgroup hr i img input ins kbd label legend li main mark menu meter nav ol optgroup option
   output p picture pre progress q rp rt ruby s samp search section select small span strong sub
   summary sup table tbody td textarea tfoot th thead time tr u ul var wbr`.split(/\s+/),
);
const ATTRIBUTE_NAME = /^[a-z][\w-]*$/;
/** These run script, load something or store something. */
const FORBIDDEN = /^(on.*|is|srcdoc|srcset|ping|background|poster|attributionsrc|persist|nonce)$/;
/** These reach another element by its id, which must be one of the dialog's. */
const ID_REFERENCE = /^(for|form|popovertarget|commandfor|interestfor)$/;
/** The CSS functions that cannot load anything. */
const CSS_FUNCTION =
  /(?<![\w-])(calc|min|max|clamp|var|minmax|repeat|fit-content|light-dark|color-mix|rgba?|hsla?|oklch|translate|rotate|scale)\(/gi;

/** Rebuilds untrusted elements from an allow-list, so that they run nothing and call no one. */
export class SafeCopy {
  readonly #file: URL;
  readonly #ids: Set<string>;

  /** @param file What relative URLs are relative to. */
  constructor(root: Element, file: URL) {
    this.#file = file;
    const ids = [...root.querySelectorAll('[id]')].map((each) => each.getAttribute('id')!);
    // An id that the page has too would lead to the page's element.
    this.#ids = new Set(ids.filter((id) => !document.getElementById(id)));
  }

  element(source: Element): HTMLElement {
    const copy = document.createElement(source.localName);
    for (const name of source.getAttributeNames()) {
      const value = this.#attribute(source.localName, name, source.getAttribute(name)!);
      if (value === undefined) continue;
      // Unlike the attribute, this needs no `unsafe-inline`.
      if (name === 'style') copy.style.cssText = value;
      else copy.setAttribute(name, value);
    }
    if (copy.localName === 'a' && copy.hasAttribute('target')) {
      copy.setAttribute('rel', 'noopener noreferrer');
    }
    const content = new DocumentFragment();
    for (const child of source.childNodes) {
      if (child instanceof Text) content.append(child.data);
      else if (isAllowed(child)) content.append(this.element(child));
    }
    copy.append(content);
    return copy;
  }

  #attribute(element: string, name: string, value: string): string | undefined {
    if (!ATTRIBUTE_NAME.test(name) || FORBIDDEN.test(name)) return undefined;
    if (ID_REFERENCE.test(name)) return this.#ids.has(value) ? value : undefined;
    switch (name) {
      case 'href':
        return value.startsWith('#') ? value : allowedLink(value, this.#file);
      case 'src':
        return element === 'ml-provider' ? this.#catalogs(value) : allowedImage(value, this.#file);
      case 'action':
      case 'formaction':
        return firstPartyUrl(value, this.#file)?.href;
      case 'style':
        return /[(\\]/.test(value.replace(CSS_FUNCTION, '')) ? undefined : value;
      case 'name':
        // A named image or form would hide the member of `document` with that name.
        return /^(img|form)$/.test(element) ? undefined : value;
      default:
        return value;
    }
  }

  #catalogs(patterns: string): string {
    return patterns
      .trim()
      .split(/\s*,\s+/)
      .flatMap((pattern) => firstPartyUrl(pattern, this.#file)?.href ?? [])
      .map((href) => href.replace(/%7B(locale_?)%7D/g, '{$1}'))
      .join(', ');
  }
}

function isAllowed(node: Node): node is HTMLElement {
  if (!(node instanceof HTMLElement)) return false;
  return ELEMENTS.has(node.localName) || /^[a-z][\w.]*-[\w.-]*$/.test(node.localName);
}
