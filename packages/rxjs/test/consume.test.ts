import { ArrayList, BlockingDeque, batch, transaction } from '@sequenced/core';
import fc from 'fast-check';
import { filter, lastValueFrom, take, takeUntil, toArray } from 'rxjs';
import { expect, test } from 'vitest';
import { consume, observeSize } from '../src/index.js';
import { unhandledErrors, valuesOf } from './support.js';

const settled = () => new Promise(setImmediate);
const all = (observable) => lastValueFrom(observable.pipe(toArray()));

test('emits what it takes, and takes nothing once unsubscribed', async () => {
  const [deque, seen] = [new BlockingDeque([0]), []];
  const subscription = consume(deque).subscribe((item) => seen.push(item));
  await settled();
  deque.add(1);
  await settled();
  subscription.unsubscribe();
  deque.addAll([2, 3]);
  await settled();
  expect(seen).toEqual([0, 1]);
  expect(deque.toArray()).toEqual([2, 3]);
});

test('leaves the rest under take', async () => {
  const deque = new BlockingDeque([undefined, 2, 3]);
  expect(await all(consume(deque).pipe(take(2)))).toEqual([undefined, 2]);
  expect(deque.toArray()).toEqual([3]);
});

test('emits an item whose removal ends the subscription', async () => {
  const deque = new BlockingDeque([1, 2]);
  const emptied = observeSize(deque).pipe(filter((size) => size === 0));
  expect(await all(consume(deque).pipe(takeUntil(emptied)))).toEqual([1, 2]);
});

test('frees room for any number of waiting puts, and completes once closed and empty', async () => {
  const deque = new BlockingDeque([], { capacity: 1 });
  const items = Array.from({ length: 300 }, (_, n) => n);
  const consumed = all(consume(deque));
  await Promise.all(items.map((item) => deque.putLast(item)));
  deque.close();
  expect(await consumed).toEqual(items);
  expect(await all(consume(deque))).toEqual([]);
});

test('subscribers share the items', async () => {
  const deque = new BlockingDeque([1, 2, 3, 4]);
  deque.close();
  expect(await Promise.all([all(consume(deque)), all(consume(deque.reversed()))])).toEqual([
    [1, 2],
    [4, 3],
  ]);
});

test("goes on after a listener's error", async () => {
  const [deque, errors, failure] = [new BlockingDeque([1, 2]), unhandledErrors(), new Error('listener')];
  deque.subscribe(() => {
    throw failure;
  });
  expect(valuesOf(consume(deque))).toEqual([]);
  await expect.poll(() => errors, { timeout: 60_000 }).toEqual([failure, failure]);
  expect(deque.size).toBe(0);
});

test('refuses another collection at once', () => {
  expect(() => consume(new ArrayList())).toThrow('consume: expected a BlockingDeque, got ArrayList');
});

test('each item is emitted once or stays, in order, however subscriptions and edits interleave', async () => {
  const step = fc.constantFrom('put', 'batch', 'rollback', 'subscribe', 'unsubscribe', 'tick', 'tick');
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), async (steps) => {
      const [deque, seen, subscriptions] = [new BlockingDeque([], { capacity: 2 }), [], []];
      const puts = [];
      const put = () => void puts.push(deque.putLast(puts.length));
      const rollBack = () => {
        deque.offerLast('never');
        throw new Error('declined');
      };
      for (const name of steps) {
        if (name === 'put') put();
        else if (name === 'batch') batch(() => [put(), put()]);
        else if (name === 'rollback') expect(() => transaction(rollBack)).toThrow('declined');
        else if (name === 'subscribe') subscriptions.push(consume(deque).subscribe((item) => seen.push(item)));
        else if (name === 'unsubscribe') subscriptions.shift()?.unsubscribe();
        else await undefined;
      }
      for (const subscription of subscriptions) subscription.unsubscribe();
      void Promise.all(puts).then(() => deque.close());
      expect([...seen, ...(await all(consume(deque)))]).toEqual([...puts.keys()]);
    }),
    { seed: 17, numRuns: 300 },
  );
});
