import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { MlTextField } from '../controls/ml-text-field.js';
import { reportError } from '../text/events.js';
import { useKitTexts } from '../text/kit-texts.js';
import { LanguageController } from '../text/language-controller.js';
import { baseStyles } from '../theme/base-styles.js';
import { buttonStyles } from '../theme/button-styles.js';
import { controls } from './control-factory.js';
import { MlPropertyChangeEvent } from './events.js';
import { rowStepOf } from './focus.js';
import { GenericPropertyHandler } from './generic-property-handler.js';
import { Inspection } from './inspection.js';
import { inspectorStyles } from './inspector-styles.js';
import { LineList } from './line-list.js';
import type { HandlerFactory } from './property-handler.js';
import { inspectorTexts } from './texts/index.js';

/**
 * Shows and edits the properties of one or several objects, as its property handlers describe them.
 *
 * @tagname ml-inspector
 * @csspart filter - The filter box.
 * @csspart lines - The scrolling list.
 * @csspart category - The button that heads a category.
 * @csspart line - Each line. It may also be `ambiguous`, `default`, `disabled` or `invalid`.
 * @csspart name - A property's name.
 * @csspart control - A property's control.
 * @csspart button - Each button of a line. It is also `primary-button` or `secondary-button`.
 * @csspart error - Why a property could not be read or written.
 * @csspart empty - The note that there are no lines.
 * @csspart help - The help area.
 * @cssprop [--ml-inspector-name-width=40%] - The width of the column of names.
 * @fires {MlPropertyChangeEvent} ml-property-change - The user has committed an edit.
 * @fires {MlErrorEvent} ml-error - A handler has failed, and there is no line to show that at.
 */
export class MlInspector extends LitElement {
  /** @internal */
  static override styles = [baseStyles, buttonStyles, inspectorStyles];

  /** What makes the handlers. Later ones take precedence. Unset, it is `GenericPropertyHandler`. */
  @property({ attribute: false }) handlerFactories: readonly HandlerFactory[] | null | undefined;
  /** The text in the filter box. */
  @property() filter = '';
  /** The accessible name. It is not shown. */
  @property() label?: string;
  /** The text id of the accessible name. */
  @property({ attribute: 'label-id' }) labelId?: string;
  /** @internal */
  readonly defaultHandlerEvent = 'ml-property-change';

  readonly #texts = new LanguageController(this, () => (this.#hasNewTexts = true));
  readonly #list = new LineList(this, this.#texts, () => this.#opened());
  #hasNewTexts = false;
  #objects: readonly unknown[] = [];
  #usedFactories: MlInspector['handlerFactories'];
  #inspection: Inspection | undefined;
  #opening: Promise<void> | undefined;

