// Ways through a tree. None recurses, as a tree can be deeper than the stack.
import type { TreeNode } from './tree-node.js';

/** From the topmost down to the parent. */
export function ancestorsOf(node: TreeNode): TreeNode[] {
  const ancestors: TreeNode[] = [];
  for (let above = node.getParent(); above; above = above.getParent()) ancestors.push(above);
  return ancestors.reverse();
}

type Visitor = (node: TreeNode, index: number) => boolean;

/** Visits `nodes` and their descendants in reading order. It goes in where `visit` gives `true`. */
export function walk(nodes: readonly TreeNode[], visit: Visitor): void {
  const stack = [{ nodes, next: 0 }];
  for (let level = stack.pop(); level; level = stack.pop()) {
    while (level.next < level.nodes.length) {
      const node: TreeNode = level.nodes[level.next]!;
      if (!visit(node, level.next++)) continue;
      stack.push(level);
      level = { nodes: node.children, next: 0 };
    }
  }
}

/** A test of whether a node is `root` or below it. It climbs past each ancestor only once. */
export function belongingTo(root: TreeNode | null): (node: TreeNode) => boolean {
  const answers = new Map<TreeNode | null, boolean>([[root, true]]).set(null, false);
  return (node) => {
    const path: TreeNode[] = [];
    let above = node === root ? node : node.getParent();
    for (; !answers.has(above); above = above!.getParent()) path.push(above!);
    const answer = answers.get(above)!;
    for (const ancestor of path) answers.set(ancestor, answer);
    return answer;
  };
}
