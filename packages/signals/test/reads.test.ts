import { computed, signal } from '@preact/signals-core';
import {
  ArrayList,
  BlockingDeque,
  ConcurrentModificationError,
  filtered,
  grouped,
  IntArrayList,
  LinkedHashMap,
  LinkedHashSet,
  MruSet,
  snapshot,
  TreeMap,
  TreeSet,
} from '@sequenced/core';
import { describe, expect, test } from 'vitest';
import { fromSignal, tracked } from '../src/index.js';
import { ownSequence, resultOrError, runsOf } from './support.js';

const mapOf = (values, options) => new LinkedHashMap(Object.entries(values), options);

describe('a reader runs again only when its part changed', () => {
  test('one key', () => {
    const map = tracked(mapOf({ a: 1, b: 2 }));
    const values = runsOf(() => map.get('a'));
    const presence = runsOf(() => map.has('a'));
    map.set('b', 3).set('c', 4).move(0, 2);
    map.set('a', 5).delete('a');
    map.set('a', undefined);
    expect(values).toEqual([1, 5, undefined]);
    expect(presence).toEqual([true, false, true]);
  });

  test('one key, as the set identifies it', () => {
    const set = tracked(new LinkedHashSet([], { key: (track) => track.id }));
    const runs = runsOf(() => set.has({ id: 1 }));
    set.add({ id: 2 });
    set.add({ id: 1 });
    set.update({ id: 1, title: 'new' });
    expect(runs).toEqual([false, true]);
  });

  test('one end', () => {
    const list = tracked(new ArrayList([1, 2]));
    const first = runsOf(() => list.getFirst());
    const last = runsOf(() => list.peekLast());
    list.insert(1, 9);
    list.addLast(3);
    list.addFirst(0);
    expect(first).toEqual([1, 0]);
    expect(last).toEqual([2, 3]);
  });

  test('one end of a map', () => {
    const map = tracked(mapOf({ a: 1, b: 2 }));
    const runs = runsOf(() => map.firstEntry());
    map.set('b', 3).set('a', 4);
    expect(runs.map(String)).toEqual(['a,1', 'a,4']);
  });

  test('the size', () => {
    const list = tracked(new ArrayList([2, 1]));
    const sizes = runsOf(() => list.size);
    const emptiness = runsOf(() => list.isEmpty());
    list.sort();
    list.set(0, 7);
    list.add(3);
    list.clear();
    expect(sizes).toEqual([2, 3, 0]);
    expect(emptiness).toEqual([false, true]);
  });

  test('one window, whatever the reader does to its copy', () => {
    const list = tracked(new ArrayList([...'abcd']));
    const runs = runsOf(() => list.slice(1, 3).reverse().join(''));
    list.add('e');
    list.set(0, 'x');
    list.addFirst('y');
    expect(runs).toEqual(['cb', 'bx']);
  });

  test('NaN stays the same, and -0 is not 0', () => {
    const list = tracked(new ArrayList([NaN]));
    const runs = runsOf(() => list.at(0));
    list.add(1);
    list.set(0, 0);
    list.set(0, -0);
    expect(runs).toEqual([NaN, 0, -0]);
  });

  test('a neighbour in a tree', () => {
    const set = tracked(new TreeSet([10, 30]));
    const runs = runsOf(() => set.floor(25));
    set.addAll([5, 40]);
    set.add(20);
    expect(runs).toEqual([10, 20]);
  });

  test('a read that threw', () => {
    const list = tracked(new ArrayList());
    const first = computed(() => list.getFirst());
    expect(() => first.value).toThrow('getFirst: the collection is empty');
    list.add(1);
    expect(first.value).toBe(1);
  });

  test('capacities', () => {
    const recent = tracked(new MruSet([1, 2], { capacity: 2 }));
    const deque = tracked(new BlockingDeque([], { capacity: 2 }));
    const capacities = runsOf(() => [recent.capacity, recent.size].join());
    const room = runsOf(() => deque.remainingCapacity);
    recent.setCapacity(5);
    recent.setCapacity(1);
    deque.add(1);
    expect(capacities).toEqual(['2,2', '5,2', '1,1']);
    expect(room).toEqual([2, 1]);
  });

  test('an edit does the same work however many other keys are watched', () => {
    let reads = 0;
    class CountingMap extends LinkedHashMap {
      peek(key) {
        reads++;
        return super.peek(key);
      }
    }
    const map = tracked(new CountingMap(Array.from({ length: 10_000 }, (_, key) => [key, 0])));
    const rows = [...map.keys()].map((key) => runsOf(() => map.get(key)));
    reads = 0;
    map.set(7, 1);
    expect(reads).toBe(2);
    expect(rows.filter((runs) => runs.length > 1)).toEqual([[0, 1]]);
  });
});

