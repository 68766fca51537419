import type { Key } from '../api/maps.js';
import type { Row } from '../rows/row.js';
import { EVERY_ROW, type Part } from './parse.js';
import type { ServerWriter } from './server-writer.js';

/**
 * Turns a part with `within` into the rows to write and the keys to remove, in one pass over the server's rows. A reply
 * mostly has them in the order that they have here, so the two are walked side by side, and need no lookups.
 */
export function compareWithin(writer: ServerWriter, part: Part, within: (row: Row) => boolean): Part {
  const { table } = writer;
  const { keyField } = table;
  const { rows = [], removed = [], unreadable = [] } = part;
  // A whole reply is mostly rows that are known, which their revisions tell faster than their fields.
  const trustsRevisions = within === EVERY_ROW && !table.hasGuesses;
  const toWrite: Row[] = [];
  const missing = new Set<unknown>();
  let next = 0;
  let lookedUp = -1;
  table.forEachServerRow((row, key) => {
    // A row that is new, or is not walked in its place, must not hold up the walk.
    while (next < rows.length && next !== lookedUp && rows[next][keyField] !== key) {
      const other = rows[next][keyField] as Key;
      if (table.map.has(other) && !table.pending.has(other) && !missing.has(other)) lookedUp = next;
      else toWrite.push(rows[next++]);
    }
    if (next < rows.length && rows[next][keyField] === key) {
      const listed = rows[next++];
      const revision = table.revisionOf(listed);
      if (trustsRevisions && revision !== undefined && revision === table.revisionOf(row)) writer.note(key);
      else toWrite.push(listed);
    } else if (within(row)) missing.add(key);
  });
  const all = toWrite.concat(rows.slice(next));
  if (missing.size > 0) for (const row of all) missing.delete(row[keyField]);
  for (const key of unreadable) missing.delete(key);
  return { rows: all, removed: [...(missing as Set<Key>), ...removed] };
}
