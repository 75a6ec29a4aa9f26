import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { IllegalArgumentError } from '../errors.js';
import { reportError } from '../text/events.js';
import { useKitTexts } from '../text/kit-texts.js';
import { LanguageController } from '../text/language-controller.js';
import { baseStyles } from '../theme/base-styles.js';
import { buttonStyles } from '../theme/button-styles.js';
import { virtualStyles } from '../virtual/virtual-styles.js';
import type { ChildLoader } from './child-loads.js';
import { treeTexts } from './texts/index.js';
import { TreeCursor } from './tree-cursor.js';
import { checkNodeOf, TreeDataModel } from './tree-data-model.js';
import { TreeExpansion } from './tree-expansion.js';
import type { TreeNode } from './tree-node.js';
import { TreeRows } from './tree-rows.js';
import { TreeSelection, type SelectionMode } from './tree-selection.js';
import { treeStyles } from './tree-styles.js';
import { TreeView } from './tree-view.js';
import { belongingTo } from './walk.js';

/** Like `spellcheck`, the attribute says `true` or `false`, and leaves the default if absent. */
const trueOrFalse = (value: string | null): boolean | undefined =>
  value === null ? undefined : value !== 'false';

/**
 * Shows a `TreeDataModel`. It draws only the rows in view, so the model can be of any size.
 *
 * @tagname ml-tree
 * @csspart tree - The scrolling list.
 * @csspart row - Each row. A selected one is also `selected`.
 * @csspart toggle - The arrow that expands and collapses a row.
 * @csspart icon - Each of a node's images.
 * @csspart label - A node's text.
 * @csspart status - The note that children are loading. After a failure it is also `error`.
 * @csspart retry - The button that repeats a failed load.
 * @cssprop [--ml-tree-row-height=2em] - The height of every row.
 * @cssprop [--ml-tree-indent=1.25em] - How far each level is indented.
 * @fires {MlTreeEvent} ml-expanding - A node is about to expand. `preventDefault()` vetoes it.
 * @fires {MlTreeEvent} ml-expanded - A node has expanded. Its children may still be loading.
 * @fires {MlTreeEvent} ml-collapsing - A node is about to collapse. `preventDefault()` vetoes it.
 * @fires {MlTreeEvent} ml-collapsed - A node has collapsed.
 * @fires {MlSelectionChangeEvent} ml-selection-change - Other nodes are selected.
 * @fires {MlTreeEvent} ml-activate - Enter or a double click. Unless prevented, a branch toggles.
 * @fires {MlErrorEvent} ml-error - `loadChildren` has failed.
 */
export class MlTree extends LitElement {
  /** @internal */
  static override styles = [baseStyles, buttonStyles, virtualStyles, treeStyles];

  /** The accessible name. It is not shown. */
  @property() label?: string;
  /** The text id of the accessible name. */
  @property({ attribute: 'label-id' }) labelId?: string;
  /** @internal */
  @property({ attribute: 'aria-label' }) hostLabel?: string;
  /** The tree takes neither focus nor input. */
  @property({ type: Boolean, reflect: true }) disabled = false;
  /** Gives the children of a childless on-demand node when that expands. */
  @property({ attribute: false }) loadChildren: ChildLoader | null | undefined;
  /** @internal */
  readonly defaultHandlerEvent = 'ml-selection-change';

