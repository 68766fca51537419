import { onRollback } from '../changes/engine.js';
import { MANY_EDITS } from '../changes/records.js';
import { CountedTree } from '../structures/counted-tree.js';
import type { Ring } from '../structures/ring.js';
import type { Structure } from '../structures/structure.js';
import { Store } from './store.js';

/** A store whose structure costs O(n) for an edit inside. For many such edits it stands a tree in for a moment. */
export class ArrayStore<T> extends Store<T> {
  /** `insert` at the end, for a store whose structure is `ring`. Appending is the commonest edit of all. */
  append(ring: Ring<T>, item: T): void {
    if (this.plain) {
      ring.push(item);
      this.edits++;
      return;
    }
    this.guard();
    ring.push(item);
    this.commit('insert', this.recording && { type: 'insert', index: ring.size - 1, items: [item] });
  }

  override bulk(editCount: number, body: () => void): void {
    if (editCount < MANY_EDITS || this.data instanceof CountedTree) {
      this.call(body);
      return;
    }
    const home = this.data;
    const leave = (): void => {
      this.data = new CountedTree<T>().load(this.toArray());
    };
    const comeBack = (): void => {
      overwrite(home, this.toArray());
      this.data = home;
    };
    this.call(() => {
      // A rollback runs this bracket backwards, and so gets a tree too.
      onRollback(comeBack);
      leave();
      try {
        body();
      } finally {
        comeBack();
        onRollback(leave);
      }
    });
  }
}

function overwrite<T>(structure: Structure<T>, items: T[]): void {
  const common = Math.min(structure.size, items.length);
  structure.remove(common, structure.size - common);
  structure.insert(common, items.splice(common));
  structure.replace(0, items);
}
