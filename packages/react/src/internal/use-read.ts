import type { Sequence } from '@sequenced/core';
import { useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { checkSequence } from './checks.js';
import { createReader, type Result } from './reader.js';
import { type Subscribe, useSubscribe } from './use-subscribe.js';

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
  checkSequence(hook, sequence);
  // Lets a result keep its identity from one reader to the next. A render that React discards must not count.
  const committed = useRef<Result<R>>(undefined);
  const reader = useMemo(
    () => createReader(sequence, () => read(sequence), isEqual, committed.current),
    [sequence, read, isEqual],
  );
  const subscribeToAll = useSubscribe(sequence);
  useSyncExternalStore(subscribe ?? subscribeToAll, reader.stamp, reader.stamp);
  const result = reader.take();
  useEffect(() => {
    committed.current = result;
  }, [result]);
  return result.value;
}
