import type { Sequence } from '@sequenced/core';
import { useRead } from './internal/use-read.js';

const sizeOf = (sequence: Sequence<unknown>): number => sequence.size;

/** The number of items. Renders only when that changes. An edit costs a read of `size`. */
export function useSize(sequence: Sequence<unknown>): number {
  'use no memo';
  return useRead('useSize', sequence, sizeOf);
}
