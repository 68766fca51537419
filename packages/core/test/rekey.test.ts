import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as core from '../src/index.js';
import { batch, createHistory, LinkedHashMap, optimistic, rekey, TreeMap } from '../src/index.js';
import { checkNamedSteps, editAtRandom, external } from './support/rows.js';
import { chooser, range, rollBack, runs, shadow, useTinyNodes } from './support/tools.js';

useTinyNodes();

describe.each([LinkedHashMap, TreeMap])('%O', (Class) => {
  test('a pending insert keeps its later edit and both undo steps', () => {
    const map = new Class();
    const history = createHistory(map);
    const insert = optimistic(() => map.set(-1, { id: -1, done: false }), { label: 'Add' });
    const tick = optimistic(() => map.set(-1, { id: -1, done: true }), { label: 'Tick' });
    const follower = shadow(map);
    external(() => [rekey(map, -1, 9, { id: 9, done: false, at: 5 }), insert.confirm()]);
    expect([[...map], follower.sets.length]).toEqual([[[9, { id: 9, done: true, at: 5 }]], 1]);
    tick.confirm();
    expect(history.past.toArray()).toEqual([{ label: 'Add' }, { label: 'Tick' }]);
    expect([history.undo(), [...map]]).toEqual([true, [[9, { id: 9, done: false, at: 5 }]]]);
    expect([history.undo(), map.size, history.redo(), [...map.keys()]]).toEqual([true, 0, true, [9]]);
  });

  test('reverts find the entry under its new key', () => {
    const map = new Class();
    const insert = optimistic(() => map.set(-1, 'a'));
    const change = optimistic(() => map.set(-1, 'b'));
    rekey(map, -1, 9);
    change.revert();
    expect([...map]).toEqual([[9, 'a']]);
    insert.revert();
    expect(map.size).toBe(0);
  });

  test.each([batch, optimistic])('an absent entry comes back with its new key and fields, after %O', (edit) => {
    const map = new Class([[-1, { id: -1, title: 'a' }]]);
    const history = createHistory(map);
    const removal = edit(() => void map.delete(-1));
    expect([rekey(map, -1, 9, { id: 9, title: 'a' }), map.size]).toEqual([false, 0]);
    external(() => map.set(-1, { id: -1 }));
    (removal?.revert ?? history.undo)();
    expect(new Map(map)).toEqual(
      new Map([
        [9, { id: 9, title: 'a' }],
        [-1, { id: -1 }],
      ]),
    );
  });

  test('an entry that has the key gives way, with its pending edits', () => {
    const map = new Class([[1, 'mine']]);
    const history = createHistory(map);
    const edit = optimistic(() => map.set(9, 'pushed'));
    expect([external(() => rekey(map, 1, 9)), [...map], history.canUndo]).toEqual([true, [[9, 'mine']], false]);
    edit.revert();
    expect([...map]).toEqual([[9, 'mine']]);
  });

  test('a pending removal also hides the echo that came under the new key', () => {
    const map = new Class();
    const insert = optimistic(() => map.set(-1, { n: 1 }));
    const removal = optimistic(() => map.delete(-1));
    external(() => map.set(9, { n: 1 }));
    external(() => [rekey(map, -1, 9), insert.confirm()]);
    expect(map.size).toBe(0);
    removal.revert();
    expect([...map]).toEqual([[9, { n: 1 }]]);
  });

  test('an absent entry follows two renames', () => {
    const map = new Class([[-1, { id: -1 }]]);
    const history = createHistory(map);
    map.delete(-1);
    rekey(map, -1, 8, { id: 8 });
    rekey(map, 8, 9, { id: 9 });
    expect([history.undo(), [...map]]).toEqual([true, [[9, { id: 9 }]]]);
  });

  test('a pending change stays on top of the new value, also beneath a pending removal', () => {
    const map = new Class();
    const [insert] = [1, 2].map((n) => optimistic(() => map.set(-1, { id: -1, n })));
    const removal = optimistic(() => map.delete(-1));
    rekey(map, -1, 9, { id: 9, n: 1 });
    insert.confirm();
    removal.revert();
    expect([...map]).toEqual([[9, { id: 9, n: 2 }]]);
  });

  test('a new entry under the old key is another one, also if that key had left before', () => {
    const map = new Class([[2, { a: 0 }]]);
    createHistory(map);
    map.delete(2);
    optimistic(() => map.set(2, { a: 1 }));
    rekey(map, 2, 4);
    external(() => map.set(3, { a: 11 }));
    rekey(map, 3, 4);
    optimistic(() => map.set(2, { a: 14 }));
    external(() => map.set(2, { a: 19 }));
    expect([map.size, map.get(4), map.get(2)]).toEqual([2, { a: 11 }, { a: 14 }]);
  });

  test('a rollback takes back the rename of an absent entry', () => {
    const map = new Class();
    const history = createHistory(map);
    map.set(2, 'x');
    history.undo();
    rollBack(() => rekey(map, 2, 3));
    rekey(map, 3, 5);
    expect([history.redo(), [...map]]).toEqual([true, [[2, 'x']]]);
  });

  test('inside optimistic it can be reverted', () => {
    const map = new Class([[1, 'a']]);
    optimistic(() => rekey(map, 1, 2, 'b')).revert();
    expect([...map]).toEqual([[1, 'a']]);
  });

  test('a map whose keys are renamed at random behaves as one whose keys stay', () => {
    const picks = fc.array(fc.array(fc.nat(9999), { minLength: 17, maxLength: 17 }), { maxLength: 40, size: 'max' });
    const property = fc.property(picks, (all) => {
      const [renamed, plain] = [true, false].map((renames) => createSide(Class, renames));
      for (const numbers of all) assert.deepEqual(renamed(chooser(numbers)), plain(chooser(numbers)));
    });
    fc.assert(property, runs(60));
  });
});

