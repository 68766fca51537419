import { batch, createHistory, transaction } from '@sequenced/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { Refusal } from '../src/index.js';
import { useBrowser } from './support/browser.js';
import { changeSetsOf, connectByHand, edit, keysOf, mapOf, rowsOf, settle } from './support/server.js';

describe('a request', () => {
  test('waits for the one before it, whose answer is one change set', async () => {
    const notes = mapOf({ id: 1, text: 'old' });
    const { requests, states, answer } = connectByHand({ notes });
    edit(notes, 1, { text: ' mine ' });
    notes.set(2, { id: 2 });
    await settle();
    expect([requests.length, states()]).toEqual([1, ['sending', 'waiting']]);
    const changeSets = changeSetsOf(notes);
    await answer({ notes: { rows: [{ id: 1, text: 'mine' }, { id: 3 }] } });
    expect([changeSets.map(({ origin }) => origin), states()]).toEqual([['external'], ['sending']]);
    expect(rowsOf(notes)).toEqual([{ id: 1, text: 'mine' }, { id: 2 }, { id: 3 }]);
  });

  test('that fails after its echo is tried again under the same id, and a discard shows the echoed value', async () => {
    useBrowser();
    const notes = mapOf({ id: 1, text: 'old' });
    const { server, sent, fail, errors } = connectByHand({ notes });
    const answered = server.mutate(() => edit(notes, 1, { text: 'mine' }));
    const mutation = await sent();
    server.receive({ notes: { rows: [{ id: 1, text: 'mine' }] } });
    const error = new Error('504');
    await fail(error);
    expect(server.outbox.toArray()).toEqual([{ mutation, state: 'failed', error }]);
    vi.advanceTimersByTime(1000);
    expect(await fail(error)).toBe(mutation);
    expect([server.discard(mutation.id), server.discard(mutation.id)]).toEqual([true, false]);
    expect([notes.get(1).text, server.outbox.size, errors]).toEqual(['mine', 0, []]);
    await expect(answered).rejects.toThrow('discarded');
  });

  test('is tried again after a growing delay, when the browser comes online, and on `retry`', async () => {
    const { window } = useBrowser();
    vi.spyOn(Math, 'random').mockReturnValue(0);
    const notes = mapOf();
    const { server, requests, fail } = connectByHand({ notes });
    notes.set(1, { id: 1 });
    const delays = [];
    for (let tries = 0; tries < 7; tries++) {
      await fail(new Error());
      const start = Date.now();
      vi.advanceTimersToNextTimer();
      delays.push(Date.now() - start);
    }
    expect(delays).toEqual([500, 1000, 2000, 4000, 8000, 15_000, 15_000]);
    await fail(undefined);
    notes.set(2, { id: 2 });
    await settle();
    expect(requests).toHaveLength(8);
    window.dispatchEvent(new Event('online'));
    await fail('a string');
    server.retry();
    await settle();
    expect(requests).toHaveLength(10);
  });

  test('is aborted at its timeout, and its late result is ignored', async () => {
    useBrowser();
    const notes = mapOf();
    const { server, requests, sent, fail } = connectByHand({ notes }, { timeout: 5000 });
    notes.set(1, { id: 1 });
    await sent();
    vi.advanceTimersByTime(5000);
    await fail(new Refusal());
    expect(requests[0].signal.reason.name).toBe('TimeoutError');
    expect(server.outbox.toArray()).toMatchObject([{ state: 'failed', error: { message: 'no answer in 5000 ms' } }]);
  });

  test('that is discarded on its way still holds up the next, and its answer is applied', async () => {
    const notes = mapOf();
    const { server, requests, sent, answer } = connectByHand({ notes });
    notes.set('tmp', { id: 'tmp' });
    notes.set(2, { id: 2 });
    server.discard((await sent()).id);
    await settle();
    expect([keysOf(notes), requests.length]).toEqual([[2], 1]);
    await answer({ notes: { renamed: [['tmp', 9]] } });
    expect([rowsOf(notes), requests.length]).toEqual([[{ id: 2 }, { id: 9 }], 2]);
  });
});

