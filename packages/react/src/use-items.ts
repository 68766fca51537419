import { type Sequence, snapshot } from '@sequenced/core';
import { useRead } from './internal/use-read.js';

/**
 * All items, as a frozen array that keeps its identity until they change; entries for a map. O(n) for a render after
 * a change, and components that read the same sequence share the copy. For a long list, prefer `useSlice`.
 */
export function useItems<T>(sequence: Sequence<T>): readonly T[] {
  'use no memo';
  return useRead('useItems', sequence, snapshot);
}
