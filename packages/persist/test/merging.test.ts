import * as core from '@sequenced/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { shape } from '../src/index.js';
import { envelope, fakePage, KEY, memoryStorage, open, settle, slowStorage } from './support/storage.js';

const { ArrayList, LinkedHashMap, LinkedHashSet } = core;
const rows = () => [1, 2, 3].map((id) => ({ id, title: 'old', done: false }));

/** Two calls of `persist` on one key. Neither hears of the other before the test awaits something. */
function two(create, options?, storage = memoryStorage()) {
  const a = open(create(), storage, options);
  a.flush();
  return { a, b: open(create(), storage, options), storage };
}

async function merged(create, first, second, options?) {
  const { a, b } = two(create, options);
  first(a.collection);
  second(b.collection);
  a.flush();
  b.flush();
  await settle();
  expect([JSON.stringify(a.collection), a.errors, b.errors]).toEqual([JSON.stringify(b.collection), [], []]);
  return JSON.parse(JSON.stringify(a.collection));
}

describe('two writers', () => {
  const list = () => new ArrayList(rows());
  const change = (index, fields) => (x) => x.set(index, { ...x.get(index), ...fields });

  test('keep different fields of one row, and the later save wins one field', async () => {
    const [row] = await merged(list, change(0, { done: true, title: 'A' }), change(0, { title: 'B' }));
    expect(row).toEqual({ id: 1, title: 'B', done: true });
  });

  test('follow a row of a list that was changed and moved', async () => {
    const first = (x) => [change(0, { done: true })(x), x.move(0, 2)];
    expect((await merged(list, first, change(0, { title: 'B' })))[2]).toEqual({ id: 1, title: 'B', done: true });
  });

  test('never take a new row for one that was removed', async () => {
    const fresh = { id: 4, title: 'old', done: false };
    const result = await merged(list, (x) => [x.pop(), x.push(fresh)], change(2, { done: true }));
    expect(result).toEqual([...rows().slice(0, 2), fresh]);
  });

  test('that add one key have it once', async () => {
    const set = () => new LinkedHashSet([], { key: ({ id }) => id });
    expect(
      await merged(
        set,
        (x) => x.add({ id: 1, by: 'A' }),
        (x) => x.add({ id: 1, by: 'B' }),
      ),
    ).toEqual([{ id: 1, by: 'B' }]);
  });

  test('lose nothing to a mere get in access order', async () => {
    const cache = () => new LinkedHashMap(Object.entries({ a: 1, b: 1 }), { accessOrder: true });
    const entries = await merged(
      cache,
      (x) => x.set('a', 2).set('c', 3),
      (x) => x.get('a'),
    );
    expect(Object.fromEntries(entries)).toEqual({ a: 2, b: 1, c: 3 });
  });

  test('keep an edit of a nested collection beside one of its row', async () => {
    const mixes = () => new ArrayList([{ name: 'Mix', tracks: new ArrayList([1]) }]);
    const [rename, add] = [change(0, { name: 'New' }), (x) => x.get(0).tracks.add(2)];
    expect(await merged(mixes, rename, add)).toEqual([{ name: 'New', tracks: [1, 2] }]);
    expect(await merged(mixes, add, rename)).toEqual([{ name: 'New', tracks: [1, 2] }]);
  });

  test("keep a nested collection in use through an edit of its row's other fields", async () => {
    const { a, b, storage } = two(() => new ArrayList([{ name: 'Mix', tracks: new ArrayList([1]) }]));
    const { tracks } = b.collection.get(0);
    change(0, { name: 'New' })(a.collection);
    await settle();
    tracks.add(2);
    await settle();
    expect(storage.items()).toEqual([{ name: 'New', tracks: { $: 'ArrayList', value: [1, 2] } }]);
  });

  test("keep their undo steps, which leave the other's field alone", async () => {
    const { a, b } = two(list);
    const history = core.createHistory(a.collection);
    const origins = [];
    a.collection.subscribe(({ origin }) => origins.push(origin));
    change(0, { title: 'A' })(a.collection);
    await settle();
    change(0, { done: true })(b.collection);
    await settle();
    history.undo();
    await settle();
    expect([b.collection.get(0), origins]).toEqual([
      { id: 1, title: 'old', done: true },
      [undefined, 'external', 'undo'],
    ]);
  });

  test('with pending edits of one field come to rest, and agree once these are settled', async () => {
    const { a, b, storage } = two(list);
    const edits = [a, b].map(({ collection }, index) => core.optimistic(() => change(0, { title: index })(collection)));
    await vi.advanceTimersByTimeAsync(10_000);
    expect(storage.writes.length).toBeLessThan(5);
    for (const edit of edits) edit.confirm();
    await settle();
    expect(a.collection.toArray()).toEqual(b.collection.toArray());
  });

  test('merge a flush inside a batch once that is over', async () => {
    const { a, b, storage } = two(() => new ArrayList([0]));
    a.collection.add(1);
    a.flush();
    let flushed;
    core.batch(() => {
      b.collection.addFirst(-1);
      flushed = b.flush();
    });
    await flushed;
    expect([storage.items(), b.errors]).toEqual([[-1, 0, 1], []]);
  });
});

