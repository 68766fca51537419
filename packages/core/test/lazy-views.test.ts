import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as core from '../src/index.js';
import { ArrayList, batch, comparing, filtered, mapped, sliced, sorted, TreeList, watchVersion } from '../src/index.js';
import {
  assertSameItems,
  chooser,
  collected,
  counted,
  range,
  rollBack,
  runs,
  shadow,
  useTinyFronts,
  useTinyNodes,
} from './support/tools.js';

const byN = (a, b) => a.n - b.n;
const numbers = (view) => view.toArray().map(({ n }) => n);

describe('with tiny fronts', () => {
  useTinyNodes();
  useTinyFronts();
  const picks = fc.array(fc.nat(9999), { minLength: 31, maxLength: 31 });
  const scenario = [picks, fc.array(picks, { maxLength: 40, size: 'max' })];

  /** Windows and watchers alone observe it, so that the sorted view never has to sort all. */
  function screen(choose, spoils) {
    let id = 0;
    const row = (next) => ({ id: id++, n: spoils && next.int(12) === 0 ? NaN : next.int(30) });
    const list = new TreeList(range(20 + choose.int(100)).map(() => row(choose)));
    const orders = [byN, (a, b) => (b.n % 4) - (a.n % 4), (a, b) => a.n - b.n || b.id - a.id];
    if (!spoils) orders.push(comparing(({ n }) => n % 3).thenComparing(({ n }) => n, { descending: true }));
    const settings = { passes: () => true, compare: choose.pick(orders), bounds: [0, 3] };
    const some = filtered(list, settings.passes);
    const ordered = sorted(some, settings.compare);
    const [shown, present] = choose.pick([
      [ordered, (rows) => rows],
      [ordered.reversed(), (rows) => rows.reverse()],
      [mapped(ordered, (item) => item.id), (rows) => rows.map((item) => item.id)],
      [mapped(ordered, (item) => item.n).reversed(), (rows) => rows.map((item) => item.n).reverse()],
      [core.unmodifiable(ordered), (rows) => rows],
    ]);
    const window = sliced(shown, 0, 3);
    const follower = shadow(window);
    const pageBounds = choose.pick([
      [1, 4],
      [-4, -1],
    ]);
    const hook = { page: shown.slice(...pageBounds), size: shown.size };
    watchVersion(shown, () => Object.assign(hook, { page: shown.slice(...pageBounds), size: shown.size }));
    const unobserved = choose.pick([sliced(shown, 1, 5), sliced(shown.reversed(), 0, 4).reversed()]);
    const expected = () => present(list.toArray().filter(settings.passes).sort(settings.compare));
    const edit = (next) => {
      const index = () => next.int(list.size);
      const first = () => Math.max(0, list.indexOf(ordered.at(next.int(12) - 6)));
      const edits = [
        () => list.insert(index(), row(next)),
        () =>
          list.insertAll(
            index(),
            next.some(50, () => row(next)),
          ),
        () => {
          const by = 2 + next.int(3);
          settings.passes = (item) => item.id % by > 0;
          some.setPredicate(settings.passes);
        },
        () => ordered.setComparator(Object.assign(settings, { compare: next.pick(orders) }).compare),
        () => window.setRange(...Object.assign(settings, { bounds: [next.int(5), next.int(12)] }).bounds),
        () => {
          const start = Math.max(0, shown.size - next.int(8));
          settings.bounds = [start, next.pick([start + 3, Infinity])];
          window.setRange(...settings.bounds);
        },
      ];
      for (const at of list.size > 0 ? [index, index, first] : []) {
        edits.push(
          () => list.set(at(), row(next)),
          () => list.removeAt(at()),
          () => list.move(at(), index()),
        );
      }
      if (list.size > 0 && next.int(3) === 0)
        edits.push(() => list.subList(index(), list.size).sort((a, b) => b.id - a.id));
      next.pick(edits)();
    };
    const check = () => {
      const all = expected();
      assertSameItems(follower.items, all.slice(...settings.bounds), 'the window differs');
      assertSameItems(hook.page, all.slice(...pageBounds), 'the watcher read another page');
      if (list.size % 3 > 0)
        assertSameItems(unobserved.toArray(), unobserved.setRange ? all.slice(1, 5) : all.slice(-4));
      assert.equal(hook.size, all.length);
    };
    return { list, settings, shown, follower, expected, edit, check, row };
  }

  test('windows and watchers see the array expression, through edits, new rules and rollbacks', () => {
    const property = fc.property(...scenario, (setup, steps) => {
      const { settings, shown, follower, expected, edit, check } = screen(chooser(setup), false);
      for (const choose of steps.map(chooser)) {
        const several = () => choose.some(5, () => edit(choose));
        if (choose.int(5) > 0) choose.pick([() => edit(choose), () => batch(several)])();
        else {
          const [saved, version] = [{ ...settings }, shown.version];
          follower.take();
          rollBack(several);
          Object.assign(settings, saved);
          assert.deepEqual([follower.sets, shown.version], [[], version]);
        }
        check();
      }
      assertSameItems(shown.toArray(), expected());
    });
    fc.assert(property, runs(200));
  });

  test('the order is right again once rows without an order, or changed in place, have been replaced', () => {
    const property = fc.property(...scenario, fc.boolean(), (setup, steps, readsAll) => {
      const { list, shown, expected, edit, check, row } = screen(chooser(setup), true);
      if (readsAll) shown.subscribe(() => {});
      const changed = new Set();
      for (const choose of steps.map(chooser)) {
        edit(choose);
        const victim = list.at(choose.int(2 * list.size));
        if (victim) changed.add(Object.assign(victim, { n: choose.int(30) }));
      }
      const mend = () => {
        for (const [at, item] of [...list.toArray().entries()].reverse()) {
          if (!Number.isNaN(item.n) && !changed.has(item)) continue;
          if (item.id % 2) list.removeAt(at);
          else list.set(at, { ...row(chooser([0])), n: item.n || 0 });
        }
      };
      if (setup[0] % 2) batch(mend);
      else mend();
      check();
      assertSameItems(shown.toArray(), expected());
    });
    fc.assert(property, runs(200));
  });
});

