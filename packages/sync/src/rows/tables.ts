import { LinkedHashMap } from '@sequenced/core';
import { Table } from './table.js';

/** The tables by name. */
export class Tables extends Map<string, Table> {
  /** A stored mutation may name a collection that the app no longer connects. It gets a table that nobody sees. */
  of(name: string): Table {
    if (!this.has(name)) this.set(name, new Table(name, { collection: new LinkedHashMap() }));
    return this.get(name) as Table;
  }
}