describe('on an async storage', () => {
  test('a visible tab hears of the other', async () => {
    const storage = slowStorage(envelope([0]));
    const [a, b] = [0, 1].map(() => open(new ArrayList(), { ...storage }));
    await storage.drain();
    a.collection.add(1);
    await storage.drain();
    expect(b.collection.toArray()).toEqual([0, 1]);
  });

  test.each(['hide', 'dispose'])('a tab whose writes fail follows, and erases nothing on %s', async (way) => {
    const storage = slowStorage(envelope([0]));
    const other = open(new ArrayList(), storage);
    const page = fakePage();
    let isFull = true;
    const setItem = (key, text) => (isFull ? Promise.reject(new Error('full')) : storage.setItem(key, text));
    const failing = open(new ArrayList(), { ...storage, setItem });
    await storage.drain();
    failing.collection.addFirst(-1);
    await storage.drain();
    other.collection.add(1);
    await storage.drain();
    expect(failing.collection.toArray()).toEqual([-1, 0, 1]);
    other.collection.add(2);
    other.dispose();
    while (storage.inner.items().length < 3) await storage.step();
    isFull = false;
    if (way === 'hide') page.setVisibility('hidden');
    else failing.dispose();
    await storage.drain();
    expect(storage.inner.items()).toEqual([-1, 0, 1, 2]);
  });

  test('a tab repeats its many writes of a large collection after a stale one', async () => {
    const rows = Array.from({ length: 700 }, (_, id) => `row ${id} `.repeat(125));
    const textOf = (items, writes) => JSON.stringify({ ...JSON.parse(envelope([...items, ...rows])), writes });
    const [page, inner] = [fakePage(), memoryStorage(textOf([], { wa: 1 }))];
    const tab = open(new ArrayList(), { ...inner, getItem: async (key) => inner.getItem(key) });
    await tab.ready;
    const seen = [];
    for (const item of [1, 2, 3, 4, 5, 6]) {
      tab.collection.addFirst(item);
      await tab.flush();
      seen.push(JSON.parse(inner.data.get(KEY)).writes);
    }
    inner.data.set(KEY, textOf([0, 1], { ...seen[0], wb: 3 }));
    page.setVisibility('visible');
    await settle();
    expect([inner.items().slice(0, -rows.length).sort(), tab.errors]).toEqual([[0, 1, 2, 3, 4, 5, 6], []]);
  });

  test('a tab whose writes fail for minutes keeps its edits of a large collection', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    const storage = slowStorage(envelope(['x'.repeat(600_000)]));
    let isFull = true;
    const setItem = (key, text) => (isFull ? Promise.reject(new Error('full')) : storage.setItem(key, text));
    const [other, failing] = [open(new ArrayList(), storage), open(new ArrayList(), { ...storage, setItem })];
    await storage.drain();
    for (const [tab, item] of [1, 2, 3, 4, 5, 6, 7, 8].map((item) => [item < 7 ? failing : other, item])) {
      tab.collection.add(item);
      await storage.drain();
      await vi.advanceTimersByTimeAsync(120_000);
    }
    isFull = false;
    failing.flush();
    await storage.drain();
    expect(storage.inner.items().slice(1).sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  });
});

