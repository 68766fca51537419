import { checkFunction, optionsOf, show } from '../../contracts/checks.js';
import { naturalOrder } from '../../contracts/order.js';
import type { Comparator } from '../../contracts/sequence.js';
import { firstIntegers, ownSorts } from '../../structures/sorting.js';
import { cachedKey } from './cached-key.js';
import { lenient } from './order.js';
import { type Level, sortByKeys } from './sort-by-keys.js';

export interface ComparingOptions<K> {
  /** Puts the greatest key first. Missing keys stay where they are. */
  descending?: boolean | undefined;
  /** Orders the keys that are not missing, such as an `Intl.Collator`'s `compare`. The default is natural order. */
  comparator?: Comparator<NonNullable<K>> | undefined;
  /** Where `null`, `undefined` and `NaN` keys go, in both directions. The default is `'last'`. */
  missing?: 'first' | 'last' | undefined;
  /** Takes each item's key once, and keeps it. That pays for a key that is costly to work out, not for a field. */
  cache?: boolean | undefined;
}

/** What `comparing` returns. */
export interface KeyComparator<T> extends Comparator<T> {
  /** A new comparator that breaks this one's ties by another key. O(1). */
  thenComparing<K>(key: (item: T) => K, options?: ComparingOptions<K>): KeyComparator<T>;
}

function isMissing(key: unknown): boolean {
  return key === undefined || key === null || Number.isNaN(key instanceof Date ? +key : key);
}

function levelOf<T, K>(operation: string, key: (item: T) => K, options: ComparingOptions<K> | undefined): Level<T> {
  const { descending, comparator = naturalOrder, missing = 'last', cache } = optionsOf(operation, options);
  checkFunction(operation, key);
  checkFunction(operation, comparator);
  if (missing !== 'first' && missing !== 'last') {
    throw new RangeError(`${operation}: missing is ${show(missing)}, not "first" or "last"`);
  }
  const direction = descending ? -1 : 1;
  const side = missing === 'last' ? 1 : -1;
  const isNatural = comparator === naturalOrder;
  const compare = isNatural ? naturalOrder : lenient(comparator as Comparator<unknown>);
  const compareAny = (a: unknown, b: unknown): number => {
    if (typeof a === 'string' && typeof b === 'string') return direction * compare(a, b) || 0;
    const [lacksA, lacksB] = [isMissing(a), isMissing(b)];
    return (lacksA || lacksB ? side * (+lacksA - +lacksB) : direction * compare(a, b)) || 0;
  };
  const compareNatural = (a: unknown, b: unknown): number => {
    // Numbers are the commonest keys, and need no further call. `NaN` passes none of the three tests.
    if (typeof a === 'number' && typeof b === 'number') {
      // Without a branch on which is greater, which the processor would guess wrong half the time.
      const order = +(a > b) - +(a < b);
      if (order !== 0) return direction * order;
      if (a === b) return 0;
    }
    return compareAny(a, b);
  };
  return { keyOf: cache ? cachedKey(key) : key, compareKeys: isNatural ? compareNatural : compareAny };
}

/** The first two keys have calls of their own, and not one in a loop, so that an engine can inline them. */
function comparatorOf<T>([{ keyOf, compareKeys }, second, ...rest]: Level<T>[]): Comparator<T> {
  if (!second) return (a, b) => compareKeys(keyOf(a), keyOf(b));
  const { keyOf: secondKeyOf, compareKeys: compareSecondKeys } = second;
  const compareRest = rest.length > 0 ? comparatorOf(rest) : undefined;
  return (a, b) =>
    compareKeys(keyOf(a), keyOf(b)) ||
    compareSecondKeys(secondKeyOf(a), secondKeyOf(b)) ||
    (compareRest ? compareRest(a, b) : 0);
}

function chain<T>(levels: Level<T>[]): KeyComparator<T> {
  const compare = comparatorOf(levels);
  // Where `undefined` goes depends on the caller.
  ownSorts.set(
    compare,
    (items: T[]) => !items.includes(undefined as T) && sortByKeys(levels, items, firstIntegers(items.length)),
  );
  return Object.assign(compare, {
    thenComparing: <K>(key: (item: T) => K, options?: ComparingOptions<K>) =>
      chain([...levels, levelOf('thenComparing', key, options)]),
  });
}

/**
 * A comparator that orders items by `key`. Keys that are `null`, `undefined`, `NaN` or an invalid date come last in
 * both directions. It works wherever a comparator does. O(1).
 */
export function comparing<T, K>(key: (item: T) => K, options?: ComparingOptions<K>): KeyComparator<T> {
  return chain([levelOf('comparing', key, options)]);
}
