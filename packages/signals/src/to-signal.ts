import { computed, type ReadonlySignal } from '@preact/signals-core';
import { type Sequence, snapshot } from '@sequenced/core';
import { checkSequence } from './checks.js';
import { dependOnEdits } from './edit-dependency.js';
import { shareBatches } from './share-batches.js';

/**
 * A read-only signal of `snapshot(sequence)`: a frozen array that keeps its identity until the items differ.
 * O(n) for the first read after a change, and nothing while it is not read.
 */
export function toSignal<T>(sequence: Sequence<T>): ReadonlySignal<readonly T[]> {
  checkSequence('toSignal', sequence);
  shareBatches();
  return computed(() => {
    dependOnEdits(sequence);
    return snapshot(sequence);
  });
}
