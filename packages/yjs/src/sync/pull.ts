import { type Change, mergeFields } from '@sequenced/core';
import { Recorder } from '@sequenced/core/internal';
import * as Y from 'yjs';
import { isIncomplete } from '../layout/gaps.js';
import { rowIn } from '../layout/rows.js';
import { reuse } from '../values/json.js';
import { byPrecedence, type Entry } from './entry.js';
import { readRow } from './read-row.js';
import type { Table } from './table.js';

/** An item that is new or has a new value, at its final index. */
export interface Upsert {
  readonly entry: Entry;
  index: number;
  readonly isNew: boolean;
}

/** What leads from the replica's contents to the document's: removals and moves, and then upserts by rising index. */
export interface Difference {
  readonly changes: readonly Change<unknown>[];
  readonly upserts: readonly Upsert[];
}

/** Reads the touched elements again, and gives the entries that each belonged to before and after. */
function readTouched(table: Table): Set<Entry> {
  const entries = new Set<Entry>();
  for (const element of table.touched) {
    table.touched.delete(element);
    const stored = rowIn(element);
    const previous = table.rows.get(element);
    // The write that completes the row will touch it again.
    if (stored && isIncomplete(stored)) {
      if (!previous) table.report('unreadable', new Error('it waits for a missing update'));
      continue;
    }
    const row = readRow(table, element, previous);
    if (previous) {
      table.rows.delete(element);
      previous.entry.rows = previous.entry.rows.filter((other) => other !== previous);
      entries.add(previous.entry);
    }
    // As part of the entry, another peer's row would be deleted with this peer's by a revert.
    if (row && !previous && table.isPendingInsert(row.entry)) table.deferred.set(element, row.entry);
    else if (row) {
      table.rows.set(element, row);
      const { rows } = row.entry;
      row.entry.rows = rows.length === 0 ? [row] : [...rows, row].sort(byPrecedence);
      entries.add(row.entry);
    } else if (previous) {
      // A pending insert whose row has gone holds back no other.
      for (const [other, { rows }] of table.deferred) if (rows.length === 0) table.touched.add(other);
    }
  }
  return entries;
}

/** Brings the table up to date with the document. O(log n) for each touched element. */
export function pull(table: Table): Difference {
  const { order } = table;
  const leaving: Entry[] = [];
  const placed: Entry[] = [];
  const upserts: Upsert[] = [];
  for (const entry of readTouched(table)) {
    const [row] = entry.rows;
    const isShown = entry.slot !== undefined || order.indexOf(entry) >= 0;
    // A comparator may find two keys of a map equal that are not the same, and no record changes a key.
    const isRekeyed = row && table.kind === 'map' && !Object.is(reuse(entry.key, row.key), entry.key);
    if (isShown && (!row || isRekeyed)) leaving.push(entry);
    if (!row) {
      table.forget(entry);
      continue;
    }
    const isNew = !isShown || isRekeyed;
    if (isNew || !Y.compareIDs(entry.slot ?? null, row.slot)) placed.push(entry);
    const merged = entry.shared ? mergeFields(entry.shared.value, entry.value, row.value) : row.value;
    const value = isShown ? reuse(entry.value, merged) : merged;
    if (isNew || !Object.is(value, entry.value)) upserts.push({ entry, isNew, index: -1 });
    entry.key = row.key;
    entry.value = value;
    entry.shared &&= { value: row.value };
  }
  const out = new Recorder();
  if (leaving.length + placed.length > 0) order.follow(leaving, placed, out);
  for (const upsert of upserts) upsert.index = order.indexOf(upsert.entry);
  return { changes: out.changes, upserts: upserts.sort((a, b) => a.index - b.index) };
}
