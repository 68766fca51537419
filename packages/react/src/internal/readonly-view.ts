import {
  type ReadonlyDeque,
  type ReadonlyList,
  type ReadonlyNavigableMap,
  type ReadonlyNavigableSet,
  type ReadonlySequencedCollection,
  type ReadonlySequencedMap,
  type ReadonlySequencedSet,
  type ReadonlySortedMap,
  type ReadonlySortedSet,
  type Sequence,
  unmodifiable,
} from '@sequenced/core';
import { isBuiltIn } from '@sequenced/core/internal';

/** The reading half of `S`, in the order of the overloads of `unmodifiable`. */
// biome-ignore format: one case a line
export type ReadonlyView<S> =
  S extends ReadonlyNavigableMap<infer K, infer V> ? ReadonlyNavigableMap<K, V> :
  S extends ReadonlySortedMap<infer K, infer V> ? ReadonlySortedMap<K, V> :
  S extends ReadonlySequencedMap<infer K, infer V> ? ReadonlySequencedMap<K, V> :
  S extends ReadonlyNavigableSet<infer T> ? ReadonlyNavigableSet<T> :
  S extends ReadonlySortedSet<infer T> ? ReadonlySortedSet<T> :
  S extends ReadonlySequencedSet<infer T> ? ReadonlySequencedSet<T> :
  S extends ReadonlyList<infer T> ? ReadonlyList<T> :
  S extends ReadonlyDeque<infer T> ? ReadonlyDeque<T> :
  S extends ReadonlySequencedCollection<infer T> ? ReadonlySequencedCollection<T> :
  S;

/** A view that refuses writes and counts no access. A user's own `Sequence` has none, so it stands for itself. */
export function readonlyView<S extends Sequence<unknown>>(sequence: S): ReadonlyView<S> {
  return (isBuiltIn(sequence) ? unmodifiable(sequence) : sequence) as ReadonlyView<S>;
}
