import { checkFunction, optionsOf, show } from '../../contracts/checks.js';
import { naturalOrder } from '../../contracts/order.js';
import type { Comparator } from '../../contracts/sequence.js';
import { keyedOrders, type Order } from './order.js';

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

interface Level<T> extends Order<T> {
  /** Gives `null` for every kind of missing key. */
  readonly keyOf: (item: T) => unknown;
}

/** An item's keys. Most comparisons end at the first, so the later ones are taken when a tie asks for them. */
interface Keys<T> {
  readonly first: unknown;
  readonly item: T;
  later: unknown[] | undefined;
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
  const compare = comparator as Comparator<unknown>;
  const isNatural = comparator === naturalOrder;
  return {
    keyOf(item) {
      const value = key(item);
      return value === undefined || Number.isNaN(value instanceof Date ? +value : value) ? null : value;
    },
    compare(a, b) {
      if (isNatural && typeof a === 'number' && typeof b === 'number')
        return a < b ? -direction : a > b ? direction : 0;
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
  const [first, ...others] = levels;
  const laterKeys = (keys: unknown): unknown[] => {
    const own = keys as Keys<T>;
    own.later ??= others.map((level) => level.keyOf(own.item));
    return own.later;
  };
  const compareKeys = (a: unknown, b: unknown): number => {
    let order = first.compare((a as Keys<T>).first, (b as Keys<T>).first);
    for (let at = 0; !order && at < others.length; at++) order = others[at].compare(laterKeys(a)[at], laterKeys(b)[at]);
    return order;
  };
  const keysOf = (item: T): Keys<T> => ({ first: first.keyOf(item), item, later: undefined });
  keyedOrders.set(compareItems, others.length === 0 ? first : { keyOf: keysOf, compare: compareKeys });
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
