import { checkIterable, show } from '../contracts/checks.js';
import { sameValueZero, withoutMinusZero } from '../contracts/order.js';

export type Entry<K, V> = readonly [K, V];

/** `cached` if it still tells the truth, else a new entry. A caller who modifies an entry thus harms nobody. */
export function currentEntry<K, V>(cached: Entry<K, V> | undefined, key: K, value: V): Entry<K, V> {
  return cached && Object.is(cached[0], key) && Object.is(cached[1], value) ? cached : [key, value];
}

export function sameEntry(a: Entry<unknown, unknown>, b: Entry<unknown, unknown>): boolean {
  return sameValueZero(a?.[0], b?.[0]) && sameValueZero(a?.[1], b?.[1]);
}

/** Visits each key and value as they arrive, since an iterator may reuse one pair. A bad entry closes the iterator. */
export function readEntries<K, V>(
  operation: string,
  entries: Iterable<Entry<K, V>>,
  visit: (key: K, value: V) => void,
): void {
  checkIterable(operation, entries);
  for (const entry of entries) {
    if (Object(entry) !== entry) throw new TypeError(`${operation}: ${show(entry)} is not a [key, value] entry`);
    visit(withoutMinusZero(entry[0]), entry[1]);
  }
}

/** Our own copies of the entries that a call brings. */
export function collectEntries<K, V>(operation: string, entries: Iterable<Entry<K, V>>): Entry<K, V>[] {
  const collected: Entry<K, V>[] = [];
  readEntries(operation, entries, (key, value) => collected.push([key, value]));
  return collected;
}
