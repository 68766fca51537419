import { applyChanges, type Change } from '@sequenced/core';
import { isObject } from '../json/values.js';
import type { Entry as Pair } from '../loading/contents.js';
import { successorOf } from '../merging/diff.js';
import type { Tracker } from '../merging/tracker.js';

type Changes = readonly Change<unknown>[];

/** An entry that replaces another must have the very same key, and a decoded object is a new one. */
export function withPresentKeys(tracker: Tracker, changes: Changes): Changes {
  const hasObjectKey = (change: Change<unknown>): boolean =>
    change.type === 'replace' && change.items.some((entry) => isObject((entry as Pair)[0]));
  if (tracker.model.kind !== 'map' || !changes.some(hasObjectKey)) return changes;
  const entries = tracker.copy();
  return changes.map((change) => {
    const kept =
      change.type === 'replace'
        ? {
            ...change,
            items: change.items.map((entry, at) => successorOf(tracker.model, entries[change.index + at], entry)),
          }
        : change;
    applyChanges(entries, [kept]);
    return kept;
  });
}
