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

  constructor(
    readonly kind,
    readonly random,
  ) {}

  /** Each author writes a field of its own. The result enters the edit into the ledger. */
  edit(collection, author) {
    const { kind, random } = this;
    const rows = kind.rows(collection);
    const [index, choice, count] = [random(rows.length || 1), random(10), ++this.#count];
    const row = rows[index];
    if (row && choice < 4 && kind.replace) {
      kind.replace(collection, index, { ...row, [author]: count });
      return () => Object.assign(this.rows.get(row.id) ?? {}, { [author]: count });
    }
    if (row && choice === 4) {
      kind.remove(collection, row);
      return () => this.#removed.add(row.id);
    }
    if (row && choice === 5 && collection.move) {
      collection.move(index, random(rows.length));
      return () => {};
    }
    kind.add(collection, { id: count });
    return () => this.rows.set(count, { id: count });
  }

  check(collections, message) {
    for (const collection of collections) expect(collection.toArray(), message).toEqual(collections[0].toArray());
    const rows = this.kind.rows(collections[0]).sort((a, b) => a.id - b.id);
    expect(rows, message).toEqual([...this.rows.values()].filter(({ id }) => !this.#removed.has(id)));
  }
}

/** More runs for a longer search: SEEDS=2000 pnpm test simulation */
export function seeds(usual) {
  return Array.from({ length: Number(process.env.SEEDS ?? usual) }, (_, seed) => seed);
}