describe('a sorted view, its reverse and its mapping', () => {
  test.each([1, -1])('agree on ties, also if the comparator calls a tie %i', (tie) => {
    const list = new TreeList(range(600).map((id) => ({ id, n: id % 3 })));
    const view = sorted(list, (a, b) => Math.sign(a.n - b.n) || tie);
    const follower = shadow(view);
    list.addFirst({ id: -1, n: 1 });
    const forms = [follower.items, view.reversed().toArray().reverse(), mapped(view, (row) => row).toArray()];
    for (const form of forms) assertSameItems(form, list.toArray().sort(byN));
  });

  test('share one order while the view is kept whole', () => {
    const list = new TreeList(range(5000));
    const compare = counted((a, b) => a - b);
    const view = sorted(list, compare);
    view.subscribe(() => {});
    list.add(9999);
    compare.take();
    expect([view.reversed().at(0), shadow(view.reversed()).items[0], compare.take()]).toEqual([9999, 9999, 0]);
  });

  test('give the writer one error, and all catch up', () => {
    const list = new ArrayList([3, 1, 2]);
    const view = sorted(list);
    const followers = [view.reversed(), mapped(view, String)].map(shadow);
    expect(() => list.add('a')).toThrow(/^sorted: .* no natural order/);
    list.set(3, 0);
    expect(followers.map(({ items }) => items.join(''))).toEqual(['3210', '0123']);
  });
});

