import type { Aggregate } from '@sequenced/core';
import { useCallback } from 'react';
import { check, checkFunction } from './internal/checks.js';
import { useResult } from './internal/use-read.js';

/**
 * The value of what `aggregated` returned. While `isEqual` holds (`Object.is` by default), the previous value is kept
 * and no edit renders: pass one when the value is an object. It may be inline. O(log n) an edit.
 */
export function useAggregate<R>(aggregate: Aggregate<R>, isEqual: ((previous: R, next: R) => boolean) | undefined): R;
/** The same, with results compared by `Object.is`. */
export function useAggregate<R>(aggregate: Aggregate<R>): R;
export function useAggregate<R>(aggregate: Aggregate<R>, given?: ((previous: R, next: R) => boolean) | number): R {
  'use no memo';
  // `aggregates.map(useAggregate)` passes an index.
  const isEqual = given === undefined || typeof given === 'number' ? Object.is : given;
  const isAggregate = typeof aggregate?.subscribe === 'function' && 'value' in aggregate;
  check('useAggregate', isAggregate, 'the result of aggregated()', aggregate);
  checkFunction('useAggregate', isEqual);
  const subscribe = useCallback((notify: () => void) => aggregate.subscribe(notify), [aggregate]);
  const read = useCallback(() => aggregate.value, [aggregate]);
  return useResult(subscribe, read, read, isEqual);
}