describe('iteration', () => {
  test.each([
    ['a loop', (list) => [...list]],
    ['toArray', (list) => list.toArray()],
    ['forEach', (list) => list.forEach(() => {})],
    ['JSON', (list) => JSON.stringify(list)],
    ['text', (list) => `${list}`],
    ['a cursor', (list) => list.listIterator().next()],
    ['snapshot', (list) => snapshot(list)],
  ])('%s depends on the whole', (_, read) => {
    const list = tracked(new ArrayList([1, 2, 3]));
    const runs = runsOf(() => read(list));
    list.set(1, 2);
    list.move(1, 2);
    expect(runs).toHaveLength(2);
  });

  test('a reader of keys ignores value updates, and a reader of values does not', () => {
    const map = tracked(mapOf({ a: 1 }));
    const keys = [runsOf(() => [...map.keys()].join()), runsOf(() => map.sequencedKeySet().toArray().join())];
    const values = [runsOf(() => [...map.values()].join()), runsOf(() => map.sequencedValues().toArray().join())];
    map.set('a', 2).set('b', 3).move(0, 1);
    for (const runs of keys) expect(runs).toEqual(['a', 'a,b', 'b,a']);
    for (const runs of values) expect(runs).toEqual(['1', '2', '2,3', '3,2']);
  });

  test('a tracked argument of a read registers too', () => {
    const [a, b] = [tracked(new LinkedHashSet([1])), tracked(new LinkedHashSet([2]))];
    const runs = runsOf(() => [...a.union(b)].join());
    b.add(3);
    expect(runs).toEqual(['1,2', '1,2,3']);
  });
});

describe('views reached from a tracked collection are tracked', () => {
  test('reversed, key, value and entry views', () => {
    const raw = mapOf({ a: 1 });
    const map = tracked(raw);
    expect(map.reversed().reversed()).toBe(map);
    for (const name of ['reversed', 'sequencedKeySet', 'sequencedValues', 'sequencedEntrySet']) {
      expect(map[name]()).toBe(tracked(raw[name]()));
    }
    const runs = runsOf(() => map.reversed().sequencedKeySet().getFirst());
    raw.set('b', 2);
    expect(runs).toEqual(['a', 'b']);
  });

  test('a range ignores edits outside it', () => {
    const map = tracked(new TreeMap(Object.entries({ a: 1, m: 2 })));
    const runs = runsOf(() => `${map.headMap('n').tailMap('b')}`);
    map.set('z', 3).set('a', 4).set('c', 5);
    expect(runs).toEqual(['{m=2}', '{c=5, m=2}']);
  });

  test('a sub-list ignores replacements outside it, and is taken anew after a shift', () => {
    const list = tracked(new ArrayList([...'abc']));
    const runs = runsOf(() => list.subList(0, 2).reversed().toArray().join(''));
    list.set(2, 'x');
    list.set(1, 'y');
    list.addFirst('z');
    expect(runs).toEqual(['ba', 'ya', 'az']);
  });

  test('a computed over a kept sub-list fails as that does', () => {
    const list = tracked(new ArrayList([1, 2, 3]));
    const part = list.subList(0, 2);
    const size = computed(() => part.size);
    expect(size.value).toBe(2);
    list.add(4);
    expect(() => size.value).toThrow(ConcurrentModificationError);
  });

  test('groups, by every route', () => {
    const words = new ArrayList(['ant', 'bee']);
    const raw = grouped(words, (word) => word[0]);
    const groups = tracked(raw);
    const values = groups.sequencedValues();
    const visited = [];
    groups.forEach((group) => void visited.push(group));
    const routes = [
      groups.get('a'),
      groups.firstEntry()[1],
      groups.reversed().at(-1)[1],
      groups.slice(0, 1)[0][1],
      groups.toArray()[0][1],
      [...groups][0][1],
      [...groups.values()][0],
      groups.sequencedEntrySet().getFirst()[1],
      values.getFirst(),
      values.listIterator(1).previous(),
      visited[0],
    ];
    for (const group of routes) expect(group).toBe(tracked(raw.get('a')));
    expect(groups.firstEntry()).toBe(groups.firstEntry());
    expect(values.indexOf(groups.get('b'))).toBe(1);

    const runs = runsOf(() => groups.get('a').size);
    words.add('bat');
    words.add('ape');
    expect(runs).toEqual([1, 2]);
  });

  test('keys of groups, and collections that are stored as values, come out as they went in', () => {
    const key = new ArrayList([1]);
    const groups = tracked(grouped(new ArrayList([1]), () => key));
    expect([...groups.keys()][0]).toBe(key);
    expect(groups.firstEntry()[0]).toBe(key);
    expect(groups.sequencedKeySet().getFirst()).toBe(key);
    expect(tracked(mapOf({ a: key })).get('a')).toBe(key);
    expect(tracked(new TreeMap([['a', key]])).get('a')).toBe(key);
  });
});

