import { batch, createHistory, TreeMap } from '@sequenced/core';
import { expect, test } from 'vitest';
import { Refusal } from '../src/index.js';
import { changeSetsOf, connectByHand, edit, keysOf, mapOf, rowsOf } from './support/server.js';

function tracker(ordered = false) {
  const [issues, comments] = [mapOf({ id: 1, done: false }), mapOf()];
  const history = createHistory([issues, comments]);
  const connection = connectByHand({
    issues: { collection: issues, ordered },
    comments: { collection: comments, references: { issueId: 'issues' } },
  });
  issues.set('tmp', { id: 'tmp', done: false });
  issues.set('other', { id: 'other', done: false });
  edit(issues, 'tmp', { done: true });
  comments.set('c', { id: 'c', issueId: 'tmp' });
  return { issues, comments, history, ...connection };
}

const RENAME = { issues: { renamed: [['tmp', 9]], rows: [{ id: 9, done: false }] } };

test.each([false, true])(
  'a renamed row keeps its place, its edits and its undo steps (ordered: %s)',
  async (ordered) => {
    const { issues, comments, history, server, answer } = tracker(ordered);
    const changeSets = changeSetsOf(issues);
    await answer(RENAME);
    expect(issues.toArray()).toEqual([
      [1, { id: 1, done: false }],
      [9, { id: 9, done: true }],
      ['other', { id: 'other', done: false }],
    ]);
    expect(changeSets).toHaveLength(1);
    expect(server.stableKey('issues', 9)).toBe('tmp');
    expect(rowsOf(comments)).toEqual([{ id: 'c', issueId: 9 }]);
    expect(keysOf(server.pendingIn('issues')).sort()).toEqual([9, 'other']);

    expect((await answer()).changes[0].after).toBe(ordered ? 9 : undefined);
    expect((await answer()).changes).toEqual([
      {
        type: 'update',
        collection: 'issues',
        key: 9,
        fields: { done: true },
        row: { id: 9, done: true },
        previous: { id: 9, done: false },
      },
    ]);
    expect((await answer()).changes[0].row).toEqual({ id: 'c', issueId: 9 });

    while (history.undo());
    expect(server.outbox.getLast().mutation.changes).toEqual([
      { type: 'delete', collection: 'issues', key: 9, previous: { id: 9, done: false } },
    ]);
    expect(keysOf(issues)).toEqual([1]);
  },
);

test.each([false, true])('a refused insert takes with it what needs its row (ordered: %s)', async (ordered) => {
  const { issues, comments, history, server, errors, fail, answer } = tracker(ordered);
  const ids = server.outbox.toArray().map(({ mutation }) => mutation.id);
  const refusal = new Refusal('No.');
  await fail(refusal);
  expect([keysOf(issues), keysOf(comments)]).toEqual([[1, 'other'], []]);
  expect(errors.map(({ code, mutation, cause }) => [code, mutation.id, cause])).toEqual(
    [0, 2, 3].map((at) => ['refused', ids[at], refusal]),
  );
  expect((await answer()).changes).toMatchObject([{ key: 'other', ...(ordered && { after: 1 }) }]);
  expect(server.outbox.size).toBe(0);

  while (history.undo());
  while (history.redo());
  expect([keysOf(issues), keysOf(comments)]).toEqual([[1, 'other'], []]);
});

test('if a push has brought the real key, there is one row, in the place of the temporary one', async () => {
  const { issues, server, sent, answer } = tracker();
  await sent();
  server.receive({ issues: { rows: [{ id: 9, done: false, by: 'server' }] } });
  await answer({ issues: { renamed: [['tmp', 9]] } });
  expect(keysOf(issues)).toEqual([1, 9, 'other']);
  expect(issues.get(9)).toEqual({ id: 9, done: true, by: 'server' });
});

test('a mutation that was sent keeps its content when a push renames its row', async () => {
  const { issues, server, fail, sent } = tracker();
  const first = structuredClone(await fail(new Error('504')));
  server.receive(RENAME);
  server.retry();
  expect(await sent()).toEqual(first);
  expect(keysOf(issues)).toEqual([1, 9, 'other']);
});

test('a redo sends the real keys, though the rows were away when they were renamed', async () => {
  const { issues, comments, history, server, answer } = tracker();
  while (history.undo());
  await answer(RENAME);
  while (server.outbox.size > 0) await answer();
  while (history.redo());
  expect(issues.get(9)).toEqual({ id: 9, done: true });
  expect(rowsOf(comments)).toEqual([{ id: 'c', issueId: 9 }]);
  expect(JSON.stringify(server.outbox.toArray())).not.toContain('tmp');
  expect(server.outbox.size).toBe(4);
});

test('references follow within one mutation, and in rows that were answered before the rename', async () => {
  const [issues, comments] = [mapOf(), mapOf()];
  const { server, answer } = connectByHand({
    issues,
    comments: { collection: comments, references: { on: 'issues' } },
  });
  const create = (key) =>
    batch(() => {
      issues.set(key, { id: key });
      comments.set(`on ${key}`, { id: `on ${key}`, on: key });
    });
  create('a');
  create('b');
  await answer({ issues: { renamed: [['a', 1]] } });
  await answer();
  server.receive({ issues: { renamed: [['b', 2]] } });
  expect(rowsOf(issues)).toEqual([{ id: 1 }, { id: 2 }]);
  expect(rowsOf(comments).map(({ on }) => on)).toEqual([1, 2]);
  expect(server.outbox.size).toBe(0);
});

test('a temporary key can be used again, also before the echo of its first rename', async () => {
  const issues = new TreeMap();
  const { server, answer } = connectByHand({ issues });
  issues.set(-1, { id: -1, title: 'first' });
  await answer({ issues: { renamed: [[-1, 1]] } });
  issues.set(-1, { id: -1, title: 'second' });
  server.receive({ issues: { renamed: [[-1, 1]] } });
  expect((await answer({ issues: { renamed: [[-1, 2]] } })).changes[0].row).toEqual({ id: -1, title: 'second' });
  expect(rowsOf(issues)).toEqual([
    { id: 1, title: 'first' },
    { id: 2, title: 'second' },
  ]);
});

test("the rename of another user's row changes nothing here", () => {
  const issues = mapOf({ id: 9 });
  const { server } = connectByHand({ issues });
  server.receive({ issues: { renamed: [['theirs', 9]] } });
  expect([keysOf(issues), server.stableKey('issues', 9)]).toEqual([[9], 9]);
});
