import { describe, expect, test, vi } from 'vitest';
import { SOURCE } from '../src/collections/brand.js';
import * as core from '../src/index.js';
import {
  ArrayList,
  aggregatedBy,
  batch,
  flatMapped,
  grouped,
  joined,
  keyed,
  LinkedHashMap,
  TreeList,
} from '../src/index.js';
import { assertSameItems, collected, counted, range, rollBack, shadow } from './support/tools.js';

const types = (follower) => follower.changes().map(({ type }) => type);
const COUNT = { empty: 0, of: () => 1, combine: (a, b) => a + b };

describe('joined', () => {
  function tracker(size) {
    const users = new LinkedHashMap(
      range(size / 10).map((id) => [id, `user ${id}`]),
      { accessOrder: true },
    );
    const issues = new TreeList(range(size).map((id) => ({ id, user: id % (size / 10) })));
    const [keyOf, combine] = [({ user }) => user, (issue, name) => ({ ...issue, name })].map(counted);
    const rows = joined(issues, users, keyOf, combine);
    return { users, issues, rows, follower: shadow(rows), calls: () => [keyOf.take(), combine.take()] };
  }

  test('an edit touches only its own rows, a move stays a move, and a lookup is no access', () => {
    const { users, issues, follower, calls } = tracker(10_000);
    expect(calls()).toEqual([10_000, 10_000]);
    issues.set(5, { id: 5, user: 7 });
    expect([calls(), types(follower), users.lastEntry()[0]]).toEqual([[1, 1], ['replace'], 999]);
    users.set(3, 'Zed');
    expect([calls(), types(follower).length, follower.items[1003].name]).toEqual([[0, 10], 10, 'Zed']);
    issues.move(0, 9000);
    users.get(4);
    expect([calls(), types(follower)]).toEqual([[0, 0], ['move']]);
  });

  test('a batch that edits both sides, and one row twice, combines each row once', () => {
    const { users, issues, follower, calls } = tracker(20);
    calls();
    batch(() => {
      issues.set(0, { id: 0, user: 1 });
      users.set(1, 'Ada');
      issues.set(0, { id: -1, user: 1 });
      users.set(1, 'Zed');
    });
    expect([calls()[1], follower.sets.length, follower.items[0]]).toEqual([11, 1, { id: -1, user: 1, name: 'Zed' }]);
  });

  test('a rollback gives the same rows back', () => {
    const { users, issues, rows, follower } = tracker(20);
    const before = rows.toArray();
    rollBack(() => [users.delete(1), rows.size, issues.removeAt(0), rows.size]);
    assertSameItems(rows.toArray(), before);
    expect(follower.sets).toEqual([]);
  });

  test('a key that is missing, or has no match yet, gives undefined, also on a sorted map', () => {
    const names = new core.TreeMap([['a', 1]]);
    const follower = shadow(joined(core.listOf('a', null, 'b'), names, (key) => key));
    expect(follower.items).toEqual([
      ['a', 1],
      [null, undefined],
      ['b', undefined],
    ]);
    names.set('b', 2).delete('a');
    expect(follower.items).toEqual([
      ['a', undefined],
      [null, undefined],
      ['b', 2],
    ]);
    expect(() => joined(names, new Map(), String)).toThrow('joined: [object Map] is not a sequenced map');
  });

  test('a map may be joined to itself', () => {
    const bosses = new LinkedHashMap([
      ['Ada', 'Bo'],
      ['Bo', 'Cy'],
    ]);
    const follower = shadow(
      joined(
        bosses,
        bosses,
        ([, boss]) => boss,
        ([name], top) => `${name} ${top}`,
      ),
    );
    bosses.set('Bo', 'Ada');
    expect([follower.items, follower.sets.length]).toEqual([['Ada Ada', 'Bo Bo'], 1]);
  });
});

