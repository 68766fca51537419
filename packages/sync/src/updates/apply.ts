import type { Key } from '../api/maps.js';
import type { Edit } from '../rows/entry.js';
import { applyChange, type Row } from '../rows/row.js';
import type { Notes } from './notes.js';
import type { Part } from './parse.js';
import type { ServerWriter } from './server-writer.js';

/** Applies a push, or with the `notes` of its load a reply. Renames have been applied. */
export function applyPart(writer: ServerWriter, part: Part, notes?: Notes): void {
  const { table } = writer;
  const { order, keyField } = table;
  const { rows = [], removed = [], moved = [], within } = part;
  const added = new Set<Key>();
  const listed = new Set(part.unreadable);
  for (const row of rows) {
    const key = row[keyField] as Key;
    const current = table.serverRow(key);
    const revision = table.revisionOf(row);
    const since = notes?.written.get(key);
    if (within || order) listed.add(key);
    if (revision > table.revisionOf(current)) writer.write(key, row, current);
    else if (revision < table.revisionOf(current)) writer.note(key);
    else if (since !== true && !notes?.parts.some((test) => test(row))) {
      if (order && !current) added.add(key);
      writer.write(key, since ? since.reduce<Row | undefined>(applyChange, row) : row, current);
    }
  }
  const gone = [...removed];
  if (within) {
    table.forEachServerRow((row, key) => {
      if (within(row) && !listed.has(key)) gone.push(key);
    });
    writer.notePart(within);
  }
  for (const key of gone) if (!notes?.written.has(key)) writer.write(key, undefined);
  if (!order) return;
  if (within) writer.reorder(() => order.adopt([...listed], added), listed);
  for (const [key, after] of moved) writer.move(key, after);
  if (within || added.size + moved.length > 0) for (const placing of notes?.placings ?? []) placing(listed);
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
