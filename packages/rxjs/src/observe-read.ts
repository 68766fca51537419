import { type Sequence, watchVersion } from '@sequenced/core';
import { distinctUntilChanged, map, type Observable } from 'rxjs';
import { checkSequence } from './checks.js';
import { currentThenLater } from './current-then-later.js';

/** Emits `read()` now, and after each change of `sequence` that makes it differ. If it throws, the stream fails. */
export function observeRead<R>(
  operation: string,
  sequence: Sequence<unknown>,
  read: () => R,
  isSame: (a: R, b: R) => boolean = Object.is,
): Observable<R> {
  checkSequence(operation, sequence);
  const prompts = currentThenLater<void>(
    () => undefined,
    (emit) => watchVersion(sequence, emit),
  );
  return prompts.pipe(map(read), distinctUntilChanged(isSame));
}
