import type { Key } from '../api/maps.js';
import type { Order } from '../rows/order.js';
import { applyChange, type Row } from '../rows/row.js';
import type { Notes } from './notes.js';
import { EVERY_ROW, type Part } from './parse.js';
import type { ServerWriter } from './server-writer.js';
import { compareWithin } from './within.js';

/** Writes the rows that are no older than what the server has written since. Gives the new keys, if ordered. */
function writeRows(writer: ServerWriter, rows: readonly Row[], notes: Notes | undefined): Key[] {
  const { table } = writer;
  const added: Key[] = [];
  for (const row of rows) {
    const key = row[table.keyField] as Key;
    const current = table.serverRow(key);
    const revision = table.revisionOf(row);
    const known = table.revisionOf(current);
    const since = notes?.written.get(key);
    if (revision > known) writer.write(key, row, current);
    else if (revision < known) writer.note(key);
    else if (since !== true && !notes?.covers(row)) {
      if (table.order && !current) added.push(key);
      writer.write(key, since ? since.reduce<Row | undefined>(applyChange, row) : row, current);
    }
  }
  return added;
}

function applyOrder(writer: ServerWriter, order: Order, part: Part, added: Key[], notes: Notes | undefined): void {
  const { rows = [], moved = [], within } = part;
  const listed = new Set(rows.map((row) => row[writer.table.keyField] as Key));
  if (within) writer.reorder(() => order.adopt([...listed], new Set(added)), listed);
  for (const [key, after] of moved) writer.move(key, after);
  if (within || added.length + moved.length > 0) for (const placing of notes?.placings ?? []) placing(listed);
}

/** Applies a push, or with the `notes` of its load a reply. Renames have been applied. */
export function applyPart(writer: ServerWriter, part: Part, notes?: Notes): void {
  const { table } = writer;
  const { within } = part;
  const { rows = [], removed: gone } = within ? compareWithin(writer, part, within) : part;
  const added = writeRows(writer, rows, notes);
  if (within === EVERY_ROW && !notes?.written.size) table.hasGuesses = false;
  // Before the removals, since a row may have been put behind one that has gone since.
  if (table.order) applyOrder(writer, table.order, part, added, notes);
  if (gone) for (const key of gone) if (!notes?.written.has(key)) writer.write(key, undefined);
  if (within) writer.notePart(within);
}
