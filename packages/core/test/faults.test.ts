import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import * as core from '../src/index.js';
import { LinkedHashMap, LinkedHashSet, TreeMap, TreeSet } from '../src/index.js';
import { thrownBy } from './support/tools.js';

const byNumber = { comparator: (a, b) => a - b };
const MAPS = [LinkedHashMap, TreeMap];

describe.each(MAPS)('entries of a %o', (Class) => {
  test.each([
    ['the map', (map) => map],
    ['its entries', (map) => map.entries()],
    ['its reversed view', (map) => map.reversed()],
    ['its read-only view', (map) => core.unmodifiable(map)],
  ])('modifying the pairs of a loop over %s harms nothing', (_name, loopOf) => {
    const map = new Class([['a', 'x']]);
    const history = core.createHistory(map);
    const view = core.filtered(map, () => true);
    view.subscribe(() => {});
    map.set('b', 'y');
    const [snapshot, entry] = [core.snapshot(map), map.lastEntry()];
    for (const pair of loopOf(map)) pair.reverse();
    history.undo();
    history.redo();
    for (const items of [map.toArray(), view.toArray(), snapshot]) expect(items.join(' ')).toBe('a,x b,y');
    expect(map.lastEntry()).toBe(entry);
  });

  test('a generator may reuse one pair', () => {
    function* pairs() {
      const pair = [];
      for (pair[0] of [1, 2, 3]) yield Object.assign(pair, { 1: -pair[0] });
    }
    const maps = [new Class(pairs()), new Class(), new LinkedHashMap()];
    maps[1].putAll(pairs());
    maps[2].reconcile(pairs());
    for (const map of maps) expect(map.toString()).toBe('{1=-1, 2=-2, 3=-3}');
  });

  test('a bad entry throws at once and closes the iterator', () => {
    for (const take of [(entries) => new Class(entries), (entries) => new Class().putAll(entries)]) {
      const log = [];
      function* entries() {
        try {
          yield 'bad';
          log.push('went on');
        } finally {
          log.push('closed');
        }
      }
      expect(() => take(entries())).toThrow('"bad" is not a [key, value] entry');
      expect(log).toEqual(['closed']);
    }
  });

  test('-0 becomes 0', () => {
    const maps = [new Class([[-0, 0]]), new Class().set(-0, 0), new Class()];
    expect(maps[2].getOrInsertComputed(-0, (key) => key)).toBe(0);
    for (const map of maps) expect(map.toArray()).toEqual([[0, 0]]);
  });
});

test('a loop over a grouping gives pairs that may be modified', () => {
  const groups = core.grouped(core.listOf(1), String);
  for (const pair of groups) pair.reverse();
  expect([...groups.keys(), groups.firstEntry()[0]]).toEqual(['1', '1']);
});

describe('keys of a tree', () => {
  test('-0 becomes 0 in a set', () => {
    const sets = [new TreeSet([-0]), new TreeSet(), new TreeSet([], byNumber)];
    sets[1].add(-0);
    sets[2].addAll([-0]);
    for (const set of sets) expect(set.getFirst()).toBe(0);
  });

  test.each([[[]], [[1]], [[1, 2]], [[Infinity]]])('one that has no order is refused among %j', (keys) => {
    const map = new TreeMap(
      keys.map((key) => [key, 'kept']),
      byNumber,
    );
    for (const key of [undefined, NaN, 'x']) {
      expect(() => map.put(key, 'r')).toThrow(/^put: .* cannot be a key$/);
      for (const call of [
        () => map.putAll([[key, 'r']]),
        () => map.get(key),
        () => map.delete(key),
        () => map.headMap(key),
      ])
        expect(call).toThrow(TypeError);
    }
    expect(map.toArray()).toEqual(keys.map((key) => [key, 'kept']));
    expect(() => new TreeSet([...keys, undefined], byNumber)).toThrow(TypeError);
  });

  test('infinite ones are good, also inside objects', () => {
    const map = new TreeMap([], byNumber).set(Infinity, 'a').set(1, 'b').set(-Infinity, 'c').set(Infinity, 'd');
    expect(map.toString()).toBe('{-Infinity=c, 1=b, Infinity=d}');
    const set = new TreeSet([{ n: Infinity }, { n: 1 }], { comparator: (a, b) => a.n - b.n });
    expect([set.has({ n: Infinity }), set.add({ n: Infinity }), set.size]).toEqual([true, false, 2]);
    expect(() => set.add({})).toThrow('add: {} cannot be a key');
  });

  test('retainAll and removeAll pass over what cannot be in it', () => {
    for (const comparator of [undefined, (a, b) => a.localeCompare(b)]) {
      const sets = [0, 1].map(() => new TreeSet(['a', 'b'], { comparator }));
      expect([sets[0].retainAll(['a', null]), sets[1].removeAll([null, 'b'])]).toEqual([true, true]);
      expect(sets.map(String)).toEqual(['[a]', '[a]']);
    }
    const map = new TreeMap([['a', 1]]);
    expect([map.sequencedKeySet().retainAll([null]), map.size]).toEqual([true, 0]);
  });
});

