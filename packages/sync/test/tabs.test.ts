import { batch, createHistory } from '@sequenced/core';
import { IDBObjectStore } from 'fake-indexeddb';
import { deleteDB, openDB } from 'idb';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { Refusal } from '../src/index.js';
import { useBrowser } from './support/browser.js';
import { changeSetsOf, connectByHand, edit, keysOf, rowsOf, until } from './support/server.js';
import { close, dump, offline, open, openNow, quiet, storeRows } from './support/tabs.js';

/** Opens tabs that share their requests, since any of them may be the one that sends. */
async function openTabs(count, settings = {}) {
  const requests = [];
  const tabs = [];
  for (let at = 0; at < count; at++) {
    const send = (mutation) => new Promise((resolve, reject) => requests.push({ mutation, resolve, reject, at }));
    tabs.push(await open({ send }, settings));
  }
  return [requests, ...tabs];
}

describe('after a reload', () => {
  test('the edits of two tabs are pending, are sent once and in order, and a refusal reaches every tab', async () => {
    useBrowser();
    await storeRows([{ id: 1, text: 'old' }]);
    const [a, b] = [await open({ send: offline }), await open({ send: offline })];
    edit(a.notes, 1, { text: 'a' });
    await a.server.flush();
    b.notes.set(2, { id: 2, text: 'b' });
    await Promise.all([a, b].map(close));
    expect((await dump()).rows.map(({ row }) => row)).toEqual([{ id: 1, text: 'old' }]);

    const [requests, c, d] = await openTabs(2);
    await quiet();
    for (const { notes, states } of [c, d]) {
      expect([rowsOf(notes).map(({ text }) => text), states()]).toEqual([
        ['a', 'b'],
        ['sending', 'waiting'],
      ]);
    }
    requests[0].reject(new Refusal('No.'));
    await quiet();
    requests[1].resolve();
    await quiet();
    expect(requests.map(({ mutation }) => mutation.changes[0].key)).toEqual([1, 2]);
    for (const { notes, states, errors } of [c, d]) {
      expect([rowsOf(notes).map(({ text }) => text), states()]).toEqual([['old', 'b'], []]);
      expect(errors).toMatchObject([{ code: 'refused', cause: new Refusal('No.'), mutation: requests[0].mutation }]);
    }
    expect((await dump()).outbox).toEqual([]);
  });

  test('a whole reply before `ready` keeps out a stored row that it lacks, for good', async () => {
    useBrowser();
    await storeRows([{ id: 1, by: 'cache' }, { id: 2 }]);
    const tab = openNow();
    await tab.ask()({ notes: { rows: [{ id: 1, by: 'reply' }], within: true } });
    await tab.server.ready;
    expect(rowsOf(tab.notes)).toEqual([{ id: 1, by: 'reply' }]);
    await close(tab);
    expect(rowsOf((await open()).notes)).toEqual([{ id: 1, by: 'reply' }]);
  });

  test('a reply that was asked for before `ready` replaces the stored rows', async () => {
    useBrowser();
    await storeRows([{ id: 1, by: 'cache' }, { id: 2 }]);
    const tab = openNow();
    const reply = tab.ask();
    await tab.server.ready;
    await reply({ notes: { rows: [{ id: 1, by: 'reply' }], within: true } });
    expect(rowsOf(tab.notes)).toEqual([{ id: 1, by: 'reply' }]);
  });

  test('an edit before `ready` is kept, behind the stored mutations', async () => {
    useBrowser();
    const first = openNow({ send: offline });
    first.notes.set(1, { id: 1, by: 'first' });
    await close(first);
    const second = openNow();
    second.notes.set(1, { id: 1, by: 'second' });
    expect((await second.answer()).changes[0].row.by).toBe('first');
    expect((await second.answer()).changes[0].row.by).toBe('second');
    expect(second.notes.get(1).by).toBe('second');
  });

  test.each([false, true])('the rows have their order (ordered: %s)', async (ordered) => {
    useBrowser();
    const tab = await open({}, { ordered });
    tab.server.receive({ notes: { rows: [5, 3, 4, 1].map((id) => ({ id })) } });
    await tab.server.flush();
    tab.server.receive({ notes: { rows: [{ id: 5, n: 1 }, { id: 2 }], removed: [3], moved: [[1, null]] } });
    await close(tab);
    expect(keysOf((await open({}, { ordered })).notes)).toEqual(ordered ? [1, 5, 4, 2] : [5, 4, 1, 2]);
  });

  test('waiting mutations have the real key, and one of a collection that is gone is still sent', async () => {
    useBrowser();
    const tab = await open();
    tab.notes.set('tmp', { id: 'tmp' });
    for (const n of [1, 2]) edit(tab.notes, 'tmp', { n });
    await tab.answer({ notes: { renamed: [['tmp', 9]] } });
    await close(tab);
    const next = connectByHand({}, { database: 'test' });
    expect([await next.answer(), await next.answer()]).toMatchObject(
      [1, 2].map((n) => ({ changes: [{ key: 9, fields: { n } }] })),
    );
    expect(next.errors).toEqual([]);
  });

  test('forgotten rows are back, and stored rows that fail a new schema are not', async () => {
    useBrowser();
    await storeRows([{ id: 1, n: 1 }, { id: 2 }]);
    const tab = await open();
    tab.server.forget('notes', () => true);
    await close(tab);
    const next = await open({}, { schema: z.object({ id: z.number(), n: z.number().transform((n) => n * 2) }) });
    expect([rowsOf(next.notes), next.errors.map(({ code }) => code)]).toEqual([[{ id: 1, n: 1 }], ['invalid']]);
  });
});

