import { isSequencedMap, type Sequence, watchKey, watchVersion } from '@sequenced/core';
import { hasItem, isKeyed } from '@sequenced/core/internal';
import type { Subscribe } from './use-store.js';

type Searched = Sequence<unknown> & Partial<Record<'ceiling' | 'ceilingKey', (key: unknown) => unknown>>;

/** Whether `key` is "nothing selected" and would reach a comparator, `key` or `equals` that may not expect it. */
export function isDoubtful(sequence: Sequence<unknown>, key: unknown): boolean {
  return key == null && (!isSequencedMap(sequence) || 'comparator' in sequence);
}

/** `has`, for which `null` and `undefined` are absent unless the collection really holds them. */
export function hasKey(sequence: Searched, key: unknown): boolean {
  if (!isDoubtful(sequence, key)) return hasItem(sequence, key);
  try {
    // To `a - b`, null is 0.
    return hasItem(sequence, key) && (sequence.ceilingKey?.(key) ?? sequence.ceiling?.(key)) == null;
  } catch {
    return false;
  }
}

/** The narrowest subscription that tells of `key`. */
export function subscriptionTo(sequence: Sequence<unknown>, key: unknown): Subscribe {
  return (notify) =>
    isKeyed(sequence) && !isDoubtful(sequence, key) ? watchKey(sequence, key, notify) : watchVersion(sequence, notify);
}
