import { keepLast, LinkedHashMap, setEvictionPolicy } from '@sequenced/core';
import { pick } from '../random.js';
import { type Contender, OURS, type Trial, type Workload } from '../workload.js';
import { fold, range } from './numbers.js';

const LOOKUPS = 100;

type Key = number | string;

interface Cache {
  get(key: Key): number | undefined;
  set(key: Key, value: number): unknown;
}

/** The cache starts full, and there are twice as many keys as it holds, so half of all lookups miss and evict. */
function lookingUp(cache: Cache, keys: Key[]): Trial {
  for (let index = 0; index < keys.length / 2; index++) cache.set(keys[index], index);
  let hits = 0;
  return {
    step(step) {
      for (let lookup = step * LOOKUPS; lookup < (step + 1) * LOOKUPS; lookup++) {
        const key = keys[pick(lookup, keys.length)];
        const value = cache.get(key);
        if (value === undefined) cache.set(key, lookup);
        else hits = fold(hits, value);
      }
    },
    result: () => hits,
  };
}

function modelCache(capacity: number): Cache {
  const entries = new Map<Key, number>();
  // A live iterator: a new one for each eviction would scan all the holes at the front.
  const oldest = entries.keys();
  return {
    get(key) {
      const value = entries.get(key);
      if (value !== undefined && entries.delete(key)) entries.set(key, value);
      return value;
    },
    set(key, value) {
      if (entries.set(key, value).size > capacity) entries.delete(oldest.next().value as Key);
    },
  };
}

function lru(keyOf: (index: number) => Key): Workload {
  const keysFor = (capacity: number): Key[] => range(2 * capacity).map(keyOf);
  const using =
    (create: (capacity: number) => Cache | Promise<Cache>): Contender =>
    async (capacity) =>
      lookingUp(await create(capacity), keysFor(capacity));
  return {
    contenders: {
      [OURS]: using((capacity) => {
        const cache = new LinkedHashMap<Key, number>([], { accessOrder: true });
        setEvictionPolicy(cache, keepLast(capacity));
        return cache;
      }),
      'lru-cache': using(async (max) => new (await import('lru-cache')).LRUCache<Key, number>({ max })),
      'mnemonist LRUCache': using(async (max) => new (await import('mnemonist')).LRUCache<Key, number>(max)),
      'mnemonist LRUMap': using(async (max) => new (await import('mnemonist')).LRUMap<Key, number>(max)),
    },
    expected(capacity, steps) {
      const model = lookingUp(modelCache(capacity), keysFor(capacity));
      for (let step = 0; step < steps; step++) model.step(step);
      return model.result();
    },
    operations: () => LOOKUPS,
  };
}

/** Gets a random key and sets it on a miss. */
export const lruOfStrings: Workload = lru((index) => `track-${index}`);

/** The same with dense integers, which mnemonist's object-backed `LRUCache` looks up without hashing. */
export const lruOfIntegers: Workload = lru((index) => index);
