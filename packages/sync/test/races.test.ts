import { createHistory } from '@sequenced/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { connect, Refusal } from '../src/index.js';
import { changeSetsOf, connectByHand, edit, keysOf, mapOf, rowsOf, settle } from './support/server.js';

describe('an answer that pushes have overtaken', () => {
  test('does not replace a higher revision', async () => {
    const notes = mapOf({ id: 1, text: 'old', revision: 1 });
    const { server, sent, answer } = connectByHand({ notes: { collection: notes, revision: 'revision' } });
    edit(notes, 1, { text: 'mine' });
    await sent();
    server.receive({ notes: { rows: [{ id: 1, text: 'mine', revision: 2 }] } });
    server.receive({ notes: { rows: [{ id: 1, text: 'theirs', revision: 3 }] } });
    expect(notes.get(1)).toEqual({ id: 1, text: 'mine', revision: 3 });
    await answer({ notes: { rows: [{ id: 1, text: 'mine', revision: 2 }] } });
    expect(notes.get(1)).toEqual({ id: 1, text: 'theirs', revision: 3 });
  });

  test('if empty, does not make again what was echoed', async () => {
    const notes = mapOf({ id: 1, text: 'old' });
    const { server, sent, answer } = connectByHand({ notes });
    edit(notes, 1, { text: 'mine' });
    await sent();
    server.receive({ notes: { rows: [{ id: 1, text: 'mine' }] } });
    server.receive({ notes: { rows: [{ id: 1, text: 'theirs' }] } });
    await answer();
    expect(notes.get(1).text).toBe('theirs');
  });

  test('if empty, makes what the server showed only before it was sent', async () => {
    const notes = mapOf({ id: 1, text: 'old' }, { id: 2, text: 'old' });
    const { server, answer } = connectByHand({ notes });
    edit(notes, 2, { text: 'first' });
    edit(notes, 1, { text: 'mine' });
    server.receive({ notes: { rows: [{ id: 1, text: 'mine' }] } });
    server.receive({ notes: { rows: [{ id: 1, text: 'theirs' }] } });
    await answer();
    await answer();
    expect(notes.get(1).text).toBe('mine');
  });

  test('does not bring back a row that was removed', async () => {
    const notes = mapOf({ id: 1, text: 'old' });
    const { server, sent, answer } = connectByHand({ notes });
    edit(notes, 1, { text: 'mine' });
    await sent();
    server.receive({ notes: { removed: [1] } });
    await answer({ notes: { rows: [{ id: 1, text: 'mine' }] } });
    expect(notes.size).toBe(0);
  });

  test.each([
    ['brings it back with a higher revision than any seen', 3, [1]],
    ['leaves it out with a revision that was seen', 2, []],
  ])('to an insert %s', async (_, revision, keys) => {
    const notes = mapOf();
    const { server, sent, answer } = connectByHand({ notes: { collection: notes, revision: 'revision' } });
    notes.set(1, { id: 1, revision: 0 });
    await sent();
    server.receive({ notes: { rows: [{ id: 1, revision: 2 }] } });
    server.receive({ notes: { removed: [1] } });
    await answer({ notes: { rows: [{ id: 1, revision }] } });
    expect(keysOf(notes)).toEqual(keys);
  });

  test('to a delete leaves a row that somebody has put back', async () => {
    const notes = mapOf({ id: 1 });
    const { server, sent, answer } = connectByHand({ notes });
    notes.delete(1);
    await sent();
    server.receive({ notes: { removed: [1] } });
    server.receive({ notes: { rows: [{ id: 1 }] } });
    expect(keysOf(notes)).toEqual([]);
    await answer({ notes: { removed: [1] } });
    expect(keysOf(notes)).toEqual([1]);
  });
});

test('the echo of a delete leaves the row that an undo brought back', async () => {
  const notes = mapOf({ id: 1, text: 'a' }, { id: 2, text: 'b' });
  const history = createHistory([notes]);
  const { server, sent, answer } = connectByHand({ notes });
  notes.delete(1);
  history.undo();
  await sent();
  const changeSets = changeSetsOf(notes);
  server.receive({ notes: { removed: [1] } });
  await answer();
  expect(await answer()).toEqual({
    id: expect.any(String),
    origin: 'undo',
    changes: [{ type: 'insert', collection: 'notes', key: 1, row: { id: 1, text: 'a' } }],
  });
  expect(keysOf(notes)).toEqual([1, 2]);
  expect(changeSets).toEqual([]);
});

test('a push that answers a mutation lets the next one go, and what `send` then gives is ignored', async () => {
  const notes = mapOf({ id: 1, text: 'old' });
  const { server, sent, requests, errors } = connectByHand({ notes });
  const answered = server.mutate(() => edit(notes, 1, { text: ' mine ' }));
  notes.set(2, { id: 2 });
  server.receive({ notes: { rows: [{ id: 1, text: 'mine' }] } }, { answers: (await sent()).id });
  await answered;
  await settle();
  expect(requests).toHaveLength(2);
  requests[0].reject(new Refusal('late'));
  server.receive(undefined, { answers: requests[0].mutation.id });
  await settle();
  expect([notes.get(1).text, server.outbox.size, errors]).toEqual(['mine', 1, []]);
});

