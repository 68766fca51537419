/** The part of `Map` that is needed to file things under a collection's keys. */
export interface KeyTable<K, W> {
  get(key: K): W | undefined;
  set(key: K, value: W): void;
  delete(key: K): void;
}

/** A table in which keys are the same when `table` finds their identities the same. */
export function keyedBy<K, W>(identify: (key: K) => unknown, table: KeyTable<unknown, W> = new Map()): KeyTable<K, W> {
  return {
    get: (key) => table.get(identify(key)),
    set: (key, value) => table.set(identify(key), value),
    delete: (key) => table.delete(identify(key)),
  };
}
