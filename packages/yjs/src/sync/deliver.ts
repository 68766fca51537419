import type { Change } from '@sequenced/core';
import { Recorder } from '@sequenced/core/internal';
import { reuse } from '../values/json.js';
import type { Difference, Upsert } from './pull.js';
import type { Table } from './table.js';

const removal = (index: number, items: unknown[]): Change<unknown> => ({
  type: 'remove',
  index,
  items,
  evicted: false,
});

/** One record for each run of upserts of one kind. `shift` is how many earlier upserts were left out. */
function recordsOf(table: Table, upserts: readonly Upsert[], shift = 0): Change<unknown>[] {
  const out = new Recorder();
  for (const { entry, index, isNew } of upserts) {
    // A replica does not read what a record replaces, so the entry stands in for that.
    if (isNew) out.insert(index - shift, table.itemOf(entry));
    else out.replace(index - shift, table.itemOf(entry), entry);
  }
  return out.changes;
}

/** Hands a difference to the collection, less the items that it cannot hold. */
export function deliver(table: Table, { changes, upserts }: Difference): void {
  const { replica } = table;
  try {
    replica.receive(changes.concat(recordsOf(table, upserts)));
  } catch {
    // Nothing changed, and only one item at a time shows which is at fault.
    replica.receive(changes);
    let shift = 0;
    for (const upsert of upserts) {
      try {
        replica.receive(recordsOf(table, [upsert], shift));
      } catch (error) {
        const { entry, index, isNew } = upsert;
        if (!isNew) replica.receive([removal(index - shift, [undefined])]);
        table.order.remove(entry);
        table.forget(entry);
        table.report('refused', error, table.itemOf(entry));
        shift++;
      }
    }
  }
}

/**
 * Turns the first difference, in which all upserts are new, into one from the items that the collection has. Equal
 * items at either end stay, so that binding again keeps their identity and their undo steps.
 */
export function replacing(table: Table, present: readonly unknown[], { upserts }: Difference): Difference {
  const keeps = (item: unknown, { entry }: Upsert): boolean => {
    const [key, value] = table.split(item);
    const isSame = (a: unknown, b: unknown): boolean => Object.is(reuse(a, b), a);
    if (!isSame(key, entry.key) || !isSame(value, entry.value)) return false;
    table.byKey?.delete(entry.key);
    table.byKey?.set(key, entry);
    for (const holder of [entry, entry.rows[0]]) Object.assign(holder, { key, value });
    return true;
  };
  const most = Math.min(present.length, upserts.length);
  let front = 0;
  let back = 0;
  while (front < most && keeps(present[front], upserts[front])) front++;
  while (front + back < most && keeps(present.at(-1 - back), upserts[upserts.length - 1 - back])) back++;
  const gone = present.slice(front, present.length - back);
  return {
    changes: gone.length > 0 ? [removal(front, gone)] : [],
    upserts: upserts.slice(front, upserts.length - back),
  };
}