describe('a refusal', () => {
  test("shows the server's latest row with the later edits, and no undo or redo brings its value back", async () => {
    const notes = mapOf({ id: 1, a: 0, b: 0 });
    const history = createHistory([notes]);
    const { server, fail } = connectByHand({ notes });
    edit(notes, 1, { a: 1 });
    edit(notes, 1, { b: 1 });
    server.receive({ notes: { rows: [{ id: 1, a: 7, b: 0 }] } });
    await fail(new Refusal());
    expect(notes.get(1)).toEqual({ id: 1, a: 7, b: 1 });
    while (history.undo());
    expect(notes.get(1)).toEqual({ id: 1, a: 7, b: 0 });
    while (history.redo());
    expect(notes.get(1)).toEqual({ id: 1, a: 7, b: 1 });
  });

  test('of a delete puts the rows back in their places', async () => {
    const notes = mapOf(...[1, 2, 3, 4, 5].map((id) => ({ id })));
    const { fail } = connectByHand({ notes });
    batch(() => [4, 2].map((id) => notes.delete(id)));
    await fail(new Refusal());
    notes.clear();
    await fail(new Refusal());
    expect(keysOf(notes)).toEqual([1, 2, 3, 4, 5]);
  });

  test('lets `onError` edit as the user, and goes on if that throws', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const notes = mapOf();
    const onError = () => notes.set(3, { id: 3 }) && expect.fail('in onError');
    const { server, fail, sent } = connectByHand({ notes }, { onError });
    notes.set(1, { id: 1 });
    edit(notes, 1, { n: 1 });
    await fail(new Refusal());
    expect([(await sent()).changes[0].key, server.outbox.size, logged.mock.calls.length]).toEqual([3, 1, 2]);
    logged.mockRestore();
  });
});

describe('what is invalid', () => {
  test.each(
    [
      'OK',
      [{ id: 1 }],
      { ok: true },
      { id: 1, text: 'mine' },
      { notes: [{ id: 1 }] },
      { notes: { rows: { id: 1 } } },
      { notes: { row: [] } },
      { notes: { removed: [null] } },
      { notes: { renamed: [1, 2] } },
      { notes: { rows: [{ text: 'no key' }] } },
      { notes: { within: true } },
    ].map((given) => [given]),
  )('the answer %j ends its mutation as made', async (given) => {
    const notes = mapOf({ id: 1, text: 'old' }, { id: 2 });
    const { server, requests, errors, answer } = connectByHand({ notes });
    const answered = server.mutate(() => edit(notes, 1, { text: 'mine' }));
    const mutation = await answer(given);
    await answered;
    expect(errors[0]).toMatchObject({ code: 'invalid', mutation });
    expect([rowsOf(notes), server.outbox.size, requests.length]).toEqual([[{ id: 1, text: 'mine' }, { id: 2 }], 0, 1]);
  });

  test('a row that fails the schema is left out, and `within` leaves the row that was there', () => {
    const notes = mapOf({ id: 1, due: new Date(1) });
    const schema = z.object({ id: z.number(), due: z.coerce.date() });
    const { server, errors } = connectByHand({ notes: { collection: notes, schema } });
    server.receive({ notes: { rows: [{ id: 1, due: 'never' }, null, { id: 2, due: 2 }], within: true } });
    expect(rowsOf(notes)).toEqual([1, 2].map((id) => ({ id, due: new Date(id) })));
    expect(errors.map(({ code }) => code)).toEqual(['invalid', 'invalid']);
    expect(errors[0].message).toMatch('invalid: a row of "notes" fails its schema at "due"');
  });

  test('a part that is invalid, or a `within` that throws, removes nothing and leaves the other parts', () => {
    const [a, b, c] = [mapOf({ id: 1 }), mapOf({ id: 1 }), mapOf()];
    const { server, errors } = connectByHand({ a, b, c });
    server.receive({
      a: { rows: null, within: true },
      b: { within: () => expect.fail() },
      d: {},
      c: { rows: [{ id: 1 }] },
    });
    expect([a.size, b.size, c.size, errors.length]).toEqual([1, 1, 1, 3]);
  });
});

