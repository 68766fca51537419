import { sorted, TreeList } from '@sequenced/core';
import { expect, test } from 'vitest';
import { useAt, useFirst, useSelector, useSize, useSlice } from '../src';
import { edit, renderHook } from './support/render';

const SIZE = 20_000;

test.each([
  ['useSlice', (view) => useSlice(view, 0, 2), [SIZE - 1, SIZE - 2]],
  ['useSize', useSize, SIZE],
  ['useFirst', useFirst, SIZE - 1],
  ['useAt', (view) => useAt(view, 9), SIZE - 10],
  ['useSelector', (view) => useSelector(view, (items) => items.at(1)), SIZE - 2],
])('under %s, a new order sorts only the front', (_, useResult, expected) => {
  const view = sorted(new TreeList(Array.from({ length: SIZE }, (_, n) => (n * 7919) % SIZE)));
  const hook = renderHook(() => useResult(view));
  let comparisons = 0;
  edit(() => view.setComparator((a, b) => ++comparisons && b - a));
  expect(hook.current()).toEqual(expected);
  // A full sort takes about 13 an item.
  expect(comparisons).toBeLessThan(4 * SIZE);
});
