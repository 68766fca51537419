import { branded, SOURCE } from '../collections/brand.js';
import type { Change } from '../contracts/change.js';
import type { Sequence } from '../contracts/sequence.js';
import { beforeCallEnds } from '../engine/calls.js';
import { onRollback, rollbackPhase } from '../engine/journal.js';
import { scope } from '../engine/scope.js';
import type { Observer } from '../graph/feed.js';
import type { BatchState } from './batches.js';

/** One record, with the batch that made it. */
export interface Write<T> {
  readonly collection: Sequence<T>;
  readonly change: Change<T>;
  readonly batch: BatchState;
}

/**
 * Gives `listener` the records that each outermost call made on writable `collections`, in order and without those that
 * were rolled back. It runs like a task of `beforeListeners`. A listener's write is a call of its own. The entries in
 * a map's records need not be the map's own objects. Returns the function that stops it. O(1) a record.
 */
export function watchWrites<T>(
  collections: readonly Sequence<T>[],
  listener: (writes: Write<T>[]) => void,
): () => void {
  let writes: Write<T>[] = [];
  const flush = (): void => {
    const made = writes;
    writes = [];
    if (made.length > 0) listener(made);
  };
  const stops = collections.map((collection) => {
    const source = branded('watchWrites', collection)[SOURCE];
    const observer: Observer<T> = {
      takesParts: true,
      receive(changes) {
        if (rollbackPhase) return;
        const { length } = writes;
        if (length === 0) beforeCallEnds(flush);
        for (const change of changes) writes.push({ collection, change, batch: scope });
        onRollback(() => writes.splice(length));
      },
    };
    source.observe(observer);
    return () => source.unobserve(observer);
  });
  return () => {
    writes = [];
    for (const stop of stops) stop();
  };
}
