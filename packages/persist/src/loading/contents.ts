import type { LinkedMap, List, SequencedCollection, SequencedMap } from '@sequenced/core';
import { matchKeys, UNMATCHED } from '@sequenced/core/internal';
import { fingerprint } from '../format/encode.js';
import { isObject } from '../json/values.js';
import { isMapTarget, type Target } from '../storage/target.js';
import { reconcileDeque } from './deque.js';

export type Entry = readonly [unknown, unknown];

/** `wanted`, with each object swapped for an equal one of `present`, so that unchanged items keep their identity. */
export function reusing(present: readonly unknown[], wanted: readonly unknown[]): readonly unknown[] {
  if (present.length === 0 || !wanted.some(isObject)) return wanted;
  const origins = matchKeys(present.map(fingerprint), wanted.map(fingerprint));
  return wanted.map((item, index) => (origins[index] === UNMATCHED ? item : present[origins[index]]));
}

/** `wanted`, with the keys and values of `map` where they are equal. */
function reusingEntries(map: SequencedMap<unknown, unknown>, wanted: readonly Entry[]): readonly Entry[] {
  if (map.isEmpty()) return wanted;
  const present = new Map(map);
  const keys = reusing(
    [...present.keys()],
    wanted.map(([key]) => key),
  );
  return wanted.map(([, value], index): Entry => {
    const key = keys[index];
    const unchanged = present.has(key) && fingerprint(present.get(key)) === fingerprint(value);
    return [key, unchanged ? present.get(key) : value];
  });
}

function setEntries(map: SequencedMap<unknown, unknown>, wanted: readonly Entry[]): void {
  const entries = reusingEntries(map, wanted);
  if ('reconcile' in map) (map as LinkedMap<unknown, unknown>).reconcile(entries);
  else {
    keepOnly(
      map.sequencedKeySet(),
      entries.map(([key]) => key),
    );
    map.putAll(entries);
  }
}

/** By identity: `retainAll` would keep an old item that the comparator cannot tell from its successor. */
function keepOnly(collection: SequencedCollection<unknown>, items: readonly unknown[]): void {
  const kept = new Set(items);
  collection.removeIf((item) => !kept.has(item));
}

/** Makes `target` hold `items`, as far as it will, with few changes. It may throw half-way. O(n log n). */
export function setContents(target: Target, items: readonly unknown[]): void {
  if (isMapTarget(target)) setEntries(target, items as readonly Entry[]);
  else if ('reconcile' in target) (target as List<unknown>).reconcile(reusing(target.toArray(), items));
  else if ('comparator' in target) {
    const wanted = reusing(target.toArray(), items);
    keepOnly(target, wanted);
    target.addAll(wanted);
  } else reconcileDeque(target, items);
}
