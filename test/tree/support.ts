import { sendKeys } from '@web/test-runner-commands';
import type { LanguageManagerOptions } from 'ml-elements/text';
import { TreeDataModel, type MlTree, type TreeItem, type TreeNode } from 'ml-elements/tree';
import { click, focused, mount, part, settle } from '../support/browser.js';

export const FOOD: TreeItem[] = [
  { label: 'Fruit', children: ['Apple', { label: 'Berries', children: ['Currant'] }, 'Cherry'] },
  { label: 'Grain', children: ['Oats', 'Rye'] },
  { label: 'Salt' },
];

export const numbered = (count: number) => Array.from({ length: count }, (_, i) => `Row ${i}`);

export const labels = (nodes: readonly TreeNode[]) => nodes.map((node) => node.getDisplayValue());

/** The rows in the DOM, and ways to reach them by label. */
export function rowsOf(tree: MlTree) {
  const rows = () => [...tree.shadowRoot!.querySelectorAll<HTMLElement>('[role=treeitem]')];
  const labelOf = (row: Element) => row.querySelector('[part=label]')?.textContent;
  const row = (label: string) => rows().find((each) => labelOf(each) === label)!;
  return {
    rows,
    row,
    shown: () => rows().map(labelOf),
    current: () => labelOf(focused()!),
    toggle: (label: string) => click(row(label).querySelector('[part=toggle]')!),
    /** How far a row is below the upper edge of the list. */
    topOf: (label: string) =>
      row(label).getBoundingClientRect().top - part(tree, 'tree').getBoundingClientRect().top,
    isInView(label: string) {
      const [inner, outer] = [row(label), part(tree, 'tree')].map((e) => e.getBoundingClientRect());
      return inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
    },
    async scrollTo(top: number) {
      part(tree, 'tree').scrollTop = top;
      await settle();
      await settle();
    },
  };
}

/** A tree of ten 32 px rows between two buttons. */
export async function mountTree(
  source: (TreeItem | string)[] | TreeDataModel = FOOD,
  attributes = '',
  options?: LanguageManagerOptions,
) {
  const { provider, manager } = await mount(
    `<button>before</button><ml-tree label="Food" ${attributes}></ml-tree><button>after</button>`,
    options,
  );
  const tree = provider.querySelector('ml-tree')!;
  tree.style.cssText = 'height: 322px; font-size: 16px';
  const model = (tree.model = Array.isArray(source) ? TreeDataModel.from(source) : source);
  await settle();

  const root = model.getRoot()!;
  const node = (label: string) => {
    const queue = [root];
    for (const each of queue) {
      if (each.getDisplayValue() === label) return each;
      for (const child of each.children) queue.push(child);
    }
    throw new Error(`No node "${label}"`);
  };
  const selected = () => labels(tree.selection);
  return { provider, manager, tree, model, root, node, selected, ...rowsOf(tree) };
}

export async function holding(key: string, action: () => Promise<void>) {
  await sendKeys({ down: key });
  await action();
  await sendKeys({ up: key });
}

/** Logs the tree's events as `type label`. */
export function logEvents(tree: MlTree): string[] {
  const log: string[] = [];
  const types = [
    'expanding',
    'expanded',
    'collapsing',
    'collapsed',
    'selection-change',
    'activate',
  ];
  for (const type of types) {
    tree.addEventListener(`ml-${type}`, (event: any) =>
      log.push(`${type} ${event.node?.getDisplayValue() ?? null}`),
    );
  }
  return log;
}
