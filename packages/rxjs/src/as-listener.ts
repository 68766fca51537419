import { ArrayList } from '@sequenced/core';

/**
 * Has core call `run` as a listener: at once, or when the open batch ends, ahead of the listeners of its later edits.
 * What `run` writes is then queued, and unlike in a batch it may be an external edit.
 */
export function asListener(run: () => void): void {
  const trigger = new ArrayList<void>();
  trigger.subscribe(run);
  trigger.add();
}