test.each([LinkedHashSet, TreeSet])('the set questions of a %o stop at the answer', (Class) => {
  const ask = (method, size, keys) => {
    const log = [];
    const has = (item) => log.push(`has ${item}`) && keys.includes(item);
    function* iterate() {
      try {
        for (const key of keys) yield log.push(key) && key;
      } finally {
        log.push('closed');
      }
    }
    return [new Class([1, 2, 3, 4])[method]({ size, has, keys: iterate }), log];
  };
  expect(ask('isDisjointFrom', 3, [9, 1, 2])).toEqual([false, [9, 1, 'closed']]);
  expect(ask('isDisjointFrom', 9, [2])).toEqual([false, ['has 1', 'has 2']]);
  expect(ask('isSupersetOf', 3, [1, 9, 2])).toEqual([false, [1, 9, 'closed']]);
  expect(ask('isSubsetOf', 9, [1])).toEqual([false, ['has 1', 'has 2']]);
});

describe('tools that look at a collection', () => {
  const list = new core.ArrayList([1, 2]);
  const map = new LinkedHashMap([['a', 1]]);

  test('structuredClone keeps the items', () => {
    const clones = [list, map, core.sorted(list)].map((sequence) => Object.values(structuredClone(sequence)));
    expect(clones).toEqual([[[1, 2]], [[['a', 1]]], [[1, 2]]]);
  });

  test('the inspect hook may get two arguments', () => {
    const shown = [list, map].map((sequence) => sequence[inspect.custom](2, {}));
    expect(shown).toEqual(['ArrayList(2) [1, 2]', 'LinkedHashMap(1) {a=1}']);
  });

  test('a console finds a name that users know, without calling a getter', () => {
    const views = [core.grouped(list, String), map.sequencedKeySet(), core.sorted(list), core.distinct(list)];
    const names = views.map((view) => Object.getOwnPropertyDescriptor(view, Symbol.toStringTag).value);
    expect(names).toEqual(['GroupedView', 'Set', 'SortedView', 'LiveView']);
  });

  test('the console format shows the size, and the items behind it', () => {
    vi.stubGlobal('devtoolsFormatters', undefined);
    core.enableConsoleFormat();
    core.enableConsoleFormat();
    const [formatter, ...others] = globalThis.devtoolsFormatters;
    expect([formatter.header(map), formatter.body(list)[2], others]).toEqual([
      ['span', {}, 'LinkedHashMap(1)'],
      ['object', { object: [1, 2] }],
      [],
    ]);
    expect([[1], Object.getPrototypeOf(map)].map(formatter.header)).toEqual([null, null]);
    vi.unstubAllGlobals();
  });
});

test('a listener that throws keeps no item from its taker, and its error is reported', async () => {
  const deque = new core.BlockingDeque([1, 2, 3]);
  deque.subscribe(() => {
    throw new Error('listener');
  });
  const uncaught = [];
  vi.stubGlobal('queueMicrotask', (task) => uncaught.push(thrownBy(task).message));
  const results = [deque.takeFirst(), deque.takeLast(), deque[Symbol.asyncIterator]().next()];
  vi.unstubAllGlobals();
  expect(await Promise.all(results)).toEqual([1, 3, { done: false, value: 2 }]);
  expect([uncaught.length, new Set(uncaught), deque.toArray()]).toEqual([3, new Set(['listener']), []]);

  const waiting = deque.takeFirst();
  expect(() => deque.add(5)).toThrow(AggregateError);
  expect(await waiting).toBe(5);
});

describe('an error names the call that the user made', () => {
  // biome-ignore format: a table
  const WRITES = {
    add: [9], addFirst: [9], addLast: [9], addAll: [[9]], offerFirst: [9], offerLast: [9], push: [9], pop: [],
    pollFirst: [], pollLast: [], removeFirst: [], removeLast: [], removeAt: [0], removeRange: [0, 1], delete: [1],
    removeAll: [[1]], retainAll: [[]], removeIf: [() => true], clear: [], move: [0, 1], resize: [9], set: [0, 9],
    put: [9, 9], putFirst: [9, 9], putLast: [9, 9], putAll: [[[9, 9]]], getOrInsert: [9, 9], reconcile: [[]],
    getOrInsertComputed: [9, () => 9], pollFirstEntry: [], pollLastEntry: [], setCapacity: [1], moveAfter: [1, 2],
  };
  const LINEAR = ['ArrayList', 'IntArrayList', 'TreeList', 'LinkedList', 'ArrayDeque', 'BlockingDeque'];

  test.each([...LINEAR, 'LinkedHashSet', 'MruSet', 'TreeSet', 'LinkedHashMap', 'TreeMap'])('on a %s', (name) => {
    const collection = new core[name](name.endsWith('Map') ? [1, 2].map((key) => [key, key]) : [1, 2]);
    const readOnly = core.unmodifiable(collection);
    for (const [method, args] of Object.entries(WRITES)) {
      // A blocking deque's puts reject instead.
      if (name === 'BlockingDeque' && method.startsWith('put')) continue;
      const named = new RegExp(`^${method}: `);
      if (readOnly[method]) expect(() => readOnly[method](...args)).toThrow(named);
      if (collection[method])
        expect(() => core.mapped(collection, () => collection[method](...args)).size).toThrow(named);
    }
  });

  test('for a key without an order', () => {
    const [set, map] = [new TreeSet(['a']), new TreeMap([['a', 1]])];
    const calls = [
      ...['has', 'indexOf', 'lastIndexOf', 'delete'].map((method) => [method, () => set[method](null)]),
      ...['get', 'peek', 'getOrInsert', 'getOrInsertComputed'].map((method) => [
        method,
        () => map[method](null, String),
      ]),
      ['containsAll', () => set.containsAll([null])],
      ['watchKey', () => core.watchKey(map, null, () => {})],
    ];
    for (const [method, call] of calls) expect(call).toThrow(new RegExp(`^${method}: `));
  });
});
