import { type Change, LinkedHashSet } from '@sequenced/core';
import type * as Y from 'yjs';
import { IdMap } from '../layout/id-map.js';
import { findBefore, type Root } from '../layout/rows.js';
import type { Entry } from './entry.js';
import { type Order, removeAll } from './order.js';

/** An entry on its way to a slot, and the entry whose new slot is right behind. */
interface Placement {
  readonly entry: Entry;
  next: Placement | undefined;
}

/** Entries that arrive side by side, and the entry that they come behind. */
interface Run {
  after: Entry | undefined;
  readonly gap: number;
  readonly entries: Entry[];
}

/** The order of the slots in the document. */
export class SlotOrder implements Order {
  readonly #entries = new LinkedHashSet<Entry>();
  readonly #bySlot = new IdMap<Entry>();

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
    if (entry.slot) this.#bySlot.delete(entry.slot);
    entry.slot = slot;
    if (slot) this.#bySlot.set(slot, entry);
  }

  follow(leaving: readonly Entry[], arriving: readonly Entry[]): Change<unknown>[] {
    const entries = this.#entries;
    const moving = new Set(arriving.filter((entry) => entries.has(entry)));
    const runs = this.#anchor(this.#runsOf(arriving), new Set([...leaving, ...moving]));
    const changes = removeAll(this, leaving);
    const behind = (entry: Entry | undefined): number => (entry ? entries.indexOf(entry) + 1 : 0);
    // New entries stay out at first, so that the moves count only what the collection has.
    for (let { after, entries: run } of runs) {
      for (const entry of run) {
        const from = moving.has(entry) ? entries.indexOf(entry) : -1;
        if (from < 0) continue;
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

  /** Walks from each new slot to the nearest one in use. Writers insert right behind a used slot, so the walk is short. */
  #runsOf(arriving: readonly Entry[]): Run[] {
    const bySlot = new IdMap<Placement>();
    const placements = arriving.map((entry): Placement => ({ entry, next: undefined }));
    for (const placement of placements) bySlot.set(placement.entry.rows[0].slot, placement);
    const find = (slot: Y.ID): Placement | Entry | undefined => bySlot.get(slot) ?? this.#bySlot.get(slot);
    const heads: [Placement, after: Entry | undefined][] = [];
    for (const placement of placements) {
      const neighbour = findBefore(this.root, placement.entry.rows[0].slot, find);
      if (neighbour && 'next' in neighbour) neighbour.next = placement;
      else heads.push([placement, neighbour]);
    }
    const runs = heads.map(([head, after]): Run => {
      const entries: Entry[] = [];
      for (let placement: Placement | undefined = head; placement; placement = placement.next)
        entries.push(placement.entry);
      return { after, gap: after ? this.indexOf(after) + 1 : 0, entries };
    });
    return runs.sort((a, b) => a.gap - b.gap);
  }

  /** Puts each run behind an entry that stays where it is, and joins the runs that then meet. */
  #anchor(runs: readonly Run[], displaced: Set<Entry>): Run[] {
    const anchored: Run[] = [];
    let floor = 0;
    for (const run of runs) {
      let { gap } = run;
      while (gap > floor && displaced.has(this.at(gap - 1))) gap--;
      const previous = anchored.at(-1);
      if (previous && gap === floor) for (const entry of run.entries) previous.entries.push(entry);
      else anchored.push({ after: gap > 0 ? this.at(gap - 1) : undefined, gap, entries: run.entries });
      floor = run.gap;
    }
    return anchored;
  }
}
