import type { Comparator } from '../../contracts/sequence.js';

/** How a sorted view compares: it takes each item's sort key once, and compares those. */
export interface Order<T> {
  /** Absent where an item is its own sort key. */
  readonly keyOf?: ((item: T) => unknown) | undefined;
  readonly compare: Comparator<unknown>;
}

/** The comparators of `comparing`, which can tell their keys from the order of those. No key is `undefined`. */
export const keyedOrders = new WeakMap<object, Order<never>>();

/** As `toSorted` does, this puts `undefined` last without asking the comparator. */
export function orderOf<T>(comparator: Comparator<T>): Order<T> {
  const { keyOf, compare } = (keyedOrders.get(comparator) ?? { compare: comparator }) as Order<T>;
  /** The sign that it gives for a tie. One like `a > b ? 1 : -1` would else order ties by who is asked first. */
  let tie: number | undefined;
  return {
    keyOf: keyOf && ((item) => (item === undefined ? item : keyOf(item))),
    compare(a, b) {
      if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined);
      const order = compare(a, b);
      tie ??= Math.sign(compare(a, a)) || 0;
      return tie !== 0 && order * tie > 0 && compare(b, a) * tie > 0 ? 0 : order;
    },
  };
}
