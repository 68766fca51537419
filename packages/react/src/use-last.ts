import type { Sequence } from '@sequenced/core';
import { useRead } from './internal/use-read.js';

const lastOf = <T>(sequence: Sequence<T>): T | undefined => sequence.at(-1);

/** The last item, or `undefined` when there is none. Renders only when that changes. At most O(log n) an edit. */
export function useLast<T>(sequence: Sequence<T>): T | undefined {
  'use no memo';
  return useRead('useLast', sequence, lastOf);
}
