import {
  type Comparator,
  isSequencedSet,
  LinkedHashMap,
  LinkedHashSet,
  TreeList,
  TreeMap,
  TreeSet,
} from '@sequenced/core';
import type { Entry } from '../loading/contents.js';
import { isMapTarget, type Target } from '../storage/target.js';

/** How a collection knows and orders its items. */
export interface Model {
  readonly kind: 'list' | 'set' | 'map';
  /** A scratch collection that treats items likewise, but has no capacity, policy or listener. O(n log n). */
  scratchOf(items: readonly unknown[]): Target;
}

export function modelOf(target: Target, key: (item: unknown) => unknown): Model {
  const sorted = 'comparator' in target && { comparator: target.comparator as Comparator<unknown> | undefined };
  if (isMapTarget(target)) {
    const scratchOf = (entries: readonly Entry[]): Target =>
      sorted ? new TreeMap(entries, sorted) : new LinkedHashMap(entries);
    return { kind: 'map', scratchOf };
  }
  if (!isSequencedSet(target)) return { kind: 'list', scratchOf: (items) => new TreeList(items) };
  return {
    kind: 'set',
    scratchOf: (items) => (sorted ? new TreeSet(items, sorted) : new LinkedHashSet(items, { key })),
  };
}