describe('between tabs', () => {
  test("another tab's mutation is an external edit, and its failure and discard reach all", async () => {
    useBrowser();
    const [requests, a, b] = await openTabs(2);
    const [changeSets, history] = [changeSetsOf(b.notes), createHistory([b.notes])];
    a.notes.set(1, { id: 1 });
    await quiet();
    requests[0].reject(new Error('504'));
    await quiet();
    expect([changeSets.map(({ origin }) => origin), history.canUndo, requests.length]).toEqual([
      ['external'],
      false,
      1,
    ]);
    for (const { server } of [a, b])
      expect(server.outbox.toArray()).toMatchObject([{ state: 'failed', error: { message: '504' } }]);
    b.server.discard(requests[0].mutation.id);
    await quiet();
    expect([a.notes.size, a.server.outbox.size]).toEqual([0, 0]);
  });

  test.each([
    ['at once with Web Locks', true, 0],
    ['after the timeout without them', false, 32_000],
  ])('another tab takes over from a sender that has gone, %s', async (_, locks, delay) => {
    useBrowser({ locks });
    const [requests, ...tabs] = await openTabs(2);
    tabs[0].notes.set(1, { id: 1 });
    await quiet();
    await close(tabs[requests[0].at]);
    expect(requests).toHaveLength(locks ? 2 : 1);
    vi.advanceTimersByTime(delay);
    await quiet();
    expect(requests.map(({ mutation }) => mutation)).toEqual([requests[0].mutation, requests[0].mutation]);
  });

  test('a sender that is frozen with its lock holds up the others only for their timeout', async () => {
    useBrowser();
    const frozen = await open({ timeout: Infinity });
    frozen.notes.set(1, { id: 1 });
    const mutation = await frozen.sent();
    const other = await open({ timeout: 1000 });
    vi.advanceTimersByTime(3000);
    expect(await other.answer({ notes: { rows: [{ id: 1, n: 1 }] } })).toEqual(mutation);
    await quiet();
    await frozen.answer({ notes: { rows: [{ id: 1, n: 0 }] } });
    expect([rowsOf(frozen.notes), frozen.states()]).toEqual([[{ id: 1, n: 1 }], []]);
  });

  test.each([
    ['follows a rename', (request) => request.resolve({ notes: { renamed: [['tmp', 9]] } }), [{ id: 9, n: 1 }]],
    ['goes with a refused insert', (request) => request.reject(new Refusal()), []],
  ])('an edit of a tab that has not heard of the outcome %s', async (_, end, rows) => {
    for (const isStoredFirst of [true, false]) {
      // A released lock would tell the other tab.
      const browser = useBrowser({ locks: false });
      const [requests, ...tabs] = await openTabs(2);
      tabs[0].notes.set('tmp', { id: 'tmp' });
      await quiet();
      browser.isHolding = true;
      const editElsewhere = () => edit(tabs[1 - requests[0].at].notes, 'tmp', { n: 1 });
      for (const step of isStoredFirst
        ? [editElsewhere, () => end(requests[0])]
        : [() => end(requests[0]), editElsewhere]) {
        step();
        await quiet();
      }
      browser.deliver();
      await quiet();
      expect(tabs.map(({ notes }) => rowsOf(notes))).toEqual([rows, rows]);
      expect(requests.slice(1).map(({ mutation }) => mutation.changes[0].row)).toEqual(rows);
      await Promise.all(tabs.map(close));
    }
  });

  test('a rename that was pushed to one tab also reaches what another tab stores after it', async () => {
    useBrowser();
    const [requests, a, b] = await openTabs(2, { references: { parent: 'notes' } });
    a.notes.set('tmp', { id: 'tmp' });
    await quiet();
    const [sender, other] = requests[0].at === 0 ? [a, b] : [b, a];
    const rename = { notes: { renamed: [['tmp', 9]] } };
    sender.server.receive(rename);
    await quiet();
    requests[0].resolve(rename);
    other.notes.set(2, { id: 2, parent: 'tmp' });
    await quiet();
    expect(requests[1].mutation.changes[0].row).toEqual({ id: 2, parent: 9 });
  });

  test('keystrokes join in every tab', async () => {
    useBrowser();
    await storeRows([{ id: 1, n: 0 }]);
    const [requests, a, b] = await openTabs(2);
    for (let n = 1; n <= 5; n++) {
      batch(() => edit(a.notes, 1, { n }), { mergeKey: 'n' });
      await quiet();
      expect([b.notes.get(1).n, b.server.outbox.size]).toEqual([n, Math.min(n, 2)]);
    }
    requests[0].resolve();
    await quiet();
    expect(requests.map(({ mutation }) => mutation.changes[0].fields.n)).toEqual([1, 5]);
  });

  test('a tab that slept through more outcomes than are kept catches up from the rows', async () => {
    const browser = useBrowser();
    await storeRows([{ id: 1, n: 0 }, { id: 2 }]);
    let isOnline = false;
    const [a, b] = [await open({ send: () => (isOnline ? undefined : offline()) }), await open({ send: offline })];
    a.notes.delete(2);
    await quiet();
    browser.isHolding = isOnline = true;
    for (let n = 1; n <= 210; n++) edit(a.notes, 1, { n });
    a.server.retry();
    for (let left = 200; left >= 0; left -= 50) await until(() => a.server.outbox.size <= left);
    await quiet();
    browser.deliver();
    await quiet();
    expect([rowsOf(b.notes), b.server.outbox.size]).toEqual([[{ id: 1, n: 210 }], 0]);
    expect((await dump()).outcomes).toHaveLength(200);
  });

  test('without BroadcastChannel, a tab catches up when it is shown again', async () => {
    const { window } = useBrowser({ channels: false });
    const [a, b] = [await open(), await open()];
    a.notes.set(1, { id: 1 });
    await a.answer();
    await quiet();
    expect(b.notes.size).toBe(0);
    window.dispatchEvent(new Event('visibilitychange'));
    await quiet();
    expect([keysOf(b.notes), b.requests]).toEqual([[1], []]);
  });

  test('`clear` leaves nothing of that user in any tab or in the database, but keeps what follows it', async () => {
    const browser = useBrowser();
    await storeRows([{ id: 'secret 1' }]);
    const [requests, a, b] = await openTabs(2);
    const history = createHistory([b.notes]);
    b.notes.set('secret 2', { id: 'secret 2' });
    await quiet();
    browser.isHolding = true;
    const cleared = a.server.clear();
    a.notes.set(3, { id: 3 });
    await cleared;
    b.notes.set('secret 4', { id: 'secret 4' });
    requests[0].resolve({ notes: { rows: [{ id: 'secret 2' }] } });
    browser.deliver();
    await quiet();
    expect([keysOf(a.notes), keysOf(b.notes), history.canUndo]).toEqual([[3], [3], false]);
    expect(JSON.stringify([await dump(), requests.slice(1)])).not.toContain('secret');
  });
});

