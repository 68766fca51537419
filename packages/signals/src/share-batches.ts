import { batch, untracked } from '@preact/signals-core';
import { wrapBatches } from '@sequenced/core';

let shared = false;

/** Makes effects wait for the end of each core call or batch. It runs on first use, so importing has no side effect. */
export function shareBatches(): void {
  // Listeners may run inside an effect that writes, which must not come to depend on what they read.
  if (!shared) wrapBatches((run, isDelivery) => batch(isDelivery ? () => untracked(run) : run));
  shared = true;
}
