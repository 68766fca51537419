import type { Change } from '../contracts/change.js';
import { overlayIn } from '../writers/pending/overlay.js';
import { type Replica, type Replicator, replicators } from '../writers/replica/replica.js';

/**
 * Whether a replica has nothing unsent, except what pending edits put back on top of received ones. Hold that back: two
 * copies with pending edits of one field would answer each other without end. The next edit or settlement ends it. O(1).
 */
export function isEcho(replica: Replica<unknown>): boolean {
  return replica.hasPending && !(replicators.get(replica) as Replicator).hasOwnEdits;
}

/** Whether the item with this key is shown only because a pending edit inserted it. O(log n). */
export function isPendingInsert(replica: Replica<unknown>, key: unknown): boolean {
  return !!overlayIn((replicators.get(replica) as Replicator).source.store)?.isInserted(key);
}

/** What `take` would give. It stays unsent. O(log n) for each item edited. */
export function unsentChanges<T>(replica: Replica<T>): Change<T>[] {
  return (replicators.get(replica) as Replicator).copy.difference() as Change<T>[];
}
