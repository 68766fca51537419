import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as core from '../src/index.js';
import { ArrayList, keepFirst, keepLast, LinkedHashMap, MruSet, setEvictionPolicy } from '../src/index.js';
import { runs, shadow } from './support/tools.js';

const evictedBy = (follower) => follower.changes().flatMap((change) => (change.evicted ? change.items : []));

describe('policies', () => {
  test.each([
    ['add', (list) => list.add(9), [2, 3, 9]],
    ['insertAll', (list) => list.insertAll(2, [8, 9]), [8, 9, 3]],
    ['a reversed view', (list) => list.reversed().addFirst(9), [2, 3, 9]],
    ['a sub-list', (list) => list.subList(1, 2).add(9), [2, 9, 3]],
    ['a cursor', (list) => list.listIterator(2).add(9), [2, 9, 3]],
    ['reconcile', (list) => list.reconcile([3, 2, 1, 0]), [2, 1, 0]],
    ['resize', (list) => list.resize(5, 0), [3, 0, 0]],
    ['applyChanges', (list) => core.applyChanges(list, [{ type: 'insert', index: 3, items: [9] }]), [2, 3, 9]],
  ])('%s does not get past one', (_route, edit, expected) => {
    for (const Type of [ArrayList, core.IntArrayList]) {
      for (const observed of [false, true]) {
        const list = new Type([1, 2, 3]);
        setEvictionPolicy(list, keepLast(3));
        const follower = observed && shadow(list);
        edit(list);
        expect([...list]).toEqual(expected);
        if (observed) expect([follower.sets.length, follower.sets[0].changes.at(-1).evicted]).toEqual([1, true]);
      }
    }
  });

  test.each(['ArrayDeque', 'LinkedList', 'LinkedHashSet', 'MruSet', 'TreeSet'])('a %s obeys one at once', (name) => {
    const collection = new core[name]([1, 2, 3]);
    setEvictionPolicy(collection, keepFirst(2));
    expect([...collection]).toEqual([1, 2]);
    expect([collection.add(4), collection.addAll([5, 6]), collection.size]).toEqual([true, true, 2]);
    setEvictionPolicy(collection, undefined);
    collection.add(7);
    expect(collection.size).toBe(3);
  });

  test('one by weight runs after a replacement too, and after each call of a batch', () => {
    const cache = new LinkedHashMap();
    const weight = core.aggregated(cache.sequencedValues(), {
      empty: 0,
      of: (text) => text.length,
      combine: (a, b) => a + b,
    });
    weight.subscribe(() => {});
    setEvictionPolicy(cache, (map) => {
      while (weight.value > 5) map.pollFirstEntry();
    });
    const follower = shadow(cache);
    core.batch(() => {
      cache.set('a', 'xx').set('b', 'xx').set('c', 'x');
      expect([cache.put('c', 'xx'), cache.has('a')]).toEqual(['x', false]);
      cache.delete('b');
    });
    expect(evictedBy(follower)).toEqual([['a', 'xx']]);
  });

  test('one that throws leaves the edit, and later removals are no evictions', () => {
    const list = new ArrayList();
    const follower = shadow(list);
    setEvictionPolicy(list, ({ size }) => size > 0 && JSON.parse('{'));
    expect(() => list.add(1)).toThrow(SyntaxError);
    list.clear();
    expect(follower.changes().map(({ evicted }) => evicted)).toEqual([undefined, false]);
  });

  test('access order with keepLast is an LRU cache, observed or not', () => {
    const property = fc.property(
      fc.boolean(),
      fc.array(fc.tuple(fc.boolean(), fc.nat(6)), { size: 'medium' }),
      (observed, calls) => {
        const cache = new LinkedHashMap([], { accessOrder: true });
        setEvictionPolicy(cache, keepLast(3));
        if (observed) shadow(cache);
        const model = new Map();
        for (const [step, [isPut, key]] of calls.entries()) {
          const old = model.get(key);
          expect(isPut ? cache.put(key, step) : cache.get(key)).toBe(old);
          if (model.delete(key) || isPut) model.set(key, isPut ? step : old);
          if (model.size > 3) model.delete(model.keys().next().value);
          expect([...cache]).toEqual([...model]);
        }
      },
    );
    fc.assert(property, runs(100));
  });

  test('bad arguments are refused', () => {
    expect(() => setEvictionPolicy(new ArrayList([1]).subList(0, 1).reversed(), keepLast(1))).toThrow('subList');
    expect(() => keepLast(-1)).toThrow(RangeError);
    expect(() => setEvictionPolicy(core.listOf(), keepLast(1))).toThrow(core.UnsupportedOperationError);
  });
});

describe('MruSet', () => {
  test('gives exact answers, overflow included', () => {
    const calls = fc.array(
      fc.tuple(
        fc.constantFrom('add', 'addLast', 'addAll', 'setCapacity'),
        fc.array(fc.nat(4), { minLength: 1, maxLength: 5 }),
      ),
    );
    const property = fc.property(fc.nat(3), calls, (initial, steps) => {
      let [model, capacity] = [[], initial];
      const set = new MruSet([], { capacity });
      const follower = shadow(set);
      for (const [name, values] of steps) {
        const before = model;
        const [value] = values;
        const others = before.filter((item) => item !== value);
        if (name === 'setCapacity') capacity = value;
        const wanted = {
          add: [value, ...others],
          addAll: [...new Set([...values, ...before])],
          addLast: [...others.slice(0, capacity - 1), value],
          setCapacity: before,
        };
        model = wanted[name].slice(0, capacity);
        const changed = String(model) !== String(before);
        expect([set[name](name === 'addAll' ? values : value), follower.items, follower.sets.length]).toEqual([
          changed,
          model,
          +changed,
        ]);
        expect(new Set(evictedBy(follower))).toEqual(new Set(before.filter((item) => !model.includes(item))));
      }
    });
    fc.assert(property, runs(300));
  });

  test('starts with the first items that fit, and is equal by order', () => {
    const set = new MruSet([1, 2, 1, 3], { capacity: 2 });
    expect([set.equals(new MruSet([1, 2])), set.equals(new MruSet([2, 1]))]).toEqual([true, false]);
    expect(() => new MruSet([], { capacity: 1.5 })).toThrow('MruSet: capacity 1.5');
  });
});