describe('beside batches and listeners', () => {
  test('`receive`, `forget` and `discard` in a batch follow it, also if it rolls back', () => {
    const notes = mapOf({ id: 1, a: 0, b: 0 }, { id: 2 });
    const { server } = connectByHand({ notes });
    notes.set(3, { id: 3 });
    batch(() => {
      server.receive({ notes: { rows: [{ id: 1, a: 0, b: 1 }] } });
      server.discard(server.outbox.getFirst().mutation.id);
      server.forget('notes', () => true);
      edit(notes, 1, { a: 1 });
    });
    expect(() => transaction(() => server.receive({ notes: { rows: [{ id: 4 }] } }) ?? expect.fail())).toThrow();
    expect(rowsOf(notes)).toEqual([{ id: 1, a: 1, b: 1 }, { id: 4 }]);
    expect(server.outbox.toArray()).toMatchObject([{ mutation: { changes: [{ fields: { a: 1 } }] } }]);
  });

  test('pushes from a listener and from an external batch keep their order', () => {
    const notes = mapOf();
    const { server } = connectByHand({ notes });
    const push = (n) => server.receive({ notes: { rows: [{ id: 1, n }] } });
    const seen = [];
    notes.subscribe(() => seen.push(notes.get(1).n) === 1 && push(3));
    batch(() => [1, 2].forEach(push), { external: true });
    expect([notes.get(1).n, server.outbox.size]).toEqual([3, 0]);
  });

  test('a listener that throws on an answer is reported, and the next mutation is sent', async () => {
    const notes = mapOf();
    const { errors, requests, answer } = connectByHand({ notes });
    notes.subscribe(() => expect.fail('in a listener'));
    for (const id of [1, 2]) expect(() => notes.set(id, { id })).toThrow('in a listener');
    await answer({ notes: { rows: [{ id: 1, n: 1 }] } });
    expect([errors.map(({ code }) => code), notes.get(1).n, requests.length]).toEqual([['listener-failed'], 1, 2]);
  });
});

test('`forget` drops the rows without a mutation, and sends nothing', () => {
  const notes = mapOf({ id: 1 }, { id: 2 }, { id: 3 });
  const { server } = connectByHand({ notes });
  edit(notes, 1, { n: 1 });
  server.forget('notes', ({ id }) => id < 3);
  expect([keysOf(notes), server.outbox.size]).toEqual([[1, 3], 1]);
});

test.each([false, true])(
  '`clear` ignores what is under way, and leaves no undo step (in a batch: %s)',
  async (inBatch) => {
    const [notes, empty] = [mapOf({ id: 1 }), mapOf({ id: 1 })];
    const history = createHistory([notes, empty]);
    const { server, requests, errors, ask, sent, answer } = connectByHand({ notes, empty });
    const answered = server.mutate(() => notes.set(2, { id: 2 }));
    notes.delete(1);
    history.undo();
    empty.clear();
    await sent();
    const reply = ask();
    await (inBatch ? batch(() => [server.clear()])[0] : server.clear());
    await answer({ notes: { rows: [{ id: 2 }] } });
    await expect(reply({ notes: { rows: [{ id: 1 }] } })).rejects.toThrow('aborted');
    await expect(answered).rejects.toThrow('cleared');
    expect([notes.size, server.outbox.size, server.pendingIn('notes').size, errors]).toEqual([0, 0, 0, []]);
    expect([history.canUndo, history.canRedo, requests[0].signal.aborted]).toEqual([false, false, true]);
    notes.set(3, { id: 3 });
    expect((await sent()).changes[0].key).toBe(3);
  },
);

test('`dispose` aborts what is under way, and leaves the rows as they are shown', async () => {
  useBrowser();
  const notes = mapOf();
  const { server, requests, sent, fail } = connectByHand({ notes });
  notes.set(1, { id: 1 });
  await sent();
  server.dispose();
  await fail(new Refusal());
  server.receive({ notes: { removed: [1] } });
  expect(server.clear).toThrow('disposed');
  notes.set(2, { id: 2 });
  await settle();
  expect([keysOf(notes), requests.length, requests[0].signal.aborted, vi.getTimerCount()]).toEqual([
    [1, 2],
    1,
    true,
    0,
  ]);
});
