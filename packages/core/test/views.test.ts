import { describe, expect, test, vi } from 'vitest';
import { SOURCE } from '../src/collections/brand.js';
import * as core from '../src/index.js';
import {
  ArrayList,
  aggregated,
  batch,
  distinct,
  filtered,
  grouped,
  mapped,
  sliced,
  sorted,
  TreeList,
} from '../src/index.js';
import { collected, counted, range, rollBack, shadow, thrownBy } from './support/tools.js';

const types = (follower) => follower.changes().map(({ type }) => type);

describe.each([1000, 100_000])('work at %i items', (size) => {
  const scatter = (id) => ({ id, score: (id * 7919) % size });

  test('one predicate and one fn call for a new item, none for a move, O(log n) comparisons, a silent window', () => {
    const rows = new TreeList(range(size).map(scatter));
    const [passes, convert, compare] = [
      (row) => row.id % 2 === 0,
      (row) => ({ ...row }),
      (a, b) => a.score - b.score,
    ].map(counted);
    const ordered = sorted(mapped(filtered(rows, passes), convert), compare);
    ordered.subscribe(() => {});
    const window = shadow(sliced(ordered, 0, 50));
    expect([passes.take(), convert.take()]).toEqual([size, size / 2]);
    const bound = Math.log2(size) + 6;
    compare.take();

    rows.insert(size >> 1, { id: 0, score: size / 2 + 0.5 });
    expect([passes.take(), convert.take(), window.take()]).toEqual([1, 1, []]);
    expect(compare.take()).toBeLessThan(bound);
    rows.move(size >> 1, 3);
    expect([passes.take(), convert.take(), compare.take(), window.take()]).toEqual([0, 0, 2, []]);
    rows.set(3, { id: 0, score: -1 });
    expect([passes.take(), convert.take(), types(window)]).toEqual([1, 1, ['remove', 'insert']]);
    expect(compare.take()).toBeLessThan(bound);
  });

  test('one key call and one of call for a new item, and O(log n) combine calls', () => {
    const rows = new TreeList(range(size));
    const [key, of, combine] = [(n) => n % 10, (n) => n, (a, b) => a + b].map(counted);
    const total = aggregated(rows, { empty: 0, of, combine });
    for (const view of [total, grouped(rows, key), distinct(rows, key)]) view.subscribe(() => {});
    for (const callback of [key, of, combine]) callback.take();
    rows.insert(size >> 1, 5);
    expect([key.take(), of.take(), total.value]).toEqual([2, 1, (size * (size - 1)) / 2 + 5]);
    expect(combine.take()).toBeLessThan(6 * Math.log2(size));
  });

  test('a bulk load is one record, and a new predicate costs one pass and one merge', () => {
    const rows = new TreeList();
    const compare = counted((a, b) => a - b);
    const some = filtered(rows, (n) => n < size / 2);
    const records = [];
    sorted(some, compare).subscribe(({ changes }) => records.push(changes.map((change) => change.items.length)));
    rows.addAll(range(size));
    some.setPredicate((n) => n >= size / 4);
    expect(records).toEqual([[size / 2], [size / 4, size / 2]]);
    expect(compare.take()).toBeLessThan(2 * size);
  });
});

test('windows of a sorted view follow a flood of changes, also through a rollback', () => {
  const some = filtered(new TreeList(range(400)), (n) => n % 2);
  const ordered = sorted(some, (a, b) => b - a);
  const followers = [shadow(sliced(ordered, 0, 3)), shadow(sliced(ordered, 1, 3))];
  const { version } = ordered;
  rollBack(() => some.setPredicate((n) => n % 5) ?? ordered.size);
  expect([followers.flatMap(({ sets }) => sets), ordered.version]).toEqual([[], version]);
  some.setPredicate((n) => n % 3);
  expect([followers.map(({ items }) => items), ordered.version > version]).toEqual([
    [
      [398, 397, 395],
      [397, 395],
    ],
    true,
  ]);
});

