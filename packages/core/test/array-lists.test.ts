import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ArrayList, BooleanArrayList, DoubleArrayList, IntArrayList } from '../src/index.js';
import { range, runs, shadow } from './support/tools.js';

describe.each([ArrayList, DoubleArrayList, IntArrayList])('%o', (Type) => {
  test('keeps its items through growth at either end, block edits and trimming', () => {
    const property = fc.property(
      fc.array(fc.tuple(fc.nat(7), fc.nat(999), fc.nat(90)), { size: 'medium' }),
      (steps) => {
        const list = new Type();
        let model = [];
        for (const [kind, place, count] of steps) {
          const index = place % (model.length + 1);
          const block = range(Math.min(count, model.length - index), place);
          const edits = [
            () => [list.insertAll(index, range(count)), model.splice(index, 0, ...range(count))],
            () => range(count).map((item) => [list.addFirst(item), model.unshift(item)]),
            () => range(count).map((item) => [list.add(item), model.push(item), list.removeFirst(), model.shift()]),
            () => [list.removeRange(index, index + block.length), model.splice(index, block.length)],
            () => [list.setElements(index, Float64Array.from(block)), model.splice(index, block.length, ...block)],
            () => [
              list.removeIf((item) => item % 3 === 0),
              model.splice(0, Infinity, ...model.filter((item) => item % 3)),
            ],
            () => (count % 2 ? list.trim(count) : list.ensureCapacity(place)),
            () => {
              list.resize(count, 7);
              model = range(count).map((at) => model[at] ?? 7);
            },
          ];
          edits[kind]();
          expect(list.getElements(0, new Array(model.length))).toEqual(model);
        }
      },
    );
    fc.assert(property, runs(100));
  });

  test('clones, compares, and checks the bounds of a copy', () => {
    const list = new Type([1, 2, 3]);
    const copy = list.clone();
    copy.add(0);
    expect([copy instanceof Type, list.compareTo(copy), copy.compareTo([1, 3]), list.compareTo([1, 2, 3])]).toEqual([
      true,
      -1,
      -1,
      0,
    ]);
    expect([...list.getElements(1, new Float64Array(4), 1, 2)]).toEqual([0, 2, 3, 0]);
    for (const bad of [
      () => list.getElements(2, [0, 0]),
      () => list.setElements(2, [0, 0]),
      () => list.resize(-1),
      () => list.ensureCapacity(NaN),
    ]) {
      expect(bad).toThrow(RangeError);
    }
  });
});

test.each([
  [IntArrayList, 1.5, RangeError],
  [IntArrayList, 2 ** 31, RangeError],
  [IntArrayList, NaN, RangeError],
  [IntArrayList, 1n, TypeError],
  [DoubleArrayList, '1', TypeError],
  [DoubleArrayList, null, TypeError],
  [BooleanArrayList, 1, TypeError],
])('%o refuses %o by every route', (Type, bad, error) => {
  const list = new Type();
  list.resize(2);
  const [good] = list;
  const routes = [
    () => new Type([bad]),
    () => list.add(bad),
    () => list.reversed().subList(0, 1).addFirst(bad),
    () => list.set(0, bad),
    () => list.insertAll(0, [good, bad]),
    () => list.setElements(0, [good, bad]),
    () => list.replaceAll(() => bad),
    () => list.reconcile([bad]),
    () => list.resize(3, bad),
    () => list.listIterator().add(bad),
  ];
  for (const route of routes) expect(route).toThrow(error);
  expect([...list]).toEqual([good, good]);
});

test('a typed array of another kind is checked, as a source and as a target', () => {
  expect(() => new IntArrayList(Float64Array.of(0.5))).toThrow(RangeError);
  expect(() => new IntArrayList(new DoubleArrayList([0.5]))).toThrow(RangeError);
  expect(() => new BooleanArrayList(Uint8Array.of(1))).toThrow(TypeError);
  expect(() => new DoubleArrayList([0.5]).getElements(0, new Int32Array(1))).toThrow(TypeError);
});

test('wrap and elements share memory, and capacity follows ensureCapacity and trim', () => {
  const array = Int32Array.of(1, 2, 0);
  const list = IntArrayList.wrap(array, 2);
  list.add(3);
  expect([list.elements() === array, [...array]]).toEqual([true, [1, 2, 3]]);
  list.ensureCapacity(100);
  const { buffer } = list.elements();
  list.addAll(range(97));
  expect([list.elements().buffer === buffer, buffer.byteLength]).toEqual([true, 400]);
  list.resize(10);
  list.trim();
  expect([list.elements().buffer.byteLength, new DoubleArrayList(list).elements().buffer.byteLength]).toEqual([40, 80]);
  expect(() => IntArrayList.wrap(array, 4)).toThrow(RangeError);
  expect(() => DoubleArrayList.wrap(array)).toThrow('no Float64Array');
});

test('a list can take a block of its own memory, and its records are plain arrays', () => {
  const list = new DoubleArrayList([1, 2, 3]);
  list.ensureCapacity(20);
  const follower = shadow(list);
  list.insertAll(1, list.elements());
  expect(follower.changes()).toEqual([{ type: 'insert', index: 1, items: [1, 2, 3] }]);
  expect([...list]).toEqual([1, 1, 2, 3, 2, 3]);
});

test('the numeric sort is the same with and without listeners', () => {
  for (const observed of [false, true]) {
    const list = new DoubleArrayList([NaN, 10, 0, -0, 9]);
    if (observed) shadow(list);
    expect([list.sort(), list.sort(), [...list]]).toEqual([true, false, [-0, 0, 9, 10, NaN]]);
  }
});

test('ArrayList searches by identity, or by its equals option, in views and clones too', () => {
  const items = [{ id: 1 }, { id: 2 }];
  const list = new ArrayList(items, { equals: (a, b) => a.id === b.id });
  expect([
    new ArrayList(items).has({ id: 2 }),
    list.reversed().indexOf({ id: 2 }),
    list.clone().has({ id: 1 }),
  ]).toEqual([false, 0, true]);
  expect([list.removeAll([{ id: 1 }]), list.equals([{ id: 2 }])]).toEqual([true, true]);
});
