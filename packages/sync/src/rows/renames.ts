import type { Key } from '../api/maps.js';
import type { Change, Row } from './row.js';
import type { Table } from './table.js';

/** Gives the key that a row of the named collection has now. */
export type Resolve = (collection: string, key: Key) => Key;

/** `row` with the present keys in its key field and its references. It is the same object if none has changed. */
export function rowWithKeys(table: Table, row: Row, resolve: Resolve): Row {
  let result = row;
  for (const [field, name] of Object.entries({ ...table.settings.references, [table.keyField]: table.name })) {
    const key = resolve(name, row[field] as Key);
    if (!Object.is(key, row[field])) result = { ...result, [field]: key };
  }
  return result;
}

/** The same for every key in a change. */
export function changeWithKeys(table: Table, change: Change, resolve: Resolve): Change {
  let result = change;
  for (const [member, value] of Object.entries(change)) {
    const isKey = member === 'key' || member === 'after';
    if (!isKey && typeof value !== 'object') continue;
    const next = isKey ? resolve(table.name, value) : rowWithKeys(table, value, resolve);
    if (next !== value) result = { ...result, [member]: next };
  }
  return result;
}