describe('records', () => {
  test('a move stays a move through every view that keeps both places', () => {
    const list = new ArrayList([1, 2, 3, 4]);
    const views = [
      filtered(list, (n) => n !== 2),
      mapped(list, String),
      sorted(list, () => 0),
      sliced(list, 0, 4),
      core.concatenated(core.listOf(0), list),
      distinct(list),
      grouped(list, (n) => n),
      grouped(list, () => 0).get(0),
    ];
    const followers = views.map(shadow);
    list.move(0, 3);
    expect(followers.map(types)).toEqual(views.map(() => ['move']));
    list.sort();
    expect(followers.map(types)).toEqual(views.map(() => ['reorder']));
  });

  test('a changed sort key is a replace and a move; retuning reports the difference', () => {
    const list = new ArrayList([1, 2, 3, 4]);
    const [ordered, some, window] = [sorted(list), filtered(list, (n) => n > 2), sliced(list, 0, 3)];
    const followers = [ordered, some, window].map(shadow);
    list.set(0, 9);
    expect(followers.map(types)).toEqual([['replace', 'move'], ['insert'], ['replace']]);
    ordered.setComparator((a, b) => b - a);
    some.setPredicate((n) => n < 9);
    window.setRange(1, 4);
    expect(followers.map((follower) => follower.changes().map((change) => change.items ?? change.order))).toEqual([
      [[3, 2, 1, 0]],
      [[9], [2]],
      [[9], [4]],
    ]);
  });

  test('a mapped view is silent when the result stays, and reuses its results while unobserved', () => {
    const list = new ArrayList([{ name: 'a' }, { name: 'b' }]);
    const names = shadow(mapped(list, (row) => row.name));
    const boxes = mapped(list, (row) => ({ row }));
    const [, second] = boxes;
    list.set(0, { name: 'a' });
    expect(names.sets).toEqual([]);
    list.move(1, 0);
    expect(boxes.at(0)).toBe(second);
  });

  test('an eviction is still one in a view', () => {
    const recent = new core.MruSet([1], { capacity: 1 });
    const followers = [filtered(recent, () => true), sorted(recent), mapped(recent, String), distinct(recent)].map(
      shadow,
    );
    recent.add(2);
    expect(followers.map((follower) => follower.changes().at(-1).evicted)).toEqual([true, true, true, true]);
  });

  test('a group that emptied fills again', () => {
    const list = new ArrayList([1, 2]);
    const groups = grouped(list, (n) => n % 2);
    const odd = groups.get(1);
    list.delete(1);
    expect([groups.has(1), odd.size]).toEqual([false, 0]);
    list.add(3);
    expect([groups.get(1) === odd, [...odd], groups.indexOf(1)]).toEqual([true, [3], 1]);
  });

  test('sorted puts undefined last, as toSorted does', () => {
    expect([...sorted(core.listOf(undefined, 10, 9))]).toEqual([9, 10, undefined]);
  });

  test("a view follows a user's own Sequence", () => {
    const list = new ArrayList([1, 2]);
    const own = {
      get version() {
        return list.version;
      },
    };
    for (const name of ['subscribe', 'reversed', 'toArray', 'at', 'slice', Symbol.iterator])
      own[name] = list[name].bind(list);
    const view = filtered(own, (n) => n > 1);
    const follower = shadow(view);
    rollBack(() => list.add(9) && view.size);
    list.addAll([0, 3]);
    expect(follower.items).toEqual([2, 3]);
  });

  test('bad arguments are named', () => {
    expect(() => filtered([1], () => true)).toThrow('filtered: [1] is not a Sequence');
    expect(() => mapped(new ArrayList(), 'x')).toThrow('mapped: "x" is not a function');
    for (const start of [-1, 0.5, NaN]) expect(() => sliced(new ArrayList(), start)).toThrow(RangeError);
  });
});

const VIEWS = {
  filtered: (source, visit) => filtered(source, (n) => visit(n) >= 0),
  mapped: (source, visit) => mapped(source, visit),
  sorted: (source, visit) => sorted(source, (a, b) => visit(a) - visit(b)),
  distinct: (source, visit) => distinct(source, visit),
  grouped: (source, visit) => grouped(source, visit).sequencedKeySet(),
};

