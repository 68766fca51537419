import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as core from '../src/index.js';
import { ArrayList, ConcurrentModificationError, LinkedHashMap, LinkedHashSet, TreeSet } from '../src/index.js';
import { range, rollBack, runs, useTinyNodes } from './support/tools.js';

useTinyNodes();

const steps = fc.array(
  fc.tuple(fc.constantFrom('next', 'next', 'set', 'set', 'delete', 'delete', 'delete', 'clear'), fc.nat(11)),
  { size: 'medium' },
);

test('a linked map iterates exactly as a native one, whatever is added and deleted mid-loop', () => {
  const property = fc.property(steps, (actions) => {
    const entries = range(8).map((key) => [key, 0]);
    const maps = [new Map(entries), new LinkedHashMap(entries)];
    const loops = maps.map((map) => map.entries());
    for (const [step, [name, key]] of actions.entries()) {
      if (name === 'next') expect(loops[1].next()).toEqual(loops[0].next());
      else for (const map of maps) map[name](key, step);
    }
  });
  fc.assert(property, runs(300));
});

test('a rollback leaves a loop over a linked map where it was, in either direction', () => {
  const edit = (map, [name, key]) => {
    if (name === 'next') map.sequencedKeySet().removeIf((other) => Math.abs(other - key) < 2);
    else map[name](key, 0);
  };
  const property = fc.property(fc.array(fc.tuple(fc.boolean(), steps)), fc.boolean(), (rounds, backward) => {
    const [plain, tried] = range(2).map(() => new LinkedHashMap(range(12).map((key) => [key, 0])));
    const loops = [plain, tried].map((map) => (backward ? map.reversed() : map).keys());
    for (const [fails, actions] of rounds) {
      expect(loops[1].next()).toEqual(loops[0].next());
      for (const map of [plain, tried]) for (const action of actions.slice(0, 1)) edit(map, action);
      if (!fails) continue;
      rollBack(() => {
        for (const action of actions.slice(1, 4)) edit(tried, action);
        rollBack(() => actions.slice(4).map((action) => edit(tried, action)));
      });
    }
    expect([...loops[1]]).toEqual([...loops[0]]);
  });
  fc.assert(property, runs(300));
});

test('an undo that puts back the item in hand ends the loop, where it would repeat for ever', () => {
  const set = new LinkedHashSet([1, 2, 3]);
  const history = core.createHistory([set]);
  const loop = set.values();
  loop.next();
  set.delete(3);
  history.undo();
  expect(loop.next().value).toBe(2);
  set.delete(2);
  history.undo();
  expect(() => loop.next()).toThrow(ConcurrentModificationError);
});

test('a loop over groups visits each that lasts once, whatever the source does meanwhile', () => {
  const property = fc.property(steps, fc.boolean(), (actions, backward) => {
    const list = new ArrayList(range(12));
    const groups = core.grouped(list, (n) => n % 5);
    const visited = [];
    for (const [key, group] of backward ? groups.reversed() : groups) {
      expect(groups.get(key)).toBe(group);
      visited.push(key);
      for (const [name, n] of actions.splice(0, 3)) {
        if (name === 'set') list.addFirst(n);
        else list.removeIf((item) => (name === 'next' ? item === n : item % 5 === n));
      }
    }
    expect(new Set(visited).size).toBe(visited.length);
    expect(visited).toEqual(expect.arrayContaining([...groups.keys()]));
  });
  fc.assert(property, runs(300));
});

test('a loop finds its place after thousands of removals, in either direction', () => {
  const set = new LinkedHashSet(range(5000));
  const loops = [set.values(), set.reversed().values()];
  for (const loop of loops) loop.next();
  set.removeIf((n) => n % 2000 !== 1000);
  expect(loops.map((loop) => [...loop])).toEqual([
    [1000, 3000],
    [3000, 1000],
  ]);
});

