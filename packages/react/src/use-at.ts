import type { Sequence } from '@sequenced/core';
import { useCallback } from 'react';
import { check } from './internal/checks.js';
import { useRead } from './internal/use-read.js';

/**
 * The item at `index`, as on arrays: a negative index counts from the end, and one outside gives `undefined`. Renders
 * only when that item changes. Every edit costs each such hook one `at`, so give many rows `useValue` instead.
 */
export function useAt<T>(sequence: Sequence<T>, index: number): T | undefined {
  'use no memo';
  check('useAt', Number.isInteger(index), 'an integer index', index);
  const read = useCallback((items: Sequence<T>) => items.at(index), [index]);
  return useRead('useAt', sequence, read);
}
