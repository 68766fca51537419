import { ArrayList, createHistory, keepLast, LinkedHashMap, setEvictionPolicy } from '@sequenced/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { indexedDbStorage, shape } from '../src/index.js';
import { envelope, fakePage, KEY, memoryStorage, open, settle } from './support/storage.js';

/** A storage that holds `quota` characters in all. */
function smallStorage(text, quota) {
  const storage = memoryStorage(text);
  const { setItem } = storage;
  return Object.assign(storage, {
    quota,
    setItem(key, value) {
      const size = [...new Map(storage.data).set(key, value).values()].join('').length;
      if (size > storage.quota) throw new DOMException('full', 'QuotaExceededError');
      setItem(key, value);
    },
    removeItem: (key) => storage.data.delete(key),
  });
}

test.each([1 / 0.75, 2.01])(
  'a trimmed list is saved when the quota is %f times the text, and the missing copy reported',
  async (times) => {
    const text = envelope(['a', 'b', 'c'].map((letter) => letter.repeat(500)));
    const storage = smallStorage(text, text.length * times);
    const list = new ArrayList();
    setEvictionPolicy(list, keepLast(2));
    const { flush, errors } = open(list, storage);
    list.add('d'.repeat(1100));
    await flush();
    expect(storage.items()).toEqual(list.toArray());
    expect(errors).toMatchObject([{ code: 'evicted' }, { code: 'copy-failed', text }]);
  },
);

describe('clear', () => {
  test.each([
    ['damaged text too large to back up', () => smallStorage('?'.repeat(750), 1000), 'write-failed'],
    ['an entry that cannot be read', () => memoryStorage({ an: 'object' }), 'read-failed'],
  ])('recovers from %s, as the error says', async (_, create, code) => {
    const storage = create();
    const { collection, flush, clear } = open(new ArrayList(), storage);
    collection.add(1);
    await expect(flush()).rejects.toMatchObject({ code, message: expect.stringContaining('clear()') });
    await clear();
    collection.add(2);
    await flush();
    expect(storage.items()).toEqual([2]);
  });

  test.each([true, false])('leaves no item in any tab, history or backup (removeItem: %s)', async (removes) => {
    const storage = smallStorage(envelope(['secret']), Infinity);
    if (!removes) storage.removeItem = undefined;
    for (const suffix of ['backup:1', 'backup:3', 'evicted']) storage.data.set(`${KEY}:${suffix}`, 'secret');
    const [a, b] = [0, 1].map(() => open(new ArrayList(), storage));
    const histories = [a, b].map(({ collection }) => createHistory(collection));
    for (const { collection } of [a, b]) collection.add('secret too');
    await a.clear();
    await settle();
    expect([a.collection.size, b.collection.size, ...histories.map(({ canUndo }) => canUndo)]).toEqual([
      0,
      0,
      false,
      false,
    ]);
    expect([storage.items(), [...storage.data.values()].join()]).toEqual([[], expect.not.stringContaining('secret')]);
    expect(storage.data.size).toBe(removes ? 1 : 4);
  });

  test('works where nothing can be written', async () => {
    const storage = smallStorage(envelope([1]), 0);
    const [a, b] = [0, 1].map(() => open(new ArrayList(), storage));
    await a.clear();
    await settle();
    expect([storage.data.size, b.collection.size, a.errors, b.errors]).toEqual([0, 0, [], []]);
  });

  test('is repeated over the write of a tab that had not heard of it', async () => {
    const [page, storage] = [fakePage(), memoryStorage(envelope([1]))];
    const { clear, collection } = open(new ArrayList(), storage);
    await clear();
    storage.data.set(KEY, envelope([1, 2]).replace(/}$/, ',"writes":{"wlate":1}}'));
    page.storageEvent();
    await settle();
    expect([collection.size, storage.items()]).toEqual([0, []]);
  });

  test('after dispose empties the storage, and leaves the collection to its next user', async () => {
    const storage = memoryStorage(envelope([1]));
    const { clear, dispose, collection } = open(new ArrayList(), storage);
    dispose();
    await clear();
    expect([collection.toArray(), storage.items()]).toEqual([[1], []]);
  });
});

describe('async checks', () => {
  const known = z.number().refine(async (id) => id < 100);
  const library = shape.sequencedMap(z.string(), shape.object({ ids: shape.sortedSet(known), name: z.string() }));

  test('a valid store loads through an async migrate and nested async schemas', async () => {
    const migrate = async (items) => items.map((name) => [name, { ids: [2, 1], name }]);
    const saved = open(new LinkedHashMap(), memoryStorage(envelope(['a'])), { shape: library, version: 1, migrate });
    await saved.ready;
    expect([JSON.stringify(saved.collection), saved.errors]).toEqual(['[["a",{"ids":[1,2],"name":"a"}]]', []]);
  });

  test.each([
    [{ shape: shape.list(known) }, 'damaged', '$[1]'],
    [
      { shape: shape.list({ '~standard': { validate: () => Promise.reject(new Error('offline')) } }) },
      'damaged',
      'offline',
    ],
    [{ version: 1, migrate: () => Promise.reject(new Error('offline')) }, 'migration-failed', 'offline'],
  ])('a failure is reported (%#)', async (options, code, words) => {
    const { ready, errors } = open(new ArrayList(), memoryStorage(envelope([1, 100])), options);
    await ready;
    expect(errors).toMatchObject([{ code, message: expect.stringContaining(words) }]);
  });

  test('what they refuse is never written', async () => {
    const storage = memoryStorage();
    const { collection, flush } = open(new ArrayList([1]), storage, { shape: shape.list(known) });
    await flush();
    collection.add(100);
    await expect(flush()).rejects.toMatchObject({ code: 'unstorable' });
    expect(storage.items()).toEqual([1]);
  });
});

describe('the storage option', () => {
  test.each([undefined, () => undefined, indexedDbStorage('app')])('does nothing on a server (%#)', async (storage) => {
    const { collection, ready, flush, clear, errors } = open(new ArrayList([1]), storage);
    await ready;
    collection.add(2);
    expect(vi.getTimerCount()).toBe(0);
    await flush();
    await clear();
    expect([collection.size, errors]).toEqual([0, []]);
  });

  test('may be a function, whose error is reported', async () => {
    expect(open(new ArrayList(), () => memoryStorage(envelope([1]))).collection.toArray()).toEqual([1]);
    const { collection, errors, flush } = open(new ArrayList(), () => BigInt('blocked'));
    expect(errors).toMatchObject([{ code: 'read-failed', cause: { name: 'SyntaxError' } }]);
    collection.add(1);
    await expect(flush()).rejects.toMatchObject({ code: 'read-failed' });
  });
});

test('the page has a beforeunload listener only while something is unsaved', async () => {
  const { window } = fakePage();
  const [add, remove] = ['addEventListener', 'removeEventListener'].map((name) => vi.spyOn(window, name));
  const count = (spy) => spy.mock.calls.filter(([type]) => type === 'beforeunload').length;
  const storage = memoryStorage(envelope([1]));
  const { collection } = open(new ArrayList(), storage);
  const counts = [count(add)];
  storage.failure = () => new Error('full');
  for (const item of [2, 3]) {
    collection.add(item);
    await settle();
    counts.push(count(add) - count(remove));
    storage.failure = undefined;
  }
  expect(counts).toEqual([0, 1, 0]);
});