test('a tree loop goes on from the key that it visited last', () => {
  const property = fc.property(steps, fc.boolean(), (actions, backward) => {
    const set = new TreeSet(range(12));
    const view = backward ? set.subSet(2, 10).reversed() : set;
    const loop = view.values();
    let last = loop.next().value;
    for (const [name, key] of actions) {
      if (name !== 'next') set[name === 'set' ? 'add' : name](key);
      else if (last !== undefined) {
        last = view.higher(last);
        expect(loop.next().value).toBe(last);
      }
    }
  });
  fc.assert(property, runs(300));
});

test.each([
  ['a move in a set', () => new LinkedHashSet([1, 2, 3]), (set) => set.addLast(1)],
  ['a sort of a set', () => new LinkedHashSet([3, 2, 1]), (set) => set.sort()],
  [
    'an access',
    () =>
      new LinkedHashMap(
        [
          [1, 1],
          [2, 2],
        ],
        { accessOrder: true },
      ),
    (map) => map.get(1),
  ],
  ['an add to a list', () => new ArrayList([1, 2]), (list) => list.add(3)],
  ['a poll from a deque', () => new core.ArrayDeque([1, 2]), (deque) => deque.pollFirst()],
  ['a native sort', () => new core.IntArrayList([2, 1]), (list) => list.sort()],
])('%s ends a loop at its next step, but not one over a snapshot', (_name, create, edit) => {
  const collection = create();
  const loops = [collection, collection.reversed(), core.filtered(collection, () => true)].map((side) =>
    side[Symbol.iterator](),
  );
  for (const _item of core.snapshot(collection).slice(0, 1)) edit(collection);
  for (const loop of loops) expect(() => loop.next()).toThrow(ConcurrentModificationError);
});

test('setting items mid-loop is safe, and is seen, in views too', () => {
  const list = new ArrayList([1, 2, 3]);
  const loops = [list, core.sliced(list, 0), core.concatenated(list)].map((side) => side[Symbol.iterator]());
  for (const loop of loops) loop.next();
  list.set(2, 9);
  expect(loops.map((loop) => [...loop])).toEqual([
    [2, 9],
    [2, 9],
    [2, 9],
  ]);
});

test('a sub-list and a cursor fail after a structural edit by another route', () => {
  const list = new ArrayList(range(6));
  const outer = list.subList(1, 5);
  const [inner, sibling, cursor] = [outer.subList(1, 3), list.subList(0, 1), list.listIterator()];
  inner.add(9);
  expect([...outer]).toEqual([1, 2, 3, 9, 4]);
  outer.removeFirst();
  for (const use of [() => inner.size, () => sibling.add(1), () => cursor.next()])
    expect(use).toThrow(ConcurrentModificationError);
});

test('a callback that edits the collection stops a bulk call', () => {
  const list = new ArrayList([1, 2]);
  expect(() => list.removeIf(() => list.size > 2 || list.add(3))).toThrow(ConcurrentModificationError);
  expect([...list]).toEqual([1, 2, 3]);
});

test.each([false, true])('a loop over a view ends on a shift and survives a replacement (observed: %s)', (observed) => {
  for (const create of [
    (list) => core.sliced(list, 0, 2),
    (list) => core.filtered(list, (n) => n < 50),
    (list) => core.mapped(list, String),
  ]) {
    const list = new ArrayList([1, 2, 3, 4]);
    const view = create(list);
    if (observed) view.subscribe(() => {});
    const loop = view[Symbol.iterator]();
    list.set(0, 11);
    expect(Number(loop.next().value)).toBe(11);
    list.removeRange(0, 2);
    list.addAll([5, 6]);
    expect(() => loop.next()).toThrow(ConcurrentModificationError);
  }
});

test('a loop that stepped onto an item which a rollback withdraws repeats nothing', () => {
  const set = new LinkedHashSet([0, 1]);
  const loop = set.values();
  loop.next();
  rollBack(() => [set.clear(), set.add(9), loop.next()]);
  expect(() => loop.next()).toThrow(ConcurrentModificationError);
});
