import { html, nothing, render, type TemplateResult } from 'lit';
import type { LanguageController } from '../text/language-controller.js';
import type { TreeState } from './tree-commands.js';
import { isBranch, isTreeText, type TreeNode } from './tree-node.js';

interface RowParts {
  label: HTMLElement;
  text: Text;
  /** These two are made for the few rows that need them. */
  icons?: HTMLElement;
  status?: HTMLElement;
}

function createSpan(className: string, part?: string): HTMLElement {
  const span = document.createElement('span');
  span.className = className;
  if (part) span.setAttribute('part', part);
  return span;
}

/** Leaves an unchanged attribute alone, as a write makes screen readers look again. */
function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean | null,
): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** Draws nodes into row elements. A plain row takes no template, which keeps scrolling cheap. */
export class RowView {
  readonly #state: TreeState;
  readonly #getTexts: () => LanguageController;
  readonly #parts = new WeakMap<HTMLElement, RowParts>();

  constructor(state: TreeState, getTexts: () => LanguageController) {
    this.#state = state;
    this.#getTexts = getTexts;
  }

  labelOf(node: TreeNode): string {
    const value = node.getDisplayValue();
    if (!isTreeText(value)) return String(value);
    return this.#getTexts().text(value.id, value.args) || (value.fallback ?? '');
  }

  /** What there is to say about the load of a node's children, or `''`. */
  statusOf(node: TreeNode): string {
    const { expansion } = this.#state;
    if (expansion.loadOf(node)) return this.#getTexts().text('ml.tree.loading');
    const message = expansion.failureOf(node)?.message;
    if (message === undefined) return '';
    const texts = this.#getTexts();
    const reason = texts.manager.find(message) ? texts.text(message) : message;
    return texts.text('ml.tree.failed', { reason });
  }

  /** @param isInRow In a row, the button is no tab stop: expanding the node does the same. */
  renderStatus(node: TreeNode, isInRow: boolean): TemplateResult | typeof nothing {
    const { expansion } = this.#state;
    const status = this.statusOf(node);
    if (expansion.loadOf(node)) {
      return html`<span class="spinner"></span
        ><span part="status" class="message">${status}</span>`;
    }
    if (!expansion.failureOf(node)) return nothing;
    return html`<span part="status error" class="message error">${status}</span>
      <button part="retry" class="retry" tabindex=${isInRow ? -1 : nothing}>
        ${this.#getTexts().text('ml.tree.retry')}
      </button>`;
  }

  draw(row: HTMLElement, node: TreeNode, isDisabled: boolean): void {
    const { rows, cursor, selection, expansion } = this.#state;
    const parts = this.#parts.get(row) ?? this.#build(row);
    const level = rows.levelOf(node);
    const isSelected = selection.has(node);

    row.style.setProperty('--_depth', String(level - 1));
    setAttribute(row, 'part', isSelected ? 'row selected' : 'row');
    setAttribute(row, 'tabindex', isDisabled ? null : node === cursor.node ? 0 : -1);
    setAttribute(row, 'aria-level', level);
    setAttribute(row, 'aria-posinset', Math.max(node.getIndex(), 0) + 1);
    setAttribute(row, 'aria-setsize', node.getParent()?.getChildCount() ?? 1);
    setAttribute(row, 'aria-expanded', isBranch(node) ? rows.isExpanded(node) : null);
    setAttribute(row, 'aria-selected', selection.mode === 'none' ? null : isSelected);
    setAttribute(row, 'aria-busy', expansion.loadOf(node) ? true : null);

    const label = this.labelOf(node);
    if (parts.text.data !== label) {
      parts.text.data = label;
      parts.label.removeAttribute('title');
    }
    this.#drawIcons(parts, node);
    if (parts.status || expansion.loadOf(node) || expansion.failureOf(node)) {
      parts.status ??= row.appendChild(createSpan('status'));
      render(this.renderStatus(node, true), parts.status);
    }
  }

  #build(row: HTMLElement): RowParts {
    const parts = { label: createSpan('label', 'label'), text: new Text() };
    parts.label.append(parts.text);
    parts.label.dir = 'auto';
    row.className = 'row';
    row.setAttribute('role', 'treeitem');
    row.append(createSpan('toggle', 'toggle'), parts.label);
    this.#parts.set(row, parts);
    return parts;
  }

  #drawIcons(parts: RowParts, node: TreeNode): void {
    const stateURL = this.#state.rows.isExpanded(node)
      ? node.getExpandedGraphicURL()
      : isBranch(node) && node.getCollapsedGraphicURL();
    const urls = [stateURL, node.getNodeGraphicURL()].filter(Boolean);
    if (!urls.length && !parts.icons) return;
    if (!parts.icons) parts.label.before((parts.icons = createSpan('icons')));
    render(
      urls.map((url) => html`<img part="icon" alt="" draggable="false" src=${url} />`),
      parts.icons,
    );
  }
}
