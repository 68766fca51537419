import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as core from '../src/index.js';
import { ArrayList, LinkedHashMap, LinkedHashSet, TreeMap, TreeSet } from '../src/index.js';
import { runs, shadow, useTinyNodes } from './support/tools.js';

useTinyNodes();

test('the set methods follow ES2025, in their order too', () => {
  const numbers = fc.uniqueArray(fc.nat(7));
  const property = fc.property(numbers, numbers, fc.constantFrom(LinkedHashSet, TreeSet), (first, b, Type) => {
    const set = new Type(first);
    const a = [...set];
    const [within, outside] = [true, false].map(
      (wanted) => (items, others) => items.filter((item) => others.includes(item) === wanted),
    );
    for (const other of [new Set(b), new LinkedHashMap(b.map((key) => [key, 0]))]) {
      expect([...set.union(other)]).toEqual([...a, ...outside(b, a)]);
      expect([...set.intersection(other)]).toEqual(a.length <= b.length ? within(a, b) : within(b, a));
      expect([...set.difference(other)]).toEqual(outside(a, b));
      expect([...set.symmetricDifference(other)]).toEqual([...outside(a, b), ...outside(b, a)]);
      expect([set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)]).toEqual(
        [outside(a, b), outside(b, a), within(a, b)].map(({ length }) => length === 0),
      );
    }
  });
  fc.assert(property, runs(200));
  expect(() => new LinkedHashSet().union([1])).toThrow('union: [1] is not a set');
});

test('a set with a key keeps its first element until update, and uses the key in the set methods', () => {
  const old = { id: 1, title: 'old' };
  const set = new LinkedHashSet([old], { key: (track) => track.id });
  const others = new Set([{ id: 1 }, { id: 2 }]);
  expect([set.add({ id: 1 }), set.union(others).size, [...set.intersection(others)], set.isSubsetOf(others)]).toEqual([
    false,
    2,
    [old],
    true,
  ]);
  expect([set.update({ id: 2 }), set.update({ id: 1, title: 'new' }), set.getFirst().title]).toEqual([
    false,
    true,
    'new',
  ]);
});

test('range views report only their own changes, in their own indexes', () => {
  const bound = fc.nat(20);
  const edits = fc.array(fc.tuple(fc.boolean(), fc.array(fc.tuple(bound, fc.nat(2)))));
  const property = fc.property(
    bound,
    bound,
    fc.boolean(),
    fc.boolean(),
    edits,
    (from, length, fromInclusive, toInclusive, steps) => {
      const map = new TreeMap();
      const to = from + length;
      const view = map.subMap(from, to, { fromInclusive, toInclusive }).reversed();
      const follower = shadow(view);
      for (const [isPut, entries] of steps) {
        const [before, version] = [JSON.stringify(view), view.version];
        if (isPut) map.putAll(entries);
        else map.sequencedKeySet().removeAll(entries.map(([key]) => key));
        const expected = [...map].filter(
          ([key]) => (fromInclusive ? key >= from : key > from) && (toInclusive ? key <= to : key < to),
        );
        const changed = JSON.stringify(view) !== before;
        expect([follower.items, follower.take().length, view.version > version]).toEqual([
          expected.reverse(),
          +changed,
          changed,
        ]);
      }
    },
  );
  fc.assert(property, runs(200));
});

test('natural order covers five types, and refuses the rest without a change', () => {
  for (const items of [
    [2, 10],
    ['B', 'a'],
    [2n, 10n],
    [false, true],
    [new Date(2), new Date(10)],
  ]) {
    expect([...new TreeSet(items.toReversed())]).toEqual(items);
  }
  for (const bad of [NaN, undefined, null, {}, new Date(NaN), Symbol('s')]) {
    expect(() => new TreeSet().add(bad)).toThrow(TypeError);
    expect(() => new TreeMap([[1, 1]]).set(bad, 1)).toThrow(TypeError);
  }
  const set = new TreeSet([1]);
  expect(() => set.addAll([2, '3'])).toThrow(/"3".*no natural order/);
  expect(() => set.headSet(5).addAll([2, 7])).toThrow('addAll: 7 is outside');
  expect([[...set], set.equals(new Set(['1']))]).toEqual([[1], false]);
  expect(() => new ArrayList([1, 'a']).sort()).toThrow(TypeError);
});

test('a comparator decides order and identity, for any key', () => {
  const comparator = (a, b) => String(a).toLowerCase().localeCompare(String(b).toLowerCase());
  const map = new TreeMap(
    [
      ['b', 1],
      [undefined, 2],
      ['B', 3],
    ],
    { comparator },
  );
  expect([[...map], map.comparator, new TreeSet().comparator]).toEqual([
    [
      ['b', 3],
      [undefined, 2],
    ],
    comparator,
    undefined,
  ]);
  expect(map.reversed().comparator('a', 'b')).toBe(1);
});

