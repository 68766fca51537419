import { BaseMap } from '../../collections/base/base-map.js';
import { checkFunction } from '../../contracts/checks.js';
import type { ReadonlySequencedMap } from '../../contracts/map.js';
import type { Sequence } from '../../contracts/sequence.js';
import { type Entry, sameEntry } from '../../structures/entry.js';
import type { Steps } from '../../structures/iterator.js';
import { inputOf } from '../kernel/input.js';
import { DistinctSource } from './distinct.js';
import { entriesOf, lookupOf, stepsByKey } from './live-map.js';

/** @internal */
export class KeyedSource<K, T> extends DistinctSource<Entry<K, T>> {
  override equality = sameEntry;
  override lookup = lookupOf(this);

  override steps(backward: boolean): Steps<Entry<K, T>> {
    return stepsByKey(this, super.steps(backward), backward);
  }
}

/**
 * A live, read-only map from each key to its first item, in source order. It gives any view `get`, `indexOf` and
 * `watchKey`. One `key` call and O(log n) position lookups for each changed item.
 */
export function keyed<T, K>(source: Sequence<T>, key: (item: T) => K): ReadonlySequencedMap<K, T> {
  checkFunction('keyed', key);
  const entries = entriesOf(inputOf('keyed', source), key, (item) => item);
  return new BaseMap(new KeyedSource(entries, (entry) => entry[0]));
}
