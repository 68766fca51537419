import { describe, expect, test } from 'vitest';
import { SOURCE } from '../src/collections/brand.js';
import * as core from '../src/index.js';
import { ArrayList, filtered, grouped, keyed, LinkedHashMap, mapped, sliced, sorted } from '../src/index.js';
import { assertSameItems, collected, counted, range, rollBack, shadow } from './support/tools.js';

const SIZE = 4000;
const row = (id, n = (id * 7919) % SIZE) => ({ id, n });
const table = () => new LinkedHashMap(range(SIZE).map((id) => [id, row(id)]));
const hasLog = (collection) => collection[SOURCE].feed.observers !== undefined;
const sum = (of) => ({ empty: 0, of, combine: (a, b) => a + b });

/** Each takes the rows, and `n`, which counts the callbacks. It gives the function that reads the view. */
const READS = {
  keyed: (rows, n) => {
    const index = keyed(rows, n);
    return () => index.get(-1)?.id;
  },
  'a filtered, sorted page': (rows, n) => {
    const some = filtered(rows, (item) => n(item) % 3 !== 1);
    const page = sliced(
      sorted(some, (a, b) => n(a) - n(b)),
      0,
      5,
    );
    return () => page.toArray();
  },
  'the last of a mapped sort': (rows, n) => {
    const view = mapped(
      sorted(rows, (a, b) => n(b) - n(a)),
      n,
    );
    return () => view.getLast();
  },
  'mirrors between views': (rows, n) => {
    const values = keyed(core.unmodifiable(rows.reversed()), (item) => item.id).sequencedValues();
    const view = filtered(values.reversed(), (item) => n(item) < 3);
    return () => view.toArray();
  },
  'a group': (rows, n) => {
    const view = mapped(grouped(rows, (item) => n(item) < 5).group(true), n);
    return () => view.toArray();
  },
  'a join of the rows with themselves': (rows, n) => {
    const view = core.joined(
      rows,
      keyed(rows, n),
      (item) => -n(item),
      (item, match) => match && item.id,
    );
    const found = filtered(view, Boolean);
    return () => found.toArray();
  },
  aggregates: (rows, n) => {
    const both = core.concatenated(rows, core.distinct(rows, n));
    const [total, totals] = [core.aggregated(both, sum(n)), core.aggregatedBy(rows, (item) => n(item) % 3, sum(n))];
    return () => [total.value, totals.toArray()];
  },
  flatMapped: (rows, n) => {
    const low = filtered(rows, (item) => n(item) < 3);
    const view = mapped(
      core.flatMapped(rows, (item) => (item.id === 1 ? low : [item])),
      n,
    );
    return () => view.slice(0, 8);
  },
};

describe.each(Object.entries(READS))('%s, unobserved', (_name, create) => {
  const setUp = () => {
    const rows = table();
    const n = counted((item) => item.n.valueOf());
    const read = create(rows.sequencedValues(), n);
    const expectCaughtUp = (most = 60) => {
      expect(read()).toEqual(create(new ArrayList(rows.values()), (item) => item.n)());
      expect(n.take()).toBeLessThan(most);
    };
    expectCaughtUp(Infinity);
    return { rows, read, n, expectCaughtUp };
  };

  test('catches up with an edit in a few callbacks, also after a rollback', () => {
    const { rows, read, expectCaughtUp } = setUp();
    const edits = [
      () => rows.set(7, row(7, -1)),
      () => rows.putFirst(-5, row(-5, 1)),
      () => rows.moveBefore(7, -5),
      () => rollBack(() => rows.delete(7) && read()),
      () => [rollBack(() => rows.set(9, row(9, -2))), rows.delete(7)],
    ];
    for (const edit of edits) {
      edit();
      expectCaughtUp(120);
    }
  });

  test('never rebuilds while it is read now and then', () => {
    const { rows, read, n } = setUp();
    for (const id of range(SIZE - 2, 2)) {
      // By now a sorted view has lost its first pivot, and has sorted further.
      if (id === SIZE / 2) n.take();
      rows.set(id, row(id));
      if (id % 50 === 0) read();
    }
    expect(n.take()).toBeLessThan(5 * SIZE);
  });

  test('throws for an item only while that is there', () => {
    const { rows, read, expectCaughtUp } = setUp();
    rows.set(7, { id: 7 });
    rows.set(7, row(7, -1));
    expectCaughtUp(Infinity);
    rows.set(8, { id: 8 });
    expect(read).toThrow(TypeError);
    rows.delete(8);
    expectCaughtUp(Infinity);
    rows.delete(9);
    expectCaughtUp();
  });
});