describe('flatMapped', () => {
  test('an edit of one of many inner views calls back for its own item only, and asks no other', () => {
    const lists = range(500).map((n) => new ArrayList([n, n]));
    const passes = counted(() => true);
    const expand = counted((list) => core.filtered(list, passes));
    const outer = new ArrayList(lists);
    const follower = shadow(flatMapped(outer, expand));
    const bystander = counted(lists[9][SOURCE].refresh);
    lists[9][SOURCE].refresh = bystander;
    for (const callback of [passes, expand]) callback.take();
    lists[2].add('x');
    expect([passes.take(), expand.take(), bystander.take(), follower.changes()]).toEqual([
      1,
      0,
      0,
      [{ type: 'insert', index: 6, items: ['x'] }],
    ]);
    outer.move(0, 1);
    expect([expand.take(), types(follower), follower.items.slice(0, 4)]).toEqual([0, ['move', 'move'], [1, 1, 0, 0]]);
  });

  test('one inner sequence may appear twice, and a row whose items stay is silent', () => {
    const inner = new ArrayList([1]);
    const outer = new ArrayList([{ items: inner }, { items: [0] }, { items: inner }]);
    const view = flatMapped(outer, ({ items }) => items);
    const follower = shadow(view);
    outer.set(1, { items: [0] });
    expect(follower.sets).toEqual([]);
    batch(() => inner.add(2) && expect([...view]).toEqual([1, 2, 0, 1, 2]));
    expect([follower.items, follower.sets.length]).toEqual([[1, 2, 0, 1, 2], 1]);
  });

  test('a loop over an unobserved one asks its inner sequences once, not at each step', () => {
    const inner = new ArrayList([1]);
    const view = flatMapped(core.listCopyOf(range(200)), () => inner);
    const refresh = counted(inner[SOURCE].refresh);
    inner[SOURCE].refresh = refresh;
    expect([[...view].length, refresh.take() < 1000]).toEqual([200, true]);
  });

  test.each([true, false])('a sequence that would contain itself is refused (observed: %s)', (observed) => {
    const [outer, other] = [new ArrayList([[1]]), new ArrayList()];
    const view = flatMapped(outer, (inner) => inner);
    const around = flatMapped(other, (inner) => inner);
    if (observed) view.subscribe(() => {});
    other.add(core.sorted(view));
    for (const inner of [view, view.reversed(), around]) {
      expect(() => outer.add(inner) && view.size).toThrow('flatMapped: the sequence would contain itself');
      outer.pop();
      expect([[...view], [...around]]).toEqual([[1], [1]]);
    }
  });

  test('a callback downstream may not change an inner sequence, and what is not iterable is named', () => {
    const inner = new ArrayList([1]);
    expect(
      () =>
        core.mapped(
          flatMapped(core.listOf(0), () => inner),
          () => inner.add(2),
        ).size,
    ).toThrow(/may not change its source/);
    expect(() => flatMapped(inner, (n) => n).size).toThrow('flatMapped: 1 is not iterable');
  });

  test('it lets go of an inner sequence whose item has left', () => {
    const inner = new ArrayList([1]);
    const outer = new ArrayList([inner]);
    flatMapped(outer, (list) => list).subscribe(() => {});
    core.transaction(() => outer.clear());
    expect(inner[SOURCE].observed).toBe(false);
  });
});

test.each([
  ['join', (outer, map, visit) => joined(outer, map, visit)],
  ['flattening', (outer, map, visit) => flatMapped(outer, (n) => visit(n) && map.sequencedValues())],
])('a dropped %s is collected, and lets go of what it followed', async (_name, create) => {
  const [outer, map] = [new ArrayList([1]), new LinkedHashMap([[1, 1]])];
  const reference = ((visit) => create(outer, map, visit).subscribe(() => {})() ?? new WeakRef(visit))((n) => n);
  expect([await collected([reference]), outer[SOURCE].observed, map[SOURCE].observed]).toEqual([true, false, false]);
});

