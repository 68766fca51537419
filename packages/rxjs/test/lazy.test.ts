import { sorted, TreeList } from '@sequenced/core';
import { expect, test } from 'vitest';
import { observeFirst, observeSize, observeSlice } from '../src/index.js';
import { valuesOf } from './support.js';

const SIZE = 20_000;

test.each([
  ['observeSlice', (view) => observeSlice(view, 0, 2), [SIZE - 1, SIZE - 2]],
  ['observeSize', observeSize, SIZE],
  ['observeFirst', observeFirst, SIZE - 1],
])('under %s, a new order sorts only the front', (_, observe, expected) => {
  const view = sorted(new TreeList(Array.from({ length: SIZE }, (_, n) => (n * 7919) % SIZE)));
  const values = valuesOf(observe(view));
  let comparisons = 0;
  view.setComparator((a, b) => ++comparisons && b - a);
  expect(values.at(-1)).toEqual(expected);
  expect(comparisons).toBeLessThan(4 * SIZE);
});
