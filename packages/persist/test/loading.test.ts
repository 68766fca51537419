import * as core from '@sequenced/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { shape } from '../src/index.js';
import { envelope, KEY, memoryStorage, open, settle, slowStorage } from './support/storage.js';

const { ArrayDeque, ArrayList, BlockingDeque, IntArrayList, LinkedHashMap, LinkedHashSet, MruSet, TreeMap, TreeSet } =
  core;
const BACKUP = `${KEY}:backup:1`;

function limited(collection, policy) {
  core.setEvictionPolicy(collection, policy);
  return collection;
}

describe('a load', () => {
  test.each([ArrayList, ArrayDeque, LinkedHashSet, TreeSet])(
    'is one change set and no undo step (%#)',
    async (Type) => {
      const collection = new Type([2, 9]);
      const history = core.createHistory(collection);
      const storage = slowStorage(envelope([1, 2, 3]));
      const { changeSets, ready } = open(collection, storage);
      await storage.drain();
      await ready;
      expect([collection.toArray(), changeSets.length, history.canUndo]).toEqual([[1, 2, 3], 1, false]);
      collection.delete(2);
      await storage.drain();
      history.undo();
      await storage.drain();
      expect([storage.inner.items(), storage.inner.writes.length]).toEqual([[1, 2, 3], 2]);
    },
  );

  test('of no items empties the collection', () => {
    expect(open(new ArrayList([1]), memoryStorage(envelope([]))).collection.size).toBe(0);
  });

  test('inside a batch is not saved back', async () => {
    const storage = memoryStorage(` ${envelope([1])}`);
    core.batch(() => open(new ArrayList(), storage));
    await settle();
    expect(storage.writes).toEqual([]);
  });

  test('stands when a listener throws, and what a listener writes is saved', async () => {
    const list = new ArrayList();
    list.subscribe(() => list.size === 1 && list.add(2) && BigInt('x'));
    const storage = memoryStorage(envelope([1]));
    const { codes } = open(list, storage);
    await settle();
    expect([codes(), storage.items()]).toEqual([['listener-failed'], [1, 2]]);
  });
});

describe('edits made before an async load', () => {
  async function merge(collection, stored, edit) {
    const text = envelope(stored, { kind: core.isSequencedMap(collection) ? 'map' : 'collection' });
    const storage = slowStorage(text);
    const saved = open(collection, storage);
    edit(collection);
    saved.flush();
    await settle();
    expect(storage.calls).toMatchObject([{ type: 'get' }]);
    saved.changeSets.length = 0;
    await storage.drain();
    expect(saved.changeSets.length).toBeLessThanOrEqual(1);
    expect(storage.inner.items()).toEqual(collection.toArray());
    return { ...saved, items: collection.toArray(), backedUp: storage.inner.data.get(BACKUP) === text };
  }

  test.each([
    [ArrayList, [1, 3, 5, 3, 4]],
    [ArrayDeque, [1, 3, 5, 3, 4]],
    [LinkedHashSet, [1, 3, 5, 4]],
    [MruSet, [4, 3, 1, 5]],
    [TreeSet, [1, 3, 4, 5]],
  ])('are repeated on the stored items (%#)', async (Type, expected) => {
    const { items, errors, backedUp } = await merge(new Type([2, 9]), [1, 2, 3, 5], (collection) => {
      collection.delete(2);
      collection.add(3);
      collection.add(4);
    });
    expect([items, errors, backedUp]).toEqual([expected, [], false]);
  });

  test.each([LinkedHashMap, TreeMap])('win by key on a map, and what gave way is kept (%#)', async (Type) => {
    const stored = Object.entries({ a: 1, b: 1, c: 1, d: 1 });
    const result = await merge(new Type(Object.entries({ a: 0, b: 0, c: 0 })), stored, (map) => {
      map.set('a', 2).set('e', 2).delete('b');
    });
    expect(result.collection.toString()).toBe('{a=2, c=1, d=1, e=2}');
    expect(result.errors).toMatchObject([{ code: 'conflict', items: stored.slice(0, 2) }]);
    expect(result.backedUp).toBe(true);
  });

  test.each([
    [LinkedHashSet, { key: ({ id }) => id }],
    [TreeSet, { comparator: (a, b) => a.id - b.id }],
  ])('win by key on a set (%#)', async (Type, options) => {
    const result = await merge(new Type([], options), [{ id: 1 }, { id: 2 }], (set) => set.add({ id: 1, new: true }));
    expect(result.items).toEqual([{ id: 1, new: true }, { id: 2 }]);
    expect(result.errors).toMatchObject([{ code: 'conflict', items: [{ id: 1 }] }]);
  });

  test('clear only what was there to see', async () => {
    expect((await merge(new ArrayList([1]), [1, 2], (list) => list.clear())).items).toEqual([2]);
  });

  test('are reported when they are a new order', async () => {
    const { items, errors } = await merge(new ArrayList([1, 2]), [1, 2, 3], (list) => list.move(0, 1));
    expect(items).toEqual([1, 2, 3]);
    expect(errors).toMatchObject([{ code: 'conflict', message: expect.stringContaining('order') }]);
  });

  test.each([
    [() => new BlockingDeque([], { capacity: 2 }), [1, 2], [3]],
    [() => limited(new ArrayList(), core.keepFirst(2)), [1, 2], [3]],
    [() => new MruSet([], { capacity: 2 }), [3, 1], [2]],
  ])('are reported when there is no room for all (%#)', async (create, kept, left) => {
    const { items, errors } = await merge(create(), [1, 2], (collection) => collection.add(3));
    expect(items).toEqual(kept);
    expect(errors).toMatchObject([{ code: 'conflict', items: left }]);
  });

  test('are saved when nothing is stored', async () => {
    const storage = slowStorage();
    open(new ArrayList(), storage).collection.add(1);
    await storage.drain();
    expect(storage.inner.items()).toEqual([1]);
  });

  test('wait for a read that works', async () => {
    const storage = slowStorage(envelope([1]));
    const { collection, codes, ready } = open(new ArrayList(), storage);
    await storage.step(new Error('closed'));
    await ready;
    expect(codes()).toEqual(['read-failed']);
    collection.add(2);
    await storage.drain();
    expect(storage.inner.items()).toEqual([1, 2]);
  });
});