test('a view that throws leaves its readers able to catch up', () => {
  const list = new ArrayList([{ ok: true }, null]);
  const view = tracked(filtered(list, (item) => item.ok));
  const size = computed(() => view.size);
  expect(() => size.value).toThrow(TypeError);
  list.removeLast();
  expect(size.value).toBe(1);

  const runs = runsOf(() => view.size);
  expect(() => list.add(null)).toThrow(TypeError);
  list.set(1, { ok: true });
  expect(runs).toEqual([1, 2]);
});

test('a reader of one key that began while its view was broken hears it recover', () => {
  const words = new ArrayList(['ant']);
  const groups = tracked(grouped(words, (word) => word[0]));
  runsOf(() => groups.size);
  expect(() => words.add(null)).toThrow(TypeError);
  const runs = runsOf(() => resultOrError(() => groups.has('b')));
  words.set(1, 'bee');
  expect(runs).toEqual(['TypeError', true]);
});

test('a reader whose first read of a view throws hears it recover', () => {
  const words = new ArrayList([null]);
  const source = signal(null);
  const reads = [
    () => tracked(filtered(words, (word) => word[0])).size,
    () => tracked(grouped(words, (word) => word[0])).get('a').size,
    () => tracked(fromSignal(source)).size,
  ];
  const runs = reads.map((read) => runsOf(() => resultOrError(read)));
  words.set(0, 'ant');
  source.value = ['ant'];
  expect(runs).toEqual(reads.map(() => ['TypeError', 1]));
});

test('copying a tracked number list into another registers', () => {
  const numbers = tracked(new IntArrayList([1]));
  const runs = runsOf(() => new IntArrayList(numbers).size);
  numbers.add(2);
  expect(runs).toEqual([1, 2]);
});

test("a user's own Sequence is tracked", () => {
  const { list, sequence } = ownSequence([1]);
  const runs = runsOf(() => tracked(sequence).at(-1));
  list.addFirst(0);
  list.add(2);
  expect(runs).toEqual([1, 2]);
});

test('get on an access-order map is no access, inside an effect or outside', () => {
  const raw = mapOf({ a: 1, b: 2 }, { accessOrder: true });
  const cache = tracked(raw);
  expect(runsOf(() => cache.get('a'))).toEqual([1]);
  expect(cache.get('a')).toBe(1);
  expect(cache.reversed().get('a')).toBe(1);
  const order = runsOf(() => [...cache.keys()].join());
  raw.get('a');
  expect(order).toEqual(['a,b', 'b,a']);
});

test("a subclass's read of an access-order map registers, though it reorders", () => {
  class Titles extends LinkedHashMap {
    title(key) {
      return this.get(key);
    }
  }
  const titles = new Titles(Object.entries({ a: 1, b: 2 }), { accessOrder: true });
  const title = computed(() => tracked(titles).title('a'));
  expect(title.value).toBe(1);
  titles.set('a', 9);
  expect(title.value).toBe(9);
});

test('a forEach that writes runs again on what it wrote', () => {
  const list = tracked(new ArrayList([1, -2, 3]));
  const runs = runsOf(() => {
    let sum = 0;
    list.forEach((item, index) => {
      sum += item;
      if (item < 0) list.set(index, 0);
    });
    return sum;
  });
  expect(runs).toEqual([2, 4]);
});
