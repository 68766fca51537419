import { deeper, isPlainObject, sameContent } from '../changes/content.js';

/**
 * `next`, in which each part that equals its part of `previous` is that very object, so that memos see only what
 * changed. It descends into plain objects, and `sameLeaf` compares all else. It modifies neither. O(their size).
 */
export function reuseEqual(
  previous: unknown,
  next: unknown,
  sameLeaf: (previous: unknown, next: unknown) => boolean = sameContent,
  depth = 0,
): unknown {
  if (Object.is(previous, next) || typeof next !== 'object') return next;
  if (!isPlainObject(previous) || !isPlainObject(next)) return sameLeaf(previous, next) ? previous : next;
  const prototype = Object.getPrototypeOf(next);
  const fields = Object.entries(next).map(([name, value]): [string, unknown] => [
    name,
    Object.hasOwn(previous, name) ? reuseEqual(previous[name], value, sameLeaf, deeper(depth)) : value,
  ]);
  const isLike = (other: typeof next): boolean =>
    fields.every(([name, value]) => Object.hasOwn(other, name) && Object.is(other[name], value));
  const hasSameShape =
    fields.length === Object.keys(previous).length && !prototype === !Object.getPrototypeOf(previous);
  if (hasSameShape && isLike(previous)) return previous;
  return isLike(next) ? next : Object.setPrototypeOf(Object.fromEntries(fields), prototype);
}