test('large numbers that keep their digits load, and so do digits in a string', () => {
  const items = [2 ** 53, 1e20, -(2 ** 70), 0.12345678901234568, '"9007199254740993', '\\', '9007199254740993'];
  const { collection, errors } = open(new ArrayList(), memoryStorage(envelope(items)));
  expect([collection.toArray(), errors]).toEqual([items, []]);
});

describe('stored data that cannot be loaded', () => {
  const list = () => new ArrayList([7]);
  const tagged = (tag, value, more?) => envelope([{ $: tag, value, ...more }]);

  test.each([
    ['', 'damaged', 'end of the text'],
    [envelope([1, 2]).slice(0, -3), 'damaged', 'line 1'],
    ['[1, 2]', 'damaged', 'no "format"'],
    [envelope([{ id: 0 }]).replace('"id":0', '"id":9007199254740993'), 'damaged', 'read as 9007199254740992'],
    [envelope(['\\', 7]).replace('7', '-12345678901234567891'), 'damaged', '"-12345678901234567891"'],
    [envelope([7]).replace('7', '1e999'), 'damaged', 'read as Infinity'],
    [envelope([{ a: 1, b: 2 }]).replace('"b"', '"a"'), 'damaged', 'duplicate key'],
    [envelope([], { format: 0 }), 'damaged', 'no format 0'],
    [envelope([], { version: '1' }), 'damaged', '"version"'],
    [envelope([], { kind: 'bag' }), 'damaged', '"kind"'],
    [envelope({}), 'damaged', '"items"'],
    [envelope([], { kind: 'map' }), 'damaged', 'holds a map'],
    [envelope(['ab'], { kind: 'map' }), 'damaged', 'pair', () => new LinkedHashMap()],
    [tagged('Nothing', []), 'damaged', '"Nothing"'],
    [tagged('Date', 'soon'), 'damaged', '"soon"'],
    [tagged('bigint', ''), 'damaged', 'bigint'],
    [tagged('number', '12'), 'damaged', 'number'],
    [tagged('Map', [[1]]), 'damaged', 'pairs'],
    [tagged('Set', [1, 1]), 'damaged', 'duplicates'],
    [tagged('MruSet', [1, 2], { capacity: 1 }), 'damaged', 'too many'],
    [tagged('IntArrayList', [0.5]), 'damaged', '32-bit'],
    [envelope([1, 'a']), 'damaged', '$[1]', list, { shape: shape.list(z.number()) }],
    [envelope([1]), 'migration-failed', 'no migrate', list, { version: 1 }],
    [envelope([1]), 'migration-failed', 'BigInt', list, { version: 1, migrate: () => BigInt('x') }],
    [envelope([1]), 'migration-failed', 'not 1', list, { version: 1, migrate: () => 1 }],
    [envelope([1, 0.5]), 'refused', '32-bit', () => new IntArrayList([7])],
    [envelope([1, 2, 3]), 'refused', 'no room', () => new BlockingDeque([7], { capacity: 2 })],
    [envelope([1, 'a']), 'refused', 'natural order', () => new TreeSet([7])],
  ])(
    '%j is reported as %s, and copied before a save replaces it',
    async (text, code, words, create = list, options = {}) => {
      const storage = memoryStorage(text);
      const { collection, errors, changeSets, flush } = open(create(), storage, options);
      await flush();
      expect(errors).toMatchObject([{ code, text, message: expect.stringContaining(words) }]);
      expect([changeSets, storage.writes]).toEqual([[], []]);
      if (core.isSequencedMap(collection)) collection.set(8, 8);
      else collection.add(8);
      await flush();
      expect(storage.writes).toEqual([BACKUP, KEY]);
      expect([storage.data.get(BACKUP), storage.items(), errors.length]).toEqual([text, collection.toArray(), 1]);
    },
  );

  test('never replaces an earlier copy, and is copied once', async () => {
    const storage = memoryStorage();
    for (const text of ['first', 'second', 'first']) {
      storage.data.set(KEY, text);
      const { collection, flush } = open(new ArrayList(), storage);
      collection.add(1);
      await flush();
    }
    expect([...storage.data].slice(1).join(' ')).toBe('k:backup:1,first k:backup:2,second');
  });

  test('stays in place while there is no room for the copy', async () => {
    const storage = memoryStorage('?');
    storage.failure = (key) => key === BACKUP && new Error('full');
    const { collection, flush } = open(new ArrayList(), storage);
    collection.add(1);
    await expect(flush()).rejects.toMatchObject({ code: 'write-failed' });
    expect(storage.data.get(KEY)).toBe('?');
    storage.failure = undefined;
    await flush();
    expect(storage.writes).toEqual([BACKUP, KEY]);
  });

  test.each([
    [envelope([1], { version: 2 }), 'newer', 'version 2'],
    ['{"format":2,"body":"anything"}', 'newer', 'format 2'],
    [{ an: 'object' }, 'read-failed', 'not a string'],
  ])('%j is never written over', async (text, code, words) => {
    const storage = memoryStorage(text);
    const { collection, errors, flush } = open(new ArrayList(), storage, { version: 1 });
    expect(errors).toMatchObject([{ code, message: expect.stringContaining(words) }]);
    collection.add(2);
    await expect(flush()).rejects.toMatchObject({ code });
    expect(storage.writes).toEqual([]);
    storage.data.clear();
    await flush();
    expect(storage.items()).toEqual([2]);
  });
});

