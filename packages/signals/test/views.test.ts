import { effect } from '@preact/signals-core';
import {
  ArrayList,
  aggregatedBy,
  flatMapped,
  grouped,
  joined,
  keyed,
  LinkedHashMap,
  mapped,
  sorted,
  TreeList,
  unmodifiable,
} from '@sequenced/core';
import { expect, onTestFinished, test } from 'vitest';
import { tracked } from '../src/index.js';

/** What `read` gives in each run of an effect. */
function resultsOf(read) {
  const results = [];
  onTestFinished(effect(() => void results.push(read())));
  return results;
}

test('keyed is read by key, and its items come out as they went in', () => {
  const [pair, inner] = [['a', 1, 2], new ArrayList(['b'])];
  const list = new ArrayList([pair, inner]);
  const byFirst = tracked(keyed(list, (item) => item.at(0)));
  const results = resultsOf(() => byFirst.get('a'));
  list.add(['c']);
  list.removeFirst();
  expect(results).toEqual([pair, undefined]);
  expect(results[0]).toBe(pair);
  expect(byFirst.get('b')).toBe(inner);
  expect(byFirst.toArray()[0][1]).toBe(inner);
});

test('aggregatedBy wakes the readers of one key, and leaves an array value whole', () => {
  const list = new ArrayList([1, 3, 5]);
  const concatenation = { empty: [], of: (n) => [n], combine: (a, b) => [...a, ...b] };
  const byParity = tracked(aggregatedBy(list, (n) => n % 2, concatenation));
  const results = resultsOf(() => byParity.get(1));
  list.add(2);
  list.add(7);
  expect(results).toEqual([
    [1, 3, 5],
    [1, 3, 5, 7],
  ]);
});

test('group gives a tracked group, and depends on nothing else', () => {
  const list = new ArrayList();
  const groups = tracked(grouped(list, (n) => n % 2));
  const results = resultsOf(() => groups.group(1).size);
  list.add(2);
  list.add(1);
  list.clear();
  expect(results).toEqual([0, 1, 0]);
  list.add(3);
  expect(groups.group(1)).toBe(groups.get(1));
});

test.each([
  ['reversed', (groups) => groups.reversed()],
  ['unmodifiable', unmodifiable],
])('the groups of a %s grouping come out tracked', (_, wrap) => {
  const list = new ArrayList([1]);
  const groups = tracked(wrap(grouped(list, (n) => n % 2)));
  const results = resultsOf(() => groups.get(1).size);
  list.add(3);
  expect(results).toEqual([1, 2]);
});

test('setMapper is a write, which its readers hear and its caller does not depend on', () => {
  const list = new ArrayList([1]);
  const view = tracked(mapped(list, (n) => n));
  const results = resultsOf(() => view.at(0));
  const calls = resultsOf(() => view.setMapper((n) => n * 10));
  list.set(0, 2);
  expect([results, calls.length]).toEqual([[1, 10, 20], 1]);
});

test('joined and flatMapped follow both sides, also when those are tracked', () => {
  const [names, inner] = [tracked(new LinkedHashMap([[1, 'a']])), tracked(new ArrayList([1]))];
  const ids = flatMapped(new ArrayList([inner]), (items) => items);
  const rows = tracked(joined(ids, names, (id) => id));
  const results = resultsOf(() => rows.at(-1));
  names.set(2, 'b');
  names.set(1, 'c');
  inner.add(2);
  expect(results).toEqual([
    [1, 'a'],
    [1, 'c'],
    [2, 'b'],
  ]);
});

test('under reads of a window and the size, a new order sorts only the front', () => {
  const size = 20_000;
  const view = tracked(sorted(new TreeList(Array.from({ length: size }, (_, n) => (n * 7919) % size))));
  const results = resultsOf(() => [view.size, ...view.slice(0, 2)]);
  let comparisons = 0;
  view.setComparator((a, b) => ++comparisons && b - a);
  expect(results.at(-1)).toEqual([size, size - 1, size - 2]);
  expect(comparisons).toBeLessThan(4 * size);
});
