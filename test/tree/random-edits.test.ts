import fc from 'fast-check';
import { IllegalArgumentError, TreeDataModel, type TreeNode } from 'ml-elements/tree';
import { expect } from '../support/browser.js';
import { labels, mountTree } from './support.js';

const SIZE = 10;
const id = fc.nat(SIZE - 1);
const edits = fc.array(
  fc.record({
    kind: fc.constantFrom('insert', 'insert', 'insert', 'remove', 'expand', 'collapse', 'select'),
    target: fc.oneof(fc.constant(0), id),
    other: id,
    index: fc.nat(2),
  }),
  { minLength: 20, maxLength: 60 },
);

/** Node 0 is the root. Everything is worked out anew from the lists of children. */
class NaiveTree {
  children: number[][] = Array.from({ length: SIZE }, () => []);
  expanded = new Set([0]);

  parentOf = (node: number) => this.children.findIndex((list) => list.includes(node));
  subtree = (node: number): number[] => [node, ...this.children[node].flatMap(this.subtree)];

  rows(parent = 0, level = 1): string[] {
    return this.children[parent].flatMap((node, index, { length }) => [
      `${node}: level ${level}, ${index + 1} of ${length}`,
      ...(this.expanded.has(node) ? this.rows(node, level + 1) : []),
    ]);
  }
}

describe('random edits', () => {
  it('leave the model and its tree as a naive model has them', async () => {
    const { tree, rows, row } = await mountTree(
      [],
      'selection-mode="multiple" root-displayed="false"',
    );
    const describeRow = (row: HTMLElement) =>
      `${row.textContent}: level ${row.ariaLevel}, ${row.ariaPosInSet} of ${row.ariaSetSize}`;

    const property = fc.asyncProperty(edits, async (list) => {
      const naive = new NaiveTree();
      const model = (tree.model = new TreeDataModel());
      const nodes: TreeNode[] = naive.children.map((_, node) =>
        model.createNode(node, node % 2 === 0),
      );
      model.setRoot(nodes[0]);
      tree.focus();
      let selected: number[] = [];

      for (const { kind, target, other, index } of list) {
        const [node, siblings] = [nodes[target], naive.children[target]];
        const isBranch = target % 2 === 0 || siblings.length > 0;
        if (kind === 'insert') {
          const insert = () => node.insertChildByIndex(index, nodes[other]);
          const isFree = other > 0 && naive.parentOf(other) < 0;
          if (isFree && index <= siblings.length && !naive.subtree(other).includes(target)) {
            insert();
            siblings.splice(index, 0, other);
          } else expect(insert).to.throw(IllegalArgumentError);
        } else if (kind === 'remove') {
          const remove = () => node.removeChildByIndex(index);
          if (siblings.splice(index, 1).length) remove();
          else expect(remove).to.throw(IllegalArgumentError);
        } else if (kind === 'expand') {
          void tree.expandNode(node);
          if (isBranch) naive.expanded.add(target);
        } else if (kind === 'collapse') {
          tree.collapseNode(node);
          if (isBranch) naive.expanded.delete(target);
        } else if (naive.subtree(0).includes(other)) {
          tree.selection = [...tree.selection, nodes[other]];
          selected = [...new Set([...selected, other])];
        }
        selected = selected.filter((each) => naive.subtree(0).includes(each));
        await tree.updateComplete;

        expect(nodes.map((each) => labels(each.children))).to.eql(naive.children);
        expect(nodes.map((each) => nodes.indexOf(each.getParent()!))).to.eql(
          nodes.map((_, each) => naive.parentOf(each)),
        );
        expect(rows().map(describeRow)).to.eql(naive.rows());
        expect(labels(tree.selection)).to.eql(selected);
        for (const each of selected) expect(row(`${each}`)?.ariaSelected).to.not.equal('false');
        const stops = rows().filter((each) => each.tabIndex === 0);
        expect(stops.length).to.equal(Math.min(rows().length, 1));
        expect(document.activeElement === tree, 'has the focus').to.be.true;
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 40 });
  });
});
