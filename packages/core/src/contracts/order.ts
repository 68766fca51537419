import { show } from './checks.js';
import type { Comparator } from './sequence.js';

/** The equality of a native `Map`. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** A key as a native `Map` stores it. */
export function withoutMinusZero<K>(key: K): K {
  return key === 0 ? (0 as K) : key;
}

export function equalInOrder<T>(
  a: readonly T[],
  b: readonly T[],
  equality: (a: T, b: T) => boolean = sameValueZero,
): boolean {
  return a.length === b.length && a.every((item, index) => equality(item, b[index]));
}

export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return equalInOrder(a, b, Object.is);
}

/** Orders numbers, strings, bigints, booleans or dates. `NaN` and invalid dates come last. */
export function naturalOrder(a: unknown, b: unknown): number {
  const type = typeof a;
  if (type === typeof b && (type === 'number' || type === 'string' || type === 'bigint' || type === 'boolean')) {
    if ((a as number) < (b as number)) return -1;
    return (a as number) > (b as number) ? 1 : +Number.isNaN(a) - +Number.isNaN(b);
  }
  if (a instanceof Date && b instanceof Date) return naturalOrder(+a, +b);
  throw new TypeError(`compare: ${show(a)} and ${show(b)} have no natural order; pass a comparator`);
}

/** Whether we threw this, for a value that has no order, and not a user's comparator. */
export function lacksOrder(error: unknown): error is TypeError {
  return error instanceof TypeError && /(no natural order; pass a comparator|cannot be a key)$/.test(error.message);
}

/** Makes such an error name the call that ran into it. Other errors pass unchanged. */
export function blame(operation: string, error: unknown): unknown {
  return lacksOrder(error) ? new TypeError(error.message.replace(/^\w+/, operation)) : error;
}

/** Runs the steps of one public call, so that an error about order names that call and not a step. */
export function blaming<R>(operation: string, steps: () => R): R {
  try {
    return steps();
  } catch (error) {
    throw blame(operation, error);
  }
}

/** One comparison, with `operation` named in an error of natural order. */
export function compareFor<T>(operation: string, compare: Comparator<T>, a: T, b: T): number {
  try {
    return compare(a, b);
  } catch (error) {
    throw blame(operation, error);
  }
}
