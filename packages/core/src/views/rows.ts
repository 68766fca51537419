import type { Change } from '../contracts/change.js';
import { CountedTree, type TreeNode } from '../structures/counted-tree.js';

/** One occurrence of an item. Rows give duplicates an identity, and know their leaf in each of two trees. */
export interface Row<T> {
  item: T;
  /** The leaf in the tree that follows the source's order. */
  source: TreeNode<Row<T>> | undefined;
  /** The leaf in the view's own tree. */
  own: TreeNode<Row<T>> | undefined;
  /** Scratch space for bulk work. */
  stamp: number;
}

export function rowOf<T>(item: T): Row<T> {
  return { item, source: undefined, own: undefined, stamp: 0 };
}

function placeInSource<T>(row: Row<T>, leaf: TreeNode<Row<T>>): void {
  row.source = leaf;
}

function placeInOwn<T>(row: Row<T>, leaf: TreeNode<Row<T>>): void {
  row.own = leaf;
}

/** A tree of rows that finds a row's position in O(log n). */
export class RowTree<T> extends CountedTree<Row<T>> {
  constructor(private readonly side: 'source' | 'own') {
    super(side === 'source' ? placeInSource : placeInOwn);
  }

  indexOf(row: Row<T>): number {
    return this.positionOf(row, (this.side === 'source' ? row.source : row.own) as TreeNode<Row<T>>);
  }

  items(from = 0, to = this.size): T[] {
    return this.slice(from, to).map((row) => row.item);
  }

  /** Applies many inserts and removals and returns all rows. `drop` hears of each row that goes. */
  spliceAll(changes: readonly Change<T>[], drop: (row: Row<T>, evicted: boolean) => void): Row<T>[] {
    // Bulk records run front to back, so one pass serves them. From the first that goes back, the tree does.
    const rest = this.toArray();
    let taken = 0;
    const done: Row<T>[] = [];
    let at = 0;
    for (; at < changes.length; at++) {
      const change = changes[at] as Extract<Change<T>, { items: unknown }>;
      if (change.index < done.length) break;
      while (done.length < change.index) done.push(rest[taken++]);
      for (const item of change.items) {
        if (change.type === 'remove') drop(rest[taken++], change.evicted);
        else done.push(rowOf(item));
      }
    }
    while (taken < rest.length) done.push(rest[taken++]);
    this.load(done.slice());
    if (at === changes.length) return done;
    for (const change of changes.slice(at) as Extract<Change<T>, { items: unknown }>[]) {
      const { index, items } = change;
      if (change.type !== 'remove') this.insert(index, items.map(rowOf));
      else {
        for (const row of this.slice(index, index + items.length)) drop(row, change.evicted);
        this.remove(index, items.length);
      }
    }
    return this.toArray();
  }
}
