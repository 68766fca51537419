import { batch, LinkedHashMap, sliced, sorted } from '@sequenced/core';
import { IDBObjectStore } from 'fake-indexeddb';
import { expect, test, vi } from 'vitest';
import { useBrowser } from './support/browser.js';
import { connectByHand, edit, mapOf, settle, until } from './support/server.js';

/** Counts the calls of the collections' methods, native ones included, that `work` makes. Every path is made of them. */
async function countCalls(work) {
  let count = 0;
  const restores = [];
  const wrap = (owner, name) => {
    while (!Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
    const method = owner[name];
    owner[name] = function (...given) {
      count++;
      return method.apply(this, given);
    };
    restores.push(() => Object.assign(owner, { [name]: method }));
  };
  for (const name of ['get', 'set', 'has', 'delete']) wrap(Map.prototype, name);
  for (const name of ['add', 'has']) wrap(Set.prototype, name);
  for (const iterator of [new Map().keys(), new Set().keys()]) wrap(iterator, 'next');
  for (const name of ['peek', 'at', 'indexOf']) wrap(LinkedHashMap.prototype, name);
  try {
    await work();
  } finally {
    for (const restore of restores) restore();
  }
  return count;
}

function table(size, settings = {}, options = {}) {
  const notes = mapOf(...Array.from({ length: size }, (_, id) => ({ id, n: 0, parent: null })));
  sliced(
    sorted(notes.sequencedValues(), (a, b) => a.n - b.n),
    0,
    10,
  ).subscribe(() => {});
  return { notes, ...connectByHand({ notes: { collection: notes, ...settings } }, options) };
}

test.each([false, true])(
  'a push, a page and an answered edit cost the same at any size (ordered: %s)',
  async (ordered) => {
    const costAt = (size, waiting) => {
      const { notes, server } = table(size, { ordered });
      for (let id = 0; id < waiting; id++) edit(notes, 100 + id, { n: 1 });
      const rows = Array.from({ length: 50 }, (_, id) => ({ id, n: id }));
      return countCalls(async () => {
        server.receive({
          notes: {
            rows: [
              { id: 7, n: 1 },
              { id: 'new', n: 1 },
            ],
            removed: [8],
          },
        });
        await server.load(
          () => rows,
          () => ({ notes: { rows } }),
        );
        notes.insert(3, 'tmp', { id: 'tmp', n: 0 });
        server.receive({ notes: { renamed: [['tmp', -1]] } }, { answers: server.outbox.getLast().mutation.id });
      });
    };
    const small = await costAt(200, 1);
    expect(small).toBeGreaterThan(100);
    expect(await costAt(20_000, 1000)).toBeLessThan(1.2 * small);
  },
);

test('`within` tests each row that is not listed once', async () => {
  const { server } = table(1000);
  const within = vi.fn(({ id }) => id < 1);
  await server.load(
    () => {},
    () => ({ notes: { rows: [{ id: 0 }], within } }),
  );
  expect(within).toHaveBeenCalledTimes(999);
});

const OFFLINE_WORK = {
  'edits of many rows': (notes, at) => edit(notes, at % 100, { n: at }),
  'edits of one row': (notes, at) => edit(notes, 0, { n: at }),
  'runs of keystrokes on one row': (notes, at) => batch(() => edit(notes, 0, { n: at }), { mergeKey: at >> 1 }),
  'inserts that each refer to the one before': (notes, at) =>
    notes.set(`t${at}`, { id: `t${at}`, n: 0, parent: `t${at - 1}` }),
  moves: (notes, at) => notes.move(at % 100, (at + 7) % 100),
};

test.each(Object.keys(OFFLINE_WORK))('making and answering offline %s takes linear work', async (name) => {
  const costOf = (count) => {
    const send = ({ changes: [{ type, key }] }) =>
      type === 'insert' ? { notes: { renamed: [[key, `real ${key}`]] } } : undefined;
    const { notes, server } = table(100, { ordered: true, references: { parent: 'notes' } }, { send });
    return countCalls(async () => {
      for (let at = 1; at <= count; at++) OFFLINE_WORK[name](notes, at);
      await until(() => server.outbox.size === 0);
    });
  };
  expect(await costOf(1600)).toBeLessThan(9 * (await costOf(200)));
});

test.each([false, true])(
  'each stored edit writes under 2 kB, and reads no more for a long outbox (ordered: %s)',
  async (ordered) => {
    useBrowser();
    const { notes, server, answer } = table(300, { ordered }, { database: 'test' });
    await server.flush();
    const [add, put, getAll] = ['add', 'put', 'getAll'].map((name) => vi.spyOn(IDBObjectStore.prototype, name));
    const count = 50;
    for (let id = 0; id < count; id++)
      notes.insert(0, id, { id, n: 1, title: 'A title of an ordinary length, or a little more' });
    for (let id = 0; id < count; id++) await answer({ notes: { rows: [notes.get(id)] } });
    await server.flush();
    expect(JSON.stringify([...add.mock.calls, ...put.mock.calls]).length).toBeLessThan(2000 * count);
    expect(getAll.mock.results.flatMap(({ value }) => value.result)).toEqual([]);
  },
);

test('memory follows the outbox: what was answered, replaced or loaded is not kept', async () => {
  const { notes, server } = table(10, {}, { send: () => {} });
  const gone = [];
  const leave = (id) => gone.push(new WeakRef(notes.get(id)));
  async function work() {
    leave(1);
    const answered = server.mutate(() => edit(notes, 1, { n: 1 }));
    gone.push(new WeakRef(server.outbox.getFirst().mutation));
    leave(2);
    await server.load(
      () => server.receive({ notes: { removed: [2] } }),
      () => ({}),
    );
    await answered;
  }
  await work();
  // The views keep their latest records.
  for (let n = 2; n < 5; n++) server.receive({ notes: { rows: [{ id: 9, n }] } });
  await settle();
  gc();
  expect(gone.map((reference) => reference.deref())).toEqual([undefined, undefined, undefined]);
});
