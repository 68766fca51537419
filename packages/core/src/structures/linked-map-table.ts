import { END } from './chain.js';
import { currentEntry, type Entry, readEntries } from './entry.js';
import { LinkedTable } from './linked-table.js';

/** A linked table whose items are entries. An entry is made when first asked for, then kept for its identity. */
export class LinkedMapTable<K, V> extends LinkedTable<K, V, Entry<K, V>> {
  private entries: (Entry<K, V> | undefined)[] = [];

  itemAt(slot: number): Entry<K, V> {
    // Filled out of order without its length, the array would turn into a slow dictionary.
    if (slot >= this.entries.length) this.entries.length = this.keys.length;
    const entry = currentEntry(this.entries[slot], this.keys[slot], this.values[slot]);
    this.entries[slot] = entry;
    return entry;
  }

  override passingItemAt(slot: number): Entry<K, V> {
    return currentEntry(
      slot < this.entries.length ? this.entries[slot] : undefined,
      this.keys[slot],
      this.values[slot],
    );
  }

  /** Fills a new table, and says whether it did. If a key is repeated, it stays empty. */
  load(entries: Entry<K, V>[]): boolean {
    const { keys } = this;
    this.grow(entries.length + 1);
    readEntries('constructor', entries, (key, value) => {
      keys[this.attach(value, END)] = key;
    });
    if (this.slots.load(keys, this.size)) return true;
    this.reset();
    return false;
  }

  keyOf(entry: Entry<K, V>): K {
    return entry[0];
  }

  override setValue(slot: number, value: V): void {
    this.values[slot] = value;
    this.forgetEntry(slot);
  }

  protected fill(slot: number, entry: Entry<K, V>): void {
    this.values[slot] = entry[1];
    this.entries[slot] = entry;
  }

  protected override detach(slot: number): void {
    this.forgetEntry(slot);
    super.detach(slot);
  }

  protected override reset(): void {
    super.reset();
    this.entries = [];
  }

  private forgetEntry(slot: number): void {
    if (slot < this.entries.length) this.entries[slot] = undefined;
  }
}
