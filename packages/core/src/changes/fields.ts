import { deeper, type Fields, isPlainObject, sameContent } from './content.js';

/** In place of a field, or an item, that is not there. */
export const ABSENT: unique symbol = Symbol();

function fieldOf(fields: Fields, name: string): unknown {
  return Object.hasOwn(fields, name) ? fields[name] : ABSENT;
}

/**
 * Repeats the change `from` → `to` on `target`, field by field. Where `target` has changed the same field, `overwrites`
 * decides. It returns one of the three itself wherever it can.
 */
export function rebaseFields(from: unknown, to: unknown, target: unknown, overwrites: boolean, depth = 0): unknown {
  if (Object.is(from, target)) return to;
  if (sameContent(from, to)) return target;
  const base = from === ABSENT && overwrites ? {} : from;
  if (!isPlainObject(base) || !isPlainObject(to) || !isPlainObject(target)) {
    return (overwrites ? !sameContent(to, target) : sameContent(from, target)) ? to : target;
  }
  // Through a map, since assigning a field named __proto__ would set the prototype.
  const merged = new Map(Object.entries(target));
  let changed = false;
  for (const name of Object.keys({ ...base, ...to })) {
    const present = fieldOf(target, name);
    const value = rebaseFields(fieldOf(base, name), fieldOf(to, name), present, overwrites, deeper(depth));
    changed ||= !sameContent(value, present);
    if (value === ABSENT) merged.delete(name);
    else merged.set(name, value);
  }
  return changed ? Object.fromEntries(merged) : target;
}

/**
 * For adapter authors. Gives `theirs` with each field that `mine` changed from `base` on top. Plain objects merge at
 * any depth; arrays, dates and all else are single values. It modifies none of the three. A `RangeError` beyond 512
 * levels, as in `sameContent`. O(their size).
 */
export function mergeFields<T>(base: T, mine: T, theirs: T): T {
  return rebaseFields(base, mine, theirs, true) as T;
}
