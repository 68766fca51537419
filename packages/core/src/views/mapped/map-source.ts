import { diff, diffMatched } from '../../changes/diff.js';
import { matchItems, matchSubsequence, UNMATCHED } from '../../changes/matching.js';
import { type Recorder, replaceEach } from '../../changes/recorder.js';
import { applyChange, applyToArray, changeOn, invertChanges, MANY_EDITS } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { savepoint } from '../../engine/journal.js';
import type { Source } from '../../graph/source.js';
import { CountedTree, readTree } from '../../structures/counted-tree.js';
import { JournaledView } from '../kernel/journaled-view.js';
import type { Rule } from '../kernel/rule.js';

export type Convert<I, T> = (item: I) => T;

/** In place of a result: the item was replaced by itself. */
const KEEP = Symbol();

/** Its results have identity, so it never computes one twice: not when it rebuilds, and not after a rollback. */
export class MapSource<I, T> extends JournaledView<T, I> {
  #results = new CountedTree<T>();
  /** The item behind each result. */
  #origins = new CountedTree<I>();
  readonly #rule: Rule<Convert<I, T>>;
  /** What made the results. */
  #convert: Convert<I, T>;

  constructor(input: Source<I>, rule: Rule<Convert<I, T>>) {
    super([input], rule);
    this.#rule = rule;
    this.#convert = rule.setting;
  }

  get size(): number {
    return this.#results.size;
  }

  get(index: number): T {
    return this.#results.get(index);
  }

  slice(from: number, to: number): T[] {
    return this.#results.slice(from, to);
  }

  override read(): readonly T[] {
    return readTree(this.#results);
  }

  acceptsReset(): boolean {
    return this.feed.mayReset;
  }

  protected rebuild(out: Recorder<T>): void {
    const items = this.inputs[0].toArray();
    // The journal of a transaction is made of records.
    if (this.observed && this.acceptsReset() && !savepoint && this.#rule.setting === this.#convert) {
      this.#reload(items, out);
      return;
    }
    const previous = this.#origins.toArray();
    const found = this.inputsInPlace
      ? diffMatched(previous, items, [...items.keys()])
      : diff(previous, items, MANY_EDITS);
    const convert = this.#rule.setting;
    if (convert === this.#convert) {
      this.update(found, out);
      return;
    }
    const results = items.map((item) => convert(item));
    // With another function every item counts as replaced. A diff has those records at their final positions.
    const changes = found.filter(({ type }) => type !== 'replace');
    const arrivals = changes.map((change) =>
      change.type === 'insert' ? results.slice(change.index, change.index + change.items.length) : [],
    );
    applyToArray(previous, changes);
    if (items.length > 0) changes.push({ type: 'replace', index: 0, items, previous });
    this.#apply(changes, [...arrivals, results], out);
    this.#convert = convert;
  }

  protected update(changes: Change<I>[], out: Recorder<T>): void {
    const convert = this.#convert;
    const results = changes.map((change) => {
      if (change.type === 'insert') return change.items.map((item) => convert(item));
      if (change.type !== 'replace') return [];
      return change.items.map((item, offset) => (Object.is(item, change.previous[offset]) ? KEEP : convert(item)));
    });
    this.#apply(changes, results, out);
  }

  /** Follows other contents without a record, for observers that read again. */
  #reload(items: I[], out: Recorder<T>): void {
    const [convert, before, old] = [this.#convert, readTree(this.#origins), this.read()];
    const results = (matchSubsequence(before, items) ?? matchItems(before, items)).map((origin, at) =>
      origin === UNMATCHED || !Object.is(before[origin], items[at]) ? convert(items[at]) : old[origin],
    );
    this.transition(out, () => {
      // One leaf each until an edit comes, since the next keystroke may come first.
      this.#origins = new CountedTree<I>(undefined, Infinity).load(items);
      this.#results = new CountedTree<T>(undefined, Infinity).load(results);
    });
  }

  /** `results` has those of each change's new items. */
  #apply(changes: Change<I>[], results: (T | typeof KEEP)[][], out: Recorder<T>): void {
    if (this.#results.width === Infinity) {
      this.#origins = new CountedTree<I>().load(this.#origins.toArray());
      this.#results = new CountedTree<T>().load(this.#results.toArray());
    }
    const tree = this.#results;
    changes.forEach((change, at) => {
      applyChange(this.#origins, change);
      const given = changeOn(tree, change, results[at] as T[]);
      if (given.type === 'replace') {
        const items = given.items.map((result, offset) => (result === KEEP ? given.previous[offset] : result));
        tree.replace(given.index, items);
        replaceEach(out, given.index, items, given.previous);
      } else {
        applyChange(tree, given);
        out.add(given);
      }
    });
    if (savepoint) this.#journal(changes, out.changes);
  }

  #journal(taken: Change<I>[], given: Change<T>[]): void {
    const convert = this.#convert;
    this.journal(given, (inverse) => {
      for (const change of invertChanges(taken)) applyChange(this.#origins, change);
      for (const change of inverse) applyChange(this.#results, change);
      this.#convert = convert;
    });
  }
}
