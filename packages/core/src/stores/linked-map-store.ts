import { nameWrite } from '../engine/write-name.js';
import { END } from '../structures/chain.js';
import { type Entry, sameEntry } from '../structures/entry.js';
import { LinkedMapTable } from '../structures/linked-map-table.js';
import { LinkedStore } from './linked-store.js';

export class LinkedMapStore<K, V> extends LinkedStore<K, V, Entry<K, V>> {
  declare data: LinkedMapTable<K, V>;
  override equality = sameEntry;

  constructor(readonly accessOrder: boolean) {
    const table = new LinkedMapTable<K, V>();
    super(
      table,
      (key) => key as K,
      (slot) => table.values[slot],
    );
  }

  /** Reads a value, as an access. */
  access(key: K): V | undefined {
    const table = this.data;
    const slot = table.slots.get(key);
    if (slot === undefined) return undefined;
    const value = table.values[slot];
    if (!this.accessOrder) return value;
    // An LRU cache waits for memory. The shorter its hit, the sooner the processor starts on the next lookup.
    if (this.gate.unwatched && table.next(slot) !== END) {
      table.moveSlot(slot, END);
      this.gate.count('move');
      return value;
    }
    nameWrite('get');
    this.moveSlot(slot, END);
    return value;
  }

  /** Sets a value and returns the old one. With `before`, the entry goes in front of that slot. */
  put(key: K, value: V, before = this.accessOrder ? END : undefined): V | undefined {
    const table = this.data;
    const slot = table.slots.get(key);
    if (slot === undefined) {
      this.add(key, value, before ?? END);
      return undefined;
    }
    const old = table.values[slot];
    if (before === undefined) this.setValue(slot, value);
    else if (this.gate.unwatched) {
      // With no change set to share, it is enough that the policy runs last.
      this.moveSlot(slot, before);
      this.setValue(slot, value);
    } else {
      this.gate.call(() => {
        this.setValue(slot, value);
        this.moveSlot(slot, before);
      });
    }
    return old;
  }

  /** The entries that a bulk call brings, by key. A key keeps its first place and its last value. */
  distinct(entries: readonly Entry<K, V>[], lastPlace = false): Map<K, Entry<K, V>> {
    const byKey = new Map<K, Entry<K, V>>();
    for (const entry of entries) {
      if (lastPlace) byKey.delete(entry[0]);
      byKey.set(entry[0], entry);
    }
    return byKey;
  }

  putAll(entries: readonly Entry<K, V>[]): boolean {
    const table = this.data;
    const byKey = this.distinct(entries, this.accessOrder);
    return this.gate.didChange(() => {
      const missing: Entry<K, V>[] = [];
      for (const entry of byKey.values()) {
        const slot = table.slots.get(entry[0]);
        if (slot === undefined) missing.push(entry);
        else this.setValue(slot, entry[1]);
      }
      if (this.accessOrder) this.arrange(byKey, this.startOfTail([...byKey.keys()]));
      else this.addRun(missing, END);
    });
  }

  /** The slot from which the map already ends with the first of `keys`, in their order; else `END`. */
  private startOfTail(keys: readonly K[]): number {
    const table = this.data;
    const start = table.slots.get(keys[0]) ?? END;
    for (let slot = start, index = 0; slot !== END; slot = table.next(slot), index++) {
      if (index === keys.length || table.slots.get(keys[index]) !== slot) return END;
    }
    return start;
  }
}
