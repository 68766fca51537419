import type { Key } from '../api/maps.js';
import type { Edit } from '../rows/entry.js';
import type { Order } from '../rows/order.js';
import { applyChange, type Row } from '../rows/row.js';
import type { Notes } from './notes.js';
import { EVERY_ROW, type Part } from './parse.js';
import { compareWithin } from './within.js';
import type { ServerWriter } from './server-writer.js';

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
  if (gone) for (const key of gone) if (!notes?.written.has(key)) writer.write(key, undefined);
  if (within) writer.notePart(within);
  if (table.order) applyOrder(writer, table.order, part, added, notes);
}

/**
 * What is left of an answer of `send`, which pushes and replies may have overtaken: nothing that the server has taken
 * back since its mutation, of which `edits` are the changes to this table, was first sent.
 */
export function withoutOvertaken({ table }: ServerWriter, part: Part, edits: readonly Omit<Edit, 'entry'>[]): Part {
  const { removals } = table;
  const keysOf = (test: (edit: Omit<Edit, 'entry'>) => unknown): Set<Key> =>
    new Set(edits.filter(test).map(({ change }) => change.key));
  const inserted = keysOf(({ change }) => change.type === 'insert');
  const placed = keysOf((edit) => edit.echoedPlace);
  const isCurrent = (row: Row): boolean => {
    const key = row[table.keyField] as Key;
    if (!removals.has(key) || table.serverRow(key)) return true;
    const [revision, seen] = [table.revisionOf(row), removals.get(key)];
    return inserted.has(key) && (seen === undefined ? revision !== undefined : revision > seen);
  };
  return {
    rows: part.rows?.filter(isCurrent),
    // A row that was removed since and is there now has been inserted again.
    removed: part.removed?.filter((key) => !removals.has(key)),
    moved: part.moved?.filter(([key]) => !placed.has(key)),
  };
}
