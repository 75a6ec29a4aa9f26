import { IllegalArgumentError } from '../errors.js';
import type { TreeDataModel } from './tree-data-model.js';
import { describe, TreeNode, type DisplayValue } from './tree-node.js';

/** A node as a plain object. A bare string is a leaf with that label. */
export interface TreeItem {
  label?: DisplayValue;
  /** The text id of the label. */
  labelId?: string;
  children?: Iterable<TreeItem | string> | null;
  /** Whether the node is expanded at first. */
  expanded?: boolean;
  childrenOnDemand?: boolean;
  nodeGraphicURL?: string;
  expandedGraphicURL?: string;
  collapsedGraphicURL?: string;
  /** Becomes the node's `data`. */
  data?: unknown;
}

/** A list of items that is still to be turned into the children of `parent`. */
interface Job {
  items: unknown;
  parent?: TreeNode;
  outer?: Job;
}

export function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** Makes a node of each item, with all its descendants. It loops, as trees can outgrow the stack. */
export function createNodes(model: TreeDataModel, items: Iterable<TreeItem | string>): TreeNode[] {
  const jobs: Job[] = [];
  const seenLists = new Set<unknown>();

  const listOf = (job: Job): unknown[] => {
    if (!isList(job.items)) throw faultIn(job, 'are not a list');
    if (seenLists.has(job.items) && containsItself(job)) throw faultIn(job, 'contain themselves');
    seenLists.add(job.items);
    return Array.isArray(job.items) ? job.items : [...job.items];
  };

  const nodesOf = (list: unknown[], job: Job): TreeNode[] =>
    Array.from(list, (entry, index) => {
      const item = toItem(entry);
      if (!item) throw faultIn(job, `have no string or plain object at index ${index}`);
      const node = createNode(model, item);
      if (item.children) jobs.push({ items: item.children, parent: node, outer: job });
      return node;
    });

  const topNodes = nodesOf(listOf({ items }), { items });
  for (let job = jobs.pop(); job; job = jobs.pop()) {
    const list = listOf(job);
    const labels = plainLabelsOf(list);
    if (labels) job.parent!.adoptLeaves(labels);
    else job.parent!.adopt(nodesOf(list, job));
  }
  return topNodes;
}

function toItem(entry: unknown): TreeItem | undefined {
  if (typeof entry === 'string' || typeof entry === 'number') return { label: entry };
  return entry && typeof entry === 'object' && !(entry instanceof TreeNode) ? entry : undefined;
}

/** The labels of a list in which no item has more than that. Such are most of a large tree. */
function plainLabelsOf(list: unknown[]): DisplayValue[] | undefined {
  const labels = new Array<DisplayValue>(list.length);
  for (let index = 0; index < list.length; index++) {
    const item = toItem(list[index]);
    if (!item || item.children || item.childrenOnDemand || item.expanded) return undefined;
    if (item.nodeGraphicURL || item.expandedGraphicURL || item.collapsedGraphicURL)
      return undefined;
    if (item.labelId || item.data !== undefined) return undefined;
    labels[index] = item.label ?? '';
  }
  return labels;
}

function createNode(model: TreeDataModel, item: TreeItem): TreeNode {
  const { label = '', labelId } = item;
  const fallback = typeof label === 'string' ? label : '';
  const node = model.createNode(labelId ? { id: labelId, fallback } : label, item.childrenOnDemand);
  node.data = item.data;
  node.startsExpanded = !!item.expanded;
  if (item.nodeGraphicURL) node.setNodeGraphicURL(item.nodeGraphicURL);
  if (item.expandedGraphicURL) node.setExpandedGraphicURL(item.expandedGraphicURL);
  if (item.collapsedGraphicURL) node.setCollapsedGraphicURL(item.collapsedGraphicURL);
  return node;
}

function containsItself(job: Job): boolean {
  let { outer } = job;
  while (outer && outer.items !== job.items) outer = outer.outer;
  return !!outer;
}

function faultIn({ parent }: Job, cause: string): IllegalArgumentError {
  const subject = parent ? `${describe(parent)} has children that` : 'The items';
  return new IllegalArgumentError(`${subject} ${cause}`);
}
