import { checkFunction, optionsOf, show } from '../../contracts/checks.js';
import { naturalOrder } from '../../contracts/order.js';
import type { Comparator } from '../../contracts/sequence.js';
import { keyedOrder, type Level } from './keyed-order.js';
import { keyedOrders, lenient } from './order.js';

export interface ComparingOptions<K> {
  /** Puts the greatest key first. Missing keys stay where they are. */
  descending?: boolean | undefined;
  /** Orders the keys that are not missing, such as an `Intl.Collator`'s `compare`. The default is natural order. */
  comparator?: Comparator<NonNullable<K>> | undefined;
  /** Where `null`, `undefined` and `NaN` keys go, in both directions. The default is `'last'`. */
  missing?: 'first' | 'last' | undefined;
}

/** What `comparing` returns. */
export interface KeyComparator<T> extends Comparator<T> {
  /** A new comparator that breaks this one's ties by another key. O(1). */
  thenComparing<K>(key: (item: T) => K, options?: ComparingOptions<K>): KeyComparator<T>;
}

function levelOf<T, K>(operation: string, key: (item: T) => K, options: ComparingOptions<K> | undefined): Level<T> {
  const { descending, comparator = naturalOrder, missing = 'last' } = optionsOf(operation, options);
  checkFunction(operation, key);
  checkFunction(operation, comparator);
  if (missing !== 'first' && missing !== 'last') {
    throw new RangeError(`${operation}: missing is ${show(missing)}, not "first" or "last"`);
  }
  const direction = descending ? -1 : 1;
  const side = missing === 'last' ? 1 : -1;
  const compare = lenient(comparator as Comparator<unknown>);
  const isNatural = comparator === naturalOrder;
  return {
    numeric: isNatural ? direction : 0,
    keyOf(item) {
      const value = key(item);
      return value === undefined || Number.isNaN(value instanceof Date ? +value : value) ? null : value;
    },
    compare(a, b) {
      if (isNatural && typeof a === 'number' && typeof b === 'number')
        return a < b ? -direction : a > b ? direction : 0;
      if (a === undefined || b === undefined) return compare(a, b);
      return a === null || b === null ? side * (+(a === null) - +(b === null)) : direction * compare(a, b);
    },
  };
}

function chain<T>(levels: Level<T>[]): KeyComparator<T> {
  const compareItems = (a: T, b: T): number => {
    for (const { keyOf, compare } of levels) {
      const order = compare(keyOf(a), keyOf(b));
      if (order) return order;
    }
    return 0;
  };
  // As in `toSorted`, a view puts `undefined` items last without asking for their keys.
  const forViews = levels.map((level) => ({
    ...level,
    keyOf: (item: T) => (item === undefined ? item : level.keyOf(item)),
  }));
  keyedOrders.set(compareItems, keyedOrder(forViews));
  return Object.assign(compareItems, {
    thenComparing: <K>(key: (item: T) => K, options?: ComparingOptions<K>) =>
      chain([...levels, levelOf('thenComparing', key, options)]),
  });
}

/**
 * A comparator that orders items by `key`. Keys that are `null`, `undefined`, `NaN` or an invalid date come last in
 * both directions. It works wherever a comparator does, and a `sorted` view takes each key once an item. O(1).
 */
export function comparing<T, K>(key: (item: T) => K, options?: ComparingOptions<K>): KeyComparator<T> {
  return chain([levelOf('comparing', key, options)]);
}