/** Gives a function that makes one random call on a map of rows, and tells what is shown. */
function createSide(Class, renames) {
  let clock = 100;
  const fresh = () => ++clock;
  const keys = new Map();
  const keyOf = (name) => keys.get(name) ?? name;
  const map = new Class(range(5).map((name) => [name, { name, a: fresh(), b: fresh() }]));
  const isLinked = Class === LinkedHashMap;
  const rows = () => (isLinked ? [...map.values()] : [...map.values()].sort((x, y) => x.name - y.name));
  const table = {
    keyed: true,
    rows,
    insert: (row, index) => (isLinked ? map.insert(index, keyOf(row.name), row) : map.set(keyOf(row.name), row)),
    remove: (name) => map.delete(keyOf(name)),
    replace: (row) => map.set(keyOf(row.name), row),
    ...(isLinked && {
      move: (name, to) => map.move(map.indexOf(keyOf(name)), to),
      sort: (compare) => map.sort((x, y) => compare(x[1], y[1])),
    }),
  };
  const [history, follower, pending] = [createHistory(map), shadow(map), []];
  return (choose) => {
    const edit = () => editAtRandom(table, choose, fresh);
    const rename = () => {
      const [name, to] = [choose.int(12), 1000 * (1 + choose.int(50)) + fresh()];
      if (!renames) return;
      rollBack(() => rekey(map, keyOf(name), -to));
      assert.equal(
        map.has(keyOf(name)),
        (to % 2 ? external : batch)(() => rekey(map, keyOf(name), to)),
      );
      keys.set(name, to);
    };
    choose.pick([
      edit,
      () => external(edit),
      () => batch(edit, { skipHistory: true }),
      () => pending.push(optimistic(choose.pick([edit, edit, history.undo, history.redo]))),
      () => pending.splice(choose.int(pending.length), 1)[0]?.[choose.pick(['confirm', 'revert'])](),
      history.undo,
      history.redo,
      rename,
      rename,
    ])();
    assert.deepEqual(follower.items, map.toArray());
    for (const [key, { name }] of map) assert.equal(key, keyOf(name));
    checkNamedSteps(history, table);
    return [rows(), history.canUndo, history.canRedo];
  };
}

test('a linked map keeps the place, as one change set and no step', () => {
  const map = new LinkedHashMap([...'abc'].map((key) => [key, key]));
  const [history, follower] = [createHistory(map), shadow(map)];
  expect([rekey(map.reversed(), 'b', 'x'), rekey(map, 'b', 'y'), rekey(map, 'x', 'x')]).toEqual([true, false, true]);
  expect([[...map.keys()].join(''), map.get('x'), follower.sets.length, history.canUndo]).toEqual([
    'axc',
    'b',
    1,
    false,
  ]);
});

test('refuses what is no writable map, and a key without an order or outside the range', () => {
  const map = new TreeMap([[1, 'a']]);
  expect(() => rekey(new core.ArrayList([1]), 0, 1)).toThrow('is not a map');
  expect(() => rekey(core.unmodifiable(map), 1, 2)).toThrow('rekey: the collection is read-only');
  expect(() => rekey(map, 1, 'x')).toThrow(/^rekey: .* no natural order/);
  expect(() => rekey(map.headMap(5), 1, 7)).toThrow("rekey: 7 is outside the view's range");
  expect([...map]).toEqual([[1, 'a']]);
});
