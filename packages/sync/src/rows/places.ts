// Positions in a linked map, by the key before.

import type { LinkedMap } from '@sequenced/core';
import { longestRising } from '@sequenced/core/internal';
import type { Key } from '../api/maps.js';

/** The key before `key`: `null` for the first, and `undefined` if `key` is absent. */
export function keyBefore(map: LinkedMap<Key, unknown>, key: Key): Key | null | undefined {
  const index = map.indexOf(key);
  return index > 0 ? map.at(index - 1)?.[0] : index === 0 ? null : undefined;
}

/** Puts an entry right behind `after`. If that is absent, a present entry stays where it is, and a new one goes last. */
export function putAfter<V>(map: LinkedMap<Key, V>, key: Key, value: V, after: Key | null | undefined): boolean {
  if (after === null) return map.insert(0, key, value);
  if (after !== undefined && map.has(after)) {
    return map.has(key) ? map.moveAfter(key, after) : map.insert(map.indexOf(after) + 1, key, value);
  }
  return !map.has(key) && map.insert(map.size, key, value);
}

/** The most `keys` that are in order already, by their present `indexOf`. It gives -1 for a key that must move. */
export function keysInOrder(keys: readonly Key[], indexOf: (key: Key, at: number) => number): Set<Key> {
  const indexes = keys.map(indexOf);
  const candidates = keys.filter((_, at) => indexes[at] >= 0);
  const rising = longestRising(indexes.filter((index) => index >= 0));
  return new Set(rising.reverse().map((at) => candidates[at]));
}
