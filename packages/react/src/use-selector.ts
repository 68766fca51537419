import type { Sequence } from '@sequenced/core';
import { useCallback, useMemo } from 'react';
import { check, checkFunction } from './internal/checks.js';
import { type ReadonlyView, readonlyView } from './internal/readonly-view.js';
import { useRead } from './internal/use-read.js';

/**
 * What `selector` computes from a read-only view of the sequence, on which `get` is no access. While `isEqual` holds
 * (`Object.is` by default), the previous result is kept and no edit renders. The selector may be inline and may build
 * a new object. It must be pure, read no other collection, and return data, not a live view or an iterator.
 * It runs at most once for each edit or batch, and whenever it or `isEqual` is a new function.
 */
export function useSelector<S extends Sequence<unknown>, R>(
  sequence: S,
  selector: (sequence: ReadonlyView<S>) => R,
  isEqual: (previous: R, next: R) => boolean = Object.is,
): R {
  'use no memo';
  checkFunction('useSelector', selector);
  checkFunction('useSelector', isEqual);
  const view = useMemo(() => readonlyView(sequence), [sequence]);
  const read = useCallback(() => {
    const selected = selector(view);
    // Its identity never changes, so the component would go stale without a sign.
    check('useSelector', !Object.is(selected, view), 'the selector to return data, not its live argument', selected);
    return selected;
  }, [view, selector]);
  return useRead('useSelector', sequence, read, isEqual);
}