test('read-only views of trees stay read-only through every range', () => {
  const view = core
    .unmodifiable(new TreeMap([[1, 1]]))
    .reversed()
    .headMap(0)
    .tailMap(5);
  for (const write of [
    () => view.set(1, 2),
    () => view.sequencedKeySet().reversed().clear(),
    () => core.createHistory([view]),
  ]) {
    expect(write).toThrow(core.UnsupportedOperationError);
  }
});

test('guards and equality tell the kinds apart', () => {
  const values = [core.listOf(1), new TreeSet([1]), new LinkedHashMap([[1, 1]]), new Set([1]), [1], null];
  const verdicts = (guard) => values.map((value) => +guard(value)).join('');
  expect([core.isSequence, core.isSequencedCollection, core.isSequencedSet, core.isSequencedMap].map(verdicts)).toEqual(
    ['111000', '110000', '010000', '001000'],
  );
  expect(values.slice(0, 3).map((one) => verdicts((other) => one.equals(other)))).toEqual([
    '100010',
    '010100',
    '001000',
  ]);
  expect([
    core.sequenceEquals(values[2], new TreeMap([[1, 1]])),
    core.sequenceEquals(core.listOf(1, 2), core.listOf(2, 1)),
  ]).toEqual([true, false]);
});

test('the console, JSON and strings show the contents', () => {
  const map = new LinkedHashMap([['a', new ArrayList([1])]]);
  expect([inspect(map), inspect(map.sequencedKeySet()), JSON.stringify(map), `${map}`]).toEqual([
    "LinkedHashMap(1) { 'a' => ArrayList(1) [ 1 ] }",
    "Set(1) [ 'a' ]",
    '[["a",[1]]]',
    '{a=[1]}',
  ]);
  const list = new ArrayList();
  list.add(list);
  expect([`${list}`, inspect(list, { depth: 0 })]).toEqual(['[(this Collection)]', 'ArrayList(1) [ [ArrayList] ]']);
});

test.each([
  [() => new TreeSet([1]).add('a'), 'add: "a" and 1 have no natural order'],
  [() => new TreeMap().put(NaN, 1), 'put: NaN cannot be a key'],
  [() => new ArrayList([{}, {}]).sort(), 'sort: {} and {}'],
  [() => new core.IntArrayList().push(0.5), 'push: 0.5 is not a 32-bit integer'],
  [() => new ArrayList().insertAll(undefined, []), 'insertAll: index undefined'],
  [() => new ArrayList().reconcile([], { key: 'id' }), 'reconcile: "id" is not a function'],
  [() => new TreeSet([], (a, b) => b - a), 'is not an options object'],
  [() => new TreeSet().headSet(1, true), 'headSet: true is not an options object'],
  [() => new core.MruSet([], 5), 'constructor: 5 is not an options object'],
  [() => new LinkedHashMap([1]), 'constructor: 1 is not a [key, value] entry'],
  [() => core.snapshot([1]), 'snapshot: [1] is not a Sequence'],
  [() => new LinkedHashSet([1]).moveBefore({ id: 7 }, 1), 'moveBefore: {id: 7} is not present'],
  [() => new TreeSet([[NaN, undefined, [[1]]]]), '[NaN, undefined, [[…]]] have no natural order'],
  [() => new core.IntArrayList().add(1n), 'add: 1n is not a number'],
  [() => new ArrayList([1]).get(0n), 'get: index 0n'],
  [() => new core.IntArrayList([1]).get(0n), 'get: index 0n'],
  [() => new ArrayList().removeIf(new Array(1e5).fill(0)), /^removeIf: .{80}… is not a function$/],
  [() => new ArrayList().getElements(0), 'getElements: the target undefined'],
  [() => new ArrayList([1]).compareTo(['a']), 'compareTo: 1 and "a"'],
  [() => new ArrayList().compareTo([], 5), 'compareTo: 5 is not a function'],
  [() => core.aggregated(new ArrayList()), 'aggregated: undefined is not a function'],
  [() => core.invertChanges({ changes: [] }), 'invertChanges: {changes: []} is not iterable'],
  [() => core.listCopyOf(5), 'listCopyOf: 5 is not iterable'],
  [() => core.batch(() => {}, 'Add'), 'batch: "Add" is not an options object'],
  [() => core.transaction(() => {}, 'Add'), 'transaction: "Add" is not an options object'],
  [() => core.watchKey(new ArrayList([1]), 1, () => {}), 'watchKey: [1] has no keys'],
  [() => new core.BlockingDeque().drainTo(new Set()), 'drainTo: [object Set] is neither'],
])('a message names the operation and the value: %#', (call, message) => {
  expect(call).toThrow(message);
});

test('errors are named after their class', () => {
  for (const name of [
    'NoSuchElementError',
    'UnsupportedOperationError',
    'ConcurrentModificationError',
    'IllegalStateError',
  ]) {
    expect(new core[name]().name).toBe(name);
  }
});

