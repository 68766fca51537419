import { readFileSync } from 'node:fs';
import * as core from '@sequenced/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { shape } from '../src/index.js';
import { envelope, KEY, memoryStorage, open, settle } from './support/storage.js';
import { CLASSES, picture } from './support/values.js';

const { ArrayList, LinkedHashMap, LinkedHashSet, TreeSet } = core;
const descending = { comparator: (a, b) => b - a };
const byId = { key: ({ id }) => id };

async function save(items, options?) {
  const storage = memoryStorage();
  const saved = open(new ArrayList(items), storage, options);
  await settle();
  return { ...saved, storage, reload: () => open(new ArrayList(), storage, options).collection };
}

// These files are what users have in their storage. Never edit them: add new ones.
describe('the samples of format 1', () => {
  const sample = (name) => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8').trim();

  async function check(name, expected, options) {
    const loaded = open(new expected.constructor(), memoryStorage(sample(name)), options);
    expect(loaded.errors).toEqual([]);
    expect(picture(loaded.collection)).toEqual(picture(expected));
    const storage = memoryStorage();
    await open(expected, storage, options).flush();
    expect(storage.data.get(KEY)).toBe(sample(name));
    return loaded.collection;
  }

  test('every self-describing tag opens, and is still written the same', async () => {
    const expected = new LinkedHashMap()
      .set('2025', { title: 'Žofie 🎵', tags: ['a', null, true, 1.5], ['__proto__']: 1 })
      .set(7, undefined)
      .set(-12345678901234567890n, [Number.NaN, Infinity, -Infinity, -0])
      .set(new Date('2025-01-02T03:04:05.006Z'), new Date(Number.NaN))
      .set({ id: 1 }, [{ $: 'Date', value: 1 }, Object.setPrototypeOf({ a: 1 }, null)])
      .set('lists', [
        new ArrayList([1]),
        new core.TreeList([2]),
        new core.LinkedList([3]),
        new core.DoubleArrayList([0.5]),
        new core.IntArrayList([4]),
        new core.BooleanArrayList([true]),
      ])
      .set('deques', [
        new core.ArrayDeque([1]),
        new core.BlockingDeque([2]),
        new core.BlockingDeque([3], { capacity: 4 }),
      ])
      .set('sets', [
        new LinkedHashSet([2, 1]),
        new core.MruSet([2, 1], { capacity: 3 }),
        new TreeSet([2, 1]),
        new Set([2, 1]),
      ])
      .set('maps', [
        new LinkedHashMap().set('30', 1).set('4', 2),
        new core.TreeMap().set(30, 1).set(4, 2),
        new Map([[null, 1]]),
      ]);
    await check('format-1', expected, { version: 3 });
  });

  test('a nested map keeps its access order', async () => {
    const cache = new LinkedHashMap([['a', 1]], { accessOrder: true });
    const list = await check('format-1-access-order', new ArrayList([cache]));
    expect(list.get(0).accessOrder).toBe(true);
  });

  test('values that need a shape open with it', async () => {
    const item = shape.object({
      home: z.string().transform((text) => new URL(text)),
      ranks: shape.sortedSet(z.number(), descending),
    });
    const expected = new ArrayList([{ home: new URL('https://example.com/'), ranks: new TreeSet([1, 2], descending) }]);
    const list = await check('format-1-shaped', expected, { shape: shape.list(item) });
    expect(list.get(0).home.href).toBe('https://example.com/');
    expect(open(new ArrayList(), memoryStorage(sample('format-1-shaped'))).errors[0].message).toContain('needs one');
  });
});

test.each(CLASSES)('$name comes back the same, whatever it held before', async ({ items, create }) => {
  await fc.assert(
    fc.asyncProperty(items, items, async (stored, initial) => {
      const storage = memoryStorage();
      const writer = open(create(stored), storage);
      await writer.flush();
      const reader = open(create(stored.length > 0 ? initial : []), storage);
      expect(picture(reader.collection)).toEqual(picture(writer.collection));
      expect([...writer.errors, ...reader.errors]).toEqual([]);
      expect(reader.changeSets.length).toBeLessThanOrEqual(1);
      const twin = open(writer.collection, storage);
      expect(twin.changeSets).toEqual([]);
    }),
    { numRuns: 60 },
  );
});

