import { branded, writable } from '../collections/brand.js';
import { removeRange } from '../collections/support/edits.js';
import { checkFunction, checkLimit } from '../contracts/checks.js';
import type { SequencedCollection } from '../contracts/collection.js';
import { UnsupportedOperationError } from '../contracts/errors.js';
import type { SequencedMap } from '../contracts/map.js';
import type { Sequence } from '../contracts/sequence.js';
import { asOneCall } from '../engine/calls.js';
import { revokeFastPath } from '../engine/fast-path.js';
import { assign } from '../engine/journal.js';
import { isSubList } from '../mirrors/sub-list.js';
import { evict } from '../stores/evict.js';
import { END } from '../structures/chain.js';
import type { LinkedTable } from '../structures/linked-table.js';

/** Removes what it likes from the collection, with the ordinary methods. */
export type EvictionPolicy<C = Sequence<unknown>> = (collection: C) => void;

interface Limit {
  readonly size: number;
  readonly fromFront: boolean;
}

const limits = new WeakMap<object, Limit>();

function trimming(table: LinkedTable<unknown, unknown, unknown>, { size, fromFront }: Limit): () => void {
  return () => {
    while (table.size > size) table.delete(fromFront ? table.next(END) : table.previous(END));
  };
}

function keep(operation: string, size: number, fromFront: boolean): EvictionPolicy {
  checkLimit(operation, 'count', size);
  const policy: EvictionPolicy = (collection) => {
    const source = writable(branded(operation, collection), operation);
    if (fromFront) removeRange(source, 0, source.size - size);
    else removeRange(source, size, source.size);
  };
  limits.set(policy, { size, fromFront });
  return policy;
}

/** The policy that evicts all but the first `count` items. O(items evicted) edits at the end. */
export function keepFirst(count: number): EvictionPolicy {
  return keep('keepFirst', count, false);
}

/** The policy that evicts all but the last `count` items; with access order, an LRU cache. O(items evicted). */
export function keepLast(count: number): EvictionPolicy {
  return keep('keepLast', count, true);
}

/**
 * Runs `policy` now, and after each call that adds or replaces by whatever route, before listeners. Its removals are
 * `evicted`, in the same change set, and do not alter what the call returns. A collection and its writable views
 * share one policy; `undefined` removes it. Costs what the policy does.
 */
export function setEvictionPolicy<C extends SequencedCollection<unknown> | SequencedMap<unknown, unknown>>(
  collection: C,
  policy: EvictionPolicy<C> | undefined,
): void {
  const source = writable(branded<unknown>('setEvictionPolicy', collection), 'setEvictionPolicy');
  const { store } = source;
  if (policy === undefined) {
    assign(store.gate, 'policy', undefined);
    return;
  }
  checkFunction('setEvictionPolicy', policy);
  if (isSubList(source)) {
    throw new UnsupportedOperationError('setEvictionPolicy: a subList ends with the next edit around it; use its list');
  }
  const run = (): void => evict(store.gate, () => policy(collection));
  const limit = source === store ? limits.get(policy) : undefined;
  // Only a linked store calls it.
  const trim = limit && trimming(store.data as LinkedTable<unknown, unknown, unknown>, limit);
  asOneCall(() => {
    // A run of unchecked writes would pass the policy by.
    revokeFastPath();
    assign(store.gate, 'policy', { run, trim });
    run();
  });
}
