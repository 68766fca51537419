import type { Comparator } from '../../contracts/sequence.js';
import type { ByPosition } from './select.js';

/** The sort keys of many items, by position. */
export interface KeyTable extends ByPosition {
  keyAt(position: number): unknown;
}

/** How a sorted view compares. The optional members come together, where an item is not its own sort key. */
export interface Order<T> {
  /** Compares sort keys. */
  readonly compare: Comparator<unknown>;
  readonly keyOf?: (item: T) => unknown;
  readonly tabulate?: (items: readonly T[]) => KeyTable;
  /** The same order, of things that each hold an item. */
  readonly through?: <U>(itemOf: (holder: U) => T) => Order<U>;
}

/** The comparators of `comparing`, which can tell their keys from the order of those. */
export const keyedOrders = new WeakMap<object, Order<never>>();

/** As `toSorted` does, the result puts `undefined` last without asking the comparator. */
export function lenient(compare: Comparator<unknown>): Comparator<unknown> {
  /** The sign that it gives for a tie. One like `a > b ? 1 : -1` would else order ties by who is asked first. */
  let tie: number | undefined;
  return (a, b) => {
    if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined);
    const order = compare(a, b);
    tie ??= Math.sign(compare(a, a)) || 0;
    return tie !== 0 && order * tie > 0 && compare(b, a) * tie > 0 ? 0 : order;
  };
}

export function orderOf<T>(comparator: Comparator<T>): Order<T> {
  return (keyedOrders.get(comparator) as Order<T>) ?? { compare: lenient(comparator as Comparator<unknown>) };
}

export function throughHolders<T, H>({ compare, through }: Order<T>, itemOf: (holder: H) => T): Order<H> {
  return through?.(itemOf) ?? { compare: (a, b) => compare(itemOf(a as H), itemOf(b as H)) };
}