describe('a reply that was asked for earlier', () => {
  test('keeps an answered edit, and brings its other news', async () => {
    const todos = mapOf({ id: 1, done: false, title: 'a' }, { id: 2, done: false, title: 'b' });
    const { ask, answer } = connectByHand({ todos });
    const reply = ask();
    edit(todos, 1, { done: true });
    await answer();
    const rows = [
      { id: 1, done: false, title: 'A' },
      { id: 2, done: true, title: 'b' },
      { id: 3, done: false, title: 'c' },
    ];
    await reply({ todos: { rows, within: true } });
    expect(rowsOf(todos)).toEqual([{ id: 1, done: true, title: 'A' }, rows[1], rows[2]]);
  });

  test('neither removes a row that was pushed, nor brings back one that was removed', async () => {
    const todos = mapOf({ id: 1 }, { id: 2 });
    const { server, ask } = connectByHand({ todos });
    const reply = ask();
    server.receive({ todos: { rows: [{ id: 3 }], removed: [1, 4] } });
    await reply({ todos: { rows: [{ id: 1 }, { id: 4 }], within: true } });
    expect(keysOf(todos)).toEqual([3]);
  });

  test('replaces a pushed row only with a higher revision', async () => {
    const todos = mapOf();
    const { server, ask } = connectByHand({ todos: { collection: todos, revision: 'at' } });
    const reply = ask();
    server.receive({ todos: { rows: [1, 2, 3].map((id) => ({ id, at: 2, by: 'push' })) } });
    await reply({ todos: { rows: [1, 2, 3].map((id) => ({ id, at: id, by: 'reply' })) } });
    expect(rowsOf(todos).map(({ by }) => by)).toEqual(['push', 'push', 'reply']);
  });

  test('adds nothing to a part that a later reply was all of', async () => {
    const todos = mapOf();
    const { ask } = connectByHand({ todos });
    const [earlier, later] = [ask(), ask()];
    await later({ todos: { rows: [{ id: 1, by: 'later' }], within: ({ id }) => id < 10 } });
    await earlier({ todos: { rows: [{ id: 1, by: 'earlier' }, { id: 2 }, { id: 10 }], within: true } });
    expect(rowsOf(todos)).toEqual([{ id: 1, by: 'later' }, { id: 10 }]);
  });

  test('gives way to a later one that arrives after it', async () => {
    const todos = mapOf();
    const { ask } = connectByHand({ todos });
    const [earlier, later] = [ask(), ask()];
    await earlier({ todos: { rows: [{ id: 1, by: 'earlier' }, { id: 2 }], within: true } });
    await later({ todos: { rows: [{ id: 1, by: 'later' }], within: true } });
    expect(rowsOf(todos)).toEqual([{ id: 1, by: 'later' }]);
  });

  test('keeps the places that were answered or pushed', async () => {
    const pins = mapOf({ id: 'a' }, { id: 'b' }, { id: 'c' });
    const { server, ask, answer } = connectByHand({ pins: { collection: pins, ordered: true } });
    const reply = ask();
    pins.moveBefore('c', 'a');
    await answer();
    server.receive({ pins: { rows: [{ id: 'e' }] } });
    await reply({ pins: { rows: [...'bacd'].map((id) => ({ id })), within: true } });
    expect(keysOf(pins).join('')).toBe('cbade');
  });
});

test('a page that is fetched again leaves the other pages, and equal rows report nothing', async () => {
  const rows = [1, 2, 3, 4, 5, 6].map((id) => ({ id, tags: ['a'] }));
  const todos = mapOf(...rows);
  const { server } = connectByHand({ todos });
  const changeSets = changeSetsOf(todos);
  const page = (reply) => ({ todos: { rows: reply, within: ({ id }) => id >= 3 && id <= 4 } });
  const reply = structuredClone(rows.slice(2, 4));
  expect(await server.load(async () => reply, page)).toBe(reply);
  expect(changeSets).toEqual([]);
  await server.load(async () => reply.slice(1), page);
  expect(keysOf(todos)).toEqual([1, 2, 4, 5, 6]);
  expect(todos.get(4)).toBe(rows[3]);
  expect(changeSets).toHaveLength(1);
});

test('a whole reply of the same revision puts right a change that was only taken as made', async () => {
  const stored = [{ id: 1, text: 'old', revision: 1 }];
  const notes = mapOf(...stored);
  const { ask, answer } = connectByHand({ notes: { collection: notes, revision: 'revision' } });
  edit(notes, 1, { text: 'ignored by the server', revision: 7 });
  await answer();
  expect(notes.get(1).revision).toBe(1);
  await ask()({ notes: { rows: structuredClone(stored), within: true } });
  expect(rowsOf(notes)).toEqual(stored);
});

test('`within` removes exactly the rows of its part that are not listed, in whatever order they come', () => {
  const keys = fc.array(fc.nat(9));
  const property = fc.property(keys, keys, keys, (present, listed, edited) => {
    const notes = mapOf(...present.map((id) => ({ id, n: 0 })));
    const server = connect({ notes }, { send: () => {} });
    for (const id of edited) if (notes.has(id)) edit(notes, id, { isMine: true });
    server.receive({ notes: { rows: listed.map((id) => ({ id, n: 1 })), within: ({ id }) => id < 7 } });
    server.dispose();
    const expected = new Map([...present.filter((id) => id >= 7).map((id) => [id, 0]), ...listed.map((id) => [id, 1])]);
    expect(new Map(rowsOf(notes).map(({ id, n }) => [id, n]))).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a late answer does not bring back a row that the pushed answer to a later mutation removed', async () => {
  const notes = mapOf();
  const { server, sent, answer } = connectByHand({ notes });
  notes.set(1, { id: 1 });
  notes.delete(1);
  await sent();
  // Another tab has sent both.
  server.receive({ notes: { removed: [1] } }, { answers: server.outbox.getLast().mutation.id });
  await answer({ notes: { rows: [{ id: 1 }] } });
  expect(notes.size).toBe(0);
});
