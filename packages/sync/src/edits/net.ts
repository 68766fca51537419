import type { Change as MapChange } from '@sequenced/core';
import type { Key } from '../api/maps.js';
import { type Change, changeBetween, type Row } from '../rows/row.js';
import type { Table } from '../rows/table.js';
import { type Pair, withPlaces } from './moves.js';

interface Touched {
  readonly table: Table;
  readonly key: Key;
  readonly previous: Row | undefined;
  row?: Row | undefined;
}

/** What one writer did in one call: for each row, what it was at first and what it is at last. */
export class Net {
  /** In the order in which they were first touched. */
  readonly rows: Touched[] = [];
  /** The ordered tables in which this writer did more than replace rows. */
  readonly reordered = new Set<Table>();
  readonly #byKey = new Map<Table, Map<Key, Touched>>();

  note(table: Table, key: Key, previous: Row | undefined, row: Row | undefined): void {
    const byKey = this.#byKey.get(table) ?? new Map<Key, Touched>();
    let touched = byKey.get(key);
    if (!touched) {
      touched = { table, key, previous };
      this.#byKey.set(table, byKey.set(key, touched));
      this.rows.push(touched);
    }
    touched.row = row;
  }

  /** The net changes. `recordsOf` gives all that the call did to a table. */
  changes(recordsOf: (table: Table) => MapChange<Pair>[]): Change[] {
    let changes = this.rows.flatMap(
      ({ table, key, previous, row }) => changeBetween(table.name, key, previous, row) ?? [],
    );
    for (const table of this.reordered) changes = withPlaces(table, recordsOf(table), changes);
    return changes;
  }
}