describe.each(Object.entries(VIEWS))('callbacks of %s', (_name, create) => {
  test('one that throws reaches the writer once, harms nothing, and the view catches up', () => {
    const list = new ArrayList([1, 2]);
    const view = create(list, (n) => {
      if (n === 13) throw new RangeError('unlucky');
      return n;
    });
    const [follower, downstream, sibling] = [view, core.concatenated(view, list), sorted(list)].map(shadow);
    expect(() => list.add(13)).toThrow(new RangeError('unlucky'));
    expect(() => list.add(14)).toThrow(new RangeError('unlucky'));
    expect(() => view.size).toThrow('unlucky');
    expect([follower.items, sibling.items]).toEqual([
      [1, 2],
      [1, 2, 13, 14],
    ]);
    list.delete(13);
    expect([follower.items, downstream.items]).toEqual([
      [1, 2, 14],
      [1, 2, 14, 1, 2, 14],
    ]);
  });

  test('one that writes to its source, or reads its view, gets a clear error', () => {
    const list = new ArrayList([1, 2]);
    const misuse = { 3: () => list.add(0), 4: () => view.size };
    const view = create(list.reversed().reversed(), (n) => misuse[n]?.() ?? n);
    const follower = shadow(view);
    expect(() => list.add(3)).toThrow(/may not change its source/);
    expect(thrownBy(() => list.set(2, 4))).toBeInstanceOf(core.IllegalStateError);
    list.set(2, 5);
    expect([[...list], follower.items]).toEqual([
      [1, 2, 5],
      [1, 2, 5],
    ]);
  });

  test('one may build collections of its own', () => {
    const list = new ArrayList([1]);
    const follower = shadow(create(list, (n) => batch(() => new core.TreeSet([n]).removeFirst())));
    list.add(2);
    expect(follower.items).toEqual([1, 2]);
  });
});

test('a view that waits behind a broken one catches up, even if nothing in between changes', () => {
  const list = new ArrayList([1]);
  const nothing = filtered(
    mapped(list, (n) => n.toFixed()),
    () => false,
  );
  const other = new ArrayList();
  const follower = shadow(core.concatenated(nothing, other));
  expect(() => list.add(null)).toThrow(TypeError);
  expect(() => other.add(2)).toThrow(TypeError);
  list.set(1, 3);
  expect(follower.items).toEqual([2]);
});

test('a predicate or comparator that throws is not kept', () => {
  const list = new ArrayList([2, 1]);
  const [some, ordered] = [filtered(list, () => true), sorted(list)];
  const followers = [some, ordered].map(shadow);
  const bad = () => JSON.parse('{');
  expect(() => some.setPredicate(bad)).toThrow(SyntaxError);
  expect(() => ordered.setComparator(bad)).toThrow(SyntaxError);
  list.add(0);
  expect(followers.map(({ items }) => items)).toEqual([
    [2, 1, 0],
    [0, 1, 2],
  ]);
});

test('an aggregate tells its listeners only of a new value', () => {
  const list = new ArrayList([1, 2]);
  const listener = vi.fn();
  aggregated(list, { empty: 10, of: (n) => n, combine: (a, b) => a + b }).subscribe(listener);
  list.add(0);
  list.move(0, 1);
  list.add(4);
  list.clear();
  expect(listener.mock.calls).toEqual([[17], [10]]);
});

test('a view is collected once its subscribers have left, and not before', async () => {
  const list = new ArrayList([1]);
  const heard = [];
  const subscribeToAll = () =>
    Object.values(VIEWS).map((create) => {
      const visit = (n) => n;
      const stop = sliced(create(list, visit), 0)
        .reversed()
        .subscribe(() => heard.push(0));
      return { stop, reference: new WeakRef(visit) };
    });
  const subscriptions = subscribeToAll();
  const references = subscriptions.map(({ reference }) => reference);
  expect(await collected(references)).toBe(false);
  list.add(2);
  for (const { stop } of subscriptions) stop();
  expect([await collected(references), heard.length, list.size]).toEqual([true, 5, 2]);
});

test('a view that shifts among equal items is silent and keeps its version', () => {
  const list = new ArrayList([1, 0, 1, 1]);
  const views = [
    filtered(list, (n) => n > 0),
    mapped(list, () => 'same'),
    sorted(list),
    grouped(list, (n) => n).get(1),
    sliced(list, 2, 4),
  ];
  const followers = views.map(shadow);
  const versions = views.map((view) => view.version);
  list.move(0, 2);
  expect([followers.flatMap(({ sets }) => sets), views.map((view) => view.version)]).toEqual([[], versions]);
});

