import { expect, test } from 'vitest';
import { Refusal } from '../src/index.js';
import { useBrowser } from './support/browser.js';
import { changeSetsOf, connectByHand, edit, keysOf, mapOf, rowsOf } from './support/server.js';
import { close, dump, open, quiet } from './support/tabs.js';

const ROWS = [1, 2, 3, 4].map((id) => ({ id, text: 'old' }));

/** A map that shows an unanswered update, delete, insert and move, and whose connection has just been disposed. */
async function leftPending(settings) {
  useBrowser();
  const { notes, server, sent } = await open({}, settings);
  server.receive({ notes: { rows: ROWS } });
  server.mutate(() => {
    edit(notes, 1, { text: 'mine' });
    notes.delete(2);
    notes.set('tmp', { id: 'tmp' });
    notes.move(2, 0);
  });
  await sent();
  server.dispose();
  return notes;
}

const reconnect = (notes, settings = {}, database = 'test') =>
  connectByHand({ notes: { collection: notes, ...settings } }, { database });

test.each([false, true])('unanswered edits stay shown, and can still be refused (ordered: %s)', async (ordered) => {
  const notes = await leftPending({ ordered });
  const changeSets = changeSetsOf(notes);
  const { server, fail } = reconnect(notes, { ordered });
  await server.ready;
  await server.flush();
  expect([changeSets, server.outbox.size]).toEqual([[], 1]);
  expect((await dump()).rows.map(({ row }) => row)).toEqual(ROWS);
  await fail(new Refusal());
  expect(ordered ? rowsOf(notes) : rowsOf(notes).sort((a, b) => a.id - b.id)).toEqual(ROWS);
});

test('an edit that another tab has had answered meanwhile shows its answer', async () => {
  const notes = await leftPending({});
  const other = await open();
  await other.answer({ notes: { rows: [{ id: 1, text: 'Mine' }], renamed: [['tmp', 5]] } });
  await close(other);
  reconnect(notes);
  await quiet();
  expect([notes.get(1).text, keysOf(notes).sort()]).toEqual(['Mine', [1, 3, 4, 5]]);
});

test("what the app wrote in between is the server's, and so is all for another database", async () => {
  const notes = await leftPending({});
  edit(notes, 1, { text: 'between' });
  const first = reconnect(notes);
  await first.fail(new Refusal());
  expect(notes.get(1).text).toBe('between');

  edit(notes, 1, { text: 'again' });
  first.server.dispose();
  const { server } = reconnect(notes, {}, 'other');
  await quiet();
  expect([notes.get(1).text, server.outbox.size]).toEqual(['again', 0]);
});

test('a whole reply replaces a connected row that differs from it at the same revision', () => {
  const notes = mapOf({ id: 1, text: 'never sent', revision: 1 });
  const { server } = connectByHand({ notes: { collection: notes, revision: 'revision' } });
  server.receive({ notes: { rows: [{ id: 1, text: 'old', revision: 1 }], within: true } });
  expect(notes.get(1).text).toBe('old');
});
