import { CountedTree, type TreeNode } from './counted-tree.js';

/** Stands in for an item that a filter rejects. */
export const HIDDEN: unique symbol = Symbol();
export type Masked<T> = T | typeof HIDDEN;

/**
 * A counted tree that also counts its visible items: in each node's `summary`, and per child in a branch's
 * `column`. It translates between the positions of a source and those of a filter in O(log n).
 */
export class MaskedTree<T> extends CountedTree<Masked<T>> {
  get visibleSize(): number {
    return (this.root.summary as number | undefined) ?? 0;
  }

  /** The number of visible items in front of `index`. */
  visibleBefore(index: number): number {
    const leaf = this.seek(index, 1);
    let count = 0;
    for (let offset = index - this.fingerStart - 1; offset >= 0; offset--) if (leaf.items[offset] !== HIDDEN) count++;
    for (let node = leaf; node.parent; node = node.parent) {
      const counts = node.parent.column as number[];
      for (let slot = node.slot - 1; slot >= 0; slot--) count += counts[slot];
    }
    return count;
  }

  /** The visible items `[from, to)`, counted among the visible. Wholly hidden subtrees are skipped. */
  sliceVisible(from: number, to: number): T[] {
    const result: T[] = [];
    let skip = from;
    const visit = ({ items, children, column }: TreeNode<Masked<T>>): void => {
      for (let slot = 0; slot < items.length && result.length < to - from; slot++) {
        const count = children ? (column as number[])[slot] : +(items[slot] !== HIDDEN);
        if (count <= skip) skip -= count;
        else if (children) visit(children[slot]);
        else result.push(items[slot] as T);
      }
    };
    visit(this.root);
    return result;
  }

  protected override measure(node: TreeNode<Masked<T>>): void {
    super.measure(node);
    let count = 0;
    if (node.children) {
      node.column = node.children.map((child) => child.summary);
      for (const childCount of node.column) count += childCount as number;
    } else for (const item of node.items) if (item !== HIDDEN) count++;
    node.summary = count;
  }

  protected override propagate(changed: TreeNode<Masked<T>>): void {
    super.propagate(changed);
    for (let node = changed; node.parent; node = node.parent) {
      const counts = node.parent.column as number[];
      (node.parent.summary as number) += (node.summary as number) - counts[node.slot];
      counts[node.slot] = node.summary as number;
    }
  }
}
