import { sameValueZero } from '../contracts/order.js';

export type Entry<K, V> = readonly [K, V];

/** `cached` if it still tells the truth, else a new entry. A caller who modifies an entry thus harms nobody. */
export function currentEntry<K, V>(cached: Entry<K, V> | undefined, key: K, value: V): Entry<K, V> {
  return cached && Object.is(cached[0], key) && Object.is(cached[1], value) ? cached : [key, value];
}

export function sameEntry(a: Entry<unknown, unknown>, b: Entry<unknown, unknown>): boolean {
  return sameValueZero(a?.[0], b?.[0]) && sameValueZero(a?.[1], b?.[1]);
}
