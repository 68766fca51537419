import type { Aggregate } from '@sequenced/core';
import { useCallback, useSyncExternalStore } from 'react';
import { check } from './internal/checks.js';
import { useSubscribe } from './internal/use-subscribe.js';

/** The value of what `aggregated` returned. Renders only when that changes. O(log n) an edit. */
export function useAggregate<R>(aggregate: Aggregate<R>): R {
  const isAggregate = typeof aggregate?.subscribe === 'function' && 'value' in aggregate;
  check('useAggregate', isAggregate, 'the result of aggregated()', aggregate);
  const read = useCallback(() => aggregate.value, [aggregate]);
  return useSyncExternalStore(useSubscribe(aggregate), read, read);
}
