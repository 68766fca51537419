import { ArrayList, aggregated, LinkedHashMap, LinkedHashSet, TreeMap, TreeSet } from '@sequenced/core';
import { describe, expect, test } from 'vitest';
import { useAggregate, useHas, useValue } from '../src';
import { edit, renderHook } from './support/render';

test('useAggregate keeps its value, and does not render, while an inline isEqual holds', () => {
  const list = new ArrayList([1, 5]);
  const range = aggregated(list, {
    empty: { max: -Infinity },
    of: (max) => ({ max }),
    combine: (a, b) => ({ max: Math.max(a.max, b.max) }),
  });
  const { results, rerender } = renderHook(() => useAggregate(range, (a, b) => a.max === b.max));
  edit(() => list.add(3));
  expect(results).toHaveLength(1);
  rerender();
  expect(results[1]).toBe(results[0]);
  edit(() => list.add(7));
  expect(results.slice(2)).toEqual([{ max: 7 }]);
});

describe.each([null, undefined])('the key %s', (nothing) => {
  const byDifference = { comparator: (a, b) => a - b };

  test.each([
    ['linked map', () => new LinkedHashMap([[0, 'a']])],
    ['tree map', () => new TreeMap([[0, 'a']])],
    ['tree map with a comparator', () => new TreeMap([[0, 'a']], byDifference)],
  ])('is absent from a %s', (_, create) => {
    const map = create();
    const hook = renderHook(({ id }) => [useValue(map, id), useHas(map, id)], { id: nothing });
    edit(() => map.set(1, 'b'));
    hook.rerender({ id: 1 });
    expect(hook.results).toEqual([
      [undefined, false],
      ['b', true],
    ]);
  });

  test.each([
    ['tree set', new TreeSet([0], byDifference)],
    ['set with a key', new LinkedHashSet([{ id: 1 }], { key: (row) => row.id })],
    ['list with equals', new ArrayList([{ id: 1 }], { equals: (a, b) => a.id === b.id })],
  ])('is absent from a %s', (_, collection) => {
    expect(renderHook(() => useHas(collection, nothing)).results).toEqual([false]);
  });

  test.each([
    ['linked map', () => new LinkedHashMap()],
    ['tree map', () => new TreeMap([], { comparator: (a, b) => String(a).localeCompare(String(b)) })],
  ])('is found in a %s that holds it', (_, create) => {
    const map = create();
    const hook = renderHook(() => [useValue(map, nothing), useHas(map.sequencedKeySet(), nothing)]);
    edit(() => map.set(nothing, 'unassigned'));
    expect(hook.current()).toEqual(['unassigned', true]);
  });
});

test('useAggregate works as a callback that is also given an index', () => {
  const sums = [[1, 2], [4]].map((items) =>
    aggregated(new ArrayList(items), { empty: 0, of: (n) => n, combine: (a, b) => a + b }),
  );
  expect(renderHook(() => sums.map(useAggregate)).results).toEqual([[3, 4]]);
});