test('a key that has no order with the others gets an error that names the call', () => {
  const set = new TreeSet([1, 2]);
  const map = new TreeMap([[1, 1]]);
  const sides = ['lower', 'floor', 'ceiling', 'higher'];
  const setCalls = [...sides, 'add', 'has', 'delete', 'indexOf', 'headSet', 'tailSet', 'subSet'];
  const mapCalls = sides.flatMap((side) => [`${side}Key`, `${side}Entry`]);
  mapCalls.push('set', 'put', 'get', 'has', 'delete', 'indexOf', 'headMap', 'tailMap', 'subMap');
  for (const [subjects, calls] of [
    [[set, set.reversed(), set.tailSet(0)], setCalls],
    [[map, map.reversed(), map.headMap(9)], mapCalls],
  ]) {
    for (const subject of subjects) {
      for (const call of calls) {
        const second = call.startsWith('sub') ? 'x' : undefined;
        expect(() => subject[call]('x', second)).toThrow(new RegExp(`^${call}: .*"x"`));
      }
    }
  }
  expect(() => new TreeSet().subSet(1, 'x')).toThrow(/^subSet: 1 and "x"/);
});

test("a tree's set methods go by its own order, whichever side is larger", () => {
  const comparator = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());
  const keys = new TreeMap([['a', 1]], { comparator }).sequencedKeySet();
  const upper = new Set(['A']);
  expect([keys.difference(upper), keys.symmetricDifference(upper), keys.intersection(upper)]).toEqual([
    new Set(),
    new Set(),
    new Set(['a']),
  ]);

  const dates = new TreeSet([new Date(1)]);
  const copy = new Set([new Date(1)]);
  expect([dates.isSubsetOf(copy), dates.difference(copy).size]).toEqual([true, 0]);

  expect(() => keys.union(new Set([1]))).toThrow('toLowerCase');
  expect(new TreeSet([1]).isDisjointFrom(new TreeSet(['a', 'b']))).toBe(true);
  const numbers = new TreeSet([1, 2]);
  expect([numbers.isDisjointFrom(new Set(['a'])), numbers.union(new Set(['a']))]).toEqual([true, new Set([1, 2, 'a'])]);
});

test("Node's deep equality compares the items, and logging a broken view shows the cause", () => {
  const list = new ArrayList([1]);
  expect([[1], [2]].map((items) => isDeepStrictEqual(list, new ArrayList(items)))).toEqual([true, false]);
  const stale = list.subList(0, 1);
  list.add(2);
  expect(inspect(stale)).toMatch(/^List <ConcurrentModificationError: subList/);
  expect(inspect(core.aggregated(list, { empty: 0, of: Number, combine: Math.max }))).toBe('{ value: 2 }');
});

test('a tree searches once for a get and a set of one key, but again for an object that may have changed', () => {
  let comparisons = 0;
  const map = new TreeMap(
    Array.from({ length: 500 }, (_, n) => [2 * n, n]),
    { comparator: (a, b) => ++comparisons && a - b },
  );
  expect(map.get(301)).toBeUndefined();
  comparisons = 0;
  map.set(301, 'new');
  expect([comparisons, map.get(301), map.indexOf(301), map.delete(301), map.has(301)]).toEqual([
    0,
    'new',
    151,
    true,
    false,
  ]);
  const probe = { n: 1 };
  const byField = new TreeMap(
    [
      [{ n: 1 }, 'one'],
      [{ n: 2 }, 'two'],
    ],
    { comparator: (a, b) => a.n - b.n },
  );
  expect([byField.get(probe), byField.get(Object.assign(probe, { n: 2 }))]).toEqual(['one', 'two']);
});

test('a map made from an array equals one filled by set, with repeated keys of any kind', () => {
  const key = fc.oneof(fc.nat(40), fc.constantFrom(-0, -1, 0.5, 1e6, NaN, undefined, '1', 'a'));
  const pair = fc.tuple(key, fc.nat());
  const lists = fc.oneof(
    fc.array(pair, { maxLength: 30 }),
    fc.uniqueArray(pair, { selector: ([k]) => k, size: 'medium' }),
  );
  const property = fc.property(lists, fc.boolean(), (entries, accessOrder) => {
    const map = new LinkedHashMap(entries, { accessOrder });
    const model = new Map();
    for (const [k, value] of entries) {
      if (accessOrder) model.delete(k);
      model.set(k, value);
    }
    expect(map.toArray()).toEqual([...model]);
    expect([...model.keys()].map((k) => map.indexOf(k))).toEqual([...model].map((_, index) => index));
    expect([map.has(41), map.set(41, 0).lastEntry()]).toEqual([false, [41, 0]]);
  });
  fc.assert(property, runs(200));
});
