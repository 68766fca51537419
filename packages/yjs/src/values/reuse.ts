import { isPlain, objectOf } from './plain.js';
import { toTagged } from './tagged.js';

function sameWhenShared(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a?.constructor !== b?.constructor) return false;
  try {
    return JSON.stringify(toTagged(a, true, 0)) === JSON.stringify(toTagged(b, true, 0));
  } catch {
    return false;
  }
}

/**
 * `next`, with each part that equals its part of `previous` swapped for that. An item is read afresh whenever it is
 * touched, and memos and undo should see only what really changed.
 */
export function reuse(previous: unknown, next: unknown): unknown {
  if (Object.is(previous, next)) return previous;
  if (!isPlain(previous) || !isPlain(next)) return sameWhenShared(previous, next) ? previous : next;
  const fields = Object.entries(next);
  const hasPrototype = Object.getPrototypeOf(next) !== null;
  let isSame =
    fields.length === Object.keys(previous).length && hasPrototype === (Object.getPrototypeOf(previous) !== null);
  for (const field of fields) {
    const [name, value] = field;
    const isKnown = Object.hasOwn(previous, name);
    if (isKnown) field[1] = reuse(previous[name], value);
    isSame &&= isKnown && Object.is(field[1], previous[name]);
  }
  return isSame ? previous : objectOf(fields, hasPrototype);
}