  #language: LanguageController | undefined;
  readonly #rows = new TreeRows();
  readonly #cursor = new TreeCursor(this.#rows);
  readonly #selection = new TreeSelection(this.#rows, (event) => this.#emit(event));
  readonly #expansion = new TreeExpansion(this.#rows, {
    loader: () => this.loadChildren,
    emit: (event) => this.#emit(event),
    isHeard: () => this.#isExpansionHeard,
    loadChanged: (node, error) => {
      this.#announced = node;
      this.requestUpdate();
      if (error) reportError(this, error);
    },
  });
  readonly #view = new TreeView(
    this,
    {
      rows: this.#rows,
      cursor: this.#cursor,
      selection: this.#selection,
      expansion: this.#expansion,
    },
    () => this.#texts,
  );
  /** The node whose load screen readers are told about. */
  #announced: TreeNode | undefined;
  /** An element that is upgraded in the page may have listeners already. */
  #isExpansionHeard = this.isConnected;

  /** The nodes to show. Several trees can share one model. */
  @property({ attribute: false })
  get model(): TreeDataModel | null {
    return this.#rows.model;
  }

  set model(model: TreeDataModel | null | undefined) {
    if (model && !(model instanceof TreeDataModel)) {
      throw new IllegalArgumentError('The model is no TreeDataModel. See TreeDataModel.from()');
    }
    if ((model ?? null) === this.model) return;
    this.model?.removeChangeListener(this.#onModelChange);
    if (this.isConnected) model?.addChangeListener(this.#onModelChange);
    this.#rows.model = model ?? null;
    this.#announced = undefined;
    this.#cursor.moveTo(undefined);
    this.#view.reveal(this.#rows.topNodes[0]);
    this.#selection.assign(null);
  }

  /** Whether the root has a row: `true` or `false`. It has, unless `TreeDataModel.from` made it. */
  @property({ attribute: 'root-displayed', converter: trueOrFalse })
  get rootDisplayed(): boolean {
    return this.#rows.rootDisplayed;
  }

  set rootDisplayed(rootDisplayed: boolean | undefined) {
    this.#rows.rootDisplayed = rootDisplayed;
  }

  /** How many nodes can be selected: `none`, `single` (the default) or `multiple`. */
  @property({ attribute: 'selection-mode' })
  get selectionMode(): SelectionMode {
    return this.#selection.mode;
  }

  set selectionMode(mode: SelectionMode) {
    this.#selection.mode = mode;
  }

  /** The selected nodes, always as an array. Assign a node, several, or `null`. */
  @property({ attribute: false })
  get selection(): TreeNode[] {
    return this.#selection.nodes;
  }

  set selection(nodes: TreeNode | Iterable<TreeNode> | null | undefined) {
    const before = new Set(this.selection);
    this.#selection.assign(nodes);
    const added = this.selection.find((node) => !before.has(node));
    if (added) this.#cursor.moveTo(added);
  }

  /** The first selected node, or `null`. */
  getSelection(): TreeNode | null {
    return this.selection[0] ?? null;
  }

  /** Whether a node is expanded in this tree, even if an ancestor hides it. */
  isNodeExpanded(node: TreeNode): boolean {
    checkNodeOf(this.model, node);
    return this.#rows.isExpanded(node);
  }

  /** Expands a node at once. Resolves, when its children are there, to whether it is expanded. */
  expandNode(node: TreeNode): Promise<boolean> {
    checkNodeOf(this.model, node);
    this.#expansion.expand(node);
    return Promise.resolve(this.#expansion.loadOf(node)).then(() => this.#rows.isExpanded(node));
  }

  /** Collapses a node. Returns whether it is collapsed, which a veto prevents. */
  collapseNode(node: TreeNode): boolean {
    checkNodeOf(this.model, node);
    return this.#expansion.collapse(node);
  }

  /** Expands every node that has children. It loads none. */
  expandAll(): void {
    this.#expansion.expandAll();
    this.requestUpdate();
  }

  /** Collapses every node. */
  collapseAll(): void {
    this.#expansion.collapseAll();
    this.requestUpdate();
  }

  /** Expands a node's ancestors and scrolls to it. Returns whether it has a row then. */
  makeNodeVisible(node: TreeNode): boolean {
    checkNodeOf(this.model, node);
    const { root, hiddenRoot } = this.#rows;
    const hasRow =
      node !== hiddenRoot && belongingTo(root)(node) && this.#expansion.expandAncestors(node);
    if (hasRow) this.#view.reveal(node);
    return hasRow;
  }

  /** Focuses the row that has the tab stop. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected || this.disabled) return;
    this.performUpdate();
    this.#view.focus(options);
  }

  /** @internal */
  override addEventListener(...args: Parameters<EventTarget['addEventListener']>): void {
    this.#isExpansionHeard ||= /^ml-(expand|collaps)/.test(args[0]);
    EventTarget.prototype.addEventListener.apply(this, args);
  }

  /** @internal */
  override connectedCallback(): void {
    useKitTexts(treeTexts);
    super.connectedCallback();
    this.model?.addChangeListener(this.#onModelChange);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.model?.removeChangeListener(this.#onModelChange);
  }

  protected override willUpdate(): void {
    this.#selection.prune();
    const { hiddenRoot } = this.#rows;
    if (hiddenRoot) this.#view.loadIfNeeded(hiddenRoot);
  }

  protected override render(): TemplateResult {
    const { rowView } = this.#view;
    const { hiddenRoot } = this.#rows;
    const name = (this.labelId && this.#texts.text(this.labelId)) || this.label || this.hostLabel;
    const rootStatus = hiddenRoot ? rowView.renderStatus(hiddenRoot, false) : nothing;
    return html`
      <div class="frame">
        ${rootStatus === nothing ? nothing : html`<div class="root-status">${rootStatus}</div>`}
        <div
          part="tree"
          class="virtual-scroller"
          role="tree"
          tabindex="-1"
          aria-label=${name || nothing}
          aria-multiselectable=${this.selectionMode === 'multiple' || nothing}
          aria-disabled=${this.disabled || nothing}
          aria-busy=${!!(hiddenRoot && this.#expansion.loadOf(hiddenRoot)) || nothing}
        >
          <div class="virtual-body"></div>
        </div>
      </div>
      <span class="visually-hidden" role="status">
        ${this.#announced && rowView.statusOf(this.#announced)}
      </span>
    `;
  }

  /** Made on first use: a page's first manager is slow to start, and many trees need no texts. */
  get #texts(): LanguageController {
    return (this.#language ??= new LanguageController(this));
  }

  readonly #onModelChange = (): void => this.requestUpdate();

  #emit(event: Event): boolean {
    if (!this.isUpdatePending) this.requestUpdate();
    return this.dispatchEvent(event);
  }
}
