import type { Key } from '../api/maps.js';
import type { Edit } from '../rows/entry.js';
import { type Row, same } from '../rows/row.js';
import { applyPart } from './apply.js';
import type { Part } from './parse.js';
import type { ServerWriter } from './server-writer.js';

type Sent = Omit<Edit, 'entry'>;

/**
 * What is left of an answer of `send`, which pushes and replies may have overtaken: nothing that the server has taken
 * back since its mutation, of which `edits` are the changes to this table, was first sent.
 */
function withoutOvertaken({ table }: ServerWriter, part: Part, edits: readonly Sent[]): Part {
  const { removals } = table;
  const keysOf = (test: (edit: Sent) => unknown): Set<Key> =>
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

/**
 * Takes as made those of `edits` that `part` says nothing of, and then applies it. `isFirst` says that no unanswered
 * mutation lay beneath them. An answer that is no push may be late.
 */
export function applyAnswer(
  writer: ServerWriter,
  given: Part,
  edits: Sent[],
  isFirst: boolean,
  isPush?: boolean,
): void {
  const { rows = [], removed = [], moved = [] } = given;
  const told = new Set([...rows.map((row) => row[writer.table.keyField]), ...removed]);
  const placings = edits.flatMap(({ change }) => (change.after === undefined ? [] : [[change.key, change.after]]));
  // Moves must be made only once. Where the server just repeats them, taking them as made leaves the shown order alone.
  // What looked like an echo may have been another user's move, so then the server's word counts.
  const isRepeat = moved.length > 0 && same(moved, placings) && !edits.some((edit) => edit.echoedPlace);
  const part = isRepeat ? { ...given, moved: [] } : given;
  const placed = new Set(part.moved?.map(([key]) => key));
  const assume = (edit: Sent): void => {
    const { key } = edit.change;
    writer.assume(placed.has(key) ? { ...edit, echoedPlace: true } : edit, told.has(key), isFirst);
  };
  // The server may have put a row behind one that the mutation then deleted.
  const isLast = ({ change }: Sent): boolean => placed.size > 0 && change.type === 'delete';
  for (const edit of edits) if (!isLast(edit)) assume(edit);
  applyPart(writer, isPush ? part : withoutOvertaken(writer, part, edits));
  for (const edit of edits) if (isLast(edit)) assume(edit);
}
