import * as core from '@sequenced/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { shape } from '../src/index.js';
import { envelope, fakePage, KEY, memoryStorage, open, settle, slowStorage } from './support/storage.js';

const { ArrayDeque, ArrayList, LinkedHashMap, LinkedHashSet, TreeMap, TreeSet } = core;
const track = (id, title = 'old') => ({ title, id });
const tracks = () => Array.from({ length: 50 }, (_, id) => track(id));
const entries = () => tracks().map((item) => [new Date(item.id), item]);

function twoTabs(create, options?) {
  const storage = memoryStorage();
  const [a, b] = [0, 1].map(() => {
    const page = fakePage();
    const tab = open(create(), storage, options);
    tab.flush();
    return { ...tab, page };
  });
  /** Edits in the first tab, and returns a summary of what the second reports. */
  const send = (edit) => {
    b.changeSets.length = 0;
    edit(a.collection);
    a.flush();
    b.page.storageEvent();
    expect(b.collection.toArray()).toEqual(a.collection.toArray());
    expect(b.changeSets.length).toBeLessThanOrEqual(1);
    return b.changeSets.flat().map(({ type, items }) => (items ? `${type} ${items.length}` : type));
  };
  return { a, b, storage, send };
}

describe('a second tab hears only of what changed', () => {
  const list = () => new ArrayList(tracks());
  const deque = () => new ArrayDeque(tracks());
  const set = () => new LinkedHashSet(tracks(), { key: ({ id }) => id });
  const treeSet = () => new TreeSet(tracks(), { comparator: (a, b) => a.id - b.id });
  const [map, treeMap] = [LinkedHashMap, TreeMap].map((Type) => () => new Type(entries()));
  const alike = (Type) => () => new Type(tracks().map(({ id }) => track(id % 2)));
  const retitle = (target) => target.set(target.at(5)[0], track(5, 'new'));

  test.each([
    ['list', list, (x) => x.move(3, 40), ['move']],
    ['list', list, (x) => x.set(3, track(3, 'new')), ['remove 1', 'insert 1']],
    [
      'list with equals',
      () => new ArrayList(tracks(), { equals: (a, b) => a.id === b.id }),
      (x) => x.set(3, track(3, 'new')),
      ['replace 1'],
    ],
    ['list of equal items', alike(ArrayList), (x) => x.removeAt(0), ['remove 1']],
    ['set', set, (x) => x.update(track(3, 'new')), ['replace 1']],
    ['set without a key', () => new LinkedHashSet(tracks()), (x) => x.addFirst(track(99)), ['insert 1']],
    ['deque', deque, (x) => x.removeFirst() && x.addLast(track(99)), ['remove 1', 'insert 1']],
    ['deque', deque, (x) => x.addFirst(track(98)) && x.addLast(track(99)), ['insert 1', 'insert 1']],
    ['deque', deque, (x) => x.removeIf(({ id }) => id === 20), ['remove 1']],
    ['deque', deque, (x) => x.addFirst(x.removeLast()), ['remove 1', 'insert 1']],
    ['deque of equal items', alike(ArrayDeque), (x) => x.addFirst(track(0)), ['insert 1']],
    ['deque of equal items', alike(ArrayDeque), (x) => x.removeFirst() && x.add(track(1)), ['remove 1', 'insert 1']],
    ['sorted set', treeSet, (x) => x.delete(track(3)) && x.add(track(3, 'new')), ['remove 1', 'insert 1']],
    ['map', map, retitle, ['replace 1']],
    ['map', map, (x) => x.move(0, 9), ['move']],
    ['sorted map', treeMap, retitle, ['replace 1']],
    ['sorted map', treeMap, (x) => x.pollFirstEntry() && x.put(new Date(99), 1), ['remove 1', 'insert 1']],
  ])('%s (%#)', (_, create, edit, expected) => {
    expect(twoTabs(create).send(edit)).toEqual(expected);
  });

  test('also when the schema reorders the fields', () => {
    const { b, send } = twoTabs(list, { shape: shape.list(z.object({ id: z.number(), title: z.string() })) });
    const first = b.collection.get(0);
    expect(send((x) => x.add(track(99)))).toEqual(['insert 1']);
    expect(b.collection.get(0)).toBe(first);
  });

  test('a deque of distinct items keeps the longest run that it can', () => {
    const distinct = fc.uniqueArray(fc.nat(9), { minLength: 1 });
    fc.assert(
      fc.property(distinct, distinct, (before, after) => {
        const runs = after.flatMap((_, from) => after.map((_, to) => after.slice(from, to + 1)));
        const fits = (run) => `${before.filter((item) => run.includes(item))}` === `${run}`;
        const longest = Math.max(0, ...runs.filter(fits).map(({ length }) => length));
        const { collection, changeSets } = open(new ArrayDeque(before), memoryStorage(envelope(after)));
        const inserted = changeSets.flat().flatMap(({ type, items }) => (type === 'insert' ? items : []));
        expect([collection.toArray(), inserted.length]).toEqual([after, after.length - longest]);
      }),
      { numRuns: 500 },
    );
  });
});

