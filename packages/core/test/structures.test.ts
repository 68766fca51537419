import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SOURCE } from '../src/collections/brand.js';
import * as core from '../src/index.js';
import { CountedTree } from '../src/structures/counted-tree.js';
import { collected, range, runs, useTinyNodes } from './support/tools.js';

useTinyNodes();

/** Checks every invariant below `node`, and returns its height. */
function checkNode(tree, node = tree.root) {
  const { children, items } = node;
  assert.ok(items.length <= tree.width && items.length >= (node.parent || children ? 2 : 0), 'fill');
  if (!children) {
    assert.deepEqual([node.size, node.column?.length ?? items.length], [items.length, items.length]);
    return 1;
  }
  const facts = children.map((child) => [child.parent === node, child.slot, child.size, child.items[0]]);
  assert.deepEqual(
    facts,
    items.map((first, slot) => [true, slot, node.sizes[slot], first]),
  );
  assert.equal(
    node.size,
    node.sizes.reduce((a, b) => a + b),
  );
  const heights = new Set(children.map((child) => checkNode(tree, child)));
  assert.equal(heights.size, 1, 'leaves at one depth');
  return [...heights][0] + 1;
}

test('a counted tree agrees with an array, keeps its invariants and finds each item from its leaf', () => {
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(3), fc.nat(), fc.nat(), fc.nat(40)), { size: 'medium' }),
    (steps) => {
      const leaves = new Map();
      const tree = new CountedTree((item, leaf) => leaves.set(item, leaf));
      const model = [];
      let made = 0;
      const fresh = (count) => range(count).map(() => made++);
      for (const [kind, first, second, length] of steps) {
        const index = first % (model.length + 1);
        const count = Math.min(length, model.length - index);
        const items = fresh(kind === 0 ? length : count);
        if (kind === 0) tree.insert(index, items) ?? model.splice(index, 0, ...items);
        if (kind === 1) tree.remove(index, count) ?? model.splice(index, count);
        if (kind === 2) tree.replace(index, items) ?? model.splice(index, count, ...items);
        if (kind === 3 && count > 0)
          tree.move(index, second % model.length) ?? model.splice(second % model.length, 0, ...model.splice(index, 1));
        checkNode(tree);
        assert.deepEqual(tree.toArray(), model);
        assert.deepEqual(
          model.map((item) => tree.positionOf(item, leaves.get(item))),
          range(model.length),
        );
      }
    },
  );
  fc.assert(property, runs(150));
});

test('the trees shrink again after mass removal', () => {
  const keys = range(2000).map((n) => (n * 7919) % 2000);
  const [list, map, linked] = [new core.TreeList(keys), new core.TreeMap(), new core.LinkedHashSet(keys)];
  for (const key of keys) map.set(key, -key);
  linked.move(0, 1);
  linked.at(1000);
  const trees = [list[SOURCE].data, map[SOURCE].data.tree, linked[SOURCE].data.index];
  for (const tree of trees) expect(checkNode(tree)).toBeGreaterThan(5);
  for (const key of keys) if (key % 700) for (const collection of [list, map, linked]) collection.delete(key);
  expect(trees.map((tree) => checkNode(tree))).toEqual([1, 1, 1]);
  expect(`${map}`).toBe('{0=0, 700=-700, 1400=-1400}');
});

test('removed items can be collected, from every structure and from views', async () => {
  const comparator = (a, b) => a.id - b.id;
  const collections = [
    'ArrayList',
    'ArrayDeque',
    'TreeList',
    'LinkedList',
    'LinkedHashSet',
    'TreeSet',
    'LinkedHashMap',
    'TreeMap',
  ].map((name) => new core[name]([], { comparator }));
  const itemOf = (item) => item[0] ?? item;
  for (const collection of collections) {
    const ordered = core.sorted(
      core.filtered(core.mapped(collection, itemOf), () => true),
      comparator,
    );
    core.grouped(core.sliced(core.distinct(ordered), 0, 30), ({ id }) => id % 3).subscribe(() => {});
  }
  const fillAndThin = () => {
    const items = range(60).map((id) => ({ id }));
    const leaving = items.filter(({ id }) => id % 10 !== 5);
    for (const collection of collections) {
      for (const item of items) collection.put ? collection.put(item, item) : collection.add(item);
      for (const item of leaving) collection.delete(item);
    }
    return leaving.map((item) => new WeakRef(item));
  };
  expect([await collected(fillAndThin()), collections.map(({ size }) => size)]).toEqual([true, Array(8).fill(6)]);
});

test('a LinkedList walks O(1) links for each step and edit of a cursor, beside a second cursor', () => {
  const list = new core.LinkedList(range(2000));
  const walk = vi.spyOn(list[SOURCE].data, 'walk');
  const [front, back] = [list.listIterator(), list.listIterator(2000)];
  while (front.hasNext()) front.set(front.next() + back.previous());
  for (const cursor = list.listIterator(); cursor.hasNext(); cursor.add(0)) {
    cursor.next();
    cursor.remove();
  }
  expect(walk.mock.calls.reduce((sum, [, steps]) => sum + Math.abs(steps), 0)).toBeLessThan(10 * 2000);
  expect(new Set(list)).toEqual(new Set([0]));
});

test('integer keys, whether indexed directly or hashed, behave as in a native Map', () => {
  const key = fc.oneof(
    { arbitrary: fc.nat(150), weight: 8 },
    fc.constantFrom(-0, -1, 1.5, '1', 1n, 2 ** 31, 2 ** 32 + 1, NaN),
  );
  const property = fc.property(fc.array(fc.tuple(fc.nat(3), key), { maxLength: 200, size: 'max' }), (steps) => {
    const [ours, native] = [new core.LinkedHashMap(), new Map()];
    for (const [step, [kind, each]] of steps.entries()) {
      if (kind === 0) assert.equal(ours.delete(each), native.delete(each));
      else for (const map of [ours, native]) map.set(each, step);
    }
    assert.deepEqual([...ours], [...native]);
    for (const each of [...range(160), ...steps.map(([, used]) => used)])
      assert.equal(ours.get(each), native.get(each));
  });
  fc.assert(property, runs(200));
});

test('sorting is stable at any length', () => {
  const property = fc.property(fc.array(fc.nat(9), { maxLength: 300, size: 'max' }), (ranks) => {
    const items = ranks.map((rank, id) => ({ rank, id }));
    const byRank = (a, b) => a.rank - b.rank;
    const list = new core.ArrayList(items);
    list.sort(byRank);
    assert.deepEqual([...list], items.toSorted(byRank));
  });
  fc.assert(property, runs(100));
});
