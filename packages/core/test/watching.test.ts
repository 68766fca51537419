import { describe, expect, test, vi } from 'vitest';
import * as core from '../src/index.js';
import { ArrayList, batch, LinkedHashMap, snapshot, TreeMap, watchKey } from '../src/index.js';
import { range, rollBack } from './support/tools.js';

describe('snapshot', () => {
  test('is frozen, and keeps its identity until the contents change', () => {
    const map = new TreeMap([
      [1, 'a'],
      [5, 'b'],
    ]);
    const views = [map, map.sequencedKeySet(), map.headMap(3), core.filtered(map, ([key]) => key < 3)];
    const before = views.map(snapshot);
    map.set(5, 'c');
    expect(views.map((view, at) => snapshot(view) === before[at])).toEqual([false, true, true, true]);
    expect([Object.isFrozen(before[0]), before[0][1]]).toEqual([true, [5, 'b']]);
  });

  test('survives a rollback during which it was read', () => {
    const list = new ArrayList([1]);
    const before = snapshot(list);
    rollBack(() => list.add(2) && snapshot(list));
    expect(snapshot(list)).toBe(before);
    list.add(3);
    expect(snapshot(list)).toEqual([1, 3]);
  });
});

describe('watchKey', () => {
  test.each([LinkedHashMap, TreeMap])('fires when the key appears, changes or goes, and at no other time', (Type) => {
    const map = new Type([[0, 'x']]);
    const listener = vi.fn();
    const stop = watchKey(map, 1, listener);
    map.set(1, undefined).set(2, 'other').set(1, 'a').set(1, 'a');
    map.move?.(1, 0);
    batch(() => map.delete(1) && map.set(1, 'a'));
    rollBack(() => map.clear());
    map.clear();
    stop();
    map.set(1, 'late');
    expect(listener.mock.calls).toEqual([
      [undefined, true],
      ['a', true],
      [undefined, false],
    ]);
  });

  test('tells keys apart as the collection does', () => {
    const byId = new core.LinkedHashSet([], { key: (track) => track.id });
    const caseless = new core.TreeSet([], { comparator: (a, b) => a.toLowerCase().localeCompare(b.toLowerCase()) });
    const dates = new core.TreeSet();
    const odd = new core.LinkedHashSet();
    const listener = vi.fn();
    for (const [set, key] of [
      [byId, { id: 1 }],
      [caseless, 'A'],
      [dates, new Date(5)],
      [odd, NaN],
    ])
      watchKey(set, key, listener);
    byId.add({ id: 1, title: 'old' });
    byId.update({ id: 1, title: 'new' });
    caseless.add('a');
    dates.add(new Date(5));
    odd.add(NaN);
    expect(listener.mock.calls.map(([value]) => value.title ?? value)).toEqual(['old', 'new', 'a', new Date(5), NaN]);
  });

  test('follows views: a range, a key set and groups', () => {
    const map = new TreeMap();
    const [inRange, outside, keys, groups] = range(4).map(() => vi.fn());
    watchKey(map.tailMap(5).reversed(), 6, inRange);
    watchKey(map.tailMap(7), 6, outside);
    watchKey(map.sequencedKeySet(), 6, keys);
    watchKey(
      core.grouped(map, ([, value]) => value),
      'b',
      groups,
    );
    map.set(6, 'a').set(6, 'b');
    expect([inRange, outside, keys, groups].map(({ mock }) => mock.calls.length)).toEqual([2, 0, 1, 1]);
  });

  test('an edit does the same work however many keys are watched', () => {
    const keyCalls = [10, 10_000].map((count) => {
      const key = vi.fn((item) => item.id);
      const set = new core.LinkedHashSet(
        range(count).map((id) => ({ id })),
        { key },
      );
      const listener = vi.fn();
      for (const item of set) watchKey(set, item, listener);
      key.mockClear();
      set.update({ id: 3 });
      expect(listener).toHaveBeenCalledOnce();
      return key.mock.calls.length;
    });
    expect(keyCalls[1]).toBe(keyCalls[0]);
  });

  test('outlives a rollback of the transaction in which it began', () => {
    const map = new TreeMap([], { comparator: (a, b) => a - b });
    const listener = vi.fn();
    rollBack(() => watchKey(map, 1, listener));
    map.set(1, 'a');
    expect(listener.mock.calls).toEqual([['a', true]]);
  });

  test('refuses a list', () => {
    expect(() => watchKey(new ArrayList(), 0, () => {})).toThrow('watchKey: [] has no keys');
  });
});

describe('hooks for adapters', () => {
  test('watchEdits runs inside a batch and before listeners, and wrapBatches encloses both', () => {
    const map = new LinkedHashMap();
    const log = [];
    const stops = [
      map.subscribe(() => log.push('listener')),
      core.watchEdits(
        core.filtered(map, ([key]) => key > 0),
        () => log.push('view'),
      ),
      core.watchEdits(map, () => log.push('key'), { key: 0 }),
      core.wrapBatches((run) => {
        const outermost = !log.includes('open');
        if (outermost) log.push('open');
        run();
        if (outermost) log.push('close');
      }),
    ];
    map.set(0, 0);
    expect(log.splice(0)).toEqual(['open', 'key', 'listener', 'close']);
    batch(() => map.set(1, 1) && log.push('body'));
    expect(log.splice(0)).toEqual(['open', 'view', 'body', 'listener', 'close']);
    for (const stop of stops) stop();
    map.clear();
    expect(log).toEqual([]);
  });
});
