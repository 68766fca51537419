import { ArrayDeque } from '@sequenced/core';
import type { Trial, Workload } from '../workload.js';
import { freshAndMixed } from './every-class.js';
import { fold, range } from './numbers.js';

/** A step turns the whole queue over: `cycle` adds its item at the back and returns the one from the front. */
function churning(size: number, cycle: (item: number) => number | undefined): Trial {
  let served = 0;
  return {
    step(step) {
      let checksum = 0;
      for (let index = 0; index < size; index++) checksum = fold(checksum, cycle(index + step + 1) ?? -1);
      served = checksum;
    },
    result: () => served,
  };
}

/** Adds at the back and takes from the front of an unobserved queue. */
export const queue: Workload = {
  contenders: {
    ...freshAndMixed((size) => {
      const deque = new ArrayDeque(range(size));
      return churning(size, (item) => {
        deque.addLast(item);
        return deque.pollFirst();
      });
    }),
    async denque(size) {
      const { default: Denque } = await import('denque');
      const deque = new Denque(range(size));
      return churning(size, (item) => {
        deque.push(item);
        return deque.shift();
      });
    },
  },
  expected: (size, steps) => range(size).reduce((checksum, index) => fold(checksum, index + steps - 1), 0),
  operations: (size) => size,
};
