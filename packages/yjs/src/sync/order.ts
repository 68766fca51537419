import type { Change } from '@sequenced/core';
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
  /** Follows the document: `leaving` go, and `arriving` take the slots of their rows. Gives the removals and moves. */
  follow(leaving: readonly Entry[], arriving: readonly Entry[]): Change<unknown>[];
}

/** Removes entries, and gives a record for each run of them. */
export function removeAll(order: Order, leaving: readonly Entry[]): Change<unknown>[] {
  const changes: Change<unknown>[] = [];
  let run: { index: number; items: unknown[] } | undefined;
  const indexes = leaving.map((entry) => order.indexOf(entry)).sort((a, b) => a - b);
  indexes.forEach((before, removed) => {
    if (run?.index !== before - removed) {
      run = { index: before - removed, items: [] };
      changes.push({ type: 'remove', ...run, evicted: false });
    }
    run.items.push(undefined);
  });
  for (const entry of leaving) order.remove(entry);
  return changes;
}
