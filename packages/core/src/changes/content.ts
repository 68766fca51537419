import { equalInOrder, sameValueZero } from '../contracts/order.js';

export type Fields = Record<string, unknown>;

/** Data that contains itself would never end, so from this depth on it counts as different. */
const MAX_DEPTH = 256;

export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  // Asking for the end of the chain also admits the objects of another realm, such as a test runner's.
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

function sameAtDepth(a: unknown, b: unknown, depth: number): boolean {
  if (sameValueZero(a, b)) return true;
  if (depth > MAX_DEPTH) return false;
  if (Array.isArray(a)) {
    return Array.isArray(b) && equalInOrder([...a], b, (one, other) => sameAtDepth(one, other, depth + 1));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return a instanceof Date && b instanceof Date && Object.is(+a, +b);
  let count = 0;
  for (const name in a) {
    const value = a[name];
    count++;
    if (value === b[name] && value !== undefined) continue;
    if (!Object.hasOwn(b, name) || !sameAtDepth(value, b[name], depth + 1)) return false;
  }
  for (const _ in b) count--;
  return count === 0;
}

/**
 * For adapter authors. Whether two values are equal: plain objects, arrays and dates by content, and all else by
 * identity. O(their size).
 */
export function sameContent(a: unknown, b: unknown): boolean {
  return sameAtDepth(a, b, 0);
}
