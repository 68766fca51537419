import { computed, effect, signal, batch as signalBatch } from '@preact/signals-core';
import {
  ArrayList,
  batch,
  createHistory,
  filtered,
  keepLast,
  LinkedHashMap,
  setEvictionPolicy,
  transaction,
} from '@sequenced/core';
import { describe, expect, test } from 'vitest';
import { tracked } from '../src/index.js';
import { runsOf } from './support.js';

describe('an effect that only writes depends on nothing', () => {
  test('whatever the write looks at', () => {
    const list = tracked(new ArrayList([3, 1, 2]));
    const map = tracked(new LinkedHashMap());
    const limit = signal(5);
    const runs = runsOf(() => {
      list.add(4);
      list.addAll(list);
      list.removeIf((item) => item > limit.value);
      list.subList(0, 1).clear();
      list.reversed().pollFirst();
      map.getOrInsertComputed('a', () => list.size);
    });
    list.clear();
    map.clear();
    limit.value++;
    expect(runs).toHaveLength(1);
  });

  test('also when it writes to the raw collection, or in a batch, and a listener reads', () => {
    const list = new ArrayList();
    const { size } = tracked(list);
    list.subscribe(() => tracked(list).size);
    let runs = 0;
    effect(() => {
      runs++;
      list.add(1);
      batch(() => tracked(list).add(2));
    });
    list.add(3);
    expect([size, runs, [...list]]).toEqual([0, 1, [1, 2, 3]]);
  });

  test('whatever policies and listeners read', () => {
    const list = tracked(new ArrayList());
    setEvictionPolicy(list, (self) => self.size > 5 && self.removeFirst());
    list.subscribe(() => list.size);
    const runs = runsOf(() => batch(() => list.add(1)));
    list.add(2);
    expect(runs).toHaveLength(1);
  });
});

describe('no effect sees half', () => {
  test('of a call', () => {
    const list = tracked(new ArrayList([1, 2]));
    setEvictionPolicy(list, keepLast(2));
    const even = tracked(filtered(list, (item) => item % 2 === 0));
    const runs = runsOf(() => [list.size, list.getFirst(), list.getLast(), `${even}`].join(' '));
    list.addAll([3, 4]);
    expect(runs).toEqual(['2 1 2 [2]', '2 3 4 [4]']);
  });

  test.each([
    ['batch', batch],
    ['transaction', transaction],
    ['batch of signals', signalBatch],
  ])('of a %s over several collections', (_, run) => {
    const [todo, done, status] = [new ArrayList(['a', 'b']), new LinkedHashMap(), signal('idle')];
    const runs = runsOf(() => [tracked(todo).size, tracked(done).has('a'), status.value].join());
    run(() => {
      status.value = 'busy';
      done.set(todo.removeFirst(), true);
      expect(runs).toHaveLength(1);
    });
    expect(runs).toEqual(['2,false,idle', '1,true,busy']);
  });

  test('of an undo', () => {
    const [a, b] = [tracked(new ArrayList([1])), tracked(new ArrayList())];
    const history = createHistory([a, b]);
    batch(() => b.add(a.pop()));
    const runs = runsOf(() => [a.size, b.size, tracked(history.past).size].join());
    history.undo();
    expect(runs).toEqual(['0,1,1', '1,0,0']);
  });
});

test('a rolled-back transaction runs no effect, though it was read', () => {
  const map = tracked(new LinkedHashMap([['a', 1]]));
  const odd = tracked(filtered(map, ([, value]) => value % 2));
  const read = () => [map.size, map.get('a'), map.firstEntry(), [...map.keys()], [...map], odd.toArray()].join();
  const runs = runsOf(read);
  const unwatched = computed(read);
  expect(() =>
    transaction(() => {
      map.set('a', 2).set('b', 3);
      expect(unwatched.value).toBe('2,2,a,2,a,b,a,2,b,3,b,3');
      throw new Error('undo it');
    }),
  ).toThrow('undo it');
  expect(runs).toEqual([unwatched.value]);
});

describe.each([
  ['that no effect watches', () => {}],
  ['that an effect watches', (total) => runsOf(() => total.value)],
])('a computed %s is fresh', (_, watch) => {
  function setUp() {
    const map = new LinkedHashMap([['a', 1]]);
    const large = filtered(map, ([, value]) => value > 1);
    const total = computed(() => `${tracked(map).get('a')} ${tracked(large).size}`);
    return { map, total };
  }

  test('after each edit, also in a later task', async () => {
    const { map, total } = setUp();
    watch(total);
    expect(total.value).toBe('1 0');
    map.set('a', 2).set('b', 2);
    expect(total.value).toBe('2 2');
    await new Promise((resolve) => setImmediate(resolve));
    map.delete('a');
    expect(total.value).toBe('undefined 1');
  });

  test('inside a batch', () => {
    const { map, total } = setUp();
    watch(total);
    const seen = batch(() => [total.value, map.set('a', 2) && total.value, map.set('a', 0) && total.value]);
    expect(seen).toEqual(['1 0', '2 1', '0 0']);
  });

  test('inside a listener that subscribed before it', () => {
    const { map, total } = setUp();
    const seen = [];
    map.subscribe(() => seen.push(total.value));
    watch(total);
    expect(total.value).toBe('1 0');
    map.set('a', 2);
    expect(seen).toEqual(['2 1']);
  });
});

test('a computed that no effect watches does not run for other keys', async () => {
  const map = tracked(new LinkedHashMap([['a', 1]]));
  let runs = 0;
  const value = computed(() => ++runs && map.get('a'));
  expect(value.value).toBe(1);
  map.set('b', 2);
  await Promise.resolve();
  expect([value.value, runs]).toEqual([1, 1]);
});

test('a search box in a signal drives setPredicate', () => {
  const songs = new ArrayList(['Blue', 'Red', 'Blues']);
  const query = signal('');
  const matches = tracked(filtered(songs, () => true));
  const searches = runsOf(() => {
    const text = query.value;
    matches.setPredicate((song) => song.includes(text));
  });
  const shown = runsOf(() => `${matches}`);
  query.value = 'Blu';
  query.value = 'Blue';
  songs.add('Bluer');
  expect(shown).toEqual(['[Blue, Red, Blues]', '[Blue, Blues]', '[Blue, Blues, Bluer]']);
  expect(searches).toHaveLength(3);
});

test('the writer gets the error of an effect, and the edit stands', () => {
  const list = tracked(new ArrayList());
  runsOf(() => list.size === 1 && list.get(9));
  const sizes = runsOf(() => list.size);
  expect(() => list.add(1)).toThrow(RangeError);
  list.add(2);
  expect(sizes).toEqual([0, 1, 2]);
});

test('an effect that feeds itself is stopped, and others go on working', () => {
  const map = tracked(new LinkedHashMap([['n', 0]]));
  let causes = [];
  try {
    effect(() => void map.set('n', map.get('n') + 1));
  } catch (error) {
    causes = error.errors ?? [error];
  }
  expect(causes).toContainEqual(new Error('Cycle detected'));
  const runs = runsOf(() => map.has('n'));
  map.clear();
  expect(runs).toEqual([true, false]);
});
