import { readFileSync } from 'node:fs';
import * as core from '@sequenced/core';
import fc from 'fast-check';
import { openDB } from 'idb';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { indexedDbStorage, shape } from '../src/index.js';
import { fakeBrowser, NAME, turns } from './support/browser.js';
import { envelope, KEY, memoryStorage } from './support/storage.js';
import { CLASSES, picture } from './support/values.js';
import { edit, itemsOnNextVisit, visit } from './support/visits.js';

vi.mock('../src/storage/peers.js', () => import('./support/news.js'));

const { ArrayList, LinkedHashMap, batch } = core;
const rowsOf = (count) => Array.from({ length: count }, (_, id) => [id, { id, title: `Row number ${id}` }]);
const sizeOf = ({ heads, chunks, log }) => JSON.stringify([heads, chunks, log]).length;

test.each(CLASSES)('$name comes back the same, and another tab follows it', async ({ items, create }) => {
  await fc.assert(
    fc.asyncProperty(items, items, async (first, second) => {
      const browser = fakeBrowser();
      const [writer, follower] = [await visit(browser, {}, create(first)), await visit(browser, {}, create())];
      await edit(writer, (x) => {
        if (x.size > 1) (x.pollFirstEntry ?? x.removeFirst).call(x);
        if (x.putAll) x.putAll([...x.slice(0, 1).map(([key]) => [key, 'new']), ...second]);
        else x.addAll(second.slice(0, 8 - x.size));
      });
      await browser.rest();
      const reader = await visit(browser, {}, create());
      for (const { collection, errors, tab } of [writer, follower, reader]) {
        expect([picture(collection), errors]).toEqual([picture(writer.collection), []]);
        tab.kill();
      }
    }),
    { numRuns: 3 },
  );
});

test('the sample of layout 1 opens, with its journal', async () => {
  // This file is what users have in their browsers. Never edit it: add a new one.
  const { stores, journals } = JSON.parse(readFileSync(new URL('fixtures/layout-1.json', import.meta.url), 'utf8'));
  const browser = fakeBrowser();
  await browser.restore(stores);
  for (const [name, text] of journals) browser.local.set(name, text);
  expect(await itemsOnNextVisit(browser, { key: 'queue' })).toEqual(['d', 'B', 'a', 'from the journal']);
  expect(await itemsOnNextVisit(browser, { key: 'plays', version: 2 }, new LinkedHashMap())).toEqual([
    [7n, { at: new Date(0) }],
  ]);
  expect(await itemsOnNextVisit(browser, { key: 'gone' }, new ArrayList(['initial']))).toEqual([]);
});

describe('cost', () => {
  test('an edit writes a small entry, and a following tab decodes just that', async () => {
    const browser = fakeBrowser();
    let checks = 0;
    const writer = await visit(browser, {}, new LinkedHashMap(rowsOf(3000)));
    const counting = shape.sequencedMap(
      undefined,
      z.any().refine(() => ++checks),
    );
    const follower = await visit(browser, { shape: counting }, new LinkedHashMap());
    const put = vi.spyOn(IDBObjectStore.prototype, 'put');
    await edit(writer, (map) => map.set(7, { id: 7, title: 'New' }));
    await browser.rest();
    expect(JSON.stringify(put.mock.calls).length).toBeLessThan(500);
    expect([checks, follower.changeSets.at(-1)]).toMatchObject([3001, [{ type: 'replace', index: 7 }]]);
  });

  test('compaction keeps the stored size within three times the contents, also as they shrink', async () => {
    const browser = fakeBrowser();
    const saved = await visit(browser, {}, new LinkedHashMap(rowsOf(2000)));
    const check = async () => {
      await browser.rest();
      expect(sizeOf(await browser.dump())).toBeLessThan(3 * JSON.stringify(saved.collection).length);
    };
    for (let round = 0; round < 60; round++) {
      await edit(saved, (map) => map.putAll(rowsOf(200).map(([id, row]) => [id, { ...row, round }])));
      if (round % 10 === 9) await check();
    }
    await edit(saved, (map) => map.sequencedKeySet().removeIf((id) => id >= 400));
    await check();
    expect(await itemsOnNextVisit(browser, {}, new LinkedHashMap())).toEqual(saved.collection.toArray());
  });
});

