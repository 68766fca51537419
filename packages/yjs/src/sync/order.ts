import type { Recorder } from '@sequenced/core/internal';
import type * as Y from 'yjs';
import type { Entry } from './entry.js';

/** The entries that are shown, by position. Each step is O(log n). */
export interface Order {
  at(index: number): Entry;
  /** -1 for an entry that is not shown. */
  indexOf(entry: Entry): number;
  /** Shows a new entry, or moves one, by a local edit. */
  place(entry: Entry, index: number): void;
  remove(entry: Entry): void;
  setSlot(entry: Entry, slot: Y.ID | undefined): void;
  /** Follows the document: `leaving` go, and `arriving` take the slots of their rows. Records removals and moves. */
  follow(leaving: readonly Entry[], arriving: readonly Entry[], out: Recorder<unknown>): void;
}

/** Removes entries, and records that from the front, so that neighbours share a record. */
export function removeAll(order: Order, leaving: readonly Entry[], out: Recorder<unknown>): void {
  const indexes = leaving.map((entry) => order.indexOf(entry)).sort((a, b) => a - b);
  for (const [removed, index] of indexes.entries()) out.remove(index - removed, undefined);
  for (const entry of leaving) order.remove(entry);
}