describe('rows that break the order', () => {
  test('paging through them shows each row once', () => {
    const list = new TreeList(range(1000).map((id) => ({ n: id % 10 ? (id * 7919) % 1000 : undefined })));
    const page = sliced(sorted(list, byN), 0, 50);
    page.subscribe(() => {});
    const rows = range(20).flatMap((at) => page.setRange(50 * at, 50 * at + 50) ?? page.toArray());
    expect(new Set(rows).size).toBe(1000);
  });

  test('one with NaN is replaced', () => {
    const list = new ArrayList([5, NaN, 1].map((n) => ({ n })));
    const follower = shadow(sorted(list, byN));
    list.set(1, { n: 3 });
    expect(follower.items.map(({ n }) => n)).toEqual([1, 3, 5]);
  });

  test('two are changed in place, and then replaced by copies', () => {
    const list = new ArrayList([1, 2, 3].map((n) => ({ n })));
    const view = sorted(list, byN);
    view.subscribe(() => {});
    batch(() => {
      const rows = list.slice(0, 2).map((row, at) => Object.assign(row, { n: 8 + at }));
      for (const [at, row] of rows.entries()) list.set(at, { ...row });
    });
    expect(numbers(view)).toEqual([3, 8, 9]);
  });

  test.each([
    ['Infinity - Infinity', byN],
    ['a comparator that admits none', (a, b) => (a.n < b.n ? -1 : 1)],
  ])('ties by %s stay cheap', (_name, comparator) => {
    const list = new TreeList(range(5000).map(() => ({ n: Infinity })));
    const compare = counted(comparator);
    sorted(list, compare).subscribe(() => {});
    compare.take();
    list.set(2500, { n: Infinity });
    list.removeAt(1000);
    expect(compare.take()).toBeLessThan(30);
  });
});

