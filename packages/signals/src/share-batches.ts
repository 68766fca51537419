import { batch } from '@preact/signals-core';
import { wrapBatches } from '@sequenced/core';

let shared = false;

/** Makes effects wait for the end of each core call or batch. It runs on first use, so importing has no side effect. */
export function shareBatches(): void {
  if (!shared) wrapBatches(batch);
  shared = true;
}