describe('a batch over two collections', () => {
  const pair = async (browser, options?) => {
    const tab = browser.newTab();
    const [a, b] = [tab.open(new ArrayList(), { key: 'a' }), tab.open(new ArrayList(), { key: 'b', ...options })];
    await b.ready;
    return { tab, a, b, add: (item) => tab.run(() => batch(() => [a, b].map((x) => x.collection.add(item)))) };
  };

  test('reaches another tab as one external batch', async () => {
    const browser = fakeBrowser();
    const [writer, { a, b }] = [await pair(browser), await pair(browser)];
    const heard = [];
    a.collection.subscribe(({ origin }) => heard.push([origin, b.collection.size]));
    for (const item of [1, 2]) {
      writer.add(item);
      await writer.a.flush();
      await browser.rest();
    }
    expect(heard).toEqual([
      ['external', 1],
      ['external', 2],
    ]);
  });

  test('is held back whole while one part cannot be stored, and other batches are not', async () => {
    const browser = fakeBrowser();
    const { tab, a, b, add } = await pair(browser, { shape: shape.list(z.number()) });
    const c = { tab, ...(await tab.load(new ArrayList(), { key: 'c' })) };
    add('no number');
    await edit(c, (list) => list.add(1));
    await expect(a.flush()).rejects.toMatchObject({ code: 'unstorable' });
    tab.hide();
    expect([await itemsOnNextVisit(browser, { key: 'a' }), await itemsOnNextVisit(browser, { key: 'c' })]).toEqual([
      [],
      [1],
    ]);
    await edit({ tab, ...b }, (list) => list.clear());
    expect(await itemsOnNextVisit(browser, { key: 'a' })).toEqual(['no number']);
  });

  test('is whole or absent wherever its tab is killed, in a write or in the compaction after it', async () => {
    const outcomes = new Set();
    for (let delay = 0; !outcomes.has('compacted'); delay++) {
      const browser = fakeBrowser();
      const { tab, a, b, add } = await pair(browser);
      add('x'.repeat(20_000));
      await a.flush();
      tab.run(() => batch(() => [a, b].map((x) => x.collection.set(0, 'short'))));
      let isFlushed = false;
      a.flush().then(
        () => (isFlushed = true),
        () => {},
      );
      await turns(delay);
      tab.kill();
      const wasFlushed = isFlushed;
      const next = await pair(browser);
      const [first, second] = [next.a, next.b].map(({ collection }) => collection.getFirst().length);
      expect([first, next.a.errors, next.b.errors]).toEqual([wasFlushed ? 5 : second, [], []]);
      expect(second).toBe(first);
      outcomes.add(sizeOf(await browser.dump()) < 5000 ? 'compacted' : first);
      next.tab.kill();
    }
    expect([...outcomes]).toEqual([20_000, 5, 'compacted']);
  });
});

