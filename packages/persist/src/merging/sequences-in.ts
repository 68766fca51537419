import { isSequence, type Sequence } from '@sequenced/core';
import { isPlainObject, MAX_DEPTH } from '@sequenced/core/internal';
import { hasToJson, isObject, type PlainObject } from '../json/values.js';

/** Most items are shallower than this, and are searched without a note of what was seen. */
const SHALLOW = 4;

function partsOf(value: object): unknown[] {
  try {
    if (Array.isArray(value)) return value;
    if (isPlainObject(value)) return Object.values(value);
    if (value instanceof Map || value instanceof Set || isSequence(value)) return [...value];
    return hasToJson(value) ? [value.toJSON()] : [];
  } catch {
    // The save meets the same getter or `toJSON`, and reports it.
    return [];
  }
}

function search(value: object, depth: number, found: Sequence<unknown>[], seen?: Set<object>): void {
  if (depth > MAX_DEPTH || seen?.has(value)) return;
  const noted = depth < SHALLOW ? undefined : (seen ?? new Set()).add(value);
  if (isSequence(value)) found.push(value);
  for (const part of partsOf(value)) if (isObject(part)) search(part, depth + 1, found, noted);
}

/** Whether `value` is shallow plain data. Most items are, and this finds that out without making anything. */
function isFlat(value: object, depth: number): boolean {
  if (depth === SHALLOW) return false;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      if (isObject(value[index]) && !isFlat(value[index], depth + 1)) return false;
    }
    return true;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return value instanceof Date || ArrayBuffer.isView(value);
  for (const key in value) {
    const field = (value as PlainObject)[key];
    if (isObject(field) && !isFlat(field, depth + 1)) return false;
  }
  return true;
}

function mayHoldSequence(value: unknown): value is object {
  try {
    return isObject(value) && !isFlat(value, 0);
  } catch {
    return true;
  }
}

const NONE: readonly Sequence<unknown>[] = [];

/** Every sequence that `value` is or holds. It need not look deeper than what can be stored. O(its size). */
export function sequencesIn(value: unknown): readonly Sequence<unknown>[] {
  if (!mayHoldSequence(value)) return NONE;
  const found: Sequence<unknown>[] = [];
  search(value, 0, found);
  return found;
}
