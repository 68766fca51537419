import type { Sequence } from '@sequenced/core';
import { useRead } from './internal/use-read.js';

const firstOf = <T>(sequence: Sequence<T>): T | undefined => sequence.at(0);

/** The first item, or `undefined` when there is none. Renders only when that changes. At most O(log n) an edit. */
export function useFirst<T>(sequence: Sequence<T>): T | undefined {
  'use no memo';
  return useRead('useFirst', sequence, firstOf);
}
