import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { foldForSearch } from '../controls/values/typed-text.js';
import type { LanguageController } from '../text/language-controller.js';
import { focusedWithin } from './focus.js';
import { LineView } from './line-view.js';
import type { PropertyLine } from './property-line.js';

/** The lines in their categories: which are shown, in what order, and where the focus is. */
export class LineList {
  /** The line that had the focus last, whose help is shown. */
  current: LineView | undefined;

  readonly #host: ReactiveControllerHost;
  readonly #texts: LanguageController;
  readonly #opening: () => Promise<unknown>;
  readonly #collapsed = new Set<string>();
  #views = new Map<string, LineView>();
  /** The category buttons and the lines that can be seen, from top to bottom. */
  #rows: (LineView | string)[] = [];

  constructor(
    host: ReactiveControllerHost,
    texts: LanguageController,
    opening: () => Promise<unknown>,
  ) {
    this.#host = host;
    this.#texts = texts;
    this.#opening = opening;
  }

  get isEmpty(): boolean {
    return this.#rows.length === 0;
  }

  viewOf(name: string | undefined): LineView | undefined {
    return name === undefined ? undefined : this.#views.get(name);
  }

  /** Shows these lines. One whose name is shown already keeps its place, focus and draft. */
  show(lines: Iterable<PropertyLine>): void {
    const views = new Map<string, LineView>();
    for (const line of lines) {
      const view = this.#views.get(line.name) ?? new LineView(line, this.#texts, this.#opening);
      view.line = line;
      view.draw();
      views.set(line.name, view);
    }
    for (const [name, view] of this.#views) if (!views.has(name)) view.release();
    this.#views = views;
    this.current = this.viewOf(this.current?.line.name);
    this.#host.requestUpdate();
  }

  /** Redraws one line. The list around it is drawn again only if that may look different. */
  redraw(line: PropertyLine): void {
    const view = this.#views.get(line.name);
    if (view?.line !== line) return;
    const textsOf = (): string => [view.label, view.category, view.help].join('\n');
    const before = textsOf();
    view.draw();
    if (textsOf() !== before || view.element.hidden === line.isShown) this.#host.requestUpdate();
  }

  redrawAll(): void {
    for (const view of this.#views.values()) view.draw();
  }

  /** Moves the focus to the row below or above. Returns whether there is one. */
  moveFocus(container: ParentNode, step: number): boolean {
    const buttons = [...container.querySelectorAll<HTMLElement>('[part=category]')];
    const buttonOf = (key: string): HTMLElement =>
      buttons.find((each) => each.dataset.key === key)!;
    const rows = this.#rows.map((row) => (typeof row === 'string' ? buttonOf(row) : row));
    const index = rows.findIndex((row) =>
      focusedWithin(row instanceof LineView ? row.element : row),
    );
    rows[index + step]?.focus();
    return !!rows[index + step];
  }

  render(filter: string, hiddenCategories: ReadonlySet<string> | undefined): unknown {
    const wanted = foldForSearch(filter.trim());
    const isVisible = ({ line, label, category }: LineView): boolean =>
      line.isShown &&
      ![line.descriptor.category, line.descriptor.categoryId].some(
        (name) => name !== undefined && hiddenCategories?.has(name),
      ) &&
      (!wanted || foldForSearch(`${label}\n${line.name}\n${category}`).includes(wanted));

    // Lines without a category come first.
    const groups = new Map<string, LineView[]>([['', []]]);
    for (const view of this.#views.values()) {
      view.element.toggleAttribute('hidden', !isVisible(view));
      const group = groups.get(view.categoryKey) ?? [];
      groups.set(view.categoryKey, group);
      group.push(view);
    }
    if (this.current?.element.hidden) this.current = undefined;

    const isOpen = (key: string): boolean => !!wanted || !this.#collapsed.has(key);
    this.#rows = [...groups].flatMap(([key, views]) => {
      const visible = views.filter(({ element }) => !element.hidden);
      const heading = key && visible.length ? [key] : [];
      return isOpen(key) ? [...heading, ...visible] : heading;
    });
    return repeat(
      groups,
      ([key]) => key,
      ([key, views]) => this.#renderGroup(key, views, isOpen(key)),
    );
  }

  #renderGroup(key: string, views: LineView[], isOpen: boolean): TemplateResult {
    const name = views[0]?.category || key;
    const elements = views.map(({ element }) => element);
    const toggle = (): void => {
      if (!this.#collapsed.delete(key)) this.#collapsed.add(key);
      this.#host.requestUpdate();
    };
    const heading = html`<button
      part="category"
      data-key=${key}
      aria-expanded=${isOpen}
      @click=${toggle}
    >
      ${name}
    </button>`;
    return html`<div
      role=${key ? 'group' : nothing}
      aria-label=${name || nothing}
      ?hidden=${elements.every(({ hidden }) => hidden)}
    >
      ${key ? heading : nothing}
      <div class="lines" ?hidden=${!isOpen}>
        ${repeat(
          elements,
          (element) => element,
          (element) => element,
        )}
      </div>
    </div>`;
  }
}
