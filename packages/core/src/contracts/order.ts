import { show } from './checks.js';
import type { Comparator } from './sequence.js';

/** The equality of a native `Map`. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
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

/** Whether natural order threw this, and not a user's comparator. */
export function lacksOrder(error: unknown): boolean {
  return error instanceof TypeError && /(no natural order; pass a comparator|cannot be a key)$/.test(error.message);
}

/** Makes an error of natural order name the call that ran into it. Other errors pass unchanged. */
export function blame(operation: string, error: unknown): unknown {
  const ours = error instanceof TypeError && error.message.startsWith('compare: ');
  return ours ? new TypeError(error.message.replace('compare', operation)) : error;
}

/** One comparison, with `operation` named in an error of natural order. */
export function compareFor<T>(operation: string, compare: Comparator<T>, a: T, b: T): number {
  try {
    return compare(a, b);
  } catch (error) {
    throw blame(operation, error);
  }
}
