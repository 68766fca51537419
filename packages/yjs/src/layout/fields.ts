import { isJsonScalar, isPlainObject } from '@sequenced/core/internal';
import * as Y from 'yjs';
import { deeper, fromJson, namesOf, type Plain, toData, toJson } from '../values/json.js';

// A plain object is a `Y.Map`, so Yjs merges it field by field. Names that start with `$` are ours.

export const KEY = '$key';
export const MOVED = '$moved';
/** Holds an item that is no plain object. */
const VALUE = '$value';
/** Marks an object without a prototype. */
const DICTIONARY = '$dictionary';

/** A single value: a scalar, or tagged JSON text in an array. Yjs's own encoding would alter some values. */
type Leaf = string | number | boolean | null | [json: string];

/** What a `Y.Map` should hold. It is built in full before the first write, because Yjs cannot roll back. */
export type Fields = Map<string, Leaf | Fields>;

export type Stored = Y.Map<unknown>;

/** UTF-8 has no way to write half of a surrogate pair. */
const LONE_SURROGATE = /\p{Surrogate}/u;

export function encodeLeaf(value: unknown, hasSchema: boolean, depth = 0): Leaf {
  if (isJsonScalar(value) && !(typeof value === 'string' && LONE_SURROGATE.test(value))) return value;
  return [JSON.stringify(toJson(value, hasSchema, depth))];
}

export function decodeLeaf(leaf: unknown, depth = 0): unknown {
  if (isJsonScalar(leaf)) return leaf;
  if (Array.isArray(leaf) && leaf.length === 1 && typeof leaf[0] === 'string') {
    return fromJson(JSON.parse(leaf[0]), depth);
  }
  throw new TypeError('a field holds something that the layout does not have');
}

function encodeObject(object: Plain, hasSchema: boolean, depth: number): Fields {
  const fields: Fields = new Map();
  if (Object.getPrototypeOf(object) === null) fields.set(DICTIONARY, true);
  for (const name of namesOf(object)) {
    const value = toData(object[name], hasSchema);
    fields.set(
      name[0] === '$' || LONE_SURROGATE.test(name) ? `$${JSON.stringify(name)}` : name,
      isPlainObject(value)
        ? encodeObject(value, hasSchema, deeper(depth))
        : encodeLeaf(value, hasSchema, deeper(depth)),
    );
  }
  return fields;
}

/** Throws a `TypeError` that says what cannot be shared. */
export function encodeValue(item: unknown, hasSchema: boolean): Fields {
  const value = toData(item, hasSchema);
  return isPlainObject(value) ? encodeObject(value, hasSchema, 0) : new Map([[VALUE, encodeLeaf(value, hasSchema)]]);
}

/** Assignment would run the setter of `__proto__`, and fail on a name that a frozen prototype has. */
function setField(object: Plain, name: string, value: unknown): void {
  if (name in object) {
    Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
  } else object[name] = value;
}

/** Throws a `TypeError` or `SyntaxError` that says what cannot be read. */
export function decodeValue(source: Stored | Fields, depth = 0): unknown {
  if (depth === 0 && source.has(VALUE)) return decodeLeaf(source.get(VALUE));
  const object: Plain = source.has(DICTIONARY) ? Object.create(null) : {};
  source.forEach((field: unknown, name: string) => {
    if (name[0] === '$' && name[1] !== '"') {
      if (name === DICTIONARY || (depth === 0 && (name === KEY || name === MOVED))) return;
      throw new TypeError(`the layout has no field ${JSON.stringify(name)}`);
    }
    const isObject = field instanceof Y.Map || field instanceof Map;
    const value = isObject ? decodeValue(field, deeper(depth)) : decodeLeaf(field, deeper(depth));
    setField(object, name[0] === '$' ? JSON.parse(name.slice(1)) : name, value);
  });
  return object;
}

/** Writes only what differs, so that what others change at the same time holds too. */
export function assign(target: Stored, fields: Fields): void {
  target.forEach((_, name) => {
    if (name !== MOVED && !fields.has(name)) target.delete(name);
  });
  for (const [name, field] of fields) {
    const present = target.get(name);
    if (field instanceof Map) assign(present instanceof Y.Map ? present : target.set(name, new Y.Map()), field);
    else if (Array.isArray(field) ? !Array.isArray(present) || present[0] !== field[0] : present !== field) {
      target.set(name, field);
    }
  }
}
