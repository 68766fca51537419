import { isBytesTag, isJsonScalar, isPlainObject } from '@sequenced/core/internal';
import * as Y from 'yjs';
import { deeper, fromJson, namesOf, type Plain, toData, toJson } from '../values/json.js';
import { counts, type Fields, flatten, isObjectMark, isPathKey, type Leaf, type Stored, unflatten } from './paths.js';

// A plain object is a `Y.Map`, so Yjs merges it field by field. Names that start with `$` are ours.

export const KEY = '$key';
export const MOVED = '$moved';
/** Holds an item that is no plain object. */
const VALUE = '$value';
/** Marks an object without a prototype. */
const DICTIONARY = '$dictionary';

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

/** Throws a `TypeError` or `SyntaxError` that says what cannot be read. */
export function decodeValue(source: Stored | Fields, depth = 0): unknown {
  if (depth === 0 && source.has(VALUE)) return decodeLeaf(source.get(VALUE));
  const entries: [string, unknown][] = [];
  let nested: Fields | undefined;
  source.forEach((stored: unknown, name: string) => {
    if (isObjectMark(stored) || isPathKey(name)) nested ??= unflatten(source);
    if (name[0] === '$' && name[1] !== '"') {
      if (name === DICTIONARY || isPathKey(name) || (depth === 0 && (name === KEY || name === MOVED))) return;
      throw new TypeError(`the layout has no field ${JSON.stringify(name)}`);
    }
    const field = isObjectMark(stored) ? nested?.get(name) : stored;
    const isObject = field instanceof Y.Map || field instanceof Map;
    const value = isObject ? decodeValue(field, deeper(depth)) : decodeLeaf(field, deeper(depth));
    entries.push([name[0] === '$' ? JSON.parse(name.slice(1)) : name, value]);
  });
  // Assigning the fields would run the setter of `__proto__`.
  const object = Object.fromEntries(entries);
  return source.has(DICTIONARY) ? Object.setPrototypeOf(object, null) : object;
}

/** Finds the tags of scalars in tagged JSON text. */
const TAGS = /\w+(?=","value":")/g;

/** The fields of a removed object stay: a peer that lacks the removal would see that object without them. */
function removeOthers(target: Stored, fields: Fields): void {
  for (const name of [...target.keys()].filter((name) => name !== MOVED && !fields.has(name) && counts(target, name))) {
    // Overwritten first, so that the field goes only when the writes of its transaction come.
    target.set(name, null);
    target.delete(name);
  }
}

/**
 * Writes only what differs, so that what others change at the same time holds too. Nobody else can know a `target` that
 * `isNew`, so its objects get maps of their own. Returns whether it wrote anything that layout 1 lacks.
 */
export function assign(target: Stored, given: Fields, isNew: boolean): boolean {
  const fields = isNew ? given : flatten(target, given);
  let isExtended = false;
  removeOthers(target, fields);
  for (const [name, field] of fields) {
    const present = target.get(name);
    if (field instanceof Map) {
      if (assign(isNew ? target.set(name, new Y.Map()) : (present as Stored), field, isNew)) isExtended = true;
    } else if (!Array.isArray(field)) {
      if (present !== field) target.set(name, field);
    } else if (!Array.isArray(present) || present[0] !== field[0]) {
      target.set(name, field);
      isExtended ||= field.length === 0 || !!field[0].match(TAGS)?.some(isBytesTag);
    }
  }
  // An object that is added again must not take over the fields that were left of it.
  if (isExtended) removeOthers(target, fields);
  return isExtended;
}