describe('an edit made as the page closes', () => {
  test.each([
    ['on a new key', [], Infinity],
    ['on stored items', [1, 2], Infinity],
    ['that does not fit into localStorage', [1, 2], 0],
  ])('%s is there on the next visit, once', async (_, items, quota) => {
    const browser = fakeBrowser();
    const { tab, collection } = await visit(browser, {}, new ArrayList(items));
    tab.quota = quota;
    tab.run(() => collection.addFirst(0));
    tab.close();
    const next = await visit(browser);
    expect([next.collection.toArray(), next.changeSets.length]).toEqual([[0, ...items], 1]);
    await browser.rest();
    expect([await itemsOnNextVisit(browser), browser.local.size, (await browser.dump()).journals]).toEqual([
      [0, ...items],
      0,
      [],
    ]);
  });

  test('keeps the initial items of a collection that had not loaded', async () => {
    const browser = fakeBrowser();
    const tab = browser.newTab();
    const { collection } = tab.open(new ArrayList([1]));
    tab.run(() => collection.add(2));
    tab.close();
    expect(await itemsOnNextVisit(browser)).toEqual([1, 2]);
  });

  test('goes through migrate', async () => {
    const browser = fakeBrowser();
    const { tab, collection } = await visit(browser, {}, new ArrayList([1]));
    tab.run(() => collection.add(2));
    tab.close();
    const options = { version: 1, migrate: async (items) => items.map(String) };
    expect([await itemsOnNextVisit(browser, options), await itemsOnNextVisit(browser, { version: 1 })]).toEqual([
      ['1', '2'],
      ['1', '2'],
    ]);
  });

  test.each([1, 100])('reaches an open tab that has saved %i times since', async (saves) => {
    const browser = fakeBrowser();
    const closing = await visit(browser, {}, new ArrayList([{ id: 1 }, { id: 2 }, { id: 3 }]));
    const other = await visit(browser);
    closing.tab.news = [];
    await edit(other, (list) => list.set(0, { id: 1, theirs: true }));
    for (let save = 0; save < saves; save++)
      await edit(other, (list) => list.set(2, { id: 3, text: `${save}`.padEnd(300) }));
    await browser.rest();
    closing.tab.run(() => closing.collection.set(1, { id: 2, mine: true }));
    closing.tab.close();
    await browser.rest();
    expect(other.collection.slice(0, 2)).toEqual([
      { id: 1, theirs: true },
      { id: 2, mine: true },
    ]);
    expect(await itemsOnNextVisit(browser)).toEqual(other.collection.toArray());
  });
});

test('a tab whose writes fail follows the others, and saves when it can', async () => {
  const browser = fakeBrowser();
  const [failing, other] = [await visit(browser, {}, new ArrayList([0])), await visit(browser)];
  failing.tab.failure = (mode) => (mode === 'readwrite' ? 0 : undefined);
  await expect(edit(failing, (list) => list.addFirst(-1))).rejects.toMatchObject({ code: 'write-failed' });
  await edit(other, (list) => list.add(1));
  await browser.rest();
  expect([failing.collection.toArray(), other.collection.toArray()]).toEqual([
    [-1, 0, 1],
    [0, 1],
  ]);
  failing.tab.failure = undefined;
  await failing.flush();
  expect(await itemsOnNextVisit(browser)).toEqual([-1, 0, 1]);
});

test('edits of nested collections are saved and merged', async () => {
  const browser = fakeBrowser();
  const a = await visit(browser, {}, new LinkedHashMap([[new Date(0), { name: 'Mix', tracks: new ArrayList([1]) }]]));
  const b = await visit(browser, {}, new LinkedHashMap());
  a.tab.run(() => a.collection.at(0)[1].tracks.add(2));
  await edit(b, (map) => map.set(map.at(0)[0], { ...map.at(0)[1], name: 'New' }));
  await browser.rest();
  for (const { collection } of [a, b])
    expect(JSON.stringify([...collection.values()])).toBe('[{"name":"New","tracks":[1,2]}]');
});

