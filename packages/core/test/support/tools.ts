import assert from 'node:assert/strict';
import { afterAll, beforeAll } from 'vitest';
import { transaction } from '../../src/index.js';
import { treeDefaults } from '../../src/structures/counted-tree.js';
import { frontDefaults } from '../../src/views/sorted/select.js';

export const runs = (count) => ({ numRuns: count * Number(process.env.RUNS ?? 1) });

export const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index);

/** Makes splits and merges happen constantly. */
export function useTinyNodes() {
  const { width } = treeDefaults;
  beforeAll(() => {
    treeDefaults.width = 4;
  });
  afterAll(() => {
    treeDefaults.width = width;
  });
}

/** Leaves most of even a small sorted view unsorted. */
export function useTinyFronts() {
  const { least } = frontDefaults;
  beforeAll(() => {
    frontDefaults.least = 1;
  });
  afterAll(() => {
    frontDefaults.least = least;
  });
}

/** Choices drawn from a list that fast-check can shrink. */
export function chooser(numbers) {
  let next = 0;
  const int = (limit) => (limit > 0 ? (numbers[next++ % numbers.length] + next) % limit : 0);
  return { int, pick: (options) => options[int(options.length)], some: (max, make) => range(int(max + 1)).map(make) };
}

export function assertSameItems(actual, expected, message = 'items differ') {
  if (actual.length === expected.length && expected.every((item, index) => Object.is(item, actual[index]))) return;
  assert.deepEqual(actual, expected, message);
  assert.fail(`${message}: equal, but not the same objects`);
}

/** An independent reader of records, which requires each to be legal where it stands. */
export function replay(array, changes) {
  for (const change of changes) {
    if (change.type === 'move') {
      const { from, to } = change;
      assert.ok(from !== to && from in array && to in array, `bad move ${from} -> ${to}`);
      assertSameItems([change.item], [array[from]], 'move names another item');
      array.splice(to, 0, ...array.splice(from, 1));
      continue;
    }
    const { type, index, items } = change;
    const count = (items ?? change.order).length;
    assert.ok(count > 0 && index >= 0 && index + (type === 'insert' ? 0 : count) <= array.length, `bad ${type}`);
    const old = array.slice(index, index + count);
    if (type === 'insert') array.splice(index, 0, ...items);
    else if (type === 'remove') assertSameItems(items, array.splice(index, count), 'remove names other items');
    else if (type === 'replace') assertSameItems(change.previous, array.splice(index, count, ...items), 'bad previous');
    else {
      assert.deepEqual(
        change.order.toSorted((a, b) => a - b),
        range(count),
      );
      array.splice(index, count, ...change.order.map((from) => old[from]));
    }
  }
  return array;
}

/** Follows a sequence by its records alone. `take` returns the change sets received since it was last called. */
export function shadow(sequence) {
  const items = sequence.toArray();
  const sets = [];
  const stop = sequence.subscribe((set) => {
    sets.push(set);
    replay(items, set.changes);
  });
  const take = () => sets.splice(0);
  return { items, sets, stop, take, changes: () => take().flatMap((set) => set.changes) };
}

/** Whether all that `references` point to can be collected. */
export async function collected(references) {
  for (let attempt = 0; attempt < 10; attempt++) {
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
    if (references.every((reference) => !reference.deref())) return true;
  }
  return false;
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.fail('nothing was thrown');
}

/** Runs `body` in a transaction that then fails. */
export function rollBack(body) {
  const failure = new Error('roll back');
  const attempt = () =>
    transaction(() => {
      body();
      throw failure;
    });
  assert.equal(thrownBy(attempt), failure);
}

/** `fn`, with `take` for the number of calls since it was last asked. */
export const counted = (fn) => {
  const wrapper = (...args) => ++wrapper.calls && fn(...args);
  wrapper.take = () => [wrapper.calls, Object.assign(wrapper, { calls: 0 })][0];
  return Object.assign(wrapper, { calls: 0 });
};
