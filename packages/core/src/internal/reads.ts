import {
  isSequencedCollection,
  isSequencedMap,
  isSequencedSet,
  type ReadonlySequencedMap,
  type ReadonlySequencedSet,
  type Sequence,
} from '../index.js';

/** Whether this is one of core's collections or views, and not a user's own `Sequence`. */
export function isBuiltIn(sequence: Sequence<unknown>): boolean {
  return isSequencedCollection(sequence) || isSequencedMap(sequence);
}

/** Whether `watchKey` can follow one key of it. */
export function isKeyed(
  value: unknown,
): value is ReadonlySequencedSet<unknown> | ReadonlySequencedMap<unknown, unknown> {
  return isSequencedSet(value) || isSequencedMap(value);
}

/** The sequence's own `has`. Without one, a search with no copy, by the equality of a native `Map`. */
export function hasItem(sequence: Sequence<unknown> & { has?(key: unknown): boolean }, wanted: unknown): boolean {
  if (sequence.has) return sequence.has(wanted);
  for (const item of sequence) if (item === wanted || Object.is(item, wanted)) return true;
  return false;
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => Object.is(item, b[index])));
}