test('following makes no echo and no undo step', async () => {
  const { a, b, storage, send } = twoTabs(() => new ArrayList(), {
    shape: shape.list(z.object({ id: z.number(), title: z.string() })),
  });
  const history = core.createHistory(b.collection);
  send((list) => list.add(track(1)));
  await settle();
  await b.flush();
  a.page.storageEvent();
  expect([storage.writes.length, a.changeSets.length, history.canUndo]).toEqual([1, 1, false]);
});

test('both tabs keep all items of both, and end the same', async () => {
  const action = fc.tuple(fc.constantFrom('a', 'b'), fc.constantFrom('edit', 'flush', 'event'));
  await fc.assert(
    fc.asyncProperty(fc.array(action, { maxLength: 30, size: 'max' }), async (actions) => {
      const tabs = twoTabs(() => new ArrayList([-1]));
      const model = { stored: [-1], a: { items: [-1], ahead: false }, b: { items: [-1], ahead: false } };
      const ending = ['a flush', 'b flush', 'a event', 'b event'].map((words) => words.split(' '));
      const sorted = (items) => items.toSorted((x, y) => x - y);
      [...actions, ...ending].forEach(([name, type], item) => {
        const [tab, expected] = [tabs[name], model[name]];
        const merged = sorted([...new Set([...expected.items, ...model.stored])]);
        if (type === 'edit') {
          tab.collection.add(item);
          model[name] = { items: [...expected.items, item], ahead: true };
        } else if (type === 'flush') {
          tab.flush();
          if (expected.ahead) model.stored = expected.items = merged;
          expected.ahead = false;
        } else {
          tab.page.storageEvent();
          expected.items = merged;
        }
        expect([tab.collection.toArray(), tabs.storage.items()].map(sorted)).toEqual([model[name].items, model.stored]);
      });
      expect(tabs.a.collection.toArray()).toEqual(tabs.b.collection.toArray());
    }),
  );
});

test('other keys are ignored, and a removed key leaves the collection as it is', async () => {
  const { b, storage } = twoTabs(() => new ArrayList([1]));
  storage.data.set(KEY, envelope([2]));
  b.page.storageEvent('other');
  storage.data.clear();
  b.page.storageEvent(null);
  await settle();
  expect([b.collection.toArray(), storage.data.size]).toEqual([[1], 0]);
});

test('a tab catches up when it is shown again', async () => {
  const page = fakePage();
  const storage = slowStorage(envelope([1]));
  const { collection } = open(new ArrayList(), storage);
  await storage.drain();
  storage.inner.data.set(KEY, envelope([2]));
  page.setVisibility('visible');
  await storage.drain();
  expect(collection.toArray()).toEqual([2]);
});

test('an old tab does not write over a newer version that it was not told of', async () => {
  const page = fakePage();
  const storage = slowStorage(envelope([1]));
  const { collection, codes } = open(new ArrayList(), storage);
  await storage.drain();
  storage.inner.data.set(KEY, envelope([2], { version: 1 }));
  collection.add(3);
  await storage.drain();
  page.setVisibility('hidden');
  await storage.drain();
  expect([codes(), storage.inner.writes]).toEqual([['newer', 'newer'], []]);
});
