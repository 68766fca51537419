import { CountedTree, type TreeNode } from './counted-tree.js';

/** A counted tree of distinct small integers, which also finds the position of one in O(log n). */
export class IdTree extends CountedTree<number> {
  private readonly leaves: (TreeNode<number> | undefined)[];

  /** `capacity` exceeds every id in `ids`. An array that is filled out of order must have its length beforehand. */
  constructor(ids: number[] = [], capacity = ids.length) {
    const leaves = new Array<TreeNode<number> | undefined>(capacity);
    super((id, leaf) => {
      leaves[id] = leaf;
    });
    this.leaves = leaves;
    this.load(ids);
  }

  has(id: number): boolean {
    return this.leaves[id] !== undefined;
  }

  indexOf(id: number): number {
    return this.positionOf(id, this.leaves[id] as TreeNode<number>);
  }

  /** Lets go of the leaf of an id that was removed. */
  forget(id: number): void {
    this.leaves[id] = undefined;
  }
}
