import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as core from '../src/index.js';
import { ArrayList, createHistory, LinkedHashMap, optimistic, TreeMap } from '../src/index.js';
import { external } from './support/rows.js';
import { chooser, range, runs, shadow } from './support/tools.js';

/** Shows that the engine still delivers, rolls back and undoes. */
function checkEngine() {
  const list = new ArrayList();
  const [history, follower] = [createHistory(list), shadow(core.sorted(list))];
  list.add(2);
  const edit = optimistic(() => list.add(1));
  external(() => list.add(3));
  edit.revert();
  assert.deepEqual([history.undo(), follower.items], [true, [3]]);
  assert.deepEqual(
    follower.sets.map(({ origin }) => origin),
    [undefined, undefined, 'external', 'revert', 'undo'],
  );
}

const nested = (leaf) => range(8000).reduce((inner) => ({ inner }), leaf);

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

describe.each([
  ['a getter', () => Object.defineProperty({}, 'title', { enumerable: true, get: () => JSON.parse('{') }), SyntaxError],
  ['a revoked proxy', () => ({ title: 'theirs', tree: revoked() }), TypeError],
  ['deep JSON', () => ({ title: 'theirs', tree: nested(1) }), RangeError],
])('an external write of %s to a pending row', (_name, makeBad, ErrorClass) => {
  const old = () => ({ title: 'old', tree: nested(0) });
  const entries = (bad) => [
    [0, { title: 'fine' }],
    [1, bad],
  ];
  const replace = (items) => [{ type: 'replace', index: 0, items, previous: items }];
  test.each([
    ['set', LinkedHashMap, (map, bad) => map.set(1, bad)],
    ['putFirst', LinkedHashMap, (map, bad) => map.putFirst(1, bad)],
    ['putAll', LinkedHashMap, (map, bad) => map.putAll(entries(bad))],
    ['reconcile', LinkedHashMap, (map, bad) => map.reconcile(entries(bad))],
    ['rekey', LinkedHashMap, (map, bad) => core.rekey(map, 1, 2, bad)],
    ['receive', LinkedHashMap, (map, bad) => core.createReplica(map, () => {}).receive(replace(entries(bad)))],
    ['set on a tree', TreeMap, (map, bad) => map.set(1, bad)],
    ['putAll on a tree', TreeMap, (map, bad) => map.putAll(entries(bad))],
    ['replaceAll', ArrayList, (list, bad) => list.replaceAll((row) => (row.title === 'mine' ? bad : {}))],
  ])('by %s throws and changes nothing', (_write, Class, write) => {
    const rows = [old(), old()];
    const collection = new Class(Class === ArrayList ? rows : rows.entries());
    const history = createHistory(collection);
    const mine = { ...rows[1], title: 'mine' };
    const edit = optimistic(() => collection.set(1, mine));
    const follower = shadow(collection);
    expect(() => external(() => write(collection, makeBad()))).toThrow(ErrorClass);
    expect([collection.get(0) === rows[0], collection.get(1) === mine, follower.sets.length]).toEqual([true, true, 0]);
    edit.revert();
    expect([collection.get(1) === rows[1], follower.sets.length, history.canUndo]).toEqual([true, 1, false]);
    checkEngine();
  });
});

test('a step whose row cannot be compared stays named, and its undo throws and changes nothing', () => {
  const [map, log] = [new LinkedHashMap([[1, { tree: nested(0) }]]), new ArrayList()];
  const history = createHistory([log, map]);
  core.batch(() => [log.add('edited'), map.set(1, { tree: nested(1) })]);
  external(() => map.set(1, { tree: nested(2) }));
  expect(history.undo).toThrow('nested deeper than 512 levels');
  expect([history.canUndo, [...log]]).toEqual([true, ['edited']]);
});

test('whatever user code throws, among pending edits, histories and replicas, every listener stays in step', () => {
  const picks = fc.array(fc.array(fc.nat(9999), { minLength: 12, maxLength: 12 }), { maxLength: 40, size: 'max' });
  const property = fc.property(fc.nat(3), picks, (kind, all) => {
    const failure = new Error('user code');
    let fuse = -1;
    const risk = (value) => {
      if (fuse-- === 0) throw failure;
      return value;
    };
    const rowOf = (id, a, b) => Object.defineProperty({ id, a }, 'b', { enumerable: true, get: () => risk(b) });
    const rows = range(5).map((id) => rowOf(id, 0, 0));
    const pairs = (some) => some.map((row) => [row.id, row]);
    const key = ({ id }) => risk(id);
    const collection = [
      () => new LinkedHashMap(pairs(rows)),
      () => new TreeMap(pairs(rows), { comparator: (x, y) => risk(x - y) }),
      () => new core.LinkedHashSet(rows, { key }),
      () => new core.TreeList(rows),
    ][kind]();
    const isMap = kind < 2;
    const history = createHistory(collection);
    const replica = core.createReplica(collection, () => risk());
    const follower = shadow(collection);
    core.setEvictionPolicy(collection, (own) => risk(core.keepLast(6))(own));
    collection.subscribe(() => risk());
    if (kind < 3) core.watchKey(collection, isMap ? 1 : rows[1], () => risk());
    core.watchVersion(
      core.filtered(collection, () => risk(true)),
      () => risk(),
    );
    const pending = [];
    for (const choose of all.map(chooser)) {
      const row = () => rowOf(choose.int(8), choose.int(3), choose.int(3));
      const put = (one) => (isMap ? collection.set(one.id, one) : (collection.update?.(one) ?? collection.set(0, one)));
      const edit = choose.pick([
        () => collection.size > 0 && put(row()),
        () => (isMap ? collection.putAll(pairs(choose.some(3, row))) : collection.addAll(choose.some(3, row))),
        () => collection.delete(isMap ? choose.int(8) : (collection.at(0) ?? row())),
        () =>
          collection.reconcile?.(isMap ? pairs(choose.some(5, row)) : choose.some(5, row), { key, keepEqual: true }),
        () => isMap && core.rekey(collection, choose.int(8), choose.int(8), row()),
      ]);
      const receive = () => {
        replica.take();
        if (collection.size === 0) return;
        const [first] = collection.slice(0, 1);
        const next = rowOf(isMap ? first[0] : first.id, 7, choose.int(3));
        replica.receive([{ type: 'replace', index: 0, items: [isMap ? [next.id, next] : next], previous: [first] }]);
      };
      const action = choose.pick([
        edit,
        () => external(edit),
        () => external(edit),
        () => core.batch(edit, { mergeKey: 'run' }),
        () => core.transaction(edit),
        () => pending.push(optimistic(choose.pick([edit, edit, history.undo]))),
        () => pending.splice(choose.int(pending.length), 1)[0]?.[choose.pick(['confirm', 'revert'])](),
        history.undo,
        history.redo,
        receive,
      ]);
      fuse = choose.int(2) ? choose.int(choose.pick([4, 30])) : -1;
      try {
        action();
      } catch (error) {
        for (const one of error.errors ?? [error]) if (one !== failure) throw one;
      }
      fuse = -1;
      assert.deepEqual(follower.items, collection.toArray());
    }
    checkEngine();
  });
  fc.assert(property, runs(150));
});

test('a key function that throws on its second look at an item leaves the set as it was', () => {
  let looks = 0;
  const set = new core.LinkedHashSet(['a'], { key: (item) => (item === 'b' && ++looks > 1 ? JSON.parse('{') : item) });
  expect(() => set.addAll(['b'])).toThrow(SyntaxError);
  expect([...set]).toEqual(['a']);
});
