import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairIfSimilar } from '../src/changes/matching.js';
import { AbstractList, ArrayList, createHistory, LinkedHashMap, LinkedHashSet, sliced, sorted } from '../src/index.js';
import { counted, range, rollBack, runs, shadow } from './support/tools.js';

function commonSubsequenceLength(a, b) {
  let row = range(b.length + 1).fill(0);
  for (const item of a)
    row = b.reduce(
      (next, other, at) => next.concat(item === other ? row[at] + 1 : Math.max(next[at], row[at + 1])),
      [0],
    );
  return row.at(-1);
}

const touched = (changes, type) =>
  changes.filter((change) => change.type === type).flatMap((change) => change.items ?? 0).length;

test('takes the fewest moves, duplicates included, and removes nothing that it could keep', () => {
  const items = fc.array(fc.nat(7), { maxLength: 40, size: 'max' });
  const property = fc.property(items, items, (before, after) => {
    const list = new ArrayList(before);
    const follower = shadow(list);
    list.reconcile(after);
    const changes = follower.changes();
    const count = (array, value) => array.filter((item) => item === value).length;
    const kept = range(8).reduce((sum, value) => sum + Math.min(count(before, value), count(after, value)), 0);
    expect(follower.items).toEqual(after);
    expect([touched(changes, 'remove'), touched(changes, 'move')]).toEqual([
      before.length - kept,
      kept - commonSubsequenceLength(before, after),
    ]);
  });
  fc.assert(property, runs(300));
});

test('a fresh reply is replacements and one move: by key, by equals or by the key of the collection', () => {
  const id = (row) => row.id;
  const rows = (...ids) => ids.map((n) => ({ id: n }));
  const cases = [
    [new ArrayList(rows(1, 2, 3)), { key: id }],
    [new ArrayList(rows(1, 2, 3), { equals: (a, b) => a.id === b.id })],
    [new LinkedHashSet(rows(1, 2, 3), { key: id })],
    [new LinkedHashSet(rows(1, 2, 3)), { key: id }],
  ];
  for (const [collection, options] of cases) {
    const follower = shadow(collection);
    const reply = rows(3, 1, 2);
    collection.reconcile(reply, options);
    expect(follower.changes().map(({ type }) => type)).toEqual(['move', 'replace']);
    expect(reply.map((row) => collection.at(collection.indexOf(row)) === row)).toEqual([true, true, true]);
  }
});

test('a set stays a set when it is reconciled by a key that its items share', () => {
  const property = fc.property(fc.uniqueArray(fc.nat(9)), fc.uniqueArray(fc.nat(9)), (before, after) => {
    const set = new LinkedHashSet(before);
    set.reconcile(after, { key: (n) => n % 3 });
    expect(range(10).map((n) => set.indexOf(n))).toEqual(range(10).map((n) => after.indexOf(n)));
  });
  fc.assert(property, runs(200));
});

test('a map leaves entries with the same value alone', () => {
  const map = new LinkedHashMap([
    ['a', 1],
    ['b', 2],
  ]);
  const follower = shadow(map);
  map.reconcile([
    ['a', 1],
    ['b', 3],
  ]);
  expect(follower.changes()).toEqual([{ type: 'replace', index: 1, items: [['b', 3]], previous: [['b', 2]] }]);
});

test('copes with 100,000 items reversed, and with as many duplicates', () => {
  for (const items of [range(100_000), range(100_000).map((n) => n % 2)]) {
    const list = new ArrayList(items);
    list.reconcile(items.toReversed());
    expect(list.equals(items.toReversed())).toBe(true);
  }
});

test('among very many duplicates, a few moves stay a few', () => {
  const moves = fc.array(fc.tuple(fc.nat(2999), fc.nat(2999)), { maxLength: 8 });
  const property = fc.property(fc.integer({ min: 2, max: 10 }), moves, (kinds, chosen) => {
    const before = range(3000).map((n) => n % kinds);
    const after = [...before];
    for (const [from, to] of chosen) after.splice(to, 0, ...after.splice(from, 1));
    const list = new ArrayList(before);
    const follower = shadow(list);
    list.reconcile(after);
    expect(follower.items).toEqual(after);
    expect(follower.changes().length).toBeLessThanOrEqual(chosen.length);
  });
  fc.assert(property, runs(30));
});

