import * as core from '@sequenced/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { parse, shape, stringify } from '../src/index.js';
import { thrownBy } from './support/storage.js';

const { ArrayList, LinkedHashMap, filtered } = core;
const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));
const name = fc.oneof(fc.string(), fc.nat(50).map(String), fc.constant('__proto__'));

test.each([
  ['ArrayList', 'list', json],
  ['TreeList', 'list', json],
  ['LinkedList', 'sequencedCollection', json],
  ['DoubleArrayList', 'list', fc.double({ noNaN: true, noDefaultInfinity: true })],
  ['IntArrayList', 'list', fc.integer()],
  ['BooleanArrayList', 'list', fc.boolean()],
  ['ArrayDeque', 'deque', json],
  ['BlockingDeque', 'deque', json],
  ['LinkedHashSet', 'sequencedSet', json],
  ['MruSet', 'sequencedSet', json],
  ['TreeSet', 'sortedSet', name],
  ['LinkedHashMap', 'sequencedMap', fc.tuple(name, json)],
  ['LinkedHashMap', 'sequencedMap', fc.tuple(json, json)],
  ['TreeMap', 'sortedMap', fc.tuple(fc.integer(), json)],
])('%s comes back through shape.%s', (className, shapeName, item) => {
  fc.assert(
    fc.property(fc.array(item), (items) => {
      const collection = new core[className](items);
      expect(parse(stringify(collection), shape[shapeName]()).toArray()).toEqual(collection.toArray());
    }),
  );
});

test('plain data is written as JSON.stringify writes it', () => {
  fc.assert(fc.property(json, (value) => stringify(value) === JSON.stringify(value)));
  const long = Array.from({ length: 10_000 }, (_, id) => ({ id }));
  expect(stringify(long)).toBe(JSON.stringify(long));
});

test('a map is an ordered object where all keys are strings, else pairs', () => {
  expect(stringify(new LinkedHashMap().set('30', 1).set('4', new Set([2])))).toBe('{"30":1,"4":[2]}');
  expect(stringify(new Map().set('30', 1).set(4, 2))).toBe('[["30",1],[4,2]]');
});

test('views, shared objects, -0 and toJSON are written', () => {
  const shared = { a: -0 };
  const view = filtered(new ArrayList([1, 2]), (n) => n > 1);
  expect(stringify([view, shared, shared, { toJSON: () => 7 }])).toBe('[[2],{"a":-0},{"a":-0},7]');
  expect(parse(stringify(new Date(5)), z.coerce.date())).toEqual(new Date(5));
});

test('writing is no access', () => {
  const map = new LinkedHashMap(Object.entries({ a: 1, b: 2 }), { accessOrder: true });
  const { version } = map;
  expect(stringify(map)).toBe('{"a":1,"b":2}');
  expect(map.version).toBe(version);
});

const cycle = new ArrayList();
cycle.add(cycle);

test.each([
  [undefined, 'undefined'],
  [Number.NaN, 'NaN'],
  [-Infinity, '-Infinity'],
  [1n, 'bigint'],
  [() => 1, 'a function'],
  [Symbol('s'), 'a symbol'],
  [new Date(Number.NaN), 'invalid date'],
  [/x/, 'RegExp'],
  [new Uint8Array(1), 'Uint8Array'],
  [new (class Track {})(), 'Track'],
  [new Array(2), 'holes'],
  [Object.assign(new Array(1), { name: 1 }), 'named properties'],
  [{ [Symbol('s')]: 1 }, 'symbol as a key'],
  [cycle, 'contains itself'],
])('what JSON would lose is refused with its path (%#)', (value, words) => {
  const error = thrownBy(() => stringify({ lists: new LinkedHashMap([['my mix', new ArrayList([0, { value }])]]) }));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain('$.lists["my mix"][1].value');
  expect(error.message).toContain(words);
});

test('it writes as deep as parse reads, and no deeper', () => {
  let deep = [];
  for (let level = 1; level < 512; level++) deep = [deep];
  expect(parse(stringify(deep), z.unknown())).toEqual(deep);
  expect(() => stringify([deep])).toThrow('deeper than 512');
});
