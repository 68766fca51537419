import { sameContent } from '@sequenced/core';
import type { Key } from '../api/maps.js';

export type Row = Record<string, unknown>;

/** A `RowChange` of any type and collection. */
export interface Change {
  readonly type: 'insert' | 'update' | 'delete' | 'move';
  readonly collection: string;
  readonly key: Key;
  readonly row?: Row | undefined;
  readonly previous?: Row | undefined;
  readonly fields?: Row | undefined;
  readonly after?: Key | null | undefined;
}

export type RowName = Pick<Change, 'collection' | 'key'>;

export function isKey(value: unknown): value is Key {
  return typeof value === 'string' || Number.isFinite(value);
}

/** Values that cannot be compared, since they contain themselves, count as different. */
export function same(a: unknown, b: unknown): boolean {
  try {
    return sameContent(a, b);
  } catch {
    return false;
  }
}

/** The change that leads from `previous` to `row`, if they differ. `undefined` stands for an absent row. */
export function changeBetween(collection: string, key: Key, previous?: Row, row?: Row): Change | undefined {
  if (!row) return previous && { type: 'delete', collection, key, previous };
  if (!previous) return { type: 'insert', collection, key, row };
  const names = Object.keys({ ...previous, ...row }).filter((name) => !same(previous[name], row[name]));
  if (names.length === 0) return undefined;
  const fields = Object.fromEntries(names.map((name) => [name, row[name]]));
  return { type: 'update', collection, key, fields, row, previous };
}

/** What `change` makes of a row. An update of an absent row leaves it absent. */
export function applyChange(base: Row | undefined, { type, row, fields }: Change): Row | undefined {
  if (type === 'insert' || type === 'delete') return row;
  if (!base || !fields) return base;
  const result = { ...base, ...fields };
  for (const name in fields) if (!Object.hasOwn(row as Row, name)) delete result[name];
  return result;
}

/** Whether a row of the server has what an insert, update or delete asked for. */
export function shows(row: Row | undefined, { type, fields = {} }: Change): boolean {
  return row
    ? type !== 'delete' && Object.keys(fields).every((name) => same(row[name], fields[name]))
    : type === 'delete';
}
