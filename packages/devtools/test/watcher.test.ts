import {
  ArrayList,
  describe,
  filtered,
  flatMapped,
  grouped,
  LinkedHashMap,
  mapped,
  sliced,
  sorted,
} from '@sequenced/core';
import { expect, test, vi } from 'vitest';
import { MAX_INPUTS, titleOf } from '../src/graph.js';
import { readPage, viewsAtStake } from '../src/rows.js';
import { Watcher } from '../src/watcher.js';

const watch = (parts) => new Watcher(Object.entries(parts));
const nodeOf = (watcher, name) => [...watcher.graph.values()].find((node) => node.name === name);

function createStore(size) {
  const calls = { count: 0 };
  const counted = (callback) => (a, b) => {
    calls.count++;
    return callback(a, b);
  };
  const issues = new LinkedHashMap(Array.from({ length: size }, (_, id) => [id, { id, votes: (id * 7919) % size }]));
  const open = filtered(
    issues.sequencedValues(),
    counted((issue) => !issue.done),
  );
  const byVotes = sorted(
    open,
    counted((a, b) => b.votes - a.votes),
  );
  const unread = grouped(
    open,
    counted((issue) => issue.votes % 5),
  );
  return { calls, issues, byVotes, page: sliced(byVotes, 0, 20), unread };
}

test('1,000 edits of 100,000 rows call the views as often as without it, and the sort stays lazy', () => {
  const run = (isWatched) => {
    const { calls, ...parts } = createStore(100_000);
    parts.page.subscribe(() => {});
    const watcher = watch(isWatched ? parts : {});
    for (let edit = 0; edit < 1000; edit++) {
      parts.issues.set(edit * 97, { id: edit * 97, votes: edit * 101 });
      if (edit % 50 === 0) watcher.poll();
    }
    expect(watcher.log.total).toBe(isWatched ? 1000 : 0);
    expect(describe(parts.byVotes).sortedAll).toBe(false);
    expect(describe(parts.unread).rebuilds).toBe(0);
    return calls.count;
  };
  expect(run(true)).toBe(run(false));
});

test('it observes only collections, counts itself out, and leaves no observer behind', () => {
  const { issues, page } = createStore(10);
  const observers = ({ observers: own, inputs }) => [own, ...inputs.flatMap(observers)];
  const before = observers(describe(page));
  const watcher = watch({ page, issues, alias: issues });
  watcher.poll();
  expect(observers(describe(page))).toEqual([0, 0, 0, 0, 1]);
  expect(nodeOf(watcher, 'issues, alias').observers).toBe(0);
  watcher.stop();
  expect(observers(describe(page))).toEqual(before);
});

test('a node counts as changed for one poll', () => {
  const [edited, still] = [new ArrayList(), new ArrayList()];
  const watcher = watch({ edited, still });
  edited.add(1);
  watcher.poll();
  expect([...watcher.changed]).toEqual([describe(edited).id]);
  watcher.poll();
  expect(watcher.changed.size).toBe(0);
});

test('it draws a few inputs of a flattening, and lets go of those that leave', () => {
  const outer = new ArrayList(Array.from({ length: 500 }, (_, at) => new ArrayList([at])));
  const first = outer.getFirst();
  const flat = flatMapped(outer, (inner) => inner);
  flat.subscribe(() => {});
  const watcher = watch({ flat });
  expect(watcher.graph.size).toBe(1 + MAX_INPUTS);
  expect(nodeOf(watcher, 'flat').omittedInputs).toBe(501 - MAX_INPUTS);
  expect(describe(first).observers).toBe(2);
  outer.removeFirst();
  watcher.poll();
  expect(describe(first).observers).toBe(0);
});

test('a poll of a flattening of 100,000 collections describes only those that are drawn', () => {
  const flat = flatMapped(new ArrayList(Array.from({ length: 100_000 }, () => new ArrayList([0]))), (inner) => inner);
  expect(flat.size).toBe(100_000);
  // Ids are given out in order, each when its node is first described.
  const nextId = () => describe(new ArrayList()).id;
  const before = nextId();
  const watcher = watch({ flat, holder: new ArrayList([flat]) });
  expect(readPage(nodeOf(watcher, 'holder'), 0).rows).toEqual([['0', 'flatMapped(100000)']]);
  expect(nextId() - before - 1).toBe(watcher.graph.size);
  expect(nodeOf(watcher, 'flat').omittedInputs).toBe(100_001 - MAX_INPUTS);
});

test("it does not subscribe to a user's own Sequence", () => {
  const subscribe = vi.fn();
  const own = {
    size: 1,
    version: 0,
    subscribe,
    reversed() {},
    toArray() {},
    at() {},
    slice: () => ['a'],
    *[Symbol.iterator]() {},
  };
  expect(readPage(nodeOf(watch({ own }), 'own'), 0).rows).toEqual([['0', '"a"']]);
  expect(subscribe).not.toHaveBeenCalled();
});

test('the first and last page of a lazy sort leave it lazy, and the panel names the views that may work', () => {
  const { calls, ...parts } = createStore(10_000);
  parts.page.subscribe(() => {});
  const watcher = watch(parts);
  expect(viewsAtStake(nodeOf(watcher, 'issues'))).toEqual([]);
  expect(viewsAtStake(nodeOf(watcher, 'unread'))).toEqual(['unread']);
  const node = nodeOf(watcher, 'byVotes');
  expect(viewsAtStake(node)).toEqual(['byVotes']);
  expect(readPage(node, 0).rows[0][2]).toBe('9999');
  expect(readPage(node, Infinity).rows.at(-1)).toEqual(['9999', '0', '0']);
  expect(describe(parts.byVotes).sortedAll).toBe(false);
});

test('entries have a key column, also in an unnamed node, and mere pairs have none', () => {
  const map = new LinkedHashMap([['a', { n: 1 }]]);
  const watcher = watch({
    pairs: mapped(
      filtered(map, () => true),
      ([key]) => [key, 2],
    ),
  });
  const pairs = nodeOf(watcher, 'pairs');
  expect(readPage(pairs, 0)).toMatchObject({ columns: ['#', 'Value'], rows: [['0', '["a", 2]']] });
  expect(titleOf(pairs.inputs[0])).toMatch(/^filtered #\d+$/);
  expect(readPage(pairs.inputs[0], 0)).toMatchObject({ columns: ['#', 'Key', 'n'], rows: [['0', '"a"', '1']] });
});

test("a group has the items of its grouping's source", () => {
  const map = new LinkedHashMap([['a', { n: 1 }]]);
  const groupOf = (source) => grouped(source, () => 'all').get('all');
  const watcher = watch({ values: groupOf(map.sequencedValues()), entries: groupOf(map) });
  expect(readPage(nodeOf(watcher, 'values'), 0).rows).toEqual([['0', '1']]);
  expect(readPage(nodeOf(watcher, 'entries'), 0).rows).toEqual([['0', '"a"', '1']]);
});
