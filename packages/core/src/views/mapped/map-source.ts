import { diff } from '../../changes/diff.js';
import type { Recorder } from '../../changes/recorder.js';
import { applyChange, extentOf, invertChanges, MANY_EDITS, startOf } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { onRollback } from '../../engine/journal.js';
import type { Source } from '../../graph/source.js';
import { CountedTree } from '../../structures/counted-tree.js';
import type { Rule } from '../kernel/rule.js';
import { TreeView } from '../kernel/tree-view.js';

/** In place of a result: the item was replaced by itself. */
const KEEP = Symbol();

/** Its results have identity, so it never computes one twice: not when it rebuilds, and not after a rollback. */
export class MapSource<I, T> extends TreeView<T, I> {
  /** What made the results. */
  private convert: (item: I) => T;
  /** Counts connections, so that a journal entry can tell whether it belongs to this one. */
  private connection = 0;
  /** The item behind each result. */
  private readonly origins = new CountedTree<I>();

  constructor(
    input: Source<I>,
    readonly rule: Rule<(item: I) => T>,
  ) {
    super([input], rule);
    this.convert = rule.current;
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
    const changes = diff(this.origins.toArray(), items, matching);
    if (this.convert === this.rule.current) this.update(changes, out);
    else this.remap(items, changes, out);
  }

  /** Follows `changes`, which lead to `items`, with every result made anew by another function. */
  private remap(items: I[], changes: Change<I>[], out: Recorder<T>): void {
    const { tree } = this;
    const convert = this.rule.current;
    const results = items.map((item) => convert(item));
    // A diff has its inserts and replacements last, and at their final positions.
    for (const change of changes) {
      applyChange(this.origins, change);
      if (change.type !== 'replace')
        this.follow(change, () => results.slice(startOf(change), startOf(change) + extentOf(change)), out);
    }
    tree.toArray().forEach((previous, index) => {
      out.replace(index, results[index], previous);
    });
    tree.load(results);
    this.journal(changes, out.changes);
    this.convert = convert;
  }

  protected update(changes: Change<I>[], out: Recorder<T>): void {
    const { tree, convert } = this;
    const results = changes.map((change) => {
      if (change.type === 'insert') return change.items.map((item) => convert(item));
      if (change.type !== 'replace') return [];
      return change.items.map((item, offset) => (Object.is(item, change.previous[offset]) ? KEEP : convert(item)));
    });
    changes.forEach((change, at) => {
      applyChange(this.origins, change);
      if (change.type !== 'replace') this.follow(change, () => results[at] as T[], out);
      else {
        const previous = tree.slice(change.index, change.index + change.items.length);
        const items = results[at].map((result, offset) => (result === KEEP ? previous[offset] : (result as T)));
        tree.replace(change.index, items);
        items.forEach((item, offset) => {
          out.replace(change.index + offset, item, previous[offset]);
        });
      }
    });
    this.journal(changes, out.changes);
  }

  private follow(change: Exclude<Change<I>, { type: 'replace' }>, arrivals: () => T[], out: Recorder<T>): void {
    const { tree } = this;
    if (change.type === 'insert') this.emit({ ...change, items: arrivals() }, out);
    else if (change.type === 'remove')
      this.emit({ ...change, items: tree.slice(change.index, change.index + change.items.length) }, out);
    else this.emit(change.type === 'move' ? { ...change, item: tree.get(change.from) } : change, out);
  }

  private journal(taken: Change<I>[], given: Change<T>[]): void {
    const { connection, convert } = this;
    if (!this.observed) return;
    onRollback(() => {
      if (connection !== this.connection) return;
      this.convert = convert;
      const inverse = invertChanges(given);
      for (const change of invertChanges(taken)) applyChange(this.origins, change);
      for (const change of inverse) applyChange(this.tree, change);
      this.invalidate();
      this.publish(inverse);
    });
  }
}
