import { CountedTree, type TreeNode } from '../../structures/counted-tree.js';

/** One occurrence of an item. Rows give duplicates an identity, and know their leaf in each of two trees. */
export interface Row<T> {
  item: T;
  /** The leaf in the tree that follows the source's order. */
  source: TreeNode<Row<T>> | undefined;
  /** The leaf in the tree of its bucket. */
  own: TreeNode<Row<T>> | undefined;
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
}
