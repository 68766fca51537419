import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as core from '../src/index.js';
import { ArrayList, expireAfter, LinkedHashMap } from '../src/index.js';
import { editAtRandom, TABLES } from './support/rows.js';
import { chooser, rollBack, runs, shadow, useTinyNodes } from './support/tools.js';

useTinyNodes();
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('removes each item after its time, as an external eviction that is no step', () => {
  const toasts = new ArrayList(['old']);
  const history = core.createHistory(toasts);
  const stop = expireAfter(toasts, 100);
  vi.advanceTimersByTime(60);
  toasts.add('new');
  const follower = shadow(toasts);
  vi.advanceTimersByTime(40);
  expect(follower.sets).toMatchObject([{ origin: 'external', changes: [{ items: ['old'], evicted: true }] }]);
  expect([history.past.size, vi.getTimerCount()]).toEqual([1, 1]);
  stop();
  expect([vi.getTimerCount(), vi.advanceTimersByTime(1000) && [...toasts]]).toEqual([0, ['new']]);
});

test('a function gets the entry, Infinity is never, and a delay may pass the limit of a timer', () => {
  const cache = new LinkedHashMap([
    ['pinned', Infinity],
    ['month', 2 ** 32],
  ]);
  expireAfter(cache, ([, ms]) => ms);
  vi.advanceTimersByTime(2 ** 32 - 1);
  expect(cache.size).toBe(2);
  vi.advanceTimersByTime(1);
  expect([[...cache.keys()], vi.getTimerCount()]).toEqual([['pinned'], 0]);
});

test('goes on after a listener or its function threw', () => {
  const list = new ArrayList([10, 20]);
  expireAfter(list, (ms) => ms);
  expect(() => list.add(-1)).toThrow('expireAfter: -1 is not a number of milliseconds');
  const stop = list.subscribe(() => JSON.parse('{'));
  expect(() => vi.advanceTimersByTime(10)).toThrow(SyntaxError);
  stop();
  vi.advanceTimersByTime(10);
  expect([...list]).toEqual([-1]);
});

test('refuses a bad delay, and what it could not remove from', () => {
  expect(() => expireAfter(new ArrayList(), NaN)).toThrow(RangeError);
  expect(() => expireAfter(new ArrayList(), '5')).toThrow(TypeError);
  expect(() => expireAfter(core.listOf(1), 5)).toThrow(core.UnsupportedOperationError);
  expect(() => expireAfter(new ArrayList([1]).subList(0, 1), 5)).toThrow('subList');
});

test.each(Object.entries(TABLES))('%s, with a policy, keeps exactly the rows that are not due', (_name, create) => {
  const picks = fc.array(fc.array(fc.nat(9999), { minLength: 9, maxLength: 9 }), { maxLength: 30, size: 'max' });
  const property = fc.property(picks, (all) => {
    let clock = 100;
    const table = create([]);
    const lifeOf = (row) => 5 * (row.a % 7);
    const due = new Map();
    core.setEvictionPolicy(table.collection, core.keepLast(6));
    const stop = expireAfter(table.collection, (item) => lifeOf(Array.isArray(item) ? item[1] : item));
    for (const choose of all.map(chooser)) {
      const edit = () => editAtRandom(table, choose, () => ++clock);
      choose.pick([edit, edit, () => core.batch(() => [edit(), edit()]), () => rollBack(edit)])();
      const rows = table.rows();
      for (const row of rows) if (!due.has(row)) due.set(row, Date.now() + lifeOf(row));
      vi.advanceTimersByTime(1 + choose.int(4));
      assert.deepEqual(
        table.rows(),
        rows.filter((row) => due.get(row) > Date.now()),
      );
      assert.ok(vi.getTimerCount() <= 1);
    }
    stop();
  });
  fc.assert(property, runs(15));
});

test('holds no Node process open', () => {
  const entry = new URL('../dist/index.js', import.meta.url);
  const program = `import { ArrayList, expireAfter } from '${entry}'; expireAfter(new ArrayList([1]), 1e9); console.log('done')`;
  expect(String(execFileSync(process.execPath, ['--input-type=module', '-e', program], { timeout: 60_000 }))).toBe(
    'done\n',
  );
});
