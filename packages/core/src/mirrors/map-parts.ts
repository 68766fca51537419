import { mapChange } from '../changes/records.js';
import type { Change } from '../contracts/change.js';
import { sameValueZero } from '../contracts/order.js';
import { keyedBy } from '../graph/key-table.js';
import type { Lookup, Part, Source } from '../graph/source.js';
import type { Entry } from '../structures/entry.js';
import type { Steps } from '../structures/iterator.js';
import { Mirror } from './mirror.js';

/** The keys or the values of a map. Of the writes, only removal reaches it. */
export class Projection extends Mirror<unknown> {
  readonly takesParts = true;

  constructor(
    map: Source<unknown>,
    readonly part: Part,
  ) {
    super(map);
    const lookup = map.lookup as Lookup;
    this.equality = undefined;
    const ownKey = (key: unknown): unknown => (this.store?.ownIdentity ? this.get(this.indexOfKey(key)) : key);
    this.lookup = part === 0 ? { ...lookup, peek: (key) => (lookup.has(key) ? ownKey(key) : undefined) } : undefined;
  }

  protected override get basis(): number {
    return this.part === 0 ? this.source.structure : super.basis;
  }

  override get(index: number): unknown {
    return this.slice(index, index + 1)[0];
  }

  override slice(from: number, to: number): unknown[] {
    return this.source.partSlice(this.part, from, to);
  }

  override steps(backward: boolean): Steps<unknown> {
    return this.source.partSteps(this.part, backward);
  }

  override translate(changes: readonly Change<unknown>[]): Change<unknown>[] {
    // A map replaces values only, never keys.
    const relevant = this.part === 0 ? changes.filter(({ type }) => type !== 'replace') : changes;
    return relevant.map((change) => mapChange(change, (entry) => (entry as unknown[])[this.part]));
  }
}

/** A map seen as a set of entries, which are present when both key and value match. */
export class EntrySet<K, V> extends Mirror<Entry<K, V>> {
  declare lookup: Lookup;

  constructor(map: Source<Entry<K, V>>) {
    super(map);
    const byKey = map.lookup as Lookup;
    const has = (entry: unknown): boolean =>
      Array.isArray(entry) && byKey.has(entry[0]) && sameValueZero(byKey.peek(entry[0]), entry[1]);
    const keyOf = (entry: unknown): K => (entry as Entry<K, V>)[0];
    this.lookup = {
      has,
      peek: (entry) => (has(entry) ? map.get(map.indexOfKey(keyOf(entry))) : undefined),
      delete: (entry) => has(entry) && byKey.delete(keyOf(entry)),
      createTable: () => keyedBy(keyOf, byKey.createTable()),
    };
  }

  override indexOfKey(entry: unknown): number {
    return this.lookup.has(entry) ? super.indexOfKey((entry as Entry<K, V>)[0]) : -1;
  }
}
