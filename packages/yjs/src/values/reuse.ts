import { emptyObject, isPlain, setField } from './plain.js';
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
  const names = Object.keys(next);
  const hasPrototype = Object.getPrototypeOf(next) !== null;
  const merged = emptyObject(hasPrototype);
  let isSame =
    names.length === Object.keys(previous).length && hasPrototype === (Object.getPrototypeOf(previous) !== null);
  for (const name of names) {
    const isKnown = Object.hasOwn(previous, name);
    const field = isKnown ? reuse(previous[name], next[name]) : next[name];
    setField(merged, name, field);
    isSame &&= isKnown && Object.is(field, previous[name]);
  }
  return isSame ? previous : merged;
}
