import { describe, expect, test } from 'vitest';
import * as core from '../src/index.js';
import { external } from './support/rows.js';

// A write that names an item may matter to a pending edit although it makes no record. Every method of a set or map must
// be listed here, so that a new one cannot forget `Store.declare`.

const READS = `at ceiling ceilingEntry ceilingKey constructor containsAll difference entries equals firstEntry floor floorEntry
  floorKey forEach get getFirst getLast has headMap headSet higher higherEntry higherKey indexOf intersection isDisjointFrom
  isEmpty isSubsetOf isSupersetOf keys lastEntry lastIndexOf listIterator lower lowerEntry lowerKey peek peekFirst peekLast
  reversed sequencedEntrySet sequencedKeySet sequencedValues slice subMap subSet subscribe symmetricDifference tailMap tailSet
  toArray toJSON toString union values`;
/** These reach only what is shown, or write only what is missing. Their records say all. */
const BY_RECORD = `getOrInsert getOrInsertComputed move moveAfter moveBefore pollFirst pollFirstEntry pollLast pollLastEntry
  removeFirst removeLast setCapacity`;

const SET_PUTS = {
  add: ['a'],
  addAll: [['a']],
  addFirst: ['a'],
  addLast: ['a'],
  insert: [0, 'a'],
  update: ['a'],
  reconcile: [['a']],
};
const MAP_PUTS = {
  set: ['a', 1],
  put: ['a', 1],
  putFirst: ['a', 1],
  putLast: ['a', 1],
  putAll: [[['a', 1]]],
  insert: [0, 'a', 1],
  reconcile: [[['a', 1]]],
};
const REMOVALS = {
  delete: ['a'],
  clear: [],
  removeAll: [['a']],
  retainAll: [['b']],
  removeIf: [(item) => item === 'a'],
  reconcile: [[]],
};

function methodsOf(object) {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
    ([, { value }]) => value instanceof Function,
  );
  return [...own.map(([name]) => name), ...methodsOf(prototype)];
}

describe.each([
  ['LinkedHashSet', () => new core.LinkedHashSet([], { key: String })],
  ['MruSet', () => new core.MruSet([], { key: String })],
  ['TreeSet', () => new core.TreeSet()],
  ['LinkedHashMap', () => new core.LinkedHashMap()],
  ['TreeMap', () => new core.TreeMap()],
])('%s', (name, create) => {
  const isMap = name.endsWith('Map');
  const put = (collection) => (isMap ? collection.set('a', 1) : collection.add('a'));
  const refused = name.startsWith('Tree') ? ['addFirst', 'addLast', 'putFirst', 'putLast'] : [];
  const calls = (table) => Object.entries(table).filter(([method]) => create()[method] && !refused.includes(method));
  const puts = isMap ? MAP_PUTS : SET_PUTS;

  test('has no method that is not classified', () => {
    const known = [...`${READS} ${BY_RECORD} sort`.split(/\s+/), ...Object.keys({ ...puts, ...REMOVALS })];
    expect(methodsOf(create()).filter((method) => !known.includes(method))).toEqual([]);
  });

  test.each(calls(puts))('after an external %s of a pending insert, a revert leaves the item', (method, args) => {
    const collection = create();
    const edit = core.optimistic(() => put(collection));
    external(() => collection[method](...args));
    edit.revert();
    expect(collection.size).toBe(1);
  });

  test.each(calls(REMOVALS))('after an external %s of a pending removal, a revert brings nothing', (method, args) => {
    const collection = create();
    put(collection);
    const edit = core.optimistic(() => collection.delete('a'));
    external(() => collection[method](...args));
    edit.revert();
    expect(collection.size).toBe(0);
  });
});
