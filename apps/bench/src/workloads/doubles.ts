import { DoubleArrayList } from '@sequenced/core';
import { OURS, type Trial, type Workload } from '../workload.js';
import { freshAndMixed } from './every-class.js';
import { range, sumBelow } from './numbers.js';

const BY_HAND = 'Hand-grown Float64Array';

function samples(size: number): Float64Array {
  return Float64Array.from(range(size), (index) => index / 2);
}

/** Each step runs `produce`, and the last product is the result. */
function repeating<T>(produce: () => T): Trial {
  let product: T | undefined;
  return {
    step() {
      product = produce();
    },
    result: () => product,
  };
}

/** Appends to an empty list, growth included. */
export const doublesAppend: Workload = {
  contenders: {
    ...freshAndMixed((size) =>
      repeating(() => {
        const list = new DoubleArrayList();
        for (let index = 0; index < size; index++) list.add(index / 2);
        return list.elements();
      }),
    ),
    [BY_HAND]: (size) =>
      repeating(() => {
        let array = new Float64Array(16);
        for (let index = 0; index < size; index++) {
          if (index === array.length) {
            const grown = new Float64Array(2 * index);
            grown.set(array);
            array = grown;
          }
          array[index] = index / 2;
        }
        return array.subarray(0, size);
      }),
  },
  expected: samples,
  operations: (size) => size,
};

/** Sums by index. */
export const doublesSum: Workload = {
  contenders: {
    [OURS](size) {
      const list = new DoubleArrayList(samples(size));
      return repeating(() => {
        let sum = 0;
        for (let index = 0; index < list.size; index++) sum += list.get(index);
        return sum;
      });
    },
    [BY_HAND](size) {
      const array = samples(size);
      return repeating(() => {
        let sum = 0;
        for (let index = 0; index < size; index++) sum += array[index];
        return sum;
      });
    },
  },
  expected: (size) => sumBelow(size) / 2,
  operations: (size) => size,
};

function copying(size: number, copy: (source: Float64Array, target: Float64Array) => void): Trial {
  const source = samples(size);
  const target = new Float64Array(size);
  return { step: () => copy(source, target), result: () => target };
}

/** Copies a typed array into a new list, and out again. */
export const doublesCopy: Workload = {
  contenders: {
    [OURS]: (size) =>
      copying(size, (source, target) => {
        const list = new DoubleArrayList();
        list.addAll(source);
        list.getElements(0, target);
      }),
    [BY_HAND]: (size) =>
      copying(size, (source, target) => {
        const array = new Float64Array(size);
        array.set(source);
        target.set(array);
      }),
  },
  expected: samples,
};
