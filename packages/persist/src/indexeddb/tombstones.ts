import { readLocal, removeLocal, writeLocal } from '@sequenced/core/internal';
import { isWhole } from '../json/values.js';
import { MAX_NUMBER } from './layout.js';

/** The times of the `clear` calls that the database lacks, for want of time or room. `localStorage` has them until a head does. */
export class Tombstones {
  readonly #prefix: string;
  /** Includes the tombstones that this page has only heard of, as `localStorage` may be full too. */
  readonly #times = new Map<string, number>();

  constructor(name: string) {
    this.#prefix = `sequenced:${name}:cleared:`;
  }

  /** 0 if the key has none. */
  timeOf(key: string): number {
    return this.#times.get(key) ?? 0;
  }

  read(): void {
    for (const [name, text] of readLocal(this.#prefix)) this.note(name.slice(this.#prefix.length), Number(text));
  }

  note(key: string, time: unknown): void {
    if (isWhole(time) && time < MAX_NUMBER / 2 && time > this.timeOf(key)) this.#times.set(key, time);
  }

  write(key: string, time: number): void {
    this.note(key, time);
    writeLocal(this.#prefix + key, String(time));
  }

  /** Removes the tombstones that are no later than the time that the key's head has. */
  trim(clearedOf: (key: string) => number): void {
    // Another tab may have written a later one under the same name.
    if (this.#times.size > 0) this.read();
    for (const [key, time] of this.#times) {
      if (clearedOf(key) < time) continue;
      this.#times.delete(key);
      removeLocal(this.#prefix + key);
    }
  }
}
