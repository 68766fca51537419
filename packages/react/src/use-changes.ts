import type { ChangeSet, Sequence } from '@sequenced/core';
import { useEffect, useInsertionEffect, useMemo, useRef } from 'react';
import { checkFunction, checkSequence } from './internal/checks.js';

/** One subscription, opened by whichever of two effects runs first. */
function createConnection(subscribe: () => () => void): Record<'open' | 'hold', () => () => void> {
  let unsubscribe: (() => void) | undefined;
  let held = false;

  function close(): void {
    unsubscribe?.();
    unsubscribe = undefined;
  }

  function open(): () => void {
    unsubscribe ??= subscribe();
    return close;
  }

  function hold(): () => void {
    open();
    held = true;
    return () => {
      held = false;
      // StrictMode runs the effect again at once, and the children's effects, which may write, run in between.
      queueMicrotask(() => held || close());
    };
  }

  return { open, hold };
}

/**
 * Calls `listener` with each change set from the component's commit until it unmounts, writes by the mount effects of
 * its children included. It renders nothing by itself. The listener of the latest commit is called, so an inline one
 * is fine. It misses the changes made while an `<Activity>` hides a component that was shown. Costs what `subscribe`
 * does.
 */
export function useChanges<T>(sequence: Sequence<T>, listener: (changeSet: ChangeSet<T>) => void): void {
  'use no memo';
  checkSequence('useChanges', sequence);
  checkFunction('useChanges', listener);
  const latest = useRef(listener);
  useInsertionEffect(() => {
    latest.current = listener;
  }, [listener]);
  const { open, hold } = useMemo(
    () => createConnection(() => sequence.subscribe((changeSet) => latest.current(changeSet))),
    [sequence],
  );
  // A missed change cannot be read later, so subscribe before any layout or passive effect can write.
  useInsertionEffect(open, [open]);
  // React skips that cleanup when an Activity hides the component, and React 18 when it unmounts while suspended.
  useEffect(hold, [hold]);
}