  /** The objects that are being inspected. */
  get inspectedObjects(): unknown[] {
    return [...this.#objects];
  }

  /** Shows the properties of these objects, or of none. If calls overlap, the last one wins. */
  async inspect(...objects: unknown[]): Promise<void> {
    useKitTexts(inspectorTexts);
    const given = [...new Set(objects)].filter((object) => object !== null && object !== undefined);
    const focusedName = this.#focusedLineName;
    const isSame =
      given.length === this.#objects.length &&
      given.every((object, index) => object === this.#objects[index]);
    if (!isSame) this.#list.show([]);
    this.#objects = given;

    const opening = (this.#opening = this.#open());
    this.requestUpdate();
    try {
      await opening;
    } finally {
      if (this.#opening === opening) this.#opening = undefined;
      this.requestUpdate();
    }
    if (this.isConnected) await this.updateComplete;
    if (document.activeElement === document.body) this.#list.viewOf(focusedName)?.focus();
  }

  /** Reads one property again, or all: for changes that no handler reports. It fires no event. */
  async refresh(name?: string): Promise<void> {
    await this.#opened();
    await this.#inspection?.refresh(name);
    if (this.isConnected) await this.updateComplete;
  }

  /** Asks the handlers to close what they have open. Resolves to `false` if one of them vetoes. */
  async suspend(suspend = true): Promise<boolean> {
    return (await this.#inspection?.suspend(suspend)) ?? true;
  }

  /** The control of a property's line, or `null`. */
  getPropertyControl<T extends HTMLElement = HTMLElement>(name: string): T | null {
    return (this.#list.viewOf(name)?.control ?? null) as T | null;
  }

  /** Focuses the filter box. */
  override focus(options?: FocusOptions): void {
    this.#filterBox?.focus(options);
  }

  /** @internal */
  override connectedCallback(): void {
    useKitTexts(inspectorTexts);
    super.connectedCallback();
    if (this.#inspection?.isClosed) this.#inspectAgain();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#inspection?.close();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // The page hears of an edit once, by `ml-property-change`.
    for (const type of ['input', 'change'])
      root.addEventListener(type, (event) => event.stopPropagation());
    return root;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const isOpen = this.#inspection && !this.#inspection.isClosed;
    if (isOpen && changed.has('handlerFactories') && this.handlerFactories !== this.#usedFactories)
      this.#inspectAgain();
    if (this.#hasNewTexts) this.#list.redrawAll();
    this.#hasNewTexts = false;
  }

  protected override render(): TemplateResult {
    const texts = this.#texts;
    const filter = this.filter ?? '';
    const lines = this.#list.render(filter, this.#inspection?.hiddenCategories);
    const { current, isEmpty } = this.#list;
    const emptyId =
      filter && this.#objects.length ? 'ml.inspector.noMatch' : 'ml.inspector.nothing';
    const label = texts.textOr(this.labelId, this.label ?? this.ariaLabel);
    return html`
      <div
        class="frame"
        role="group"
        aria-label=${label || texts.text('ml.inspector.label')}
        @keydown=${this.#arrowListener}
      >
        <ml-text-field
          part="filter"
          type="search"
          autocomplete="off"
          aria-label=${texts.text('ml.inspector.filter')}
          placeholder-id="ml.inspector.filter"
          .value=${filter}
          @input=${() => (this.filter = this.#filterBox!.value)}
          @keydown=${this.#onFilterKey}
        ></ml-text-field>
        <div part="lines" aria-busy=${!!this.#opening || nothing} @focusin=${this.#onFocusIn}>
          ${lines}
          <p part="empty" role="status">
            ${isEmpty && !this.#opening ? html`<span>${texts.text(emptyId)}</span>` : nothing}
          </p>
        </div>
        <div part="help">
          ${current ? html`<strong>${current.label}</strong> ${current.help}` : nothing}
        </div>
      </div>
    `;
  }

  get #filterBox(): MlTextField | null | undefined {
    return this.shadowRoot?.querySelector<MlTextField>('[part=filter]');
  }

  get #focusedLineName(): string | undefined {
    return this.shadowRoot?.activeElement?.closest<HTMLElement>('.line')?.dataset.property;
  }

  async #open(): Promise<void> {
    const objects = this.#objects;
    const factories = [(this.#usedFactories = this.handlerFactories) ?? []].flat();
    this.#inspection?.close();
    const inspection = (this.#inspection = new Inspection(objects, controls, {
      lineChanged: (line) => this.#list.redraw(line),
      categoriesChanged: () => this.requestUpdate(),
      edited: ({ name }, value, oldValues) => {
        // The inspection that came after this one may have read the same objects too early.
        if (inspection.isClosed) void this.refresh();
        this.dispatchEvent(new MlPropertyChangeEvent(name, value, oldValues, objects));
      },
      failed: (error) => reportError(this, error),
    }));
    try {
      await inspection.open(factories.length ? factories : [GenericPropertyHandler]);
      if (!inspection.isClosed) this.#list.show(inspection.lines.values());
    } catch (error) {
      if (inspection.isClosed) return;
      inspection.close();
      this.#objects = [];
      this.#list.show([]);
      throw error;
    }
  }

  /** Resolves when no inspection is being opened any more, whichever way that ended. */
  async #opened(): Promise<void> {
    while (this.#opening) await this.#opening.catch(() => {});
  }

  #inspectAgain(): void {
    this.inspect(...this.#objects).catch((error) => reportError(this, error));
  }

  #onFocusIn(): void {
    const view = this.#list.viewOf(this.#focusedLineName);
    if (!view || view === this.#list.current) return;
    this.#list.current = view;
    this.requestUpdate();
  }

  #onFilterKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Escape' && this.filter) this.filter = '';
    else if (event.key === 'Enter') this.#list.moveFocus(this.renderRoot, 1);
    else return;
    event.preventDefault();
  }

  /** It captures, to see Ctrl with an arrow before a control takes that for a plain arrow. */
  readonly #arrowListener = {
    capture: true,
    handleEvent: (event: KeyboardEvent): void => {
      const step = rowStepOf(event);
      if (!step) return;
      event.preventDefault();
      event.stopPropagation();
      if (!this.#list.moveFocus(this.renderRoot, step) && step < 0) this.focus();
    },
  };
}
