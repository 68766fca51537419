import {
  ArrayList,
  batch,
  createHistory,
  expireAfter,
  keepLast,
  LinkedHashMap,
  setEvictionPolicy,
  TreeMap,
  transaction,
  unmodifiable,
} from '@sequenced/core';
import { describe, expect, test, vi } from 'vitest';
import { connect, Refusal } from '../src/index.js';
import { useBrowser } from './support/browser.js';
import { changeSetsOf, connectByHand, edit, keysOf, mapOf, rowsOf, settle } from './support/server.js';

const changesIn = (server) => server.outbox.toArray().map(({ mutation }) => mutation.changes);
const briefly = (server) => changesIn(server).map((changes) => changes.map(({ type, key }) => `${type} ${key}`).join());

describe('a mutation', () => {
  test('holds the net change of each row of a batch, with its label', async () => {
    const [notes, tags] = [mapOf({ id: 1, a: 1, b: 1, c: [1] }, { id: 2 }, { id: 3 }), new TreeMap()];
    const { sent } = connectByHand({ notes, tags: { collection: tags, key: 'name' } });
    const previous = notes.get(1);
    const body = () => {
      edit(notes, 1, { a: 5 });
      notes.set(1, { id: 1, a: 2, c: [1] });
      tags.set('x', { name: 'x' });
      edit(tags, 'x', { color: 'red' });
      notes.set(4, { id: 4 });
      notes.delete(4);
      notes.delete(2);
      notes.delete(3);
      notes.set(3, { id: 3 });
    };
    batch(body, { label: 'All' });
    expect(await sent()).toStrictEqual({
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      label: 'All',
      changes: [
        { type: 'update', collection: 'notes', key: 1, fields: { a: 2, b: undefined }, row: notes.get(1), previous },
        { type: 'insert', collection: 'tags', key: 'x', row: { name: 'x', color: 'red' } },
        { type: 'delete', collection: 'notes', key: 2, previous: { id: 2 } },
      ],
    });
  });

  test('is not made by an equal row, a move in an unordered map, or a transaction that rolls back', () => {
    const notes = mapOf({ id: 1, tags: ['a'] }, { id: 2 });
    const { server } = connectByHand({ notes });
    notes.set(1, { id: 1, tags: ['a'] });
    notes.move(0, 1);
    expect(() => transaction(() => notes.clear() && expect.fail())).toThrow();
    expect([server.outbox.size, keysOf(notes)]).toEqual([0, [2, 1]]);
  });

  test('leaves the very objects that the user set, and a removed field stays removed under a push', async () => {
    const notes = mapOf({ id: 1, due: 5, votes: 0 });
    const { server, answer } = connectByHand({ notes });
    const row = { id: 1, votes: 0 };
    notes.set(1, row);
    server.receive({ notes: { rows: [{ id: 1, due: 6, votes: 0 }] } });
    await answer();
    expect(notes.get(1)).toBe(row);
  });

  test('is made by undo, redo, `skipHistory` and what a listener writes', () => {
    const notes = mapOf({ id: 1, n: 0 });
    const history = createHistory([notes]);
    const { server } = connectByHand({ notes });
    edit(notes, 1, { n: 1 });
    history.undo();
    history.redo();
    notes.subscribe(() => notes.has(2) || notes.set(2, { id: 2 }));
    batch(() => edit(notes, 1, { read: true }), { skipHistory: true });
    expect(briefly(server)).toEqual(['update 1', 'update 1', 'update 1', 'update 1', 'insert 2']);
    expect(server.outbox.slice(0, 3).map(({ mutation }) => mutation.origin)).toEqual([undefined, 'undo', 'redo']);
  });

  test('shows in the outbox and in `pendingIn` by the time that listeners hear of its edit', async () => {
    const notes = mapOf({ id: 1, n: 0 });
    const { server, answer } = connectByHand({ notes });
    const seen = [];
    notes.subscribe(() => seen.push(server.pendingIn('notes').get(1)));
    edit(notes, 1, { n: 1 });
    edit(notes, 1, { n: 2 });
    expect(seen).toEqual([server.outbox.at(0), server.outbox.at(0)]);
    await answer();
    expect(server.pendingIn('notes').get(1)).toBe(server.outbox.getFirst());
    await answer();
    expect(server.pendingIn('notes').size).toBe(0);
    expect(() => server.outbox.clear()).toThrow('read-only');
  });
});

