import type { Sequence } from '@sequenced/core';
import { mergeMap, type Observable } from 'rxjs';
import { checkSequence } from './checks.js';
import { observeChanges } from './observe-changes.js';

/** Emits each item that a policy or a capacity evicts from now on; for a map, the entry. O(changes + evicted items). */
export function observeEvictions<T>(sequence: Sequence<T>): Observable<T> {
  checkSequence('observeEvictions', sequence);
  return observeChanges(sequence, { initial: false }).pipe(
    mergeMap(({ changes }) =>
      changes.flatMap((change) => (change.type === 'remove' && change.evicted ? change.items : [])),
    ),
  );
}
