// The stored rows. They are only a cache, so tabs write them without merging.

import { beforeLoading } from '@sequenced/core/internal';
import type { Key } from '../api/maps.js';
import { keyBefore } from '../rows/places.js';
import type { Change, Row, RowName } from '../rows/row.js';
import type { Table } from '../rows/table.js';
import { applyPart } from '../updates/apply.js';
import type { Load } from '../updates/notes.js';
import { parseRow } from '../updates/parse.js';
import { ServerWriter } from '../updates/server-writer.js';
import type { StoredRow, Transaction } from './layout.js';
import { ifCloneable, type Tab } from './tab.js';

/** A large reply is written in pieces, so that an edit never waits long for its turn. */
const ROWS_AT_ONCE = 250;

/** Follows the `after` links. Tabs may have left forks, gaps and rings, so each row that they miss starts a run. */
function inOrder(records: StoredRow[]): StoredRow[] {
  records.sort((a, b) => a.arrival - b.arrival);
  const behind = new Map<Key | null | undefined, StoredRow[]>();
  for (const record of records) if (!behind.get(record.after)?.push(record)) behind.set(record.after, [record]);
  const keys = new Set<unknown>(records.map(({ key }) => key));
  const heads = records.filter(({ after }) => !keys.has(after));
  const stack = [...(behind.get(null) ?? []), ...heads, ...records].reverse();
  const result = new Set<StoredRow>();
  for (let record = stack.pop(); record; record = stack.pop()) {
    if (result.has(record)) continue;
    result.add(record);
    for (const next of behind.get(record.key) ?? []) stack.push(next);
  }
  return [...result];
}

/**
 * Applies stored rows as the reply to `load`, the oldest of all. This tab may have missed the outcome of edits of the
 * `unknown` rows, so one that is not stored is gone. Part of a `write`.
 */
export function applyCache(
  { client, unsaved }: Tab,
  table: Table,
  stored: StoredRow[],
  unknown: RowName[],
  load: Load,
): void {
  const { name } = table;
  const records = stored.filter(({ collection }) => collection === name);
  const keys = new Set(records.map(({ key }) => key));
  const removed = unknown.filter(({ collection, key }) => collection === name && !keys.has(key)).map(({ key }) => key);
  const notes = load.of(table);
  const newer = unsaved.rows.get(name);
  for (const key of newer?.keys() ?? []) if (!notes.written.has(key)) notes.written.set(key, true);
  const rows: Row[] = [];
  const outdated: Key[] = [];
  for (const { key, row } of inOrder(records)) {
    try {
      // The app's schema may have changed. The row is its output already, so it is not transformed again.
      parseRow(table, row);
      rows.push(row);
      if (notes.written.has(key) || notes.covers(row)) outdated.push(key);
    } catch (cause) {
      client.report('invalid', cause);
      outdated.push(key);
    }
  }
  if (rows.length > 0) beforeLoading(table.map);
  table.hasGuesses ||= rows.length > 0;
  // Rows that come from the database need not be written to it.
  unsaved.rows.delete(name);
  applyPart(new ServerWriter(table, [], true), { rows, removed }, notes);
  unsaved.rows.delete(name);
  if (newer) unsaved.rows.set(name, newer);
  for (const key of outdated) unsaved.addRow(name, key);
}

/** Writes the rows of the `answered` changes, and a piece of the other changed rows. */
export function writeCache(tab: Tab, transaction: Transaction, answered: readonly Change[]): Promise<unknown> {
  const { rows } = tab.unsaved;
  const store = transaction.objectStore('rows');
  const requests: unknown[] = [];
  const write = (collection: string, key: Key): void => {
    const time = tab.unsaved.takeRow(collection, key);
    if (time === undefined) return;
    const table = tab.client.tables.of(collection);
    const row = table.serverRow(key);
    const place = table.order && { after: keyBefore(table.order.keys, key) };
    const put = (old: StoredRow | undefined) =>
      row && ifCloneable(tab, () => store.put({ collection, key, row, arrival: old?.arrival ?? time, ...place }));
    requests.push(store.get([collection, key]).then((old): unknown => put(old) ?? store.delete([collection, key])));
  };
  for (const { collection, key } of answered) write(collection, key);
  const limit = requests.length + ROWS_AT_ONCE;
  for (const [collection, changed] of rows) {
    for (const key of changed.keys()) {
      if (requests.length === limit) break;
      write(collection, key);
    }
  }
  return Promise.all(requests);
}