test('a screen that is mounted again catches up with what came meanwhile', () => {
  const rows = table();
  const n = counted((item) => item.n);
  const channel = grouped(rows.sequencedValues(), (item) => n(item) % 2).group(0);
  const page = sliced(sorted(channel, (a, b) => n(a) - n(b)).reversed(), 0, 3);
  shadow(page).stop();
  for (const id of [SIZE, SIZE + 2, SIZE + 4]) {
    n.take();
    rows.set(id, row(id, id));
    const screen = shadow(page);
    expect([screen.items[0].n, n.take() < 40]).toEqual([id, true]);
    screen.stop();
  }
});

test('views that are read at different times share one log, and one that stays away rebuilds', () => {
  const list = new ArrayList(range(SIZE));
  const [often, seldom, never] = range(3).map(() => filtered(list, (n) => n % 2));
  for (const view of [often, seldom, never]) view.toArray();
  for (const n of range(SIZE)) {
    list.set(n, n + 1);
    expect(often.size).toBeGreaterThan(0);
    if (n % 100 === 0) assertSameItems(seldom.toArray(), often.toArray());
  }
  expect([list[SOURCE].feed.observers.size, core.describe(list).observers]).toEqual([1, 0]);
  expect([often, seldom, never].map((view) => core.describe(view).incremental)).toEqual([true, true, false]);
  assertSameItems(never.toArray(), often.toArray());
  expect([often, seldom, never].map((view) => core.describe(view).rebuilds)).toEqual([1, 1, 2]);
});

test('many edits of a small input do not make a large view rebuild', () => {
  const users = new LinkedHashMap([[7, 'Ada']]);
  const view = core.joined(
    table().sequencedValues(),
    users,
    (item) => item.id,
    (_item, name) => name,
  );
  expect(view.at(7)).toBe('Ada');
  for (const n of range(100)) users.set(7, `Ada ${n}`);
  expect([view.at(7), core.describe(view).rebuilds]).toEqual(['Ada 99', 1]);
});

describe('a collection keeps no log', () => {
  test('before a view is read, or while its views are observed', () => {
    const list = new ArrayList([1]);
    const view = filtered(list, Boolean);
    expect(hasLog(list)).toBe(false);
    view.subscribe(() => {});
    expect(list[SOURCE].feed.observers.size).toBe(1);
  });

  test('once a part of it has changed unread, even outside the range that the view shows', () => {
    const set = new core.TreeSet(range(SIZE));
    const view = mapped(set.headSet(10), String);
    expect([view.size, hasLog(set)]).toEqual([10, true]);
    for (const n of range(SIZE / 8, SIZE)) set.add(n);
    set.delete(0);
    expect([hasLog(set), view.getFirst()]).toEqual([false, '1']);
  });

  test('for a view that was dropped, and lets go of the view and of what was removed', async () => {
    const list = new ArrayList(range(100).map(row));
    const references = (() => {
      const [passes, convert] = [() => true, (item) => item.n];
      expect(mapped(filtered(list.reversed(), passes).reversed(), convert).size).toBe(100);
      return [passes, convert, list.removeLast()].map((held) => new WeakRef(held));
    })();
    expect(await collected(references)).toBe(true);
    list.add(row(0));
    expect(hasLog(list)).toBe(false);
  });

  test('for each of the many ranges that a loop makes', () => {
    const set = new core.TreeSet(range(200));
    const views = range(200).map((n) => filtered(set.headSet(n), () => true));
    expect(views.map((view) => view.size)).toEqual(range(200));
    expect(set[SOURCE].feed.observers.size).toBeLessThan(20);
    set.delete(0);
    expect(views.slice(1).map((view) => view.size)).toEqual(range(199));
  });
});

test('a removed item is not kept for good by a view that is read, or by one that is not', async () => {
  const list = new ArrayList(range(100).map(row));
  const [busy, idle] = range(2).map(() => filtered(list, () => false));
  expect([busy.size, idle.size]).toEqual([0, 0]);
  const reference = new WeakRef(list.removeLast());
  for (const n of range(100)) expect(list.set(0, row(n)) && busy.size).toBe(0);
  expect([await collected([reference]), idle.size]).toEqual([true, 0]);
});
