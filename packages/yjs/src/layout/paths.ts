import * as Y from 'yjs';

// Of two `Y.Map`s that peers put under one key, Yjs keeps one. So an object that is added to an existing row gets no
// map of its own. Its key holds an empty array, and its fields stand beside that key under their paths, where they merge.

/** A single value: a scalar, or tagged JSON text in an array. Yjs's own encoding would alter some values. */
export type Leaf = string | number | boolean | null | [json: string] | [];

/** What a `Y.Map` should hold. It is built in full before the first write, because Yjs cannot roll back. */
export type Fields = Map<string, Leaf | Fields>;

export type Stored = Y.Map<unknown>;

const keyOf = (path: readonly string[]): string => (path.length === 1 ? path[0] : `$${JSON.stringify(path)}`);

export const isPathKey = (key: string): boolean => key.startsWith('$[');

export const isObjectMark = (field: unknown): boolean => Array.isArray(field) && field.length === 0;

const pathOf = (key: string): string[] => (isPathKey(key) ? JSON.parse(key.slice(1)) : [key]);

/** Whether each object on the way to `key` has its mark. */
export function counts(target: Stored, key: string): boolean {
  return pathOf(key).every((_, at, path) => !at || isObjectMark(target.get(keyOf(path.slice(0, at)))));
}

/** `fields`, with each object that has no `Y.Map` in `target` spread over path keys. */
export function flatten(target: Stored, fields: Fields, path: string[] = [], flat: Fields = new Map()): Fields {
  for (const [name, field] of fields) {
    const key = keyOf([...path, name]);
    if (field instanceof Map && !(target.get(key) instanceof Y.Map)) {
      flatten(target, field, [...path, name], flat.set(key, []));
    } else flat.set(key, field);
  }
  return flat;
}

/** The inverse of `flatten`. The fields of an object whose mark is gone are left out. */
export function unflatten(source: Stored | Fields): Fields {
  const objects = new Map<string, Fields>();
  const objectAt = (path: string[]): Fields => {
    const key = keyOf(path);
    if (!objects.has(key)) objects.set(key, new Map());
    return objects.get(key) as Fields;
  };
  source.forEach((field: unknown, key: string) => {
    const path = pathOf(key);
    const value = isObjectMark(field) ? objectAt(path) : (field as Leaf);
    const name = path.pop() as string;
    objectAt(path).set(name, value);
  });
  return objectAt([]);
}
