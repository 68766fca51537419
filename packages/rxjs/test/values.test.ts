import {
  ArrayList,
  batch,
  keepLast,
  LinkedHashMap,
  LinkedHashSet,
  MruSet,
  setEvictionPolicy,
  snapshot,
  TreeSet,
} from '@sequenced/core';
import { expect, test, vi } from 'vitest';
import {
  observeEvictions,
  observeFirst,
  observeHas,
  observeItems,
  observeLast,
  observeSize,
  observeSlice,
  observeValue,
} from '../src/index.js';
import { errorsOf, valuesOf } from './support.js';

test('size and ends emit the current value, then each new one', () => {
  const list = new ArrayList([NaN]);
  const [sizes, firsts, lasts] = [observeSize, observeFirst, observeLast].map((observe) => valuesOf(observe(list)));
  list.add(2);
  list.set(1, 3);
  list.clear();
  expect(sizes).toEqual([1, 2, 0]);
  expect(firsts).toEqual([NaN, undefined]);
  expect(lasts).toEqual([NaN, 2, 3, undefined]);
});

test("a map's first entry is not emitted for other keys", () => {
  const map = new LinkedHashMap([['a', 1]]);
  const values = valuesOf(observeFirst(map));
  map.set('b', 2).set('a', 3);
  expect(values.map(String)).toEqual(['a,1', 'a,3']);
});

test('observeItems emits the shared snapshot, and skips edits that cancel out', () => {
  const list = new ArrayList([1]);
  const values = valuesOf(observeItems(list));
  batch(() => list.add(2) && list.pop());
  list.add(3);
  expect(values).toEqual([[1], [1, 3]]);
  expect(values[1]).toBe(snapshot(list));
});

test('observeSlice is silent outside its window, and copies only that', () => {
  const list = new ArrayList([...'abcd']);
  const toArray = vi.spyOn(list, 'toArray');
  const [middle, tail] = [valuesOf(observeSlice(list, 1, 3)), valuesOf(observeSlice(list, -2))];
  list.add('e');
  list.addFirst('z');
  expect(middle.map(String)).toEqual(['b,c', 'a,b']);
  expect(tail.map(String)).toEqual(['c,d', 'd,e']);
  expect([...middle, ...tail].every(Object.isFrozen)).toBe(true);
  expect(toArray).not.toHaveBeenCalled();
  expect(() => observeSlice(list, 0.5, 2)).toThrow(new RangeError('observeSlice: the bound 0.5 is not an integer'));
});

test('observeValue and observeHas follow one key, and are no access', () => {
  const map = new LinkedHashMap(Object.entries({ a: 1, b: 2 }), { accessOrder: true });
  const [values, presence] = [valuesOf(observeValue(map, 'a')), valuesOf(observeHas(map, 'a'))];
  expect([...map.keys()]).toEqual(['a', 'b']);
  map.set('b', 3).set('a', 4).delete('a');
  map.set('a', undefined);
  expect(values).toEqual([1, 4, undefined]);
  expect(presence).toEqual([true, false, true]);
});

test('an edit does the same work however many other keys are observed', () => {
  const lookupsWith = (observed) => {
    let lookups = 0;
    const set = new LinkedHashSet([], { key: (item) => ++lookups && item.id });
    const rows = Array.from({ length: observed }, (_, id) => valuesOf(observeHas(set, { id })));
    lookups = 0;
    set.add({ id: 0 });
    expect(rows.filter((values) => values.length > 1)).toEqual([[false, true]]);
    return lookups;
  };
  expect(lookupsWith(10_000)).toBe(lookupsWith(1));
});

test("observeHas works on a list, by its equality, and with observeSlice on a user's own Sequence", () => {
  const list = new ArrayList(['a'], { equals: (a, b) => a.toLowerCase() === b.toLowerCase() });
  const names = ['subscribe', 'reversed', 'toArray', 'at', 'slice', Symbol.iterator];
  const own = Object.fromEntries(names.map((name) => [name, list[name].bind(list)]));
  const observables = [observeHas(list, 'B'), observeHas(own, 'b'), observeSlice(own, 1, 2)];
  const [inList, inOwn, windows] = observables.map((observable) => valuesOf(observable));
  list.add('b');
  list.add('b');
  expect(inList).toEqual([false, true]);
  expect(inOwn).toEqual([false, true]);
  expect(windows).toEqual([[], ['b']]);
});

test('observeEvictions emits evicted items only', () => {
  const recent = new MruSet([], { capacity: 2 });
  const cache = new LinkedHashMap();
  setEvictionPolicy(cache, keepLast(1));
  const [items, entries] = [valuesOf(observeEvictions(recent)), valuesOf(observeEvictions(cache))];
  for (const item of [1, 2, 3]) recent.add(item);
  recent.delete(2);
  cache.set('a', 1).set('b', 2).clear();
  expect(items).toEqual([1]);
  expect(entries).toEqual([['a', 1]]);
});

test('a read that throws fails the stream', () => {
  expect(errorsOf(observeHas(new TreeSet([1]), 'text'))).toEqual([expect.any(TypeError)]);
});