describe.each([{ external: true }, { undoable: false }])('a batch with %o', (options) => {
  test("is the server's in the fields that it changed, and stays beneath the edits", async () => {
    const notes = mapOf({ id: 1, title: 'old', votes: 0 }, { id: 2 });
    const { server, fail } = connectByHand({ notes });
    edit(notes, 1, { title: 'mine' });
    notes.set(3, { id: 3 });
    const changeSets = changeSetsOf(notes);
    batch(() => edit(notes, 1, { votes: 1 }) && notes.delete(2) && notes.delete(3), options);
    expect(rowsOf(notes)).toEqual([{ id: 1, title: 'mine', votes: 1 }, { id: 3 }]);
    expect([server.outbox.size, changeSets.length]).toEqual([2, 1]);
    await fail(new Refusal());
    expect(notes.get(1)).toEqual({ id: 1, title: 'old', votes: 1 });
  });
});

describe('batches with one merge key', () => {
  test('join while they wait, under a new id', async () => {
    const notes = mapOf({ id: 1, text: '', n: 0 });
    const { server, sent, answer } = connectByHand({ notes });
    const type = (fields) => server.mutate(() => edit(notes, 1, fields), { mergeKey: 'text', label: 'Type' });
    type({ text: 'a' });
    await sent();
    const second = type({ n: 1 });
    const { id } = server.outbox.getLast().mutation;
    for (let length = 2; length <= 100; length++) type({ text: 'a'.repeat(length) });
    expect((await answer()).changes[0].fields).toEqual({ text: 'a' });
    const joined = await answer();
    expect(joined).toMatchObject({
      label: 'Type',
      changes: [{ fields: { n: 1, text: 'a'.repeat(100) }, previous: { text: 'a', n: 0 }, row: notes.get(1) }],
    });
    expect([joined.id === id, server.outbox.size, await second]).toEqual([false, 0, undefined]);
  });

  test('join a drag into one move, and an insert with its edits', () => {
    const pins = mapOf({ id: 'a' }, { id: 'b' }, { id: 'c' });
    const { server } = connectByHand({ pins: { collection: pins, ordered: true } });
    for (const at of [0, 1]) batch(() => pins.move(at, at + 1), { mergeKey: 'drag' });
    for (const text of ['', 'x']) batch(() => pins.set('d', { id: 'd', text }), { mergeKey: 'new' });
    expect(changesIn(server)).toEqual([
      [{ type: 'move', collection: 'pins', key: 'a', after: 'c' }],
      [{ type: 'insert', collection: 'pins', key: 'd', row: { id: 'd', text: 'x' }, after: 'a' }],
    ]);
  });

  test('do not join across another mutation, or with intents', () => {
    const notes = mapOf({ id: 1, n: 0 });
    const { server } = connectByHand({ notes });
    batch(() => edit(notes, 1, { n: 1 }), { mergeKey: 1 });
    edit(notes, 1, { n: 2 });
    for (const n of [3, 4]) server.mutate(() => edit(notes, 1, { n }), { mergeKey: 1, intent: 'vote' });
    expect(server.outbox.size).toBe(4);
  });
});

