import { ArrayList, batch, createHistory, filtered, keepLast, LinkedHashMap, setEvictionPolicy } from '@sequenced/core';
import { expect, test, vi } from 'vitest';
import { MAX_ENTRIES, MAX_LINES } from '../src/log.js';
import { textOf } from '../src/text.js';
import { Watcher } from '../src/watcher.js';

const logOf = (collection) => new Watcher([['rows', collection]]).log;
const linesOf = (log) => log.entries.toReversed().flatMap(({ lines }) => lines.map((line) => Object.values(line)));
const rows = (size, votes) => Array.from({ length: size }, (_, id) => [id, { votes }]);

test('a change set has its label, its origin and the fields that differ', () => {
  const map = new LinkedHashMap([[7, { title: 'Old', votes: 1, draft: undefined }]]);
  const [log, history] = [logOf(map), createHistory(map)];
  batch(() => map.set(7, { title: 'New', votes: 1 }), { label: 'Rename' });
  history.undo();
  map.set(7, { ...map.get(7) });
  expect(log.entries.slice(1)).toMatchObject([
    { origin: 'undo' },
    { title: 'rows', label: 'Rename', origin: undefined },
  ]);
  expect(linesOf(log)).toEqual([
    ['replace', '7', 'title: "Old" → "New", draft: undefined → (absent)'],
    ['replace', '7', 'title: "New" → "Old", draft: (absent) → undefined'],
    ['replace', '7', 'another object with the same fields'],
  ]);
});

test('each kind of record has a line', () => {
  const list = new ArrayList(['b', { id: 1 }]);
  const log = logOf(list);
  list.removeLast();
  list.addAll(['c', 'a']);
  list.move(0, 1);
  list.sort();
  setEvictionPolicy(list, keepLast(2));
  expect(linesOf(log)).toEqual([
    ['remove', '1', 'at 1: {id: 1}'],
    ['insert', '"c"', 'at 1'],
    ['insert', '"a"', 'at 2'],
    ['move', '"b"', 'from 0 to 1'],
    ['reorder', undefined, '3 items from 0'],
    ['evict', '"a"', 'at 0'],
  ]);
});

test('its memory is bounded, however many, large and long the edits are', () => {
  const map = new LinkedHashMap();
  const log = logOf(map);
  map.putAll(rows(100_000, 0));
  expect(log.entries).toMatchObject([{ lines: { length: MAX_LINES }, omitted: 100_000 - MAX_LINES }]);
  log.filter = '1';
  for (let edit = 0; edit < 2000; edit++) map.set(1, { text: `${edit}`.repeat(10_000) });
  for (const filter of ['1', '']) {
    log.filter = filter;
    expect(log.entries).toHaveLength(MAX_ENTRIES);
    expect(JSON.stringify(log.entries).length).toBeLessThan(MAX_ENTRIES * 500);
  }
});

test('it keeps no row alive', async () => {
  const list = new ArrayList();
  const log = logOf(list);
  list.add({ id: 1 });
  const row = new WeakRef(list.removeLast());
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  expect([row.deref(), log.entries.length]).toEqual([undefined, 2]);
});

test("a filtered key is found in the past and deep in a bulk edit, and others' edits do not push it out", () => {
  const map = new LinkedHashMap(rows(1000, 0));
  const log = logOf(map);
  map.set(900, { votes: 1 }).set(90, { votes: 1 });
  log.filter = '900';
  map.putAll(rows(1000, 2));
  for (let votes = 0; votes < 2 * MAX_ENTRIES; votes++) map.set(1, { votes });
  map.set('900', 'text');
  expect(linesOf(log)).toEqual([
    ['replace', '900', 'votes: 0 → 1'],
    ['replace', '900', 'votes: 1 → 2'],
    ['insert', '"900"', 'at 1000: "text"'],
  ]);
});

test('a pause counts change sets and logs none', () => {
  const list = new ArrayList();
  const log = logOf(list);
  log.isPaused = true;
  list.add(1);
  log.isPaused = false;
  list.add(2);
  expect(log.entries.map(({ number }) => number)).toEqual([2]);
});

test('an item that throws when it is looked at does not fail the edit', () => {
  const list = new ArrayList();
  const log = logOf(list);
  const fail = () => {
    throw new Error('looked at');
  };
  list.add(new Proxy({}, { getOwnPropertyDescriptor: fail }));
  expect(log.entries).toMatchObject([{ lines: [], omitted: 1 }]);
});

const cyclic = {};
cyclic.self = cyclic;
const revoked = Proxy.revocable({}, {});
revoked.revoke();

test.each([
  ['[1n, -0, NaN, null, undefined, Symbol(a)]', () => [1n, -0, NaN, null, undefined, Symbol('a')]],
  ['[0, 0, 0, 0, 0, 0, …]', () => new Array(1e6).fill(0)],
  ['{self: {self: {…}}}', () => cyclic],
  ['{a: 1}', () => Object.assign(Object.create(null), { a: 1 })],
  ['[1970-01-01T00:00:00.000Z, Invalid Date]', () => [new Date(0), new Date(NaN)]],
  ['[Map {1 => "a"}, Set {2}, Uint16Array(4 bytes)]', () => [new Map([[1, 'a']]), new Set([2]), new Uint16Array(2)]],
  ['[RangeError: far, Promise, function]', () => [new RangeError('far'), Promise.resolve(), () => {}]],
  ['(unreadable)', () => revoked.proxy],
])('a value is shown as %s', (text, create) => {
  expect(textOf(create())).toBe(text);
});

test('showing a value calls no getter and computes no view', () => {
  const called = vi.fn();
  const row = Object.defineProperty({ view: filtered(new ArrayList([1]), called) }, 'total', {
    get: called,
    enumerable: true,
  });
  expect(textOf(row)).toBe('{view: filtered(0), total: (getter)}');
  expect(called).not.toHaveBeenCalled();
});