describe('the work for a first page of 20,000 rows', () => {
  const SIZE = 20_000;
  const scattered = () => new TreeList(range(SIZE).map((id) => ({ id, n: (id * 7919) % SIZE })));
  const onScreen = {
    'a window': (view) => shadow(sliced(view, 0, 50)),
    'a watcher that reads a page and the size': (view) => watchVersion(view, () => [view.slice(0, 50), view.size]),
    'a cache': (view) => core.watchEdits(view, () => view.slice(0, 50)),
    'a window of the reversed view': (view) => shadow(sliced(view.reversed(), 0, 50)),
    'a window of a mapped view': (view) =>
      shadow(
        sliced(
          mapped(view, ({ id }) => id),
          0,
          50,
        ),
      ),
  };

  test.each(Object.entries(onScreen))('under %s, with an aggregate of the filter', (_name, show) => {
    const list = scattered();
    const compare = counted(byN);
    const some = filtered(list, () => true);
    const ordered = sorted(some, compare);
    const stops = [
      show(ordered),
      core.aggregated(some, { empty: 0, of: ({ n }) => n, combine: (a, b) => a + b }).subscribe(() => {}),
    ];
    // A full sort takes 13 comparisons an item.
    const passes = [
      () => {},
      () => some.setPredicate(({ id }) => id > 9),
      () => ordered.setComparator((a, b) => compare(b, a)),
    ];
    for (const pass of passes) expect(pass() ?? compare.take()).toBeLessThan(3 * SIZE);
    list.set(SIZE / 2, { id: 10, n: SIZE / 2 });
    expect(compare.take()).toBeLessThanOrEqual(2);
    for (const stop of stops) (stop.stop ?? stop)();
  });

  test.each([
    [
      'deleting the first row again and again',
      (list, view) => range(5000).map(() => list.removeAt(list.size - 1) && view),
    ],
    ['scrolling to the end', (_list, view) => range(SIZE / 50).map((page) => view.setRange(50 * page, 50 * page + 50))],
    ['rows that arrive in reverse order', (list) => range(5000).map((n) => list.add({ n: -n }))],
    [
      'small sorts of the source',
      (list) => range(500).map((at) => list.subList(at, at + 2).sort((a, b) => (at % 2 ? 1 : -1) * byN(b, a) || -1)),
    ],
  ])('%s costs no more than sorting everything twice', (_name, act) => {
    const list = new TreeList(range(SIZE).map((n) => ({ n: SIZE - n })));
    const compare = counted(byN);
    const window = sliced(sorted(list, compare), 0, 50);
    window.subscribe(() => {});
    act(list, window);
    expect(compare.take()).toBeLessThan(2 * SIZE * Math.log2(SIZE));
  });

  test.each(['comparator', 'mapper'])(
    'a %s that throws for a row behind the page still reaches the writer',
    (which) => {
      const list = scattered();
      const strict = (row) => row.n.valueOf();
      const view =
        which === 'mapper' ? mapped(sorted(list, byN), strict) : sorted(list, (a, b) => strict(a) - strict(b));
      const follower = shadow(sliced(view, 0, 2));
      expect(() => list.add({})).toThrow(TypeError);
      expect(() => view.size).toThrow(TypeError);
      list.set(SIZE, { n: -1 });
      expect(follower.items.map((item) => item.n ?? item)).toEqual([-1, 0]);
    },
  );

  test('a batch that replaces every row costs one pass', () => {
    for (const narrow of [(list) => list, (list) => filtered(list, ({ n }) => n > 0)]) {
      const list = scattered();
      const compare = counted(byN);
      const follower = shadow(sliced(sorted(narrow(list), compare), 0, 2));
      compare.take();
      batch(() => range(SIZE).map((id) => list.set(id, { id, n: SIZE - id })));
      expect([follower.items.map(({ n }) => n), compare.take() < 2 * SIZE]).toEqual([[1, 2], true]);
    }
  });

  const costOf = (show) => {
    const compare = counted(byN);
    show(sorted(scattered(), compare));
    return compare.take();
  };

  test.each([
    ['a window', (view, length) => shadow(sliced(view, 0, length))],
    ['a slice', (view, length) => view.slice(0, length)],
  ])('under %s it grows with the page, without a step', (_name, show) => {
    const lengths = [50, 200, 400, 700, 1000, 1001, 1500, 2200, 3300, 5000, 6666, 6667, 10_000, 15_000, SIZE];
    const costs = lengths.map((length) => costOf((view) => show(view, length)));
    for (let at = 1; at < costs.length; at++)
      expect(costs[at] / costs[at - 1], `${lengths[at]} rows`).toBeLessThan((1.2 * lengths[at]) / lengths[at - 1]);
  });

  test.each([
    ['getLast', (view) => [view.getLast()]],
    ['peekLast', (view) => [view.peekLast()]],
    ['a slice, once the size is known', (view) => view.slice(view.size - 50, view.size)],
    ['a window', (view) => shadow(sliced(view, SIZE - 50, SIZE)).items],
    ['a window without an end', (view) => shadow(sliced(view, SIZE - 50)).items],
    ['a window of a mapped view', (view) => shadow(sliced(mapped(view, Object), SIZE - 50, SIZE)).items],
  ])('the last page through %s costs at most twice as much', (_name, read) => {
    const first = costOf((view) => shadow(sliced(view, 0, 50)));
    // A mapped view that is observed keeps the sorted one up to date too.
    const most = (_name.includes('mapped') ? 2.2 : 2) * first;
    expect(costOf((view) => expect(read(view).at(-1).n).toBe(SIZE - 1))).toBeLessThanOrEqual(most);
  });

  test('a window that follows the end, as in a chat, hears exact records and sorts nothing more', () => {
    const list = scattered();
    const compare = counted(byN);
    const view = sorted(list, compare);
    const page = sliced(view, SIZE - 50, SIZE);
    const follower = shadow(page);
    watchVersion(view, () => page.setRange(view.size - 50, view.size));
    compare.take();
    for (const n of range(500, SIZE)) list.add({ n });
    for (const n of range(500)) list.add({ n: -n });
    expect(compare.take()).toBeLessThan(500 * Math.log2(SIZE));
    expect(follower.items.map(({ n }) => n)).toEqual(range(50, SIZE + 450));
    follower.take();
    list.set(SIZE + 499, { n: SIZE + 499, edited: true });
    expect(follower.changes()).toMatchObject([{ type: 'replace', index: 49 }]);
    expect(core.describe(view).sortedAll).toBe(false);
  });

  test("a filter's memory follows what passes", () => {
    const list = scattered();
    const heap = () => globalThis.gc() ?? process.memoryUsage().heapUsed;
    const before = heap();
    const views = range(100).map((rest) => filtered(list, ({ id }) => id % 2000 === rest));
    for (const view of views) view.subscribe(() => {});
    // A place for every row would be 16 MB.
    expect(heap() - before).toBeLessThan(1e6);
    expect(views[5].size).toBe(10);
  });
});

