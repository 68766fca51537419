import { type Sequence, watchVersion } from '@sequenced/core';
import { useCallback, useEffect, useMemo, useRef } from 'react';
import { checkSequence } from './checks.js';
import { createReader, type Result } from './reader.js';
import { type Subscribe, useStore } from './use-store.js';

/** The result of `read`, kept current. It is read again only when `versionOf` gives something new. */
export function useResult<R>(
  subscribe: Subscribe,
  versionOf: () => unknown,
  read: () => R,
  isEqual: (previous: R, next: R) => boolean,
): R {
  'use no memo';
  // Lets a result keep its identity from one reader to the next. A render that React discards must not count.
  const committed = useRef<Result<R>>(undefined);
  const reader = useMemo(() => createReader(versionOf, read, isEqual, committed.current), [versionOf, read, isEqual]);
  const result = useStore(subscribe, reader.stamp, read) ?? reader.take();
  useEffect(() => {
    committed.current = result;
  }, [result]);
  return result.value;
}

/**
 * The result of `read(sequence)`, kept current. The subscription outlives a change of `read`: were it renewed, a write
 * in the gap would find the views upstream disconnected, and they would rebuild in O(n).
 *
 * @param subscribe Replaces the subscription to the whole sequence with a narrower one.
 */
export function useRead<S extends Sequence<unknown>, R>(
  hook: string,
  sequence: S,
  read: (sequence: S) => R,
  isEqual: (previous: R, next: R) => boolean = Object.is,
  subscribe?: Subscribe,
): R {
  'use no memo';
  checkSequence(hook, sequence);
  const subscribeToAll = useCallback<Subscribe>((notify) => watchVersion(sequence, notify), [sequence]);
  const versionOf = useCallback(() => sequence.version, [sequence]);
  const readSequence = useCallback(() => read(sequence), [sequence, read]);
  return useResult(subscribe ?? subscribeToAll, versionOf, readSequence, isEqual);
}
