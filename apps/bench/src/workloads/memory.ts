import { LinkedHashMap } from '@sequenced/core';
import { type Contender, OURS, type Workload } from '../workload.js';
import { fold, range } from './numbers.js';

function filling(create: () => Map<number, number>): Contender {
  return (size) => {
    const map = create();
    return {
      step() {
        for (let key = 0; key < size; key++) map.set(key, key);
      },
      result: () => [...map.values()].reduce(fold, 0),
    };
  };
}

/** Keys and values are small integers, which take no memory of their own, so only the structure is weighed. */
export const memory: Workload = {
  contenders: { [OURS]: filling(() => new LinkedHashMap()), 'Native Map': filling(() => new Map()) },
  expected: (size) => range(size).reduce(fold, 0),
  operations: (size) => size,
  weighs: true,
};
