import { ArrayList, filtered, grouped, keepLast, setEvictionPolicy } from '@sequenced/core';
import { BehaviorSubject, Observable, shareReplay, switchMap, take } from 'rxjs';
import { describe, expect, test } from 'vitest';
import * as api from '../src/index.js';
import { valuesOf } from './support.js';

/** A map that is a view, so that it computes during an edit exactly while something is subscribed to it. */
function probe() {
  const list = new ArrayList([1]);
  let calls = 0;
  const map = grouped(list, (item) => ++calls && item);
  const isObserved = () => {
    const before = calls;
    list.add(1);
    return calls > before;
  };
  return { map, isObserved };
}

describe.each([
  ['observeChanges'],
  ['observeItems'],
  ['observeSize'],
  ['observeFirst'],
  ['observeLast'],
  ['observeSlice', 0, 2],
  ['observeSlice', -2],
  ['observeHas', 1],
  ['observeValue', 1],
])('%s %s', (name, ...args) => {
  const observe = (map) => api[name](map, ...args);

  test('is a cold Observable that unsubscribes cleanly', () => {
    const { map, isObserved } = probe();
    const observable = observe(map);
    expect(observable).toBeInstanceOf(Observable);
    expect(isObserved()).toBe(false);
    let values = 0;
    const [first, second] = [observable.subscribe(() => values++), observable.subscribe(() => values++)];
    expect(values).toBe(2);
    first.unsubscribe();
    expect(isObserved()).toBe(true);
    second.unsubscribe();
    expect(isObserved()).toBe(false);
  });

  test('lets go under take(1)', () => {
    const { map, isObserved } = probe();
    expect(valuesOf(observe(map).pipe(take(1)))).toHaveLength(1);
    expect(isObserved()).toBe(false);
  });

  test('lets go under switchMap', () => {
    const [a, b] = [probe(), probe()];
    const selected = new BehaviorSubject(a.map);
    const values = valuesOf(selected.pipe(switchMap(observe)));
    selected.next(b.map);
    expect([values.length, a.isObserved(), b.isObserved()]).toEqual([2, false, true]);
  });

  test('is shared, and lets go, under shareReplay', () => {
    const { map, isObserved } = probe();
    const shared = observe(map).pipe(shareReplay({ bufferSize: 1, refCount: true }));
    const values = [];
    const subscription = shared.subscribe((value) => values.push(value));
    subscription.add(shared.subscribe((value) => values.push(value)));
    expect(values).toHaveLength(2);
    expect(values[1]).toBe(values[0]);
    subscription.unsubscribe();
    expect(isObserved()).toBe(false);
  });

  test('refuses what is no sequence, at once', () => {
    expect(() => observe(new Map())).toThrow(new RegExp(`^${name}: expected a .*, got Map$`));
  });
});

test('observeEvictions is cold, and stops half-way through a change set', () => {
  const list = new ArrayList();
  setEvictionPolicy(list, keepLast(1));
  let calls = 0;
  const evictions = api.observeEvictions(filtered(list, () => ++calls));
  list.addAll([1, 2]);
  expect(calls).toBe(0);
  const values = valuesOf(evictions.pipe(take(1)));
  list.addAll([3, 4, 5]);
  calls = 0;
  list.add(6);
  expect([values, calls]).toEqual([[2], 0]);
});

test('a long-lived collection keeps no subscriber that has left', async () => {
  const { map } = probe();
  const observables = [api.observeChanges(map), api.observeSlice(map, 0, 1), api.observeValue(map, 1)];
  const dropped = observables.map((observable) => {
    const observer = { next() {} };
    observable.subscribe(observer).unsubscribe();
    return new WeakRef(observer);
  });
  const survivors = () => {
    globalThis.gc();
    return dropped.filter((reference) => reference.deref()).length;
  };
  // One collection may not do: a compiler thread can hold an object a while.
  await expect.poll(survivors, { interval: 10, timeout: 60_000 }).toBe(0);
  expect(valuesOf(observables[0])).toHaveLength(1);
});

test('the package exports the documented names', () => {
  expect(Object.keys(api).sort().join(' ')).toBe(
    'collectInto consume mirrorInto observeChanges observeEvictions observeFirst observeHas observeItems observeLast ' +
      'observeSize observeSlice observeValue',
  );
});