describe.each([
  ['alone', () => {}],
  ['behind an insert', (list) => list.addFirst({ name: 'First' })],
])("another tab's edit of one field, %s,", (_, before) => {
  const rename = (list) => [before(list), list.set(list.size - 1, { ...list.getLast(), name: 'New' })];

  test('leaves a nested collection in use', async () => {
    const browser = fakeBrowser();
    const tracks = new ArrayList([1]);
    const a = await visit(browser, {}, new ArrayList([{ name: 'Mix', tracks }]));
    await edit(await visit(browser), rename);
    await browser.rest();
    await edit(a, () => tracks.add(2));
    expect(JSON.stringify((await itemsOnNextVisit(browser)).at(-1))).toBe('{"name":"New","tracks":[1,2]}');
  });

  test('does not keep undo from a field that holds a Set', async () => {
    const browser = fakeBrowser();
    const a = await visit(browser, {}, new ArrayList([{ name: 'Mix', tags: new Set() }]));
    const history = core.createHistory(a.collection);
    await edit(a, (list) => list.set(0, { name: 'Mix', tags: new Set(['jazz']) }));
    await edit(await visit(browser), rename);
    await browser.rest();
    await edit(a, () => history.undo());
    expect(a.collection.getLast()).toEqual({ name: 'New', tags: new Set() });
  });
});

test("undo keeps another tab's field, and pending edits of one field come to rest", async () => {
  const browser = fakeBrowser();
  const [a, b] = [await visit(browser, {}, new ArrayList([{ title: 'old' }])), await visit(browser)];
  const change = (fields) => (list) => list.set(0, { ...list.get(0), ...fields });
  const history = core.createHistory(a.collection);
  await Promise.all([edit(a, change({ title: 'A' })), edit(b, change({ done: true }))]);
  await browser.rest();
  await edit(a, () => history.undo());
  await browser.rest();
  expect(b.collection.toArray()).toEqual([{ title: 'old', done: true }]);

  const pending = [a, b].map(({ tab, collection }) =>
    tab.run(() => core.optimistic(() => change({ title: tab.name })(collection))),
  );
  await browser.rest();
  await edit(a, pending[0].revert);
  await edit(b, pending[1].confirm);
  await browser.rest();
  const expected = [{ title: b.tab.name, done: true }];
  expect([a.collection.toArray(), b.collection.toArray(), await itemsOnNextVisit(browser)]).toEqual(
    Array(3).fill(expected),
  );
});

describe('two calls of persist on one key in one page', () => {
  test('merge, and the later loads the last save of a disposed one', async () => {
    const browser = fakeBrowser();
    const first = await visit(browser, {}, new ArrayList([0]));
    const second = await first.tab.load(new ArrayList());
    first.tab.run(() => [first.collection.addFirst(-1), second.collection.add(1)]);
    second.dispose();
    const third = await first.tab.load(new ArrayList());
    expect([first.collection.toArray(), third.collection.toArray(), second.collection.toArray()]).toEqual([
      [-1, 0, 1],
      [-1, 0, 1],
      [0, 1],
    ]);
  });

  test('on one collection store an edit once', async () => {
    const browser = fakeBrowser();
    const first = await visit(browser, {}, new ArrayList([0]));
    await first.tab.load(first.collection);
    await edit(first, (list) => list.add(1));
    await browser.rest();
    expect([first.collection.toArray(), await itemsOnNextVisit(browser)]).toEqual([
      [0, 1],
      [0, 1],
    ]);
  });
});

describe('moveFrom', () => {
  const old = (text) => {
    const storage = memoryStorage(text);
    return Object.assign(storage, { removeItem: (key) => storage.data.delete(key) });
  };

  test('brings a key over through migrate, and removes it once it is stored', async () => {
    const browser = fakeBrowser();
    const moveFrom = old(envelope([1, 2]));
    const tab = Object.assign(browser.newTab(), { failure: (mode) => (mode === 'readwrite' ? 0 : undefined) });
    const saved = await tab.load(new ArrayList(), {
      moveFrom: () => moveFrom,
      version: 1,
      migrate: (items) => items.map(String),
    });
    expect([saved.collection.toArray(), moveFrom.data.size]).toEqual([['1', '2'], 1]);
    tab.failure = undefined;
    await saved.flush();
    expect([await itemsOnNextVisit(browser, { version: 1 }), moveFrom.data.size]).toEqual([['1', '2'], 0]);
  });

  test('leaves a damaged text where it is, until clear', async () => {
    const moveFrom = old('?');
    const saved = await visit(fakeBrowser(), { moveFrom });
    await edit(saved, (list) => list.add(1));
    expect([saved.codes(), moveFrom.data.get(KEY)]).toEqual([['damaged'], '?']);
    await saved.clear();
    expect(moveFrom.data.size).toBe(0);
  });
});

