import type { Recorder } from '../../changes/recorder.js';
import { applyChange } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { CountedTree } from '../../structures/counted-tree.js';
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

  /** Makes a change to the items and records it. */
  protected emit(change: Change<T>, out: Recorder<T>): void {
    applyChange(this.tree, change);
    out.add(change);
  }
}
