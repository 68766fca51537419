import { isSequence } from '@sequenced/core';
import { deeper, emptyObject, isPlain, namesOf, type Plain, setField } from './plain.js';

// JSON with the tags of format 1, less those for collections.

const tag = ($: string, value: unknown): Plain => ({ $, value });

export function isJsonScalar(value: unknown): value is string | number | boolean | null {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return value === null || typeof value === 'string' || typeof value === 'boolean';
}

/** The `toJSON` of an instance that only a schema can rebuild. Any other value is returned as it is. */
export function standInFor(value: unknown, hasSchema: boolean): unknown {
  if (typeof value !== 'object' || value === null || isPlain(value)) return value;
  if (isSequence(value)) {
    throw new TypeError('a collection is nested in it; bind that under its own name, or relate the two with a join');
  }
  const type = Object.getPrototypeOf(value).constructor?.name;
  if (type === 'Array' || type === 'Date' || type === 'Set' || type === 'Map') return value;
  if (hasSchema && 'toJSON' in value && typeof value.toJSON === 'function') return value.toJSON();
  throw new TypeError(`an instance of ${type || 'a class'} needs a toJSON method, and a schema that rebuilds it`);
}

export function toTagged(given: unknown, hasSchema: boolean, depth: number): unknown {
  const value = standInFor(given, hasSchema);
  if (isJsonScalar(value)) return value;
  if (value === undefined) return tag('undefined', null);
  if (typeof value === 'number') return tag('number', value === 0 ? '-0' : String(value));
  if (typeof value === 'bigint') return tag('bigint', String(value));
  if (typeof value !== 'object') throw new TypeError(`a ${typeof value} is no data`);
  const inner = (child: unknown): unknown => toTagged(child, hasSchema, deeper(depth));
  if (value !== given) return inner(value);
  if (isPlain(value)) {
    const fields = Object.fromEntries(namesOf(value).map((name) => [name, inner(value[name])]));
    if (Object.getPrototypeOf(value) === null) return tag('dictionary', fields);
    return Object.hasOwn(value, '$') ? tag('object', fields) : fields;
  }
  if (Array.isArray(value)) {
    const names = Object.keys(value);
    if (names.length === value.length && names.every((name, index) => name === `${index}`)) return value.map(inner);
    throw new TypeError('an array has holes or named properties');
  }
  const type = value.constructor.name;
  return tag(type, type === 'Date' ? (value as Date).toJSON() : Array.from(value as Iterable<unknown>, inner));
}

export function fromTagged(json: unknown, depth: number): unknown {
  if (typeof json !== 'object' || json === null) return json;
  const inner = (child: unknown): unknown => fromTagged(child, deeper(depth));
  const rebuild = (fields: object, hasPrototype: boolean): Plain => {
    const object = emptyObject(hasPrototype);
    for (const [name, field] of Object.entries(fields)) setField(object, name, inner(field));
    return object;
  };
  if (Array.isArray(json)) return json.map(inner);
  if (!Object.hasOwn(json, '$')) return rebuild(json, true);
  const { $, value } = json as Plain;
  if (value === null) {
    if ($ === 'undefined') return undefined;
    if ($ === 'Date') return new Date(Number.NaN);
  } else if (typeof value === 'string') {
    if ($ === 'number' && /^(NaN|-?Infinity|-0)$/.test(value)) return Number(value);
    if ($ === 'bigint' && /^-?\d+$/.test(value)) return BigInt(value);
    if ($ === 'Date' && new Date(value).toJSON() === value) return new Date(value);
  } else if (Array.isArray(value)) {
    if ($ === 'Set') return new Set(value.map(inner));
    const hasPairs = value.every((pair) => Array.isArray(pair) && pair.length === 2);
    if ($ === 'Map' && hasPairs) return new Map(value.map(inner) as [unknown, unknown][]);
  } else if (isPlain(value) && ($ === 'object' || $ === 'dictionary')) return rebuild(value, $ === 'object');
  throw new TypeError(`the tag ${JSON.stringify($)} is unknown, or does not fit its value`);
}