test.each([
  [() => 1, 'a function'],
  [Symbol('s'), 'a symbol'],
  [new (class Track {})(), 'Track, which needs a toJSON method'],
  [new URL('https://example.com/'), 'URL, which needs a shape'],
  [new (class Mine extends ArrayList {})(), 'Mine, which needs a shape'],
  [core.listOf(1), 'needs a shape'],
  [new TreeSet([], descending), 'function as an option'],
  [new LinkedHashSet([], byId), 'function as an option'],
  [new ArrayList([{ id: 1 }], { equals: (a, b) => a.id === b.id }), 'function as an option'],
  [new Array(1), 'holes'],
  [Object.defineProperty({}, 'broken', { enumerable: true, get: () => BigInt('x') }), 'BigInt'],
])('what would come back different is refused (%#)', async (value, words) => {
  const { errors, storage, flush } = await save([0, { value }]);
  expect(errors).toMatchObject([{ code: 'unstorable', message: expect.stringContaining(words) }]);
  await expect(flush()).rejects.toBe(errors[0]);
  expect(storage.writes).toEqual([]);
});

test('saving resumes when the item that could not be stored has gone', async () => {
  const inner = new ArrayList([() => 1]);
  const { errors, reload } = await save([{ inner }]);
  expect(errors[0].message).toContain('$[0].inner[0]');
  inner.set(0, 1);
  await settle();
  expect(reload().get(0).inner.toArray()).toEqual([1]);
});

test('whatever depth is written can be read', async () => {
  const outcomes = new Set();
  for (let depth = 252; depth < 258; depth++) {
    let deep;
    for (let level = 0; level < depth; level++) deep = new ArrayList([deep]);
    const { codes, reload } = await save([deep]);
    outcomes.add(`${codes()}:${reload().size}`);
  }
  expect([...outcomes]).toEqual([':1', 'unstorable:0']);
});

describe('with a shape', () => {
  const tracks = shape.list(z.object({ id: z.number(), added: z.date().optional() }));

  test('the schema sees restored values', async () => {
    const { errors, reload } = await save([{ added: new Date(1), id: 1 }], { shape: tracks });
    expect(reload().toArray()).toEqual([{ id: 1, added: new Date(1) }]);
    expect(errors).toEqual([]);
  });

  test('nested collections get their options back', async () => {
    const options = { shape: shape.list(shape.sequencedMap(z.number(), shape.sequencedSet(undefined, byId))) };
    const { errors, reload } = await save([new LinkedHashMap([[1, new LinkedHashSet([{ id: 5 }], byId)]])], options);
    expect(reload().get(0).get(1).has({ id: 5 })).toBe(true);
    expect(errors).toEqual([]);
  });

  test('an item that it refuses is never written', async () => {
    const { collection, errors, storage } = await save([{ id: 1 }], { shape: tracks });
    collection.add({ id: 'two' });
    await settle();
    expect(errors).toMatchObject([{ code: 'unstorable', message: expect.stringContaining('$[1].id') }]);
    expect(storage.items()).toEqual([{ id: 1 }]);
  });

  test.each([
    ['a stripped field', { id: 1, extra: true }, tracks],
    ['a transform', 1, shape.list(z.number().transform((n) => n * 2))],
    ['a lost option', new LinkedHashSet([], byId), shape.list(shape.sequencedSet())],
    ['a lost class', new URL('https://example.com/'), shape.list()],
  ])('%s is saved, and reported', async (_, item, given) => {
    const { codes, storage } = await save([item], { shape: given });
    expect(codes()).toEqual(['altered']);
    expect(storage.writes).toEqual([KEY]);
  });

  test('a save checks only the new items', async () => {
    let checks = 0;
    const counting = shape.list(z.number().refine(() => ++checks));
    const { collection, flush } = await save([1, 2, 3], { shape: counting });
    collection.add(4);
    await flush();
    expect(checks).toBe(4);
  });

  test('the collection keeps its own order', () => {
    const loaded = open(new ArrayList(), memoryStorage(envelope([2, 1, 2])), { shape: shape.sortedSet(z.number()) });
    expect(loaded.collection.toArray()).toEqual([2, 1, 2]);
  });
});
