import { Worker } from 'node:worker_threads';
import { ArrayList, BlockingDeque, IllegalStateError, LinkedHashMap, LinkedHashSet, TreeList } from '@sequenced/core';
import { fromEvent, lastValueFrom, map, of, takeWhile } from 'rxjs';
import { expect, onTestFinished, test } from 'vitest';
import { collectInto, mirrorInto, observeChanges } from '../src/index.js';
import { errorsOf, unhandledErrors, valuesOf } from './support.js';

test('collectInto adds each value before passing it on, and only once subscribed', () => {
  const set = new LinkedHashSet();
  const sizes = of(1, 2, 1).pipe(
    collectInto(set),
    map((value) => `${value} of ${set.size}`),
  );
  expect(set.size).toBe(0);
  expect(valuesOf(sizes)).toEqual(['1 of 1', '2 of 2', '1 of 2']);
});

test('collectInto puts entries into a map', () => {
  const prices = new LinkedHashMap();
  const errors = errorsOf(of(['a', 1], ['b', 2], ['a', 3], 'xy').pipe(collectInto(prices)));
  expect(`${prices}`).toBe('{a=3, b=2}');
  expect(errors).toEqual([new TypeError('collectInto: expected a [key, value] entry, got String')]);
});

test('a value that the collection refuses fails the stream', () => {
  const deque = new BlockingDeque([], { capacity: 1 });
  expect(errorsOf(of(1, 2, 3).pipe(collectInto(deque)))).toEqual([expect.any(IllegalStateError)]);
  expect(deque.toArray()).toEqual([1]);
});

test('mirrorInto applies a change set as one call, and passes it on', () => {
  const source = new LinkedHashSet([3, 1, 2]);
  const mirror = new ArrayList();
  const heard = valuesOf(observeChanges(mirror, { initial: false }));
  const passed = valuesOf(observeChanges(source).pipe(mirrorInto(mirror)));
  source.reconcile([2, 4, 3]);
  expect(mirror.toArray()).toEqual([2, 4, 3]);
  expect([heard.length, passed.length]).toEqual([2, 2]);
});

test.each([
  [null, TypeError],
  [{ changes: [{ type: 'reset' }] }, TypeError],
  [{ changes: [0, 9].map((index) => ({ type: 'insert', index, items: [2] })) }, RangeError],
])('mirrorInto fails on %j and changes nothing', (message, type) => {
  const mirror = new ArrayList([1]);
  expect(errorsOf(of(message).pipe(mirrorInto(mirror)))).toEqual([expect.any(type)]);
  expect(mirror.toArray()).toEqual([1]);
});

test('a wrong target is refused at once', () => {
  expect(() => collectInto([])).toThrow('collectInto: expected a sequenced collection or map, got Array');
  expect(() => mirrorInto(new LinkedHashSet())).toThrow('mirrorInto: expected a list, got LinkedHashSet');
});

test('change sets cross a real worker thread and rebuild the list on the other side', async () => {
  const worker = new Worker(new URL('./playlist-worker.js', import.meta.url));
  onTestFinished(() => worker.terminate());
  const mirror = new TreeList();
  const types = new Set();
  const failed = new Promise((_, reject) => worker.on('error', reject));
  const mirrored = fromEvent(worker, 'message').pipe(
    takeWhile((message) => message !== 'done'),
    mirrorInto(mirror),
    map(({ changes }) => changes.map(({ type }) => types.add(type))),
  );
  await Promise.race([lastValueFrom(mirrored), failed]);
  expect([...types].sort()).toEqual(['insert', 'move', 'remove', 'reorder', 'replace']);
  expect(mirror.toArray()).toEqual([{ id: 4 }, { id: 2, liked: true }, { id: 3 }]);
});

const insertOf = (item) => ({ changes: [{ type: 'insert', index: 0, items: [item] }] });

test.each([
  ['collectInto a list', collectInto, new ArrayList(), [1, 2]],
  ['collectInto a map', collectInto, new LinkedHashMap(), Object.entries({ a: 1, b: 2 })],
  ['mirrorInto', mirrorInto, new ArrayList(), [1, 2].map(insertOf)],
])("%s reports a listener's error and goes on", async (_, operator, target, values) => {
  const [errors, failure] = [unhandledErrors(), new Error('listener')];
  target.subscribe(() => {
    throw failure;
  });
  expect(valuesOf(of(...values).pipe(operator(target)))).toEqual(values);
  expect(target.size).toBe(2);
  await expect.poll(() => errors, { timeout: 60_000 }).toEqual([failure, failure]);
});
