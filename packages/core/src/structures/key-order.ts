import { show } from '../contracts/checks.js';
import { naturalOrder } from '../contracts/order.js';
import type { Comparator } from '../contracts/sequence.js';
import type { CountedTree } from './counted-tree.js';

// A key without an order would tie with any other, and overwrite it. So a tree refuses it.

function refuseKey(key: unknown): never {
  throw new TypeError(`compare: ${show(key)} cannot be a key`);
}

export function naturalKeyOrder(a: unknown, b: unknown): number {
  const order = naturalOrder(a, b);
  const later = order >= 0 ? a : b;
  return Number.isNaN((later as object).valueOf()) ? refuseKey(later) : order;
}

/** `comparator`, with `NaN` as a tie between infinite keys, and else as an error. `keys` are those of the tree. */
export function strictKeyOrder<K>(comparator: Comparator<K>, keys: CountedTree<K>): Comparator<K> {
  const lacksResult = (a: K, b: K): boolean => Number.isNaN(comparator(a, b));
  /** Like a key without an order, an infinite one gives `NaN` against itself. Against a finite one it does not. */
  const isInfinite = (key: K): boolean => {
    if (Object(key) !== key) return key === Infinity || key === -Infinity;
    const finite = keys.slice(0, Math.min(2, keys.size)).filter((other) => !lacksResult(other, other));
    return lacksResult(key, key) && !finite.some((other) => lacksResult(key, other));
  };
  return (a, b) => {
    const order = comparator(a, b);
    if (!Number.isNaN(order)) return order;
    if (isInfinite(a) && isInfinite(b)) return 0;
    return refuseKey(lacksResult(a, a) && !isInfinite(a) ? a : lacksResult(b, b) ? b : a);
  };
}