describe('mutate', () => {
  test('sends an intent even if no row changed, and its promise follows the answer', async () => {
    const { server, answer, fail } = connectByHand({ notes: mapOf() });
    const [first, second] = [7, 8].map((vote) => server.mutate(() => {}, { intent: { vote }, label: 'Vote' }));
    server.mutate(() => {}, { intent: 'ignored, and refused' });
    await server.mutate(() => {});
    expect(await answer()).toEqual({ id: expect.any(String), changes: [], label: 'Vote', intent: { vote: 7 } });
    await first;
    const refusal = new Refusal('No.');
    await fail(refusal);
    await fail(refusal);
    await expect(second).rejects.toBe(refusal);
  });

  test('in a batch is part of its mutation, and a second intent follows', () => {
    const notes = mapOf({ id: 1 }, { id: 2 }, { id: 3 });
    const { server } = connectByHand({ notes });
    batch(() => {
      notes.delete(1);
      for (const id of [2, 3]) server.mutate(() => notes.delete(id), { intent: id });
    });
    expect(briefly(server)).toEqual(['delete 1,delete 2,delete 3', '']);
    expect(server.outbox.toArray().map(({ mutation }) => mutation.intent)).toEqual([2, 3]);
  });

  test('sends nothing if it throws, is async, or is rolled back', async () => {
    const notes = mapOf({ id: 1 });
    const { server } = connectByHand({ notes });
    expect(() => server.mutate(() => notes.clear() && expect.fail('oh'), { intent: 1 })).toThrow('oh');
    expect(() => server.mutate(async () => notes.clear(), { intent: 1 })).toThrow('async');
    let answered;
    const rollBack = () => {
      answered = server.mutate(() => notes.clear(), { intent: 1 });
      throw new Error('oh');
    };
    expect(() => transaction(rollBack)).toThrow('oh');
    await expect(answered).rejects.toThrow('rolled back');
    expect([notes.size, server.outbox.size]).toEqual([1, 0]);
  });
});

describe('an eviction', () => {
  test('is never sent, nor is its undo or redo', async () => {
    const notes = mapOf({ id: 1 }, { id: 2 });
    setEvictionPolicy(notes, keepLast(2));
    const history = createHistory([notes]);
    const { server } = connectByHand({ notes });
    notes.set(3, { id: 3 });
    history.undo();
    expect(keysOf(notes)).toEqual([1, 2]);
    history.redo();
    server.receive({ notes: { rows: [{ id: 4 }] } });
    expect([keysOf(notes), briefly(server)]).toEqual([
      [3, 4],
      ['insert 3', 'delete 3', 'insert 3'],
    ]);
  });

  test.each([false, true])('of a row with an edit leaves the edit to be sent (ordered: %s)', async (ordered) => {
    const notes = mapOf({ id: 1, n: 0 }, { id: 2 });
    setEvictionPolicy(notes, keepLast(2));
    const { server, answer } = connectByHand({ notes: { collection: notes, ordered } });
    edit(notes, 1, { n: 1 });
    server.receive({ notes: { rows: [{ id: 3 }, { id: 4 }, { id: 5 }] } });
    expect((await answer()).changes[0].fields).toEqual({ n: 1 });
    expect(keysOf(notes)).toEqual([4, 5]);
  });
});

test('in an access-order map, nothing but the user counts as an access, and an access is not sent', async () => {
  const notes = new LinkedHashMap(mapOf({ id: 1, n: 0 }, { id: 2, n: 0 }), { accessOrder: true });
  const { server, answer } = connectByHand({ notes });
  edit(notes, 1, { n: 1 });
  notes.get(2);
  server.receive({ notes: { rows: [{ id: 1, n: 0, m: 1 }] } });
  await answer({ notes: { rows: [{ id: 1, n: 2 }] } });
  server.receive({ notes: { rows: [{ id: 1, n: 3 }] } });
  expect([keysOf(notes), notes.peek(1).n, server.outbox.size]).toEqual([[1, 2], 3, 0]);
});

