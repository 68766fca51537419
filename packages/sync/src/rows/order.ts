import { LinkedHashMap, type LinkedMap } from '@sequenced/core';
import type { Key } from '../api/maps.js';
import { keyBefore, keysInOrder, putAfter } from './places.js';
import type { Change, Row } from './row.js';

type Place = [key: Key, index: number, after: Key | null];

export function isPlacing({ type }: Change): boolean {
  return type !== 'update';
}

/** The server's order of an ordered collection. What is shown is this, with the unanswered changes applied in turn. */
export class Order {
  readonly keys = new LinkedHashMap<Key, true>();
  /** How many unanswered changes insert, delete or move a row. */
  placings = 0;
  /** The keys that may be shown in a wrong place. */
  readonly #unshown = new Set<Key>();
  readonly #onRelinked: ((key: Key) => void) | undefined;

  /** `onRelinked` hears of each key that may have got another key before it. */
  constructor(keys: Iterable<Key>, onRelinked?: (key: Key) => void) {
    for (const key of keys) this.keys.set(key, true);
    this.#onRelinked = onRelinked;
  }

  /** Puts a key behind `after`, as `putAfter` does. `isShown` says that what is shown has this move already. */
  place(key: Key, after: Key | null | undefined, isShown?: boolean): void {
    this.#relink(key);
    if (putAfter(this.keys, key, true, after) && !isShown) this.#unshown.add(key);
    this.#relink(key);
  }

  remove(key: Key, isShown?: boolean): void {
    this.#relink(key);
    if (this.keys.delete(key) && !isShown) this.#unshown.add(key);
  }

  /** Gives `listed` their order, with the fewest moves. The `added` ones have no place of their own yet. */
  adopt(listed: readonly Key[], added: ReadonlySet<Key>): void {
    const { keys } = this;
    const present = listed.filter((key) => keys.has(key));
    const staying = keysInOrder(present, (key) => (added.has(key) ? -1 : keys.indexOf(key)));
    const [first] = staying;
    if (first === undefined) return;
    present.forEach((key, at) => {
      if (!staying.has(key)) this.place(key, at > 0 ? present[at - 1] : keyBefore(keys, first));
    });
  }

  /** Whether every row is shown in its place. */
  get isShown(): boolean {
    return this.#unshown.size === 0;
  }

  invalidate(key: Key): void {
    this.#unshown.add(key);
  }

  /**
   * Moves the rows of `map` to their places, and inserts the `added` ones. Only the keys that the server or an
   * unanswered change placed are looked at, O(log n) each: all others are in the same order here and there.
   */
  show(map: LinkedMap<Key, Row>, added: Map<Key, Row>, unanswered: () => Change[]): void {
    if (this.#unshown.size + added.size === 0) return;
    const places = this.#takePlaces(added, this.placings > 0 ? unanswered() : []);
    const present = places.filter(([key]) => map.has(key));
    const indexes = present.map(([key]) => map.indexOf(key));
    const ranks = new Map([...indexes].sort((a, b) => a - b).map((index, rank) => [index, rank]));
    const othersBefore = new Map(places.map(([key, index], rank) => [key, index - rank]));
    // A row can stay only if it is in the right gap between the others.
    const staying = keysInOrder(
      present.map(([key]) => key),
      (key, at) => (indexes[at] - (ranks.get(indexes[at]) as number) === othersBefore.get(key) ? indexes[at] : -1),
    );
    let index = 0;
    for (const [at, [key, , after]] of places.entries()) {
      const row = map.peek(key) ?? added.get(key);
      if (!row || staying.has(key)) continue;
      if (map.size === 0) {
        // A first load is one record.
        map.putAll(
          places.slice(at).flatMap(([key]) => (added.has(key) ? [[key, added.get(key) as Row] as const] : [])),
        );
        return;
      }
      // Where an eviction policy has just taken `after`, the row goes where that one was put.
      if (after === null || map.has(after)) index = after === null ? 0 : map.indexOf(after) + 1;
      if (map.has(key)) putAfter(map, key, row, after);
      else map.insert(Math.min(index, map.size), key, row);
    }
  }

  /** Applies `changes` to the keys for a moment, and reads the places of those to look at, in order. */
  #takePlaces(added: Map<Key, Row>, changes: Change[]): Place[] {
    const { keys } = this;
    const looked = new Set([...this.#unshown, ...added.keys()]);
    this.#unshown.clear();
    const undo: [Key, Key | null | undefined][] = [];
    for (const { type, key, after } of changes) {
      undo.push([key, keyBefore(keys, key)]);
      looked.add(key);
      if (type === 'delete') keys.delete(key);
      else if (type === 'insert' || keys.has(key)) putAfter(keys, key, true, after);
    }
    const places: Place[] = [];
    for (const key of looked) {
      const index = keys.indexOf(key);
      if (index >= 0) places.push([key, index, index > 0 ? (keys.at(index - 1) as [Key, true])[0] : null]);
    }
    for (const [key, after] of undo.reverse()) {
      if (after === undefined) keys.delete(key);
      else putAfter(keys, key, true, after);
    }
    return places.sort((a, b) => a[1] - b[1]);
  }

  #relink(key: Key): void {
    if (!this.#onRelinked || !this.keys.has(key)) return;
    const index = this.keys.indexOf(key);
    for (const [one] of this.keys.slice(index, index + 2)) this.#onRelinked(one);
  }
}