describe('a tab that opened between two writes of which one replaced the other', () => {
  const textOf = (items, writes) => JSON.stringify({ ...JSON.parse(envelope(items)), writes });
  const replaced = textOf([{ id: 1 }], { wa: 1 });

  async function raced(isAsync) {
    const [page, inner] = [fakePage(), memoryStorage(replaced)];
    const tab = open(new ArrayList(), isAsync ? { ...inner, getItem: async (key) => inner.getItem(key) } : inner);
    await tab.ready;
    tab.collection.set(0, { id: 1, done: true });
    tab.collection.add({ id: 3 });
    inner.data.set(KEY, textOf([{ id: 2 }], { wb: 1 }));
    page.setVisibility('visible');
    await vi.advanceTimersByTimeAsync(20_000);
    return { ...tab, inner };
  }

  test('waits for a slow tab to repeat it', async () => {
    const { inner, errors } = await raced(true);
    inner.data.set(KEY, textOf([{ id: 2 }, { id: 1 }], { wa: 1, wb: 1 }));
    await settle();
    expect([inner.items(), errors]).toEqual([[{ id: 2 }, { id: 1, done: true }, { id: 3 }], []]);
  });

  test.each([
    [true, [2, 3], replaced],
    [false, [1, 3], textOf([{ id: 2 }], { wb: 1 })],
  ])('reports the write that nobody repeats, and saves the rest (async: %s)', async (isAsync, ids, text) => {
    const { inner, errors } = await raced(isAsync);
    await vi.advanceTimersByTimeAsync(20_000);
    expect(errors).toMatchObject([{ code: 'conflict', text }]);
    expect([
      inner
        .items()
        .map(({ id }) => id)
        .sort(),
      vi.getTimerCount(),
    ]).toEqual([ids, 0]);
  });
});

describe('two calls of persist on one collection', () => {
  test.each([
    ['one storage object', (storage) => storage],
    [
      'two objects for one place',
      (storage) => ({ getItem: (key) => storage.getItem(key), setItem: (...args) => storage.setItem(...args) }),
    ],
  ])('store each edit once through %s, and either may go first', async (_, wrap) => {
    for (const first of [0, 1]) {
      const [storage, list] = [memoryStorage(envelope([0])), new ArrayList()];
      const both = [open(list, wrap(storage)), open(list, wrap(storage))];
      list.add(1);
      await both[first].flush();
      expect(storage.items()).toEqual([0, 1]);
      list.add(2);
      await settle();
      both[first].dispose();
      list.add(3);
      await settle();
      expect([list.toArray(), storage.items()]).toEqual([
        [0, 1, 2, 3],
        [0, 1, 2, 3],
      ]);
    }
  });

  test('with two storages save to both', async () => {
    const [list, storages] = [new ArrayList(), [memoryStorage(), memoryStorage()]];
    for (const storage of storages) open(list, storage);
    for (const item of [1, 2]) {
      list.add(item);
      await settle();
    }
    expect(storages.map((storage) => storage.items())).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });
});

test('a tab that follows 60 edits of a 0.5 MB collection keeps a flat heap', () => {
  const [page, storage] = [fakePage(), memoryStorage()];
  const items = Array.from({ length: 100 }, (_, id) => ({ id, text: 'x'.repeat(5000) }));
  const { collection } = open(new ArrayList(), storage, { shape: shape.list(z.any()) });
  const heapAfter = (from, to) => {
    for (let id = from; id < to; id++) {
      items[id] = { ...items[id], title: `The new title of row ${id}` };
      storage.data.set(KEY, JSON.stringify({ ...JSON.parse(envelope(items)), writes: { wother: id + 1 } }));
      page.storageEvent();
    }
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  expect(-heapAfter(0, 10) + heapAfter(10, 70)).toBeLessThan(5_000_000);
  expect(collection.toArray()).toEqual(items);
});