test('keyed gives any view lookups, positions and watched keys', () => {
  const list = new ArrayList([
    { id: 'a', n: 2 },
    { id: 'b', n: 1 },
    { id: 'a', n: 3 },
  ]);
  const key = counted(({ id }) => id);
  const rows = keyed(
    core.sorted(list, (a, b) => a.n - b.n),
    key,
  );
  const heard = [];
  core.watchKey(rows, 'a', (row) => heard.push(row?.n));
  expect([rows.get('a').n, rows.indexOf('a'), rows.indexOf('z'), key.take()]).toEqual([2, 1, -1, 3]);
  list.set(1, { id: 'b', n: 9 });
  expect([rows.indexOf('a'), key.take()]).toEqual([0, 1]);
  list.removeAt(0);
  list.pop();
  expect(heard).toEqual([3, undefined]);
  expect(() => rows.delete('b')).toThrow(core.UnsupportedOperationError);
});

test('aggregatedBy refolds one group in O(log n), and is silent when its result stays', () => {
  const list = new TreeList(range(10_000));
  const [key, of, combine] = [(n) => n % 3, COUNT.of, COUNT.combine].map(counted);
  const counts = aggregatedBy(list, key, { empty: 0, of, combine });
  const follower = shadow(counts);
  for (const callback of [key, of, combine]) callback.take();
  list.add(1);
  expect([key.take(), of.take(), types(follower), counts.get(1)]).toEqual([1, 1, ['replace'], 3334]);
  expect(combine.take()).toBeLessThan(60);
  list.set(4, 7);
  expect(follower.sets).toEqual([]);
});

test('a combine that throws reaches the writer, and the totals catch up', () => {
  const list = new ArrayList([1n, 2n]);
  const follower = shadow(aggregatedBy(list, () => 'all', { empty: 0n, of: (n) => n, combine: (a, b) => a + b }));
  expect(() => list.add(3)).toThrow(TypeError);
  list.set(2, 3n);
  expect(follower.items).toEqual([['all', 6n]]);
});

test.each([keyed, (source, key) => aggregatedBy(source, key, COUNT)])(
  'a loop over a keyed view goes on while keys come and go',
  (create) => {
    const list = new ArrayList([1, 2, 3]);
    const seen = [];
    for (const key of create(list, (n) => n).keys())
      if (seen.push(key) === 1) batch(() => [list.delete(2), list.add(4)]);
    expect(seen).toEqual([1, 3, 4]);
  },
);

test('group(key) is live before its first item and after its last, and is the group that the map has', () => {
  const list = new ArrayList();
  const groups = grouped(list, (n) => n % 2);
  const follower = shadow(groups.group(1));
  expect(groups.size).toBe(0);
  list.add(3);
  expect([[...follower.items], groups.get(1) === groups.group(1)]).toEqual([[3], true]);
  list.clear();
  expect([follower.items, groups.has(1)]).toEqual([[], false]);
});

test('flatMapped views nest 512 deep, and refuse more, also when they grow level by level', () => {
  const nested = (depth, innermost) =>
    depth === 0 ? innermost : core.flatMapped(core.listOf(depth), () => nested(depth - 1, innermost));
  expect(() => nested(2000, [1]).size).toThrow(new RangeError('flatMapped: views are nested more than 512 deep'));
  const bottom = new core.ArrayList([[1]]);
  const follower = shadow(
    nested(
      511,
      core.flatMapped(bottom, (inner) => inner),
    ),
  );
  expect(() => bottom.add(nested(1, [2]))).toThrow('nested more than 512 deep');
  bottom.set(1, [3]);
  expect(follower.items).toEqual([1, 3]);
});

test('without FinalizationRegistry, a grouping still lets go of the keys of groups that nobody holds', async () => {
  vi.stubGlobal('FinalizationRegistry', undefined);
  const groups = core.grouped(new core.ArrayList(), (item) => item);
  vi.unstubAllGlobals();
  const held = groups.group('held');
  const references = ((key) => [key, groups.group(key)].map((one) => new WeakRef(one)))({});
  expect(await collected(references.slice(1))).toBe(true);
  for (const key of range(40)) groups.group(key);
  expect([await collected(references), groups.group('held') === held]).toEqual([true, true]);
});