test('watchVersion is silent for a rollback, and stops', () => {
  const list = new ArrayList([1]);
  const heard = [];
  const stop = watchVersion(
    filtered(list, (n) => n > 0),
    (...args) => heard.push(args),
  );
  rollBack(() => list.add(2));
  list.add(0);
  batch(() => [list.add(2), list.add(3)]);
  stop();
  list.add(4);
  expect(heard).toEqual([[]]);
  expect(() => watchVersion([], () => {})).toThrow('watchVersion: [] is not a Sequence');
});

describe('comparing', () => {
  const keys = [2, null, 1, NaN, 3, undefined];
  const order = (options) =>
    keys
      .map((key) => ({ key }))
      .sort(comparing(({ key }) => key, options))
      .map(({ key }) => key);

  test('puts missing keys last in both directions, or first', () => {
    expect(order()).toEqual([1, 2, 3, null, NaN, undefined]);
    expect(order({ descending: true })).toEqual([3, 2, 1, null, NaN, undefined]);
    expect(order({ descending: true, missing: 'first' })).toEqual([null, NaN, undefined, 3, 2, 1]);
    expect(() => order({ missing: 'never' })).toThrow('comparing: missing is "never"');
  });

  test('takes a collator, and further keys for ties', () => {
    const comparator = comparing((word) => word.length).thenComparing(String, {
      comparator: new Intl.Collator('de').compare,
    });
    const words = ['zz', 'b', 'ää', 'Z', undefined];
    expect([sorted(core.listCopyOf(words), comparator).toArray(), words.toSorted(comparator)]).toEqual(
      Array(2).fill(['b', 'Z', 'ää', 'zz', undefined]),
    );
  });

  test('a sort takes each key once, and a further key only among ties', () => {
    const rows = [{ a: 2, b: 1 }, { a: 3 }, { a: 1, b: 1 }, { a: 2, b: 0 }, { a: 2, b: 1 }, { a: 1, b: null }];
    const [first, second] = [counted(({ a }) => a), counted(({ b }) => b)];
    const list = new ArrayList(rows);
    list.sort(comparing(first).thenComparing(second));
    expect([list.toArray().map((row) => rows.indexOf(row)), first.take(), second.take()]).toEqual([
      [2, 5, 3, 0, 4, 1],
      6,
      5,
    ]);
    new ArrayList([{ a: 1 }]).sort(comparing(first));
    expect(first.take()).toBe(0);
  });

  test('a sort by keys gives the order of comparing whole items', () => {
    const key = fc.constantFrom(0, -0, 1, 2, Infinity, NaN, null, undefined);
    const options = fc.record({ descending: fc.boolean(), missing: fc.constantFrom('first', 'last') });
    const rows = fc.array(fc.option(fc.tuple(key, key, key), { nil: undefined, freq: 50 }), { maxLength: 40 });
    const property = fc.property(rows, fc.tuple(options, options, options), (items, [a, b, c]) => {
      const order = comparing((row) => row[0], a)
        .thenComparing((row) => row[1], b)
        .thenComparing((row) => row[2], c);
      assertSameItems(sorted(new ArrayList(items), order).toArray(), items.toSorted(order));
    });
    fc.assert(property, runs(100));
  });

  test('keys without an order are blamed on the call that sorts', () => {
    const order = comparing(({ a }) => a).thenComparing(({ b }) => b);
    const list = new ArrayList([
      { a: 1, b: 1 },
      { a: 1, b: 'x' },
    ]);
    expect(() => list.sort(order)).toThrow('sort: "x" and 1 have no natural order');
    expect(() => sorted(list, order).toArray()).toThrow('sorted: "x" and 1 have no natural order');
  });

  test('with cache, a sorted view takes each key once an item', () => {
    const list = new TreeList(range(5000));
    const key = counted((n) => -n);
    const view = sorted(list, comparing(key, { cache: true }));
    expect([view.at(0), key.take(), shadow(view).items.length, key.take()]).toEqual([4999, 5000, 5000, 0]);
    list.set(7, 1.5);
    list.move(7, 99);
    list.addAll(range(1000, 5000));
    expect(key.take()).toBe(1001);
  });

  test('cache keeps a missing key too, and no item alive', async () => {
    const key = counted((row) => row.name);
    const comparator = comparing(key, { cache: true });
    const reference = ((rows) => {
      expect([rows.sort(comparator).map(({ name }) => name), key.take()]).toEqual([['a', 'b', undefined], 3]);
      return new WeakRef(rows[0]);
    })([{}, { name: 'b' }, { name: 'a' }]);
    expect([await collected([reference]), comparator({ name: 'a' }, {})]).toEqual([true, -1]);
  });
});

