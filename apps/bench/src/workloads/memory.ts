import { LinkedHashMap } from '@sequenced/core';
import { type Contender, OURS, type Workload } from '../workload.js';
import { fold, range } from './numbers.js';

/** Keys and values are small integers, which take no memory of their own, so only the structure is weighed. */
function weighing(keyOf: (index: number) => number): Workload {
  const filling =
    (create: () => Map<number, number>): Contender =>
    (size) => {
      const map = create();
      return {
        step() {
          for (let index = 0; index < size; index++) map.set(keyOf(index), index);
        },
        result: () => [...map.values()].reduce(fold, 0),
      };
    };
  return {
    contenders: { [OURS]: filling(() => new LinkedHashMap()), 'Native Map': filling(() => new Map()) },
    expected: (size) => range(size).reduce(fold, 0),
    operations: (size) => size,
    weighs: true,
  };
}

/** Negative keys are hashed, as strings and objects are. */
export const memory: Workload = weighing((index) => -1 - index);

/** Dense integers from 0 are indexed directly. */
export const memoryOfIntegers: Workload = weighing((index) => index);
