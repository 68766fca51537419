import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  ArrayList,
  BlockingDeque,
  IllegalStateError,
  IntArrayList,
  setEvictionPolicy,
  transaction,
} from '../src/index.js';
import { range, rollBack, runs } from './support/tools.js';

const outcome = (promise) =>
  promise.then(
    (value) => ({ value }),
    (error) => ({ error }),
  );

test('when full, offer gives false, add throws and put waits in line for room by any route', async () => {
  const deque = new BlockingDeque([1], { capacity: 1 });
  expect([deque.offerLast(2), deque.offerFirst(2), deque.remainingCapacity]).toEqual([false, false, 0]);
  for (const add of [() => deque.add(2), () => deque.reversed().addAll([2])]) expect(add).toThrow(IllegalStateError);
  const puts = [deque.putLast(2), deque.reversed().putLast(3)];
  deque.clear();
  expect([...deque]).toEqual([2]);
  expect([await deque.takeLast(), await Promise.all(puts), [...deque]]).toEqual([2, [undefined, undefined], [3]]);
});

test('whatever is aborted or closed, each item that was put comes out once, in order', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('put', 'put', 'take', 'take', 'abort', 'poll', 'tick'), fc.nat()), {
    size: 'medium',
  });
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 3 }), steps, async (capacity, actions) => {
    const deque = new BlockingDeque([], { capacity });
    const [controllers, puts, takes] = [[], [], []];
    const options = () => controllers[controllers.push(new AbortController()) - 1];
    for (const [id, [action, pick]] of actions.entries()) {
      if (action === 'put') puts.push(outcome(deque.putLast(id, options()).then(() => id)));
      if (action === 'take') takes.push(outcome(deque.takeFirst(options())));
      if (action === 'abort') controllers[pick % controllers.length]?.abort();
      if (action === 'poll' && deque.size > 0) takes.push({ value: deque.pollFirst() });
      if (action === 'tick') await null;
      expect(deque.size).toBeLessThanOrEqual(capacity);
    }
    deque.close();
    const values = async (outcomes) => (await Promise.all(outcomes)).flatMap((result) => result.value ?? []);
    expect([...(await values(takes)), ...deque]).toEqual(await values(puts));
  });
  await fc.assert(property, runs(200));
});

test('an abort rejects with its reason, and a served wait lets go of the signal', async () => {
  const deque = new BlockingDeque([1]);
  await expect(deque.takeFirst({ signal: AbortSignal.abort('early') })).rejects.toBe('early');
  const { signal } = new AbortController();
  const remove = vi.spyOn(signal, 'removeEventListener');
  const takes = [deque.takeFirst(), deque.takeFirst({ signal })];
  deque.add(2);
  expect([await Promise.all(takes), remove.mock.calls.length]).toEqual([[1, 2], 1]);
});

test('for await consumes until the deque is closed and empty', async () => {
  const deque = new BlockingDeque([], { capacity: 2 });
  const producer = (async () => {
    for (const item of range(300)) await deque.putLast(item);
    deque.close();
  })();
  const received = [];
  for await (const item of deque) received.push(item);
  await producer;
  expect(received).toEqual(range(300));
  await expect(deque.takeFirst()).rejects.toThrow('the deque is closed');
  await expect(deque.putFirst(1)).rejects.toThrow(IllegalStateError);
  expect(() => deque.offerLast(1)).toThrow(IllegalStateError);
});

test('no waiter is served with an edit that is rolled back', async () => {
  const deque = new BlockingDeque();
  const takes = [deque.takeFirst()];
  rollBack(() => deque.addAll(['undone', 'too']));
  takes.push(deque.takeFirst());
  deque.addAll(['a', 'b']);
  expect(await Promise.all(takes)).toEqual(['a', 'b']);
});

test('drainTo moves all or nothing', () => {
  const deque = new BlockingDeque([1, 2, 2.5]);
  const [array, list] = [[0], new ArrayList()];
  expect(() => deque.drainTo(new IntArrayList())).toThrow(RangeError);
  expect(() => deque.drainTo(deque.reversed())).toThrow('the target is this deque');
  expect([deque.drainTo(array, 2), deque.drainTo(list), array, [...list], deque.size]).toEqual([
    2,
    1,
    [0, 1, 2],
    [2.5],
    0,
  ]);
});

