import { applyChanges, type Change } from '@sequenced/core';
import { isPlainObject } from '@sequenced/core/internal';
import { isObject } from '../json/values.js';
import type { Entry as Pair } from '../loading/contents.js';
import { successorOf } from '../merging/diff.js';
import type { Tracker } from '../merging/tracker.js';

type Changes = readonly Change<unknown>[];

/** Whether `value` is or holds something that is compared by identity. */
function holdsInstance(value: unknown): boolean {
  if (!isObject(value) || value instanceof Date || ArrayBuffer.isView(value)) return false;
  return !(Array.isArray(value) || isPlainObject(value)) || Object.values(value).some(holdsInstance);
}

/**
 * Every decoded object is new. But an entry that replaces another must have the very same key, and a `Set` or a collection
 * in a field that did not change must stay. O(n) if such an item is replaced among other kinds of edit, or under unsent ones.
 */
export function withPresentInstances(tracker: Tracker, changes: Changes): Changes {
  const { model } = tracker;
  const needsOld = (item: unknown): boolean =>
    (model.kind === 'map' && isObject((item as Pair)[0])) || holdsInstance(item);
  if (!changes.some((change) => change.type === 'replace' && change.items.some(needsOld))) return changes;
  const succeed = (change: Change<unknown>, old: Pick<unknown[], 'at'>): Change<unknown> =>
    change.type === 'replace'
      ? { ...change, items: change.items.map((item, at) => successorOf(model, old.at(change.index + at), item)) }
      : change;
  if (changes.every(({ type }) => type === 'replace')) {
    const copy = tracker.readCopy();
    return changes.map((change) => succeed(change, copy));
  }
  const items = tracker.copy();
  return changes.map((change) => {
    const kept = succeed(change, items);
    applyChanges(items, [kept]);
    return kept;
  });
}
