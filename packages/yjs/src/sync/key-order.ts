import { type Comparator, TreeMap } from '@sequenced/core';
import type { Recorder } from '@sequenced/core/internal';
import type * as Y from 'yjs';
import type { Entry } from './entry.js';
import { type Order, removeAll } from './order.js';

/** A sorted collection places its items itself, so slots decide nothing. */
export class KeyOrder implements Order {
  readonly #byKey: TreeMap<unknown, Entry>;

  constructor(comparator: Comparator<unknown> | undefined) {
    this.#byKey = new TreeMap<unknown, Entry>([], { comparator });
  }

  at(index: number): Entry {
    return this.#byKey.at(index)?.[1] as Entry;
  }

  indexOf(entry: Entry): number {
    return this.#byKey.indexOf(entry.key);
  }

  place(entry: Entry): void {
    this.#byKey.set(entry.key, entry);
  }

  remove(entry: Entry): void {
    this.#byKey.delete(entry.key);
    entry.slot = undefined;
  }

  setSlot(entry: Entry, slot: Y.ID | undefined): void {
    entry.slot = slot;
  }

  follow(leaving: readonly Entry[], arriving: readonly Entry[], out: Recorder<unknown>): void {
    removeAll(this, leaving, out);
    for (const entry of arriving) {
      entry.slot = entry.rows[0].slot;
      this.place(entry);
    }
  }
}
