import { isSequence } from '@sequenced/core';
import {
  BAD_TAG,
  isJsonScalar,
  isPlainObject,
  MAX_DEPTH,
  payloadOf,
  reuseEqual,
  tagOf,
  untag,
} from '@sequenced/core/internal';

export type Plain = Record<string, unknown>;

/** The next level of nesting. Every peer must refuse the same values, so the limit is part of the layout. */
export function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw new TypeError(`a value contains itself, or is nested deeper than ${MAX_DEPTH} levels`);
  return depth + 1;
}

export function namesOf(object: Plain): string[] {
  // A spread leaves out the hidden symbols that libraries put on objects.
  if (Object.getOwnPropertySymbols(object).length > 0 && Object.getOwnPropertySymbols({ ...object }).length > 0) {
    throw new TypeError('an object has a symbol as a key');
  }
  return Object.keys(object);
}

/** The `toJSON` of an instance that only a schema can rebuild. Any other value is returned unchanged. */
export function toData(value: unknown, hasSchema: boolean): unknown {
  if (typeof value !== 'object' || value === null || isPlainObject(value)) return value;
  if (isSequence(value)) {
    throw new TypeError('a collection is nested in it; bind that under its own name, or relate the two with a join');
  }
  const type = Object.getPrototypeOf(value).constructor?.name;
  if (type === 'Array' || tagOf(value)) return value;
  if (hasSchema && 'toJSON' in value && typeof value.toJSON === 'function') return value.toJSON();
  throw new TypeError(`an instance of ${type || 'a class'} needs a toJSON method, and a schema that rebuilds it`);
}

/** A value as JSON with core's tags. Throws a `TypeError` that says what cannot be shared. */
export function toJson(given: unknown, hasSchema: boolean, depth: number): unknown {
  const value = toData(given, hasSchema);
  if (isJsonScalar(value)) return value;
  const inner = (child: unknown): unknown => toJson(child, hasSchema, deeper(depth));
  if (typeof value === 'object' && value !== given) return inner(value);
  const tag = tagOf(value);
  let json = tag ? payloadOf(tag, value) : value;
  if (isPlainObject(json))
    json = Object.fromEntries(namesOf(json).map((name) => [name, inner((value as Plain)[name])]));
  else if (Array.isArray(json)) {
    const names = Object.keys(json);
    if (names.length !== json.length || names.some((name, index) => name !== `${index}`)) {
      throw new TypeError('an array has holes or named properties');
    }
    json = json.map(inner);
  } else if (!tag) throw new TypeError(`a ${typeof value} is no data`);
  return tag ? { $: tag, value: json } : json;
}

/** The inverse of `toJson`. It works in place, on freshly parsed JSON. */
export function fromJson(json: unknown, depth: number): unknown {
  if (typeof json !== 'object' || json === null) return json;
  const { $: tag, value: payload } = json as Plain;
  const isTagged = Object.hasOwn(json, '$');
  const parts = (isTagged ? payload : json) as Plain;
  if (parts && typeof parts === 'object')
    for (const name of Object.keys(parts)) parts[name] = fromJson(parts[name], deeper(depth));
  const value = isTagged ? untag(tag, parts) : json;
  if (value === BAD_TAG) throw new TypeError(`the tag ${JSON.stringify(tag)} is unknown, or does not fit its value`);
  return value;
}

/** Unlike core's `sameContent`, this also compares instances, which a schema rebuilds at every read. */
function sameJson(a: unknown, b: unknown): boolean {
  try {
    return (
      a?.constructor === b?.constructor && JSON.stringify(toJson(a, true, 0)) === JSON.stringify(toJson(b, true, 0))
    );
  } catch {
    return false;
  }
}

/** `next`, with the parts of `previous` that are shared alike. A touched row is read afresh, and memos should not notice. */
export function reuse(previous: unknown, next: unknown): unknown {
  return reuseEqual(previous, next, sameJson);
}
