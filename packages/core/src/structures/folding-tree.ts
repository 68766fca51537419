import { CountedTree, type TreeNode, treeDefaults } from './counted-tree.js';

/** A counted tree that caches the fold of each subtree, so that refolding after an edit is O(log n). */
export class FoldingTree<R> extends CountedTree<R> {
  constructor() {
    // Refolding a node calls `combine` once per child, so narrow nodes are cheaper here.
    super(undefined, Math.min(8, treeDefaults.width));
  }

  /** `items.reduce(combine, empty)`, for an associative `combine`. */
  total(empty: R, combine: (a: R, b: R) => R): R {
    return this.size === 0 ? empty : combine(empty, this.fold(combine));
  }

  private fold(combine: (a: R, b: R) => R, node = this.root): R {
    if (!node.summary) {
      const { children, items } = node;
      let result = children ? this.fold(combine, children[0]) : items[0];
      for (let at = 1; at < items.length; at++)
        result = combine(result, children ? this.fold(combine, children[at]) : items[at]);
      // Boxed, since `undefined` may be a result.
      node.summary = [result];
    }
    return (node.summary as [R])[0];
  }

  protected override measure(node: TreeNode<R>): void {
    super.measure(node);
    node.summary = undefined;
  }

  protected override propagate(changed: TreeNode<R>, firstChanged: boolean): void {
    super.propagate(changed, firstChanged);
    for (let node = changed.parent; node; node = node.parent) node.summary = undefined;
  }
}
