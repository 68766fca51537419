import type { Change } from '@sequenced/core';
import { reuse } from '../values/reuse.js';
import type { Arrival, Difference } from './pull.js';
import type { Table } from './table.js';

const removal = (index: number, items: unknown[]): Change<unknown> => ({
  type: 'remove',
  index,
  items,
  evicted: false,
});

/** One record for each run of arrivals of one kind. `shift` is how many in front of them were left out. */
function recordsOf(table: Table, arrivals: readonly Arrival[], shift = 0): Change<unknown>[] {
  const records: Change<unknown>[] = [];
  let items: unknown[] = [];
  arrivals.forEach(({ entry, index, isNew }, at) => {
    const before = arrivals[at - 1];
    if (before?.index !== index - 1 || before.isNew !== isNew) {
      items = [];
      const run = { index: index - shift, items };
      records.push(isNew ? { type: 'insert', ...run } : { type: 'replace', ...run, previous: items });
    }
    items.push(table.itemOf(entry));
  });
  return records;
}

/** Hands a difference to the collection, less the items that it cannot hold. */
export function deliver(table: Table, { changes, arrivals }: Difference): void {
  const { replica } = table;
  if (changes.length + arrivals.length === 0) return;
  try {
    replica.receive(changes.concat(recordsOf(table, arrivals)));
  } catch {
    // Nothing changed, and only one item at a time shows which is at fault.
    replica.receive(changes);
    let shift = 0;
    for (const arrival of arrivals) {
      try {
        replica.receive(recordsOf(table, [arrival], shift));
      } catch (error) {
        const { entry, index, isNew } = arrival;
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
 * Turns the first difference, in which all arrivals are new, into one from the items that the collection has. Equal
 * ones at either end stay, so that binding again keeps their identity and their undo steps.
 */
export function replacing(table: Table, present: readonly unknown[], { arrivals }: Difference): Difference {
  const keeps = (item: unknown, { entry }: Arrival): boolean => {
    const [key, value] = table.split(item);
    const isSame = (a: unknown, b: unknown): boolean => Object.is(reuse(a, b), a);
    if (!isSame(key, entry.key) || !isSame(value, entry.value)) return false;
    table.byKey?.delete(entry.key);
    table.byKey?.set(key, entry);
    for (const holder of [entry, entry.rows[0]]) Object.assign(holder, { key, value });
    return true;
  };
  const most = Math.min(present.length, arrivals.length);
  let front = 0;
  let back = 0;
  while (front < most && keeps(present[front], arrivals[front])) front++;
  while (front + back < most && keeps(present.at(-1 - back), arrivals[arrivals.length - 1 - back])) back++;
  const gone = present.slice(front, present.length - back);
  return {
    changes: gone.length > 0 ? [removal(front, gone)] : [],
    arrivals: arrivals.slice(front, arrivals.length - back),
  };
}
