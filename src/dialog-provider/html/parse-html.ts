import type { DOMPurify } from 'dompurify';

interface SanitizingTemplate extends HTMLTemplateElement {
  setHTML(markup: string, options: { sanitizer: object }): void;
}

let purifier: DOMPurify | undefined;

/**
 * Turns markup into inert nodes, by the two means that Trusted Types permit: the platform's
 * sanitizer, else DOMPurify. Unlike a text, a dialog keeps its custom elements and controls.
 */
export async function parseHtml(markup: string): Promise<DocumentFragment> {
  if ('setHTML' in Element.prototype) {
    const template = document.createElement('template') as SanitizingTemplate;
    template.setHTML(markup, { sanitizer: { removeElements: ['style'] } });
    return template.content;
  }
  const { default: purify } = await import('dompurify');
  // An instance of our own, as the page may have configured the shared one. A page's policy may
  // allow it to be made only once.
  purifier ??= purify(window);
  const fragment = purifier.sanitize(markup, {
    RETURN_DOM_FRAGMENT: true,
    CUSTOM_ELEMENT_HANDLING: { tagNameCheck: () => true },
    // Attributes are left to the allow-list. DOMPurify would drop `name="title"` and `label="To:"`.
    ADD_ATTR: (name) => !name.startsWith('on'),
    ALLOW_UNKNOWN_PROTOCOLS: true,
    SANITIZE_DOM: false,
  });
  return fragment ?? new DocumentFragment();
}
