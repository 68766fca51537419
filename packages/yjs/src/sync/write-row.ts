import { mergeFields } from '@sequenced/core';
import type * as Y from 'yjs';
import { assign, decodeValue, encodeLeaf, encodeValue, KEY } from '../layout/fields.js';
import { isIncomplete } from '../layout/gaps.js';
import { writeHeader } from '../layout/header.js';
import type { Fields, Stored } from '../layout/paths.js';
import { addRow, rowIn } from '../layout/rows.js';
import type { Entry, Row } from './entry.js';
import type { Table } from './table.js';

/** What a row should hold after an edit. What this peer does not see there, such as a field that its schema drops, stays. */
function editedValue({ parse, touched }: Table, row: Row, stored: Stored, value: unknown): unknown {
  const isBehind = touched.has(row.element) || isIncomplete(stored);
  if (!isBehind && !parse) return value;
  const theirs = decodeValue(stored);
  // A fresh base also shows an edit that was made in place, as by pushing to an array of the old item.
  return mergeFields(parse && !isBehind ? parse(decodeValue(stored)) : row.value, value, theirs);
}

/** The fields to write for an entry, or nothing after reporting why the entry cannot be shared. */
export function fieldsFor(table: Table, entry: Entry): Fields | undefined {
  const { parse } = table;
  const [row] = entry.rows;
  const stored = row && rowIn(row.element);
  try {
    const fields = encodeValue(stored ? editedValue(table, row, stored, entry.value) : entry.value, !!parse);
    if (table.kind === 'map') fields.set(KEY, encodeLeaf(entry.key, false));
    // Other peers would leave an invalid row out, so a bad edit would take a good item from them.
    parse?.(stored && isIncomplete(stored) ? decodeValue(encodeValue(entry.value, true)) : decodeValue(fields));
    return fields;
  } catch (error) {
    if (row) entry.shared ??= { value: row.value };
    table.report('unshareable', error, table.itemOf(entry));
    return undefined;
  }
}

/** The slot that an entry at `index` goes behind. */
export function slotBefore({ order }: Table, index: number): Y.ID | undefined {
  for (let at = index - 1; at >= 0; at--) {
    const { slot } = order.at(at);
    if (slot) return slot;
  }
  return undefined;
}

/** Writes the entry at `index` to its row, or to a new one. */
export function writeRow(table: Table, entry: Entry, index: number, fields: Fields | undefined): void {
  if (!fields) return;
  const { key, value } = entry;
  const isNew = entry.rows.length === 0;
  if (isNew) {
    writeHeader(table.root.doc as Y.Doc, table.name, table.kind);
    const element = addRow(table.root, slotBefore(table, index));
    entry.rows = [{ element, entry, key, value, slot: element.id }];
    table.rows.set(element, entry.rows[0]);
    table.order.setSlot(entry, element.id);
  }
  const [row] = entry.rows;
  row.key = key;
  row.value = value;
  entry.shared = undefined;
  const stored = rowIn(row.element);
  if (stored && assign(stored, fields, isNew)) table.isExtended = true;
  // Other peers show what the schema makes of the row, so this peer reads the row back.
  if (table.parse) table.touched.add(row.element);
}
