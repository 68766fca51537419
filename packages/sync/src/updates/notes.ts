import type { Key } from '../api/maps.js';
import type { Change, Row } from '../rows/row.js';
import type { Table } from '../rows/table.js';

/** Repeats a change of the server's order. `listed` has the keys of the reply that it is put on top of. */
export type Placing = (listed: ReadonlySet<Key>) => void;

/** What the server wrote to one table since a load was asked for. Its reply must not take that back. */
export class Notes {
  /** `true` for a row that was written whole or removed; else the updates that were taken as made. */
  readonly written = new Map<Key, true | Change[]>();
  /** The tests of the parts that a later reply or a push was all of. */
  readonly parts: ((row: Row) => boolean)[] = [];
  readonly placings: Placing[] = [];

  covers(row: Row): boolean {
    for (const test of this.parts) if (test(row)) return true;
    return false;
  }
}

/** A load that is under way. Its notes go with it. */
export class Load {
  readonly #notes = new Map<Table, Notes>();

  of(table: Table): Notes {
    if (!this.#notes.has(table)) this.#notes.set(table, new Notes());
    return this.#notes.get(table) as Notes;
  }
}