test('refuses a capacity that cannot hold its items', () => {
  expect(() => new BlockingDeque([], { capacity: 0 })).toThrow(RangeError);
  expect(() => new BlockingDeque([1, 2], { capacity: 1 })).toThrow(IllegalStateError);
});

test('waits and closing follow a transaction: in order when it stands, and undone when it fails', async () => {
  const deque = new BlockingDeque([], { capacity: 2 });
  const waits = [];
  transaction(() => void (waits.push(deque.putLast(1)) && deque.addLast(2)));
  rollBack(() => waits.push(deque.takeFirst(), deque.putLast(3), deque.putLast(4)) && deque.close());
  expect(() => transaction(() => deque.takeFirst())).toThrow(TypeError);
  const outcomes = await Promise.all(waits.map(outcome));
  expect(outcomes.map(({ error }) => error?.name)).toEqual([undefined, ...Array(3).fill('IllegalStateError')]);
  expect([[...deque], deque.pollFirst(), deque.offerLast(5)]).toEqual([[1, 2], 1, true]);
});

test("a listener's error rejects the wait that made the edit, and the edit stands", async () => {
  const deque = new BlockingDeque();
  deque.subscribe(() => JSON.parse('{'));
  await expect(deque.putLast(1)).rejects.toThrow(SyntaxError);
  expect([...deque]).toEqual([1]);
});

test("drainTo duplicates nothing when the target's policy throws", () => {
  const [deque, target] = [new BlockingDeque([1, 2]), new ArrayList()];
  setEvictionPolicy(target, ({ size }) => size > 0 && JSON.parse('{'));
  expect(() => deque.drainTo(target)).toThrow(SyntaxError);
  expect([[...deque], [...target]]).toEqual([[], [1, 2]]);
});

test.each(['return', 'throw'])('an iterator stopped by %s ends its wait and takes nothing more', async (stop) => {
  const deque = new BlockingDeque();
  const loop = deque[Symbol.asyncIterator]();
  const waiting = loop.next();
  const stopped = outcome(loop[stop]('enough'));
  deque.add('job');
  expect(await waiting).toEqual({ done: true, value: undefined });
  expect(await stopped).toEqual(stop === 'throw' ? { error: 'enough' } : { value: { done: true, value: 'enough' } });
  expect([...deque]).toEqual(['job']);
});

test("a listener's error is not taken for the end of a closed deque", async () => {
  const deque = new BlockingDeque([1, 2]);
  deque.close();
  deque.subscribe(() => deque.add(3));
  const uncaught = vi.spyOn(globalThis, 'queueMicrotask').mockImplementationOnce(() => {});
  const next = deque[Symbol.asyncIterator]().next();
  expect(uncaught.mock.calls[0][0]).toThrow('add: the deque is closed');
  uncaught.mockRestore();
  expect(await next).toEqual({ done: false, value: 1 });
});

test('an error names the call, and a signal in the wrong place is refused', async () => {
  const deque = new BlockingDeque();
  const controller = new AbortController();
  for (const options of [controller.signal, { signal: controller }]) {
    await expect(deque.takeFirst(options)).rejects.toThrow('takeFirst: pass { signal } with an AbortSignal');
  }
  const waiting = deque.takeLast();
  deque.close();
  await expect(waiting).rejects.toThrow('takeLast: the deque is closed');
  await expect(deque.putFirst(1)).rejects.toThrow('putFirst: the deque is closed');
  expect(() => deque.offerFirst(1)).toThrow('offerFirst: the deque is closed');
});

test('closing the deque and stopping its iterator at once ends the loop quietly', async () => {
  const deque = new BlockingDeque();
  const loop = deque[Symbol.asyncIterator]();
  const waiting = loop.next();
  deque.close();
  await loop.return();
  expect(await waiting).toEqual({ done: true, value: undefined });
});
