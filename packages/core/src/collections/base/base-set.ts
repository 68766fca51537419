import { collect, show } from '../../contracts/checks.js';
import { lacksOrder } from '../../contracts/order.js';
import type { SequencedSet, SetLike } from '../../contracts/set.js';
import type { Lookup, Source } from '../../graph/source.js';
import { storeOf } from '../../stores/store.js';
import { iteratorOf, mapSteps } from '../../structures/iterator.js';
import { firstIntegers } from '../../structures/sorting.js';
import { fresh, KIND, type Kind, kindOf, WRAP, writable } from '../brand.js';
import { removeSelected } from '../support/edits.js';
import { BaseCollection } from './base-collection.js';

function setLike<T>(operation: string, other: SetLike<T>): SetLike<T> {
  if (Number.isNaN(Number(other?.size)) || typeof other.has !== 'function' || typeof other.keys !== 'function') {
    throw new TypeError(`${operation}: ${show(other)} is not a set, with size, has and keys`);
  }
  return other;
}

function keysOf<T>(other: SetLike<unknown>): Iterable<T> {
  return { [Symbol.iterator]: () => other.keys() as Iterator<T> };
}

/** Stops at the first that passes, which closes the iterator. */
function someOf<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}

/** The two sets of an operation may have items of any types. One that has no natural order with a set's is not in it. */
function holds<T>(set: SetLike<T>, item: T): boolean {
  try {
    return set.has(item);
  } catch (error) {
    if (lacksOrder(error)) return false;
    throw error;
  }
}

/** Reading and removing by key. It is the whole of a map's key and entry sets. */
export class BaseSet<T> extends BaseCollection<T> implements SequencedSet<T> {
  /** @internal */
  override get [KIND](): Kind {
    return 'set';
  }

  /** @internal */
  override [WRAP](source: Source<T>): BaseSet<T> {
    return new BaseSet(source);
  }

  override reversed(): SequencedSet<T> {
    return super.reversed() as SequencedSet<T>;
  }

  override has(item: T): boolean {
    return (fresh(this).lookup as Lookup).has(item);
  }

  keys(): SetIterator<T> {
    return this[Symbol.iterator]();
  }

  values(): SetIterator<T> {
    return this[Symbol.iterator]();
  }

  entries(): SetIterator<[T, T]> {
    return iteratorOf(mapSteps(fresh(this).steps(false), (item): [T, T] => [item, item]));
  }

  override forEach(visit: (item: T, key: T, set: ReadonlySet<T>) => void, thisArg?: unknown): void {
    super.forEach(visit as (item: T) => void, thisArg);
  }

  override equals(other: unknown): boolean {
    if (!(kindOf(other) === 'set' || other instanceof Set) || (other as Set<T>).size !== this.size) return false;
    const source = fresh(this);
    const positions = ifComparable(() => [...(other as Set<T>)].map((item) => source.indexOfKey(item)));
    if (!positions) return false;
    if (storeOf(source)?.orderMatters) return positions.every((position, index) => position === index);
    return !positions.includes(-1) && new Set(positions).size === positions.length;
  }

  override removeAll(items: Iterable<T>): boolean {
    const source = writable(this, 'removeAll');
    const members = collect('removeAll', items);
    const present = members.filter((item) => ifComparable(() => this.has(item)));
    if (source.store.gate.recording) {
      const positions = new Set(present.map((item) => source.indexOfKey(item)));
      return removeSelected(
        source,
        [...positions].sort((a, b) => a - b),
        members,
      );
    }
    // With no records to merge, positions are not worth an index.
    for (const item of present) (source.lookup as Lookup).delete(item);
    return present.length > 0;
  }

  override retainAll(items: Iterable<T>): boolean {
    const source = writable(this, 'retainAll');
    const members = collect('retainAll', items);
    const kept = new Set(members.map((item) => ifComparable(() => source.indexOfKey(item))));
    const positions = firstIntegers(source.size).filter((position) => !kept.has(position));
    return removeSelected(source, positions, members, true);
  }

  union<U>(other: SetLike<U>): Set<T | U> {
    return new Set(this.toArray().concat(this.#missing(setLike('union', other))));
  }

  intersection<U>(other: SetLike<U>): Set<T & U> {
    return new Set(this.#shared(setLike('intersection', other)) as (T & U)[]);
  }

  difference<U>(other: SetLike<U>): Set<T> {
    return this.#without(this.#shared(setLike('difference', other)));
  }

  symmetricDifference<U>(other: SetLike<U>): Set<T | U> {
    const result = this.#without(this.#matching(setLike('symmetricDifference', other)));
    for (const item of this.#missing(other)) result.add(item);
    return result;
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    if (this.size > setLike('isSubsetOf', other).size) return false;
    if (this.#asks(other)) return !someOf(this, (item) => !holds(other, item));
    return new Set(this.#matching(other)).size === this.size;
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    return this.size >= setLike('isSupersetOf', other).size && !someOf(keysOf<T>(other), (item) => !holds(this, item));
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    const asks = this.#asks(setLike('isDisjointFrom', other));
    return !someOf(keysOf<T>(asks ? this : other), (item) => holds(asks ? other : this, item));
  }

  /** As in ES2025, the smaller side is walked. But only we know our own `key` or comparator, so then we look up. */
  #asks(other: SetLike<unknown>): boolean {
    return this.size <= other.size && (!storeOf(fresh(this))?.ownIdentity || other.size === Infinity);
  }

  /** Our items that `other` has, in the order of the side that is walked. */
  #shared(other: SetLike<unknown>): T[] {
    return this.#asks(other) ? this.toArray().filter((item) => holds(other, item)) : this.#matching(other);
  }

  #matching(other: SetLike<unknown>): T[] {
    const lookup = fresh(this).lookup as Lookup<T, T>;
    return [...keysOf<T>(other)].flatMap((item) => (holds(this, item) ? [lookup.peek(item) as T] : []));
  }

  #missing(other: SetLike<unknown>): T[] {
    return [...keysOf<T>(other)].filter((item) => !holds(this, item));
  }

  #without(items: T[]): Set<T> {
    const result = new Set(this.toArray());
    for (const item of items) result.delete(item);
    return result;
  }
}

/** What `compare` gives, or nothing if a key has no order with ours, and so is not among them. */
export function ifComparable<R>(compare: () => R): R | undefined {
  try {
    return compare();
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}
