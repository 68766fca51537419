import { ArrayDeque, ArrayList, LinkedHashMap, LinkedHashSet, TreeMap, TreeSet } from '@sequenced/core';
import { expect } from 'vitest';

/** A seeded generator of whole numbers below a limit. */
export function randomOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit;
  };
}

const plain = { rows: (x) => x.toArray(), add: (x, row) => x.add(row), remove: (x, row) => x.delete(row) };
const keyed = {
  rows: (x) => [...x.values()],
  add: (x, row) => x.set(row.id, row),
  remove: (x, row) => x.delete(row.id),
  replace: (x, _, row) => x.set(row.id, row),
};

export const KINDS = {
  list: { ...plain, create: () => new ArrayList(), replace: (x, index, row) => x.set(index, row) },
  deque: { ...plain, create: () => new ArrayDeque() },
  set: {
    ...plain,
    create: () => new LinkedHashSet([], { key: ({ id }) => id }),
    replace: (x, _, row) => x.update(row),
  },
  sortedSet: {
    ...plain,
    create: () => new TreeSet([], { comparator: (a, b) => (a.id % 7) - (b.id % 7) || a.id - b.id }),
  },
  map: { ...keyed, create: () => new LinkedHashMap() },
  sortedMap: { ...keyed, create: () => new TreeMap() },
};

/** Makes random edits, of which no two conflict, and knows what they must add up to. */
export class Ledger {
  rows = new Map();
  #removed = new Set();
  #count = 0;
  #edits = 0;

  constructor(
    readonly kind,
    readonly random,
  ) {}

  /** A random edit in words: `adds 7`, `edits 7`, `removes 7` or `moves 7 to 0`, where 7 is the id of a row. */
  choose(collection) {
    const { kind, random } = this;
    const rows = kind.rows(collection);
    const [row, choice, count] = [rows[random(rows.length || 1)], random(10), ++this.#count];
    if (row && choice < 4 && kind.replace) return `edits ${row.id}`;
    if (row && choice === 4) return `removes ${row.id}`;
    if (row && choice === 5 && collection.move) return `moves ${row.id} to ${random(rows.length)}`;
    return `adds ${count}`;
  }

  /** Makes an edit, and enters it into the ledger. Each author writes a field of its own. */
  edit(collection, author, words = this.choose(collection)) {
    const { kind } = this;
    const [verb, id, , to] = words.split(' ').map((word, at) => (at % 2 ? Number(word) : word));
    const rows = kind.rows(collection);
    const index = rows.findIndex((row) => row.id === id);
    if (verb === 'adds') {
      kind.add(collection, { id });
      this.rows.set(id, { id });
    } else if (index < 0) throw new RangeError(`${author} has no row ${id}`);
    else if (verb === 'edits') {
      kind.replace(collection, index, { ...rows[index], [author]: ++this.#edits });
      this.rows.get(id)[author] = this.#edits;
    } else if (verb === 'removes') {
      kind.remove(collection, rows[index]);
      this.#removed.add(id);
    } else collection.move(index, to);
  }

  check(collections, message) {
    for (const collection of collections) expect(collection.toArray(), message).toEqual(collections[0].toArray());
    const rows = this.kind.rows(collections[0]).sort((a, b) => a.id - b.id);
    expect(rows, message).toEqual([...this.rows.values()].filter(({ id }) => !this.#removed.has(id)));
  }
}

/**
 * `SEEDS=2000 pnpm test simulation` searches longer, and `SEED=7,9` runs just those. `SHARED_SEEDS=600` deals 600 seeds out
 * among the kinds of collection.
 */
export function seeds(usual, kindName?) {
  const { SEED, SEEDS, SHARED_SEEDS } = process.env;
  if (SEED) return SEED.split(',').map(Number);
  const names = Object.keys(KINDS);
  const isShared = SHARED_SEEDS && kindName;
  const all = Array.from({ length: Number(isShared ? SHARED_SEEDS : (SEEDS ?? usual)) }, (_, seed) => seed);
  return isShared ? all.filter((seed) => names[seed % names.length] === kindName) : all;
}
