import { type Change, LinkedHashSet } from '@sequenced/core';
import type * as Y from 'yjs';
import { nameOfSlot, type Root, slotsBefore } from '../layout/rows.js';
import type { Entry } from './entry.js';
import { type Order, removeAll } from './order.js';

/** Entries that arrive side by side, and the entry that they come behind. */
interface Run {
  after: Entry | undefined;
  readonly gap: number;
  readonly entries: Entry[];
}

/** The order of the slots in the document. */
export class SlotOrder implements Order {
  readonly #entries = new LinkedHashSet<Entry>();
  readonly #bySlot = new Map<string, Entry>();

  constructor(private readonly root: Root) {}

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
    if (entry.slot) this.#bySlot.delete(nameOfSlot(entry.slot));
    entry.slot = slot;
    if (slot) this.#bySlot.set(nameOfSlot(slot), entry);
  }

  follow(leaving: readonly Entry[], arriving: readonly Entry[]): Change<unknown>[] {
    const entries = this.#entries;
    const runs = this.#anchor(this.#runsOf(arriving), new Set([...leaving, ...arriving]));
    const changes = removeAll(this, leaving);
    const behind = (entry: Entry | undefined): number => (entry ? entries.indexOf(entry) + 1 : 0);
    // New entries stay out at first, so that the moves count only what the collection has.
    for (let { after, entries: run } of runs) {
      for (const entry of run.filter((entry) => entries.has(entry))) {
        const from = entries.indexOf(entry);
        const gap = behind(after);
        const to = from < gap ? gap - 1 : gap;
        if (entries.move(from, to)) changes.push({ type: 'move', from, to, item: undefined });
        after = entry;
      }
    }
    for (const { after, entries: run } of runs) {
      let index = behind(after);
      for (const entry of run) {
        entries.insert(index++, entry);
        this.setSlot(entry, entry.rows[0].slot);
      }
    }
    return changes;
  }

  /** Walks from each new slot to the nearest one in use. Writers insert right behind that one, so it is close. */
  #runsOf(arriving: readonly Entry[]): Run[] {
    const bySlot = new Map(arriving.map((entry) => [nameOfSlot(entry.rows[0].slot), entry]));
    const next = new Map<Entry, Entry>();
    const runs: Run[] = [];
    for (const entry of arriving) {
      let neighbour: Entry | undefined;
      let after: Entry | undefined;
      for (const slot of slotsBefore(this.root, entry.rows[0].slot)) {
        neighbour = bySlot.get(slot);
        after = this.#bySlot.get(slot);
        if (neighbour || after) break;
      }
      if (neighbour) next.set(neighbour, entry);
      else runs.push({ after, gap: after ? this.#entries.indexOf(after) + 1 : 0, entries: [entry] });
    }
    for (const { entries } of runs) {
      for (let entry = next.get(entries[0]); entry; entry = next.get(entry)) entries.push(entry);
    }
    return runs.sort((a, b) => a.gap - b.gap);
  }

  /** Puts each run behind an entry that stays where it is, and joins those that then meet. */
  #anchor(runs: readonly Run[], unsettled: Set<Entry>): Run[] {
    const anchored: Run[] = [];
    let floor = 0;
    for (const run of runs) {
      let { gap } = run;
      while (gap > floor && unsettled.has(this.at(gap - 1))) gap--;
      const previous = anchored.at(-1);
      if (previous && gap === floor) for (const entry of run.entries) previous.entries.push(entry);
      else anchored.push({ ...run, after: gap > 0 ? this.at(gap - 1) : undefined });
      floor = run.gap;
    }
    return anchored;
  }
}