describe('stored data that cannot be loaded', () => {
  test('is copied before a save replaces it, and clear removes the copy', async () => {
    const browser = fakeBrowser();
    (await visit(browser, {}, new ArrayList(['secret']))).tab.kill();
    const saved = await visit(browser, { shape: shape.list(z.number()) });
    expect([saved.codes(), await itemsOnNextVisit(browser)]).toEqual([['damaged'], ['secret']]);
    await edit(saved, (list) => list.add(1));
    expect([await itemsOnNextVisit(browser), JSON.stringify((await browser.dump()).backups)]).toEqual([
      [1],
      expect.stringContaining('secret'),
    ]);
    await saved.clear();
    expect(JSON.stringify(await browser.dump())).not.toContain('secret');
  });

  test('is trimmed and copied when a policy leaves items out', async () => {
    const browser = fakeBrowser();
    (await visit(browser, {}, new ArrayList([1, 2, 3]))).tab.kill();
    const saved = await visit(browser, {}, new core.MruSet([], { capacity: 2 }));
    expect(saved.errors).toMatchObject([{ code: 'evicted', items: [3] }]);
    expect([await itemsOnNextVisit(browser), (await browser.dump()).backups[0][0]]).toEqual([
      [1, 2],
      [KEY, 'evicted'],
    ]);
  });

  test('is never written over if its version or layout is newer', async () => {
    const browser = fakeBrowser();
    const old = await visit(browser, {}, new ArrayList([1]));
    await itemsOnNextVisit(browser, { version: 1, migrate: (items) => items });
    await expect(edit(old, (list) => list.add(2))).rejects.toMatchObject({ code: 'newer' });
    expect(await itemsOnNextVisit(browser, { version: 1 })).toEqual([1]);
    (await openDB(NAME, 2)).close();
    await expect(old.flush()).rejects.toMatchObject({ code: 'newer', message: expect.stringContaining('layout') });
  });

  test("is named when the database is another program's", async () => {
    const browser = fakeBrowser();
    (await openDB(NAME, 1)).close();
    expect((await visit(browser)).errors).toMatchObject([
      { code: 'read-failed', message: expect.stringContaining('other code') },
    ]);
  });
});

test('clear empties every tab, with its unsaved edits, journals and undo steps', async () => {
  const browser = fakeBrowser();
  const [a, b, closed] = [await visit(browser, {}, new ArrayList([1])), await visit(browser), await visit(browser)];
  const history = core.createHistory(b.collection);
  for (const { tab, collection } of [b, closed]) tab.run(() => collection.add(2));
  closed.tab.close();
  const cleared = a.clear();
  expect(a.collection.size).toBe(0);
  a.tab.run(() => a.collection.add(3));
  await cleared;
  await browser.rest();
  expect([b.collection.toArray(), history.canUndo, browser.local.size, await itemsOnNextVisit(browser)]).toEqual([
    [3],
    false,
    0,
    [3],
  ]);
});

test('after the database is deleted, the next edit stores all again', async () => {
  const browser = fakeBrowser();
  const saved = await visit(browser, {}, new ArrayList([1]));
  await new Promise((resolve) => browser.factory.deleteDatabase(NAME).addEventListener('success', resolve));
  await edit(saved, (list) => list.add(2));
  expect(await itemsOnNextVisit(browser)).toEqual([1, 2]);
});

test('bad arguments throw at once', () => {
  expect(() => indexedDbStorage()).toThrow('the name must be a string');
  expect(() => indexedDbStorage(NAME, { moveFrom: {} })).toThrow('moveFrom must be');
});