describe('when storing fails', () => {
  test('at the start, edits are shown and sent, and it is reported once', async () => {
    useBrowser();
    vi.spyOn(indexedDB, 'open').mockImplementation(() => expect.fail('denied'));
    const { notes, server, errors, answer } = await open();
    for (const id of [1, 2]) notes.set(id, { id });
    await expect(server.flush()).rejects.toMatchObject({ code: 'storage-failed' });
    await answer();
    await answer();
    expect([keysOf(notes), server.outbox.size, errors.map(({ message }) => message)]).toEqual([
      [1, 2],
      0,
      ['storage-failed: denied'],
    ]);
  });

  test('because the database never opens, edits are sent after ten seconds', async () => {
    useBrowser();
    const blocker = await openDB('test');
    deleteDB('test');
    const { notes, requests, sent } = openNow();
    notes.set(1, { id: 1 });
    for (let round = 0; round < 3 && requests.length === 0; round++) {
      await quiet();
      vi.advanceTimersByTime(10_000);
    }
    expect((await sent()).changes).toHaveLength(1);
    blocker.close();
  });

  test('because the rows do not fit, the mutations are stored without them', async () => {
    useBrowser();
    const { notes, server, errors } = await open({ send: offline });
    const { put } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...given) {
      const request = put.apply(this, given);
      if (this.name === 'rows') this.transaction.abort();
      return request;
    });
    server.receive({ notes: { rows: [{ id: 1 }] } });
    notes.set(2, { id: 2 });
    await quiet();
    expect(await dump()).toMatchObject({ rows: [], outbox: [{ mutation: { changes: [{ key: 2 }] } }] });
    expect(errors.map(({ code }) => code)).toEqual(['storage-failed']);
  });

  test('for a row that cannot be cloned, that mutation is sent in its turn, and the others are stored', async () => {
    useBrowser();
    const { notes, server, errors, answer } = await open();
    for (const row of [{ id: 1 }, { id: 2, run() {} }, { id: 3 }]) notes.set(row.id, row);
    await expect(server.flush()).rejects.toThrow('cannot be cloned');
    expect(errors).toMatchObject([{ code: 'storage-failed', mutation: { changes: [{ key: 2 }] } }]);
    expect((await dump()).outbox).toHaveLength(2);
    for (const key of [1, 2, 3]) expect((await answer()).changes[0].key).toBe(key);
    await server.flush();
    expect(await dump()).toMatchObject({ rows: [{ key: 1 }, { key: 3 }], outbox: [] });
  });

  test('because the database was deleted, the mutations are stored again', async () => {
    useBrowser();
    const { notes, server } = await open({ send: offline });
    notes.set(1, { id: 1 });
    await quiet();
    await deleteDB('test');
    notes.set(2, { id: 2 });
    await server.flush();
    expect((await dump()).outbox.map(({ mutation }) => mutation.changes[0].key)).toEqual([1, 2]);
  });
});

test('on a server, a `database` is ignored', async () => {
  vi.stubGlobal('indexedDB', undefined);
  const { notes, errors, answer } = await open();
  notes.set(1, { id: 1 });
  await answer();
  expect([keysOf(notes), errors]).toEqual([[1], []]);
  vi.unstubAllGlobals();
});
