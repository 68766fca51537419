// After `dispose` a map goes on showing its unanswered edits. The database brings those back as mutations, so the next
// connection to it must not take them for the server's rows.

import type { Key } from '../api/maps.js';
import { keyBefore } from '../rows/places.js';
import type { Row } from '../rows/row.js';
import type { Table } from '../rows/table.js';
import type { Unsaved } from './unsaved.js';

/** A row with unanswered edits. If ordered, `after` is the key before it on the server. */
type LeftRow = [key: Key, shown: Row | undefined, server: Row | undefined, after: Key | null | undefined];

const leftIn = new WeakMap<object, { database: string; rows: LeftRow[] }>();

export function rememberServerRows({ map, pending, order }: Table, database: string): void {
  const rows = [...pending].map(([key, { server }]): LeftRow => {
    return [key, map.peek(key), server, order && keyBefore(order.keys, key)];
  });
  // Each `after` must be in its place first.
  if (order) rows.sort(([a], [b]) => order.keys.indexOf(a) - order.keys.indexOf(b));
  leftIn.set(map, { database, rows });
}

/** Gives the keys of those rows. They are shown as they are until the database has been read, which has the last word. */
export function recallServerRows(table: Table, database: string, unsaved: Unsaved): Key[] {
  const { map, order, name } = table;
  const left = leftIn.get(map);
  leftIn.delete(map);
  const rows = left?.database === database ? left.rows.filter(([key, shown]) => map.peek(key) === shown) : [];
  for (const [key, , server, after] of rows) {
    table.hold(key, server);
    if (server) order?.place(key, after, true);
    else order?.remove(key, true);
  }
  for (const [key] of rows) unsaved.takeRow(name, key);
  return rows.map(([key]) => key);
}
