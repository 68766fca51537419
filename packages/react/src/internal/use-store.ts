import { asBeforeLoading } from '@sequenced/core/internal';
import { useCallback, useEffect, useRef, useSyncExternalStore, useTransition } from 'react';
import type { Result } from './reader.js';

export type Subscribe = (notify: () => void) => () => void;

/**
 * Renders the component when `getSnapshot` gives something new. While hydrating after storage has loaded, it gives
 * what `read` gave before that, for the caller to show; React then renders again with the present.
 */
export function useStore<R>(subscribe: Subscribe, getSnapshot: () => unknown, read: () => R): Result<R> | undefined {
  'use no memo';
  const check = useRef<() => void>(undefined);
  const subscribeAndKeep = useCallback<Subscribe>(
    (notify) => {
      check.current = notify;
      return subscribe(notify);
    },
    [subscribe],
  );
  // `renderToString` also asks for the server's snapshot, and in a browser it must get the present. It differs from
  // hydration only in that its `startTransition` takes no callback.
  const isInteractive = useTransition()[1].length > 0;
  let past: Result<R> | undefined;
  useSyncExternalStore(subscribeAndKeep, getSnapshot, () => {
    if (isInteractive) past ??= asBeforeLoading(read);
    return past ?? getSnapshot();
  });
  // Runs again when an Activity shows the component. React 19.2 then subscribes, but may not look for what it missed.
  useEffect(() => check.current?.(), []);
  return past;
}
