import type { Key } from '../api/maps.js';

/** The real keys that took the place of temporary ones in this tab. */
export class Aliases {
  readonly #real = new Map<Key, Key>();
  readonly #first = new Map<Key, Key>();

  get isEmpty(): boolean {
    return this.#real.size === 0;
  }

  add(from: Key, to: Key): void {
    this.#real.set(from, to);
    this.#first.set(to, this.firstOf(from));
  }

  /** A new row has taken this key, so it no longer stands for the old one. */
  reuse(key: Key): void {
    this.#real.delete(key);
  }

  realOf(key: Key): Key {
    return this.#real.get(key) ?? key;
  }

  firstOf(key: Key): Key {
    return this.#first.get(key) ?? key;
  }

  clear(): void {
    this.#real.clear();
    this.#first.clear();
  }
}
