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

  const run = (job: Job): TreeNode[] => {
    if (!isList(job.items)) throw faultIn(job, 'are not a list');
    if (seenLists.has(job.items) && containsItself(job)) throw faultIn(job, 'contain themselves');
    seenLists.add(job.items);

    const list = Array.isArray(job.items) ? job.items : [...job.items];
    const nodes = new Array<TreeNode>(list.length);
    for (let index = 0; index < list.length; index++) {
      const item = itemAt(list, index, job);
      const node = (nodes[index] = createNode(model, item));
      if (item.children) jobs.push({ items: item.children, parent: node, outer: job });
    }
    return nodes;
  };

  const topNodes = run({ items });
  for (let job = jobs.pop(); job; job = jobs.pop()) job.parent!.adopt(run(job));
  return topNodes;
}

function itemAt(list: unknown[], index: number, job: Job): TreeItem {
  const item = list[index];
  if (typeof item === 'string' || typeof item === 'number') return { label: item };
  if (item && typeof item === 'object' && !(item instanceof TreeNode)) return item;
  throw faultIn(job, `have no string or plain object at index ${index}`);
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