test.each([
  ['a capacity', () => new MruSet([], { capacity: 2 }), [1, 2, 3], [3]],
  ['a policy', () => limited(new ArrayDeque(), core.keepLast(2)), [1, 2, 3], [1]],
  ['equal keys', () => new LinkedHashSet([], { key: (n) => n % 2 }), [1, 2, 3], [3]],
])('items left out by %s are reported and kept', async (_, create, stored, items) => {
  const text = envelope(stored);
  const storage = memoryStorage(text);
  const { collection, errors, flush } = open(create(), storage);
  await settle();
  expect(errors).toMatchObject([{ code: 'evicted', items, text }]);
  expect([collection.size, storage.writes]).toEqual([2, []]);
  collection.removeLast();
  await flush();
  expect(storage.data.get(`${KEY}:evicted`)).toBe(text);
});

test('migrate gets the old items and version, and the shape checks what it returns', async () => {
  const storage = memoryStorage(envelope(['a', { $: 'bigint', value: '1' }], { version: 1 }));
  const migrate = vi.fn((items) => new Map(items.map((item, index) => [String(item), { 7: index }])));
  const options = { version: 2, migrate, shape: shape.sequencedMap(z.string(), shape.sequencedMap()) };
  const { collection, errors, flush } = open(new LinkedHashMap(), storage, options);
  await flush();
  expect([collection.toString(), errors, storage.writes]).toEqual(['{a={7=0}, 1={7=1}}', [], []]);
  collection.delete('1');
  await flush();
  expect(open(new LinkedHashMap(), storage, options).collection.toString()).toBe('{a={7=0}}');
  expect(migrate.mock.calls).toEqual([[['a', 1n], 1]]);
});
