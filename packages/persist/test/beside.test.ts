import * as core from '@sequenced/core';
import { describe, expect, test, vi } from 'vitest';
import { KINDS } from './support/authors.js';
import { STORAGES } from './support/places.js';

vi.mock('../src/storage/peers.js', () => import('./support/news.js'));

// Storage beside pending edits, undo and a server's replies.

const { ArrayList, LinkedHashMap, batch, createHistory, optimistic } = core;
const external = (body) => batch(body, { external: true });
const byId = { key: ({ id }) => id };
const ids = (kind, collection) => kind.rows(collection).map(({ id }) => id);

describe.each(Object.keys(STORAGES))('on %s', (storageName) => {
  const newWorld = STORAGES[storageName];
  const filled = (kind, rows) => {
    const collection = kind.create();
    for (const row of rows) kind.add(collection, row);
    return collection;
  };

  describe.each(Object.keys(KINDS))('%s', (name) => {
    const kind = KINDS[name];

    test.each(['confirm', 'revert'])(
      "clear ends another tab's pending edits, and %s brings nothing back",
      async (end) => {
        const world = newWorld();
        const [a, b] = [await world.load(filled(kind, [{ id: 1 }])), await world.load(kind.create())];
        const insert = b.run(() => optimistic(() => kind.add(b.collection, { id: 2 })));
        const removal = b.run(() => optimistic(() => kind.remove(b.collection, kind.rows(b.collection)[0])));
        await world.rest();
        await world.finish(a.clear());
        expect([a.collection.size, b.collection.size, await world.stored(kind.create())]).toEqual([0, 0, []]);
        b.run(() => [insert[end](), removal[end]()]);
        await world.rest();
        expect([a.collection.size, b.collection.size, await world.stored(kind.create())]).toEqual([0, 0, []]);
      },
    );

    // A sync storage leaves no time between the two.
    const moments = storageName === 'localStorage' ? ['persist'] : ['persist', 'ready'];
    describe.each(moments)('a pending edit made before %s', (moment) => {
      const isFirst = moment === 'persist';
      const stored = [{ id: 1 }, { id: 2 }, { id: 3 }];
      async function early(initial, edit) {
        const world = newWorld();
        await world.load(filled(kind, stored));
        const collection = filled(kind, initial);
        let pending;
        const make = () => {
          pending = optimistic(() => edit(collection));
        };
        if (isFirst) make();
        const tab = world.open(collection);
        if (!isFirst) tab.run(make);
        await world.rest();
        const shown = ids(kind, collection).sort();
        expect(await world.stored(kind.create())).toEqual(collection.toArray());
        const settle = async (end) => {
          tab.run(pending[end]);
          await world.rest();
          expect([await world.stored(kind.create()), tab.errors]).toEqual([collection.toArray(), []]);
          return kind.rows(collection);
        };
        return { shown, settle };
      }
      const removeFirst = (collection) => kind.remove(collection, kind.rows(collection)[0]);

      test.each([
        ['an insert', [], (collection) => kind.add(collection, { id: 4 }), [1, 2, 3, 4]],
        ['a removal', [{ id: 2 }], removeFirst, [1, 3]],
        ['a removal of what is not stored', [{ id: 5 }], removeFirst, [1, 2, 3]],
      ])('outlives the load, and its revert shows what was stored: %s', async (_, initial, edit, expected) => {
        const reverted = await early(initial, edit);
        const rows = await reverted.settle('revert');
        expect([reverted.shown, rows]).toEqual([expected, stored]);
        const confirmed = await early(initial, edit);
        expect((await confirmed.settle('confirm')).map(({ id }) => id).sort()).toEqual(expected);
      });
    });

    describe.each(['at once', 'later'])('a pending edit outlives dispose and a new persist %s', (moment) => {
      const [first, second] = [{ id: 1 }, { id: 2 }];
      const edits = [
        ['an insert', (collection) => kind.add(collection, { id: 3 }), [first, second, { id: 3 }]],
        ['a removal', (collection) => kind.remove(collection, kind.rows(collection)[0]), [second]],
        ['a change', (collection) => kind.replace(collection, 0, { id: 1, x: 1 }), [{ id: 1, x: 1 }, second]],
      ];

      test.each(edits.slice(0, kind.replace ? 3 : 2))('%s', async (_, edit, edited) => {
        for (const [end, expected] of Object.entries({ confirm: edited, revert: [first, second] })) {
          const world = newWorld();
          const { collection, tab, dispose } = await world.load(filled(kind, [first, second]));
          const pending = tab.run(() => optimistic(() => edit(collection)));
          dispose();
          if (moment === 'later') await world.rest();
          const { errors } = await world.load(collection, 'anyone', tab);
          expect(kind.rows(collection)).toEqual(edited);
          tab.run(pending[end]);
          await world.rest();
          const stored = await world.stored(kind.create());
          expect([kind.rows(collection), stored, errors]).toEqual([expected, collection.toArray(), []]);
        }
      });
    });

    test('switching users ends the undo steps and pending edits of the last one', async () => {
      const world = newWorld();
      await world.load(filled(kind, [{ id: 1, by: 'grace' }]), 'grace');
      const collection = filled(kind, [{ id: 1, by: 'ada' }]);
      const history = createHistory(collection);
      const ada = await world.load(collection, 'ada');
      const pending = ada.run(() => {
        kind.add(collection, { id: 2, by: 'ada' });
        kind.remove(collection, kind.rows(collection)[1]);
        return optimistic(() => kind.remove(collection, kind.rows(collection)[0]));
      });
      ada.dispose();
      batch(() => collection.clear(), { undoable: false });
      const grace = await world.load(collection, 'grace');
      expect(grace.run(() => [history.undo(), pending.confirm(), history.undo()])).toEqual([false, undefined, false]);
      await world.rest();
      expect([kind.rows(collection), await world.stored(kind.create(), 'grace')]).toEqual([
        [{ id: 1, by: 'grace' }],
        collection.toArray(),
      ]);
    });

    test.runIf(kind.replace)("another tab's field wins over that of a pending insert", async () => {
      const world = newWorld();
      const [a, b] = [await world.load(kind.create()), await world.load(kind.create())];
      const pending = a.run(() => optimistic(() => kind.add(a.collection, { id: 1, done: false })));
      await world.rest();
      b.run(() => kind.replace(b.collection, 0, { id: 1, done: true }));
      await world.rest();
      a.run(pending.confirm);
      await world.rest();
      expect([kind.rows(a.collection), kind.rows(b.collection)]).toEqual(Array(2).fill([{ id: 1, done: true }]));
    });
  });

  test.each(['map', 'sortedMap', 'set'])(
    'a pending change of a %s before the load keeps the stored fields',
    async (name) => {
      const [world, kind] = [newWorld(), KINDS[name]];
      const row = { id: 1, title: 'stored', votes: 5 };
      await world.load(filled(kind, [row]));
      const collection = filled(kind, [{ id: 1, title: 'initial' }]);
      const pending = optimistic(() => kind.replace(collection, 0, { id: 1, title: 'mine' }));
      const tab = await world.load(collection);
      expect(kind.rows(collection)).toEqual([{ ...row, title: 'mine' }]);
      tab.run(pending.revert);
      await world.rest();
      expect([kind.rows(collection), await world.stored(kind.create())]).toEqual([[row], collection.toArray()]);
    },
  );

  describe('two tabs that reconcile a list', () => {
    async function reconciled(first, second, options) {
      const world = newWorld();
      const tabs = [await world.load(new ArrayList()), await world.load(new ArrayList())];
      for (const [at, { run, collection }] of tabs.entries()) {
        run(() => external(() => collection.reconcile([first, second][at], options)));
      }
      await world.rest();
      const items = await world.stored(new ArrayList());
      for (const { collection, errors } of tabs) expect([collection.toArray(), errors]).toEqual([items, []]);
      return { items, world, tabs };
    }

    test.each([
      [[{ id: 1 }], [{ id: 1 }], byId, [{ id: 1 }]],
      [[{ id: 1, v: 1 }], [{ id: 1, v: 2 }], byId, [{ id: 1, v: expect.any(Number) }]],
      [[{ id: 1 }], [{ id: 1 }], undefined, [{ id: 1 }]],
      [[1, 1, 2], [1, 1, 2], undefined, [1, 1, 2]],
      [[1, 2], [0, 1, 2, 3], undefined, [0, 1, 2, 3]],
      [[0, 1, 2, 3], [1, 2], undefined, [0, 1, 2, 3]],
    ])('with %j and %j have each row once', async (first, second, options, expected) => {
      expect((await reconciled(first, second, options)).items).toEqual(expected);
    });

    test('still keep two equal rows that they add later', async () => {
      const { world, tabs } = await reconciled([{ id: 1 }], [{ id: 1 }], byId);
      for (const { run, collection } of tabs) run(() => collection.addAll([{ id: 1 }, { id: 2 }]));
      await world.rest();
      expect((await world.stored(new ArrayList())).map(({ id }) => id).sort()).toEqual([1, 1, 1, 2, 2]);
    });
  });

  describe.skipIf(storageName === 'localStorage')('a reply that beats the load', () => {
    const rows = (...list) => list.map((id) => ({ id }));
    const entries = (...list) => list.map((id) => [id, { id }]);

    test.each([
      [() => new ArrayList(), rows('a', 'gone'), (list) => list.reconcile(rows('a'), byId), rows('a')],
      [() => new ArrayList(), rows('gone'), (list) => list.reconcile([]), []],
      [() => new LinkedHashMap(), entries('a', 'gone'), (map) => map.reconcile(entries('a')), entries('a')],
      [() => new core.TreeMap(), entries('a', 'gone'), (map) => [map.clear(), map.putAll(entries('a'))], entries('a')],
    ])('replaces the stored items, on every visit (%#)', async (create, stored, reply, expected) => {
      const world = newWorld();
      await world.load(new (create().constructor)(stored));
      for (let visit = 0; visit < 2; visit++) {
        const tab = world.open(create());
        tab.run(() => external(() => reply(tab.collection)));
        await world.rest();
        expect([tab.collection.toArray(), tab.errors, await world.stored(create())]).toEqual([expected, [], expected]);
      }
    });

    test('is not what a load from another key is taken for', async () => {
      const world = newWorld();
      await world.load(new ArrayList([1]), 'first');
      await world.load(new ArrayList([2]), 'second');
      const { collection, tab } = world.open(new ArrayList(), 'first');
      await world.load(collection, 'second', tab);
      expect((await world.stored(new ArrayList(), 'second')).sort()).toEqual([1, 2]);
    });

    test('replaces nothing if it is rolled back', async () => {
      const world = newWorld();
      await world.load(new ArrayList([1]));
      const tab = world.open(new ArrayList());
      const failing = () => core.transaction(() => [tab.collection.reconcile([2]), BigInt('x')]);
      expect(() => tab.run(() => external(failing))).toThrow(SyntaxError);
      await world.rest();
      expect(tab.collection.toArray()).toEqual([1]);
    });

    test("joins the stored items by key if it is the user's own edit", async () => {
      const world = newWorld();
      await world.load(new ArrayList(rows('a', 'b')));
      const tab = world.open(new ArrayList());
      tab.run(() => tab.collection.reconcile(rows('a', 'c'), byId));
      await world.rest();
      expect([tab.collection.toArray(), tab.errors]).toEqual([rows('a', 'b', 'c'), []]);
    });
  });
});
