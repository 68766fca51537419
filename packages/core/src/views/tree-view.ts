import { CountedTree } from '../structures/counted-tree.js';
import { View } from './view.js';

/** A view that keeps its items in a tree. */
export abstract class TreeView<T, I> extends View<T, I> {
  protected readonly tree = new CountedTree<T>();

  get size(): number {
    return this.tree.size;
  }

  get(index: number): T {
    return this.tree.get(index);
  }

  slice(from: number, to: number): T[] {
    return this.tree.slice(from, to);
  }
}
