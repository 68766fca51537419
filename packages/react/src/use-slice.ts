import type { Sequence } from '@sequenced/core';
import { sameItems } from '@sequenced/core/internal';
import { useCallback } from 'react';
import { check } from './internal/checks.js';
import { useRead } from './internal/use-read.js';

/**
 * The window `slice(start, end)` as a frozen array. As on arrays, a negative bound counts from the end. The array keeps
 * its identity, and no edit renders, while the window holds the same items. An edit or a change of bounds costs one
 * lookup plus O(window), and the views upstream stay connected.
 */
export function useSlice<T>(sequence: Sequence<T>, start: number, end = Infinity): readonly T[] {
  'use no memo';
  for (const bound of [start, end]) {
    check('useSlice', typeof bound === 'number' && !Number.isNaN(bound), 'a number as a bound', bound);
  }
  const read = useCallback((items: Sequence<T>) => Object.freeze(items.slice(start, end)), [start, end]);
  return useRead('useSlice', sequence, read, sameItems);
}
