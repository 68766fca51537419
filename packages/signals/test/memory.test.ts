import { computed, effect, signal } from '@preact/signals-core';
import { ArrayList, filtered, LinkedHashMap, LinkedHashSet } from '@sequenced/core';
import { expect, test } from 'vitest';
import { fromSignal, toSignal, tracked } from '../src/index.js';
import { collectGarbage, expectCollected, ownSequence } from './support.js';

test('watching a key and letting go leaves nothing behind', async () => {
  let lookups = 0;
  const set = tracked(new LinkedHashSet([], { key: (item) => ++lookups && item.id }));
  const lookupsToAdd = (id) => {
    lookups = 0;
    set.add({ id });
    return lookups;
  };
  const unobserved = lookupsToAdd(1);
  const key = (() => {
    const item = { id: 'watched' };
    const stop = effect(() => void set.has(item));
    expect(lookupsToAdd(2)).toBeGreaterThan(unobserved);
    stop();
    return new WeakRef(item);
  })();
  expect(lookupsToAdd(3)).toBe(unobserved);
  await expectCollected([key]);
  expect(set.size).toBe(3);
});

test('the subscription ends with the last effect, and that of an unwatched read with the next microtask', async () => {
  const { sequence } = ownSequence([1]);
  const stops = [effect(() => void tracked(sequence).size), effect(() => void tracked(sequence).at(0))];
  expect(sequence.listeners).toBe(1);
  for (const stop of stops) stop();
  expect(sequence.listeners).toBe(0);

  expect(computed(() => tracked(sequence).size).value).toBe(1);
  await Promise.resolve();
  expect(sequence.listeners).toBe(0);
});

test('a long-lived collection keeps no dropped computed, signal or view', async () => {
  const map = new LinkedHashMap([['a', 1]]);
  let predicateCalls = 0;
  const dropped = (() => {
    const view = filtered(map, () => ++predicateCalls);
    const readers = [computed(() => tracked(map).get('a')), computed(() => tracked(view).size), toSignal(map)];
    for (const reader of readers) expect(reader.value).toBeDefined();
    return [view, ...readers].map((object) => new WeakRef(object));
  })();
  await expectCollected(dropped);
  map.set('b', 2);
  expect(predicateCalls).toBe(1);
});

test('a dropped collection takes its effects along', async () => {
  const dropped = (() => {
    const list = new ArrayList();
    effect(() => void tracked(list).size);
    return new WeakRef(list);
  })();
  await expectCollected([dropped]);
});

test('a long-lived signal keeps no dropped collection', async () => {
  const source = signal([{}]);
  let keyCalls = 0;
  const oldItem = new WeakRef(source.value[0]);
  fromSignal(source, { key: () => ++keyCalls }).subscribe(() => {})();
  keyCalls = 0;
  source.value = [{}];
  await expectCollected([oldItem]);
  expect([source.value.length, keyCalls]).toEqual([1, 0]);
});

test('effects and listeners that nobody holds still run after a collection of garbage', async () => {
  const map = new LinkedHashMap();
  const source = signal([]);
  const seen = {};
  const follow = (name, read) =>
    void effect(() => {
      seen[name] = read();
    });
  follow('key', () => tracked(map).get('a'));
  follow('view', () => tracked(filtered(map, Boolean)).size);
  follow('signal', () => toSignal(map).value.length);
  follow('followed', () => tracked(fromSignal(source)).size);
  filtered(fromSignal(source), Boolean).subscribe(({ changes }) => {
    seen.listener = changes.length;
  });
  await collectGarbage();
  map.set('a', 1);
  source.value = ['x'];
  expect(seen).toEqual({ key: 1, view: 1, signal: 1, followed: 1, listener: 1 });
});
