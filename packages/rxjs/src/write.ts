import type { Sequence } from '@sequenced/core';
import { throwError } from 'rxjs';

/**
 * Runs an edit of `target`, and throws only if it was refused. Core also hands a writer the errors of listeners and
 * policies, which come after the edit. They are no fault of the stream, so RxJS reports them as unhandled.
 */
export function write(target: Sequence<unknown>, edit: () => unknown): void {
  const { version } = target;
  try {
    edit();
  } catch (error) {
    if (target.version === version) throw error;
    throwError(() => error).subscribe();
  }
}