test('a field named __proto__ is a field like any other', async () => {
  const notes = mapOf({ id: 1 });
  const { server } = connectByHand({ notes });
  notes.set(1, JSON.parse('{"id":1,"__proto__":{"admin":true}}'));
  server.receive({ notes: { rows: [{ id: 1, n: 1 }] } });
  expect([JSON.stringify(notes.get(1)), notes.get(1).admin]).toEqual([
    '{"id":1,"n":1,"__proto__":{"admin":true}}',
    undefined,
  ]);
});

describe('bad input', () => {
  const send = () => {};
  test.each([
    [[mapOf()], 'expected the collections by name'],
    [{ notes: new ArrayList() }, '"notes" must be a LinkedHashMap or a TreeMap of plain rows'],
    [{ notes: new TreeMap().reversed() }, 'must be a LinkedHashMap'],
    [{ notes: new TreeMap().headMap(1) }, 'must be a LinkedHashMap'],
    [{ notes: unmodifiable(new TreeMap()) }, 'must be a LinkedHashMap'],
    [{ notes: new Map() }, 'must be a LinkedHashMap'],
    [{ notes: unmodifiable(mapOf()) }, 'must be a LinkedHashMap'],
    [{ notes: new LinkedHashMap([[1, 'text']]) }, 'a row of "notes" is no plain object'],
    [{ notes: new LinkedHashMap([[{}, {}]]) }, 'no key that is a string or a number'],
    [{ notes: { collection: new TreeMap(), ordered: true } }, 'is ordered, which takes a LinkedHashMap'],
    [{ notes: { collection: mapOf(), revison: 'at' } }, 'an unknown "revison"'],
    [{ notes: { collection: mapOf(), references: { teamId: 'teams' } } }, 'an invalid "references"'],
    [{ notes: { collection: mapOf(), schema: {} } }, 'an invalid "schema"'],
  ])('connect refuses collections: %#', (collections, message) => {
    expect(() => connect(collections, { send })).toThrow(TypeError);
    expect(() => connect(collections, { send })).toThrow(message);
  });

  test.each([
    [undefined, 'need a function "send"'],
    [{ send, timeout: 0 }, 'an invalid "timeout"'],
    [{ send, databse: 'x' }, 'an unknown "databse"'],
  ])('connect refuses the options %o', (options, message) => {
    expect(() => connect({}, options)).toThrow(message);
  });

  test('a map has one connection at a time', async () => {
    const notes = mapOf();
    expect(() => connect({ notes, again: notes }, { send })).toThrow('"again" is connected already');
    const first = connectByHand({ notes });
    expect(() => connect({ notes }, { send })).toThrow('"notes" is connected already');
    first.server.dispose();
    const second = connectByHand({ notes });
    notes.set(1, { id: 1 });
    await settle();
    expect([first.requests.length, second.requests.length]).toEqual([0, 1]);
  });

  test.each([false, true])(
    'a row that is no plain object is taken back, and the writer is told (ordered: %s)',
    (ordered) => {
      const notes = mapOf({ id: 1 });
      const { server } = connectByHand({ notes: { collection: notes, ordered } });
      expect(() => notes.set(1, null)).toThrow('a row of "notes" is no plain object');
      expect(() =>
        notes.putAll([
          [2, new Date()],
          [3, { id: 3 }],
        ]),
      ).toThrow(TypeError);
      expect([rowsOf(notes), briefly(server)]).toEqual([[{ id: 1 }, { id: 3 }], ['insert 3']]);
    },
  );

  test('a name that is not connected is a TypeError', () => {
    const { server } = connectByHand({ notes: mapOf() });
    expect(() => server.pendingIn('note')).toThrow('pendingIn: "note" is not connected');
  });
});

test('a row that expires is forgotten, and nothing is sent', () => {
  useBrowser();
  const notes = mapOf({ id: 1 });
  const { server } = connectByHand({ notes });
  expireAfter(notes, 1000);
  notes.set(2, { id: 2 });
  vi.advanceTimersByTime(1000);
  expect([notes.size, briefly(server)]).toEqual([0, ['insert 2']]);
});