test('the search for few differences pairs a longest common subsequence', () => {
  const items = fc.array(fc.nat(3), { maxLength: 20, size: 'max' });
  const property = fc.property(items, items, (before, after) => {
    const pairs = [];
    pairIfSimilar(before, after, Infinity, (from, to) => pairs.push([from, to]));
    pairs.sort((a, b) => a[0] - b[0]);
    expect(pairs).toHaveLength(commonSubsequenceLength(before, after));
    for (const [at, [from, to]] of pairs.entries()) {
      expect(before[from]).toBe(after[to]);
      if (at > 0) expect([from > pairs[at - 1][0], to > pairs[at - 1][1]]).toEqual([true, true]);
    }
  });
  fc.assert(property, runs(300));
});

test('a map takes new, repeated and misplaced keys, also through its reversed view and after it shrank', () => {
  const reply = [
    ['c', 3],
    ['x', 0],
    ['a', 9],
    ['b', 2],
    ['x', 7],
    ['a', 1],
    [undefined, 5],
  ];
  for (const through of [(map) => map, (map) => map.reversed()]) {
    const map = new LinkedHashMap(range(5000).map((n) => [n, n]));
    map.putAll([
      ['a', 1],
      ['b', 2],
      ['c', 3],
      ['d', 4],
    ]);
    map.sequencedKeySet().removeAll(range(5000));
    const follower = shadow(through(map));
    through(map).reconcile(reply);
    expect(follower.items).toEqual([
      ['c', 3],
      ['x', 7],
      ['a', 1],
      ['b', 2],
      [undefined, 5],
    ]);
    expect(touched(follower.changes(), 'replace')).toBe(0);
  }
});

test('a shuffled reply is the fewest moves for a listener, and one pass for a window', () => {
  const rows = range(2000).map((id) => ({ id, rank: id % 100 }));
  const replyBy = (stride) => rows.map((_, at) => rows[(at * stride) % 2000]).map((row) => [row.id, row]);
  const map = new LinkedHashMap(replyBy(1));
  const byRank = counted((a, b) => a.rank - b.rank);
  const page = shadow(sliced(sorted(map.sequencedValues(), byRank), 0, 50));
  const pageOf = (reply) =>
    reply
      .map(([, row]) => row)
      .sort((a, b) => a.rank - b.rank)
      .slice(0, 50);
  for (const stride of [777, 1313, 1999, 333]) {
    byRank.take();
    map.reconcile(replyBy(stride));
    expect(page.items).toEqual(pageOf(replyBy(stride)));
    expect(byRank.take()).toBeLessThan(4 * 2000);
  }
  const follower = shadow(map.reversed());
  map.reconcile(replyBy(333).reverse());
  expect(touched(follower.changes(), 'move')).toBe(1999);
});

test('a list that only inserts and removes can be reconciled to a wholly new order', () => {
  const items = range(1000);
  class WithoutSet extends AbstractList {
    get size() {
      return items.length;
    }
    get(index) {
      return items[index];
    }
    insert(index, item) {
      items.splice(index, 0, item);
    }
    removeAt(index) {
      items.splice(index, 1);
    }
  }
  new WithoutSet().reconcile(range(1000).reverse());
  expect(items).toEqual(range(1000).reverse());
});

test('a shuffled reply is rolled back and undone like any other', () => {
  const entries = range(1000).map((n) => [n, n]);
  const shuffled = entries.map((_, at) => entries[(at * 777) % 1000]);
  const map = new LinkedHashMap(entries);
  const page = shadow(sliced(map.sequencedValues(), 0, 3));
  rollBack(() => map.reconcile(shuffled));
  expect([map.toArray(), page.changes()]).toEqual([entries, []]);
  const history = createHistory(map);
  map.reconcile(shuffled);
  expect(page.items).toEqual([0, 777, 554]);
  history.undo();
  expect([map.toArray(), page.items]).toEqual([entries, [0, 1, 2]]);
});
