import { diff } from '../changes/diff.js';
import type { Recorder } from '../changes/recorder.js';
import { applyChange, invertChanges, MANY_EDITS } from '../changes/records.js';
import { BaseLiveView } from '../collections/base/base-view.js';
import type { Change } from '../contracts/change.js';
import { checkFunction } from '../contracts/checks.js';
import type { Sequence } from '../contracts/sequence.js';
import type { LiveView } from '../contracts/view.js';
import { onRollback } from '../engine/journal.js';
import type { Source } from '../graph/source.js';
import { CountedTree } from '../structures/counted-tree.js';
import { inputOf } from './kernel/input.js';
import { TreeView } from './kernel/tree-view.js';

/** In place of a result: the item was replaced by itself. */
const KEEP = Symbol();

/** Its results have identity, so it never computes one twice: not when it rebuilds, and not after a rollback. */
class MapSource<I, T> extends TreeView<T, I> {
  /** Counts connections, so that a journal entry can tell whether it belongs to this one. */
  private connection = 0;
  /** The item behind each result. */
  private readonly origins = new CountedTree<I>();

  constructor(
    input: Source<I>,
    private readonly convert: (item: I) => T,
  ) {
    super([input]);
  }

  protected override get hasJournal(): boolean {
    return true;
  }

  protected override disconnect(): void {
    super.disconnect();
    this.connection++;
  }

  protected rebuild(out: Recorder<T>): void {
    const items = this.inputs[0].toArray();
    const matching = this.inputsInPlace ? { origins: [...items.keys()] } : { maxMoves: MANY_EDITS };
    this.update(diff(this.origins.toArray(), items, matching), out);
  }

  protected update(changes: Change<I>[], out: Recorder<T>): void {
    const { tree, convert } = this;
    const results = changes.map((change) => {
      if (change.type === 'insert') return change.items.map((item) => convert(item));
      if (change.type !== 'replace') return [];
      return change.items.map((item, offset) => (Object.is(item, change.previous[offset]) ? KEEP : convert(item)));
    });
    const emit = (change: Change<T>): void => this.emit(change, out);
    changes.forEach((change, at) => {
      applyChange(this.origins, change);
      if (change.type === 'insert') emit({ ...change, items: results[at] as T[] });
      else if (change.type === 'remove')
        emit({ ...change, items: tree.slice(change.index, change.index + change.items.length) });
      else if (change.type === 'move') emit({ ...change, item: tree.get(change.from) });
      else if (change.type === 'reorder') emit(change);
      else {
        const previous = tree.slice(change.index, change.index + change.items.length);
        const items = results[at].map((result, offset) => (result === KEEP ? previous[offset] : (result as T)));
        tree.replace(change.index, items);
        items.forEach((item, offset) => {
          out.replace(change.index + offset, item, previous[offset]);
        });
      }
    });
    if (this.observed) this.journal(changes, out.changes);
  }

  private journal(taken: Change<I>[], given: Change<T>[]): void {
    const { connection } = this;
    onRollback(() => {
      if (connection !== this.connection) return;
      const inverse = invertChanges(given);
      for (const change of invertChanges(taken)) applyChange(this.origins, change);
      for (const change of inverse) applyChange(this.tree, change);
      this.invalidate();
      this.publish(inverse);
    });
  }
}

/** The live `array.map(convert)`. `convert` runs once for each new item and never for a move. O(log n) an edit. */
export function mapped<I, T>(source: Sequence<I>, convert: (item: I) => T): LiveView<T> {
  checkFunction('mapped', convert);
  return new BaseLiveView(new MapSource(inputOf('mapped', source), convert));
}
