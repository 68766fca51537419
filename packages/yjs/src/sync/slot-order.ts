import { LinkedHashSet } from '@sequenced/core';
import type { Recorder } from '@sequenced/core/internal';
import type * as Y from 'yjs';
import { findBefore, keyOfId, type Root } from '../layout/rows.js';
import type { Entry } from './entry.js';
import { type Order, removeAll } from './order.js';

/** The order of the slots in the document. */
export class SlotOrder implements Order {
  readonly #entries = new LinkedHashSet<Entry>();
  readonly #bySlot = new Map<string, Entry>();
  readonly #root: Root;

  constructor(root: Root) {
    this.#root = root;
  }

  at(index: number): Entry {
    return this.#entries.at(index) as Entry;
  }

  indexOf(entry: Entry): number {
    return this.#entries.indexOf(entry);
  }

  place(entry: Entry, index: number): void {
    this.#entries.insert(index, entry);
  }

  remove(entry: Entry): void {
    this.#entries.delete(entry);
    this.setSlot(entry, undefined);
  }

  setSlot(entry: Entry, slot: Y.ID | undefined): void {
    if (entry.slot) this.#bySlot.delete(keyOfId(entry.slot));
    entry.slot = slot;
    if (slot) this.#bySlot.set(keyOfId(slot), entry);
  }

  follow(leaving: readonly Entry[], arriving: readonly Entry[], out: Recorder<unknown>): void {
    const entries = this.#entries;
    removeAll(this, leaving, out);
    for (const entry of arriving) this.setSlot(entry, entry.rows[0].slot);
    // The arriving entry that comes right behind each entry. Writers insert behind a slot in use, so the walk is short.
    const next = new Map<Entry | undefined, Entry>();
    const find = (slot: Y.ID): Entry | undefined => this.#bySlot.get(keyOfId(slot));
    for (const entry of arriving) next.set(findBefore(this.#root, entry.rows[0].slot, find), entry);
    const isArriving = new Set<Entry | undefined>(arriving);
    const anchors = [...next.keys()].filter((entry) => !isArriving.has(entry));
    const behind = (entry: Entry | undefined): number => (entry ? entries.indexOf(entry) + 1 : 0);
    // New entries stay out at first, so that the moves count only what the collection has.
    for (let after of anchors) {
      for (let entry = next.get(after); entry; entry = next.get(entry)) {
        const from = entries.indexOf(entry);
        if (from < 0) continue;
        const gap = behind(after);
        const to = from < gap ? gap - 1 : gap;
        entries.move(from, to);
        out.move(from, to, undefined);
        after = entry;
      }
    }
    for (const anchor of anchors) {
      let index = behind(anchor);
      for (let entry = next.get(anchor); entry; entry = next.get(entry)) entries.insert(index++, entry);
    }
  }
}