test('a small reorder in a large source costs little, and is right among ties', () => {
  const list = new TreeList(range(5000));
  const compare = counted((a, b) => (a % 2) - (b % 2));
  const followers = [sorted(list, compare), grouped(list, (n) => n % 2).get(0), distinct(list, (n) => n >> 1)].map(
    shadow,
  );
  compare.take();
  list.subList(10, 16).sort((a, b) => b - a);
  expect(compare.take()).toBeLessThan(30);
  const [even, odd] = [0, 1].map((rest) => [...list].filter((n) => n % 2 === rest));
  expect([followers[0].items, followers[1].items, followers[2].items.slice(4, 9)]).toEqual([
    [...even, ...odd],
    even,
    [8, 15, 13, 11, 16],
  ]);
  expect(new Set(types(followers[2]))).toEqual(new Set(['replace', 'move']));
});

test('a grouping lets go of the keys of groups that nobody holds', async () => {
  const list = new ArrayList();
  grouped(list, (item) => item.owner).subscribe(() => {});
  const reference = ((owner) => list.add({ owner }) && list.clear() && new WeakRef(owner))({});
  expect([await collected([reference]), list.size]).toEqual([true, 0]);
});

test('an edit and a rollback visit each view of forty stacked diamonds a bounded number of times', () => {
  const list = new ArrayList([1, 2]);
  const odd = counted((n) => n % 2);
  let view = list;
  for (const _ of range(40)) {
    const evens = filtered(view.reversed(), (n) => n % 2 === 0);
    view = core.concatenated(filtered(view, odd), evens.reversed());
  }
  const follower = shadow(view);
  odd.take();
  list.add(3);
  expect(odd.take()).toBe(40);
  rollBack(() => list.add(5) && view.size);
  expect(follower.take()).toHaveLength(1);
  expect([follower.items, view.toArray()]).toEqual([
    [1, 3, 2],
    [1, 3, 2],
  ]);
});

test('a window reports evictions as such in a batch of any length', () => {
  for (const view of [(deque) => deque, sorted]) {
    const deque = new core.ArrayDeque(range(3));
    core.setEvictionPolicy(deque, core.keepLast(3));
    const follower = shadow(sliced(view(deque), 0, 2));
    batch(() => range(60, 3).map((n) => deque.add(n)));
    const removals = follower.changes().filter(({ type }) => type === 'remove');
    expect(removals.filter(({ evicted }) => evicted).flatMap(({ items }) => items)).toEqual([0, 1]);
  }
});

test('a move stays a move in a window that an earlier edit of the batch has shifted', () => {
  const list = new ArrayList([...'abcdef']);
  const follower = shadow(sliced(list, 0, 3));
  batch(() => [list.removeAt(0), list.move(0, 2)]);
  const changes = follower.changes();
  expect(changes.flatMap(({ items }) => items ?? [])).toEqual(['a', 'd']);
  expect(follower.items).toEqual([...'cdb']);
  batch(() => [list.removeAt(0), list.move(0, 2), list.set(0, 'B')]);
  expect(follower.changes()).toContainEqual({ type: 'replace', index: 0, items: ['B'], previous: ['b'] });
});

test('however many groups are observed, a new group has one observer to tell', () => {
  const groups = grouped(new ArrayList(range(100)), (n) => n);
  const stops = [...groups.values()].map((group) => group.subscribe(() => {}));
  expect(groups[SOURCE].feed.observers.size).toBe(1);
  for (const stop of stops) stop();
  expect(groups[SOURCE].observed).toBe(false);
});

test('an entry of a grouping cannot be written to', () => {
  const entry = grouped(new ArrayList([1]), String).firstEntry();
  expect(() => entry.reverse()).toThrow(TypeError);
});

test('a sorted view gives back the room of items that left one by one', () => {
  const list = new ArrayList(range(5000));
  const view = sorted(list, (a, b) => (a % 7) - (b % 7));
  const follower = shadow(view);
  while (list.size > 9) list.pop();
  list.add(14);
  expect(view[SOURCE].items.length).toBeLessThan(1100);
  expect(follower.items).toEqual([0, 7, 14, 1, 8, 2, 3, 4, 5, 6]);
});
