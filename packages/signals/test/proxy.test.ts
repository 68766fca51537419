import { inspect } from 'node:util';
import * as core from '@sequenced/core';
import { describe, expect, test } from 'vitest';
import * as api from '../src/index.js';
import { NARROW_READ, VIEW, WRITE } from '../src/method-kinds.js';
import { resultOrError, runsOf } from './support.js';

const { tracked, toSignal, fromSignal } = api;

test('the package exports the three documented names', () => {
  expect(Object.keys(api).sort()).toEqual(['fromSignal', 'toSignal', 'tracked']);
});

test('there is one proxy, which set returns and forEach passes', () => {
  const raw = new core.LinkedHashMap();
  const map = tracked(raw);
  expect(tracked(raw)).toBe(map);
  expect(tracked(map)).toBe(map);
  expect(map.set('a', 1)).toBe(map);
  expect(map.get).toBe(map.get);
  const calls = [];
  map.forEach(function (value, key, self) {
    calls.push([this, value, key, self === map]);
  }, 'context');
  expect(calls).toEqual([['context', 1, 'a', true]]);
});

test('it passes for the collection', () => {
  const comparator = (a, b) => b - a;
  const map = tracked(new core.TreeMap([[1, 'a']], { comparator }));
  expect(map).toBeInstanceOf(core.TreeMap);
  expect(map.constructor).toBe(core.TreeMap);
  expect(map.comparator).toBe(comparator);
  expect(map[Symbol.asyncIterator]).toBeUndefined();
  expect(core.isSequencedMap(map)).toBe(true);
  expect(inspect(map)).toContain("TreeMap(1) { 1 => 'a' }");

  const heard = [];
  core.watchKey(map, 2, (value) => heard.push(value));
  const readOnly = core.unmodifiable(map);
  map.set(2, 'b');
  expect(heard).toEqual(['b']);
  expect([...readOnly.keys()]).toEqual([2, 1]);
});

test('typed lists and blocking deques keep their own methods', async () => {
  const numbers = tracked(new core.IntArrayList([1, 2]));
  const sums = runsOf(() => numbers.elements().reduce((a, b) => a + b));
  numbers.setElements(0, [5]);
  expect(sums).toEqual([3, 7]);

  const deque = tracked(new core.BlockingDeque());
  const taken = deque.takeFirst();
  await deque.putLast(1);
  deque.add(2);
  deque.close();
  const rest = [];
  for await (const item of deque) rest.push(item);
  expect([await taken, rest]).toEqual([1, [2]]);
});

test('a subclass keeps its private fields, and its getters and methods are tracked', () => {
  class Scores extends core.ArrayList {
    #bonus = 0;
    set bonus(bonus) {
      this.#bonus = bonus;
    }
    get best() {
      return Math.max(...this) + this.#bonus;
    }
    total() {
      return this.toArray().reduce((a, b) => a + b, this.#bonus);
    }
  }
  const scores = tracked(new Scores([5]));
  scores.bonus = 10;
  const [best, totals] = [runsOf(() => scores.best), runsOf(() => scores.total())];
  scores.add(1);
  scores.add(6);
  expect(best).toEqual([15, 16]);
  expect(totals).toEqual([15, 16, 22]);
});

describe("a subclass's own members", () => {
  class Queue extends core.ArrayList {
    get current() {
      return this.getFirst();
    }
    enqueue(...items) {
      for (const item of items) this.add(item);
      return this;
    }
    removeOldest() {
      return this.pollFirst();
    }
    oldest() {
      return this.getFirst();
    }
  }

  test('a method that changes the collection registers nothing, whatever its name, and is seen whole', () => {
    const queue = tracked(new Queue());
    const sizes = runsOf(() => queue.size);
    const writes = runsOf(() => queue.enqueue(1) === queue);
    queue.enqueue(2, 3);
    expect([writes, sizes]).toEqual([[true], [0, 1, 3]]);
  });

  test('one that is named like a write registers nothing, even when it changes nothing', () => {
    const queue = tracked(new Queue());
    const runs = runsOf(() => queue.removeOldest());
    queue.add(1);
    expect([runs, queue.size]).toEqual([[undefined], 1]);
  });

  test.each(['getOrDefault', 'takeWhile', 'sortKey', 'closeTo'])('%s is a read', (name) => {
    class Named extends core.ArrayList {
      [name]() {
        return this.size;
      }
    }
    const list = tracked(new Named());
    const runs = runsOf(() => list[name]());
    list.add(1);
    expect(runs).toEqual([0, 1]);
  });

  test.each([
    ['getter', (queue) => queue.current],
    ['method', (queue) => queue.oldest()],
  ])('a %s that threw is read again after an edit', (_, read) => {
    const queue = tracked(new Queue());
    const runs = runsOf(() => resultOrError(() => read(queue)));
    queue.add(1);
    expect(runs).toEqual(['NoSuchElementError', 1]);
  });

  test('get on a set is no lookup of an element', () => {
    class Tracks extends core.LinkedHashSet {
      get(id) {
        return this.toArray().find((track) => track.id === id);
      }
    }
    const tracks = tracked(new Tracks([], { key: (track) => track.id }));
    const runs = runsOf(() => tracks.get(1));
    tracks.add({ id: 1 });
    expect(runs).toEqual([undefined, { id: 1 }]);
  });
});

test('forEach is a read, also when its callback writes', () => {
  const set = tracked(new core.LinkedHashSet([-1, 1]));
  runsOf(() => set.forEach((item) => void (item < 0 && set.delete(item))));
  set.add(-2);
  expect(set.toArray()).toEqual([1]);
});

test('no method of core is taken for a whole read by oversight', () => {
  const empty = core.listOf();
  const prototypes = Object.values(core)
    .map((exported) => exported.prototype)
    .filter((prototype) => prototype?.subscribe)
    .concat(core.filtered(empty, Boolean), core.sorted(empty), core.sliced(empty, 0));
  const names = new Set();
  for (let object of prototypes) {
    for (; object !== Object.prototype; object = Object.getPrototypeOf(object)) {
      for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
        if (typeof value === 'function') names.add(name);
      }
    }
  }
  const others = [...names].filter((name) => ![NARROW_READ, VIEW, WRITE].some((kind) => kind.test(name)));
  expect(others.sort().join(' ')).toBe(
    'clone compareTo constructor containsAll difference elements entries equals forEach getElements intersection ' +
      'isDisjointFrom isSubsetOf isSupersetOf keys listIterator slice subscribe symmetricDifference toArray toJSON ' +
      'toString union values',
  );
});

test('a wrong argument is refused by name', () => {
  expect(() => tracked([1])).toThrow(new TypeError('tracked: expected a Sequence, got object'));
  expect(() => toSignal(undefined)).toThrow(new TypeError('toSignal: expected a Sequence, got undefined'));
  expect(() => fromSignal([1])).toThrow(new TypeError('fromSignal: expected a signal, got object'));
  expect(() => tracked(core.listOf(1)).add(2)).toThrow(core.UnsupportedOperationError);
  expect(() => tracked(core.listOf(1)).forEach(5)).toThrow(/^forEach/);
});
