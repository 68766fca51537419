import type { Change } from '@sequenced/core';
import { diffByOrigins } from '@sequenced/core/internal';
import type * as Y from 'yjs';
import { asSeed } from '../layout/header.js';
import { deleteRow, moveRow } from '../layout/rows.js';
import { type Entry, newEntry } from './entry.js';
import { KeyOrder } from './key-order.js';
import type { Table } from './table.js';
import { fieldsFor, slotBefore, writeRow } from './write-row.js';

function move(table: Table, entry: Entry, index: number): void {
  const { order, root } = table;
  const [row] = entry.rows;
  order.place(entry, index);
  if (!row) return;
  if (!(order instanceof KeyOrder)) row.slot = moveRow(root, row.element, slotBefore(table, index));
  order.setSlot(entry, row.slot);
}

function insert(table: Table, index: number, item: unknown): void {
  const [key, value] = table.split(item);
  // A key that left and came back in one batch keeps its row, so that concurrent edits of the row hold.
  const entry = Object.assign(table.byKey?.get(key) ?? newEntry(key, value), { key, value });
  table.byKey?.set(key, entry);
  move(table, entry, index);
  writeRow(table, entry, index, fieldsFor(table, entry));
}

/** The fewest moves that give a new order, since each move costs a slot. */
function movesOf({ index, order }: Extract<Change<unknown>, { type: 'reorder' }>): Change<unknown>[] {
  const moves = diffByOrigins(order, order, order, () => true) as Extract<Change<unknown>, { type: 'move' }>[];
  return moves.map((change) => ({ ...change, from: index + change.from, to: index + change.to }));
}

/** Replaces values in place, unless that would change a key. */
function replace(table: Table, index: number, items: readonly unknown[]): boolean {
  const { order, byKey } = table;
  const pairs = items.map((item) => table.split(item));
  if (byKey && pairs.some(([key], at) => byKey.get(key) !== order.at(index + at))) return false;
  pairs.forEach(([key, value], at) => {
    const entry = Object.assign(order.at(index + at), { key, value });
    writeRow(table, entry, index + at, fieldsFor(table, entry));
  });
  return true;
}

/** Writes local edits, inside a Yjs transaction. O(log n) for each item that they touch. */
export function push(table: Table, changes: readonly Change<unknown>[]): void {
  const removed = new Set<Entry>();
  for (const change of changes) {
    if (change.type === 'move') move(table, table.order.at(change.from), change.to);
    else if (change.type === 'reorder') push(table, movesOf(change));
    else if (change.type !== 'replace' || !replace(table, change.index, change.items)) {
      const { type, index, items } = change;
      for (let count = type === 'insert' ? 0 : items.length; count > 0; count--) {
        const entry = table.order.at(index);
        table.order.remove(entry);
        removed.add(entry);
      }
      if (type !== 'remove') for (const [at, item] of items.entries()) insert(table, index + at, item);
    }
  }
  for (const entry of removed) {
    if (table.order.indexOf(entry) >= 0) continue;
    for (const { element } of entry.rows) deleteRow(table.root, element);
    table.forget(entry);
  }
}

/** Writes the items of a collection whose name the document never held. */
export function seed(table: Table, items: readonly unknown[]): void {
  const entries = items.map((item) => newEntry(...table.split(item)));
  const rows = entries.map((entry) => fieldsFor(table, entry));
  const written = rows.filter((fields) => fields !== undefined);
  asSeed(table.root.doc as Y.Doc, table.name, table.kind, written, () => {
    entries.forEach((entry, index) => {
      table.byKey?.set(entry.key, entry);
      table.order.place(entry, index);
      writeRow(table, entry, index, rows[index]);
    });
  });
}
