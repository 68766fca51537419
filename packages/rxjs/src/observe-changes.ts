import type { ChangeSet, Sequence } from '@sequenced/core';
import { Observable } from 'rxjs';
import { checkSequence } from './checks.js';
import { currentThenLater } from './current-then-later.js';

/**
 * Emits the current items as one insert, even when there are none, and then one change set for each call or batch.
 * Applied in order to an empty list, they rebuild `sequence`, also for a subscriber that joins mid-batch or writes.
 * `initial: false` leaves out the first. O(n) for that one, then O(1) for each.
 */
export function observeChanges<T>(
  sequence: Sequence<T>,
  { initial = true }: { initial?: boolean | undefined } = {},
): Observable<ChangeSet<T>> {
  checkSequence('observeChanges', sequence);
  if (!initial) return new Observable((subscriber) => sequence.subscribe((changeSet) => subscriber.next(changeSet)));
  return currentThenLater<ChangeSet<T>>(
    () => ({
      changes: [{ type: 'insert', index: 0, items: sequence.toArray() }],
      contentChanged: true,
      orderChanged: false,
    }),
    (emit) => sequence.subscribe(emit),
  );
}
