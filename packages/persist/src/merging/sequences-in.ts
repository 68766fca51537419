import { isSequence, type Sequence } from '@sequenced/core';
import { hasToJson, isObject, isPlainObject, MAX_DEPTH } from '../json/values.js';

/** Most items are shallower than this, and are searched without a note of what was seen. */
const SHALLOW = 4;

function partsOf(value: object): unknown[] {
  try {
    if (Array.isArray(value)) return value;
    if (isPlainObject(value)) return Object.values(value);
    if (value instanceof Map || value instanceof Set || isSequence(value)) return [...value];
    return !(value instanceof Date) && hasToJson(value) ? [value.toJSON()] : [];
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

/** Every sequence that `value` is or holds. It need not look deeper than what can be stored. O(its size). */
export function sequencesIn(value: unknown): Sequence<unknown>[] {
  const found: Sequence<unknown>[] = [];
  if (isObject(value)) search(value, 0, found);
  return found;
}
