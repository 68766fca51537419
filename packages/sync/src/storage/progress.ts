import type { Entry } from '../rows/entry.js';
import type { State } from './layout.js';

/** How far this tab has read and written one database. */
export class Progress {
  /** The state as this tab last read or wrote it. */
  state: State | undefined;
  /** The highest key of the stored outbox that this tab knows. */
  position = 0;
  readonly #positions = new WeakMap<Entry, number>();

  /** The key under which an entry is stored. */
  positionOf(entry: Entry): number | undefined {
    return this.#positions.get(entry);
  }

  noteStored(entry: Entry, position: number): void {
    this.#positions.set(entry, position);
    this.position = Math.max(this.position, position);
    entry.rank = position;
    entry.isShared = true;
  }
}
