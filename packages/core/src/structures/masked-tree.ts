import { CountedTree, type TreeNode } from './counted-tree.js';

/** Stands in for an item that a filter rejects. */
export const HIDDEN: unique symbol = Symbol();
export type Masked<T> = T | typeof HIDDEN;

function visibilityOf(items: readonly unknown[]): number[] {
  return items.map((item) => +(item !== HIDDEN));
}

/**
 * A counted tree that also counts its visible items, to translate between the positions of a source and those of a
 * filter in O(log n). A node's `column` has the count for each child or item, and its `summary` their sum. Leaves
 * count too, since comparing an item with `HIDDEN` would fetch that item from memory.
 */
export class MaskedTree<T> extends CountedTree<Masked<T>> {
  get visibleSize(): number {
    return (this.root.summary as number | undefined) ?? 0;
  }

  /** The number of visible items in front of `index`. */
  visibleBefore(index: number): number {
    let node: TreeNode<Masked<T>> | undefined = this.seek(index, 1);
    let count = 0;
    for (let end = index - this.fingerStart; node; end = node.slot, node = node.parent) {
      for (let slot = 0; slot < end; slot++) count += (node.column as number[])[slot];
    }
    return count;
  }

  /** The visible items `[from, to)`, counted among the visible. Wholly hidden subtrees are skipped. */
  sliceVisible(from: number, to: number): T[] {
    const result: T[] = [];
    let skip = from;
    const visit = ({ items, children, column }: TreeNode<Masked<T>>): void => {
      for (let slot = 0; slot < items.length && result.length < to - from; slot++) {
        const count = (column as number[])[slot];
        if (count <= skip) skip -= count;
        else if (children) visit(children[slot]);
        else result.push(items[slot] as T);
      }
    };
    visit(this.root);
    return result;
  }

  /**
   * Shows exactly those of `items`, one for each place, that `visibility` marks with 1. It works leaf by leaf, and
   * touches only the places that change. `flipped` hears of each, with its visible position at that moment.
   */
  remask(items: readonly T[], visibility: Uint8Array, flipped: (index: number, item: T, shown: boolean) => void): void {
    let place = 0;
    let index = 0;
    const visit = (node: TreeNode<Masked<T>>): void => {
      const column = node.column as number[];
      if (node.children) node.children.forEach(visit);
      else {
        for (let slot = 0; slot < node.items.length; slot++, place++) {
          const count = visibility[place];
          if (count !== column[slot]) {
            column[slot] = count;
            node.items[slot] = count ? items[place] : HIDDEN;
            flipped(index, items[place], count === 1);
          }
          index += count;
        }
      }
      this.measure(node);
    };
    visit(this.root);
  }

  override load(items: Masked<T>[]): this {
    return super.load(items, visibilityOf(items));
  }

  override insert(index: number, items: Masked<T>[]): void {
    super.insert(index, items, visibilityOf(items));
  }

  override replace(index: number, items: Masked<T>[]): void {
    super.replace(index, items, visibilityOf(items));
  }

  protected override measure(node: TreeNode<Masked<T>>): void {
    super.measure(node);
    if (node.children) node.column = node.children.map((child) => child.summary);
    let count = 0;
    for (let slot = 0; slot < node.items.length; slot++) count += (node.column as number[])[slot];
    node.summary = count;
  }

  protected override propagate(changed: TreeNode<Masked<T>>, firstChanged: boolean): void {
    super.propagate(changed, firstChanged);
    for (let node = changed; node.parent; node = node.parent) {
      const counts = node.parent.column as number[];
      (node.parent.summary as number) += (node.summary as number) - counts[node.slot];
      counts[node.slot] = node.summary as number;
    }
  }
}