test.each([(list) => list, sorted])(
  'setMapper reports the results that differ, and a rollback gives the old ones back',
  (view) => {
    const list = new ArrayList([1, 2, 3]);
    const boxes = mapped(view(list), (n) => (n === 2 ? n : { n }));
    const follower = shadow(boxes);
    const before = boxes.toArray();
    rollBack(() => [boxes.setMapper(String), list.add(4), boxes.size]);
    expect(() => boxes.setMapper(() => JSON.parse('{'))).toThrow(SyntaxError);
    assertSameItems(boxes.toArray(), before);
    boxes.setMapper((n) => n);
    list.add(4);
    expect(follower.changes().map(({ type, items }) => [type, items])).toEqual([
      ['replace', [1]],
      ['replace', [3]],
      ['insert', [4]],
    ]);
  },
);

test.each([(view) => view, sorted])('under a window, a new predicate maps only the items that enter', (arrange) => {
  const list = new ArrayList(range(1000));
  const found = filtered(list, (n) => n % 2 === 0);
  const box = counted((n) => ({ n }));
  const page = shadow(sliced(mapped(arrange(found), box), 0, 3));
  const [first] = page.items;
  box.take();
  const search = (by) => [found.setPredicate((n) => n % by === 0) ?? box.take(), page.items.map(({ n }) => n)];
  expect(search(10)).toEqual([0, [0, 10, 20]]);
  expect(search(5)).toEqual([100, [0, 5, 10]]);
  expect(search(4)).toEqual([200, [0, 4, 8]]);
  list.set(1, 4);
  expect(search(4)).toEqual([1, [0, 4, 4]]);
  expect(page.items[0]).toBe(first);
});

test('a loop over the ids of sorted rows may replace those rows, but not shift them', () => {
  const rows = new core.LinkedHashMap(range(300).map((id) => [id, { id, n: -id }]));
  const ids = mapped(sorted(rows.sequencedValues(), byN), ({ id }) => id);
  for (const id of ids) if (id % 100 === 0) rows.set(id, { id, n: -id, done: true });
  expect([...rows.values()].filter(({ done }) => done)).toHaveLength(3);
  expect(() => ids.forEach((id) => void rows.set(id, { id, n: 1 }))).toThrow(core.ConcurrentModificationError);
});

test('a filter on a sorted view asks once for each item that is there', () => {
  const list = new ArrayList(range(1000).map((id) => ({ n: (id * 7919) % 1000 })));
  const found = filtered(sorted(list, byN), () => true);
  const page = shadow(sliced(found, 0, 3));
  list.removeAt(0);
  const passes = counted(({ n }) => n % 100 === 0);
  found.setPredicate(passes);
  expect([page.items.map(({ n }) => n), found.size, passes.take()]).toEqual([[100, 200, 300], 9, 999]);
});
