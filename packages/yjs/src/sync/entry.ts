import type * as Y from 'yjs';

/** A readable row of the document. */
export interface Row {
  readonly element: Y.Item;
  readonly entry: Entry;
  key: unknown;
  value: unknown;
  slot: Y.ID;
}

/** One item of the collection, as the replica has it. */
export interface Entry {
  /** The item's key in a set or map. */
  key: unknown;
  /** The item, or a map's value. */
  value: unknown;
  /** Where the item is shown. An item that never could be shared has no slot. */
  slot: Y.ID | undefined;
  /** The first row is shown. There are more rows when several peers added one key. */
  rows: Row[];
  /** While `value` has an edit that cannot be shared: the document's value under that edit. */
  shared: { value: unknown } | undefined;
}

export function newEntry(key: unknown, value: unknown): Entry {
  return { key, value, slot: undefined, rows: [], shared: undefined };
}

/** Any order will do, as long as every peer has the same. */
export function byPrecedence({ element: { id: a } }: Row, { element: { id: b } }: Row): number {
  return a.client - b.client || a.clock - b.clock;
}
