// The stored rows. They are only a cache, so tabs write them without merging.

import { beforeLoading } from '@sequenced/core/internal';
import type { Key } from '../api/maps.js';
import type { Client } from '../client.js';
import { keyBefore } from '../rows/places.js';
import type { Table } from '../rows/table.js';
import { applyPart } from '../updates/apply.js';
import type { Load } from '../updates/notes.js';
import { parseRow } from '../updates/parse.js';
import { ServerWriter } from '../updates/server-writer.js';
import type { StoredRow, Transaction } from './layout.js';
import type { Unsaved } from './unsaved.js';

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

/** Applies stored rows as the reply to `load`, the oldest of all. Part of a `write`. */
export function applyCache(client: Client, unsaved: Unsaved, table: Table, stored: StoredRow[], load: Load): void {
  const { name } = table;
  const records = stored.filter(({ collection }) => collection === name);
  if (records.length === 0) return;
  const notes = load.of(table);
  const newer = unsaved.rows.get(name);
  for (const key of newer?.keys() ?? []) if (!notes.written.has(key)) notes.written.set(key, true);
  const rows = inOrder(records).flatMap(({ row }) => {
    try {
      // The app's schema may have changed. The row is its output already, so it is not transformed again.
      parseRow(table, row);
      return [row];
    } catch (cause) {
      client.report('invalid', cause);
      return [];
    }
  });
  beforeLoading(table.map);
  unsaved.rows.delete(name);
  applyPart(new ServerWriter(table, [], true), { rows }, notes);
  unsaved.rows.delete(name);
  if (newer) unsaved.rows.set(name, newer);
  for (const { key, row } of records) {
    if (notes.written.has(key) || notes.parts.some((test) => test(row)) || rows.length < records.length) {
      unsaved.addRow(name, key);
    }
  }
}

/** Writes up to `limit` changed rows of each collection, the latest first. `attempt` runs each request. */
export function writeCache(
  { tables }: Client,
  unsaved: Unsaved,
  transaction: Transaction,
  limit: number,
  attempt: (request: () => Promise<unknown>) => Promise<unknown> | undefined,
): Promise<unknown> {
  const store = transaction.objectStore('rows');
  const requests: unknown[] = [];
  for (const [collection, changed] of unsaved.rows) {
    const table = tables.of(collection);
    for (const [key, time] of [...changed].slice(-limit)) {
      changed.delete(key);
      const row = table.serverRow(key);
      const place = table.order && { after: keyBefore(table.order.keys, key) };
      const remove = (): Promise<void> => store.delete([collection, key]);
      const put = (old: StoredRow | undefined) =>
        attempt(() => store.put({ collection, key, row, arrival: old?.arrival ?? time, ...place } as StoredRow)) ??
        remove();
      requests.push(row ? store.get([collection, key]).then(put) : remove());
    }
    if (changed.size === 0) unsaved.rows.delete(collection);
  }
  return Promise.all(requests);
}
