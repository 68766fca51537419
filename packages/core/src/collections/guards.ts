import { collect, show } from '../contracts/checks.js';
import type { ReadonlySequencedCollection } from '../contracts/collection.js';
import type { ReadonlySequencedMap } from '../contracts/map.js';
import { equalInOrder } from '../contracts/order.js';
import type { Sequence } from '../contracts/sequence.js';
import type { ReadonlySequencedSet } from '../contracts/set.js';
import { type Branded, kindOf, SOURCE } from './brand.js';

/** Whether `value` is one of our collections, maps or views, or your own implementation of `Sequence`. O(1). */
export function isSequence<T>(value: Iterable<T>): value is Sequence<T>;
export function isSequence(value: unknown): value is Sequence<unknown>;
export function isSequence(value: unknown): boolean {
  const methods = ['subscribe', 'reversed', 'toArray', 'at', 'slice', Symbol.iterator] as const;
  return methods.every((name) => typeof (value as Sequence<unknown> | undefined)?.[name] === 'function');
}

export function checkSequence(operation: string, value: unknown): void {
  if (!isSequence(value)) throw new TypeError(`${operation}: ${show(value)} is not a Sequence`);
}

/** Whether `value` is one of our lists, deques, sets or views, writable or not. A map is none. O(1). */
export function isSequencedCollection<T>(value: Iterable<T>): value is ReadonlySequencedCollection<T>;
export function isSequencedCollection(value: unknown): value is ReadonlySequencedCollection<unknown>;
export function isSequencedCollection(value: unknown): boolean {
  return kindOf(value) !== undefined && kindOf(value) !== 'map';
}

/** Whether `value` is one of our sets, writable or not. O(1). */
export function isSequencedSet<T>(value: Iterable<T>): value is ReadonlySequencedSet<T>;
export function isSequencedSet(value: unknown): value is ReadonlySequencedSet<unknown>;
export function isSequencedSet(value: unknown): boolean {
  return kindOf(value) === 'set';
}

/** Whether `value` is one of our maps, writable or not. O(1). */
export function isSequencedMap<K, V>(value: Iterable<readonly [K, V]>): value is ReadonlySequencedMap<K, V>;
export function isSequencedMap(value: unknown): value is ReadonlySequencedMap<unknown, unknown>;
export function isSequencedMap(value: unknown): boolean {
  return kindOf(value) === 'map';
}

/**
 * Whether two sequences of any kinds hold equal items in the same order. Entries are equal by key and value, and an
 * `equals` option applies, that of `a` first. O(n).
 */
export function sequenceEquals<T>(a: Iterable<T>, b: Iterable<T>): boolean {
  const [ofA, ofB] = [a, b].map((items) => (items as Partial<Branded<T>> | undefined)?.[SOURCE]?.equality);
  return equalInOrder(collect('sequenceEquals', a), collect('sequenceEquals', b), ofA ?? ofB);
}
