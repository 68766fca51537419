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

/** `wanted`, with the keys and values of `entries` where they are equal. */
function reusingEntries(entries: readonly Entry[], wanted: readonly Entry[]): readonly Entry[] {
  if (entries.length === 0) return wanted;
  const present = new Map(entries);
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

function setEntries(map: SequencedMap<unknown, unknown>, entries: readonly Entry[]): void {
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

/** Makes `target` hold `items`, as far as it will, with the `present` objects that are equal. May throw half-way. O(n log n). */
export function setContents(
  target: Target,
  items: readonly unknown[],
  present: readonly unknown[] = target.toArray(),
): void {
  if (isMapTarget(target)) setEntries(target, reusingEntries(present as readonly Entry[], items as readonly Entry[]));
  else if ('reconcile' in target) (target as List<unknown>).reconcile(reusing(present, items));
  else if ('comparator' in target) {
    const wanted = reusing(present, items);
    keepOnly(target, wanted);
    target.addAll(wanted);
  } else reconcileDeque(target, items);
}
