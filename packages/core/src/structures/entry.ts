export type Entry<K, V> = readonly [K, V];

/** `cached` if it still tells the truth, else a new entry. A caller who modifies an entry thus harms nobody. */
export function currentEntry<K, V>(cached: Entry<K, V> | undefined, key: K, value: V): Entry<K, V> {
  return cached && Object.is(cached[0], key) && Object.is(cached[1], value) ? cached : [key, value];
}
