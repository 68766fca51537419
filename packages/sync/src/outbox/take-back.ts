import type { Entry } from '../rows/entry.js';
import { isPlacing } from '../rows/order.js';
import { keyBefore } from '../rows/places.js';
import type { Change } from '../rows/row.js';
import type { Table } from '../rows/table.js';
import type { Tables } from '../rows/tables.js';
import type { Outbox } from './outbox.js';

/** Whether `change` alters the row that `insert` made, or sets a reference to it. */
function needs(table: Table, change: Change, { collection, key }: Change): boolean {
  const written = change.fields ?? change.row;
  return (
    (table.name === collection && change.key === key) ||
    Object.entries(table.settings.references ?? {}).some(
      ([field, name]) => name === collection && written?.[field] === key,
    )
  );
}

/** A row that was only put behind a lost one takes its place. If it was deleted from in front of that, it goes back there. */
function inPlaceOf(lost: Change, change: Change, { order }: Table): Change {
  const isPutBack = order && change.type === 'insert' && change.key === lost.after;
  order?.invalidate(change.key);
  return { ...change, after: isPutBack ? (keyBefore(order.keys, change.key) ?? null) : lost.after };
}

/** Makes the next `show` work out the rows and places of an entry that has come or gone unseen. */
export function invalidate(tables: Tables, { edits }: Entry): void {
  for (const { change } of edits) {
    const table = tables.of(change.collection);
    table.invalidate(change.key);
    if (isPlacing(change)) table.order?.invalidate(change.key);
  }
}

/**
 * Removes the later entries that need a row that one of `failed` inserted, and those that need theirs, and gives them in
 * order. `failed` have left the outbox. With `among`, only those entries are looked at.
 */
export function removeDependents(tables: Tables, outbox: Outbox, failed: Entry[], among?: Set<Entry>): Entry[] {
  const gone = new Set(failed);
  for (const entry of gone) {
    if (outbox.has(entry)) outbox.remove(entry);
    invalidate(tables, entry);
    for (const { change: insert } of entry.edits) {
      if (insert.type !== 'insert') continue;
      const later = outbox
        .editsWith(tables.of(insert.collection), insert.key)
        .filter((edit) => edit.entry.rank >= entry.rank && among?.has(edit.entry) !== false);
      for (const { entry, change } of later) if (needs(tables.of(change.collection), change, insert)) gone.add(entry);
      outbox.rewrite(
        later.filter(({ change }) => change.collection === insert.collection && change.after === insert.key),
        (change) => inPlaceOf(insert, change, tables.of(insert.collection)),
      );
    }
  }
  return [...gone].slice(failed.length).sort((a, b) => a.rank - b.rank);
}
