// The combination that docs/server.md allows: persist, sync and yjs, each on a collection of its own.

import 'fake-indexeddb/auto';
import { batch, createHistory, joined, LinkedHashMap } from '@sequenced/core';
import { indexedDbStorage, persist } from '@sequenced/persist';
import { connect, Refusal } from '@sequenced/sync';
import { bind } from '@sequenced/yjs';
import { expect, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';

function open(doc, send) {
  const [issues, drafts, notes] = [new LinkedHashMap(), new LinkedHashMap(), new LinkedHashMap()];
  const server = connect({ issues }, { database: 'issues', send, onError() {} });
  const saved = persist(drafts, { storage: indexedDbStorage('drafts'), key: 'drafts' });
  bind(doc, { notes });
  const close = () => [server.dispose(), saved.dispose()];
  onTestFinished(close);
  return { issues, drafts, notes, server, saved, close, ready: Promise.all([server.ready, saved.ready]) };
}

test('a view, a batch and a history span the three, and a refusal takes back only the connected rows', async () => {
  const [doc, sent] = [new Y.Doc(), []];
  const { issues, drafts, notes, server, saved, ready } = open(doc, ({ changes: [{ fields }] }) => {
    sent.push(fields.title);
    if (fields.title === 'Refused') throw new Refusal('No');
  });
  await ready;
  server.receive({ issues: { rows: [{ id: 7, title: 'Old' }] } });
  drafts.set(7, 'draft');
  const history = createHistory([issues, drafts, notes]);
  const view = joined(
    issues.sequencedValues(),
    drafts,
    ({ id }) => id,
    ({ title }, draft) => [title, draft],
  );
  const publish = (title) => batch(() => [issues.set(7, { id: 7, title }), drafts.delete(7), notes.set(7, title)]);

  async function expectHereAndAfterReload(title, draft, note) {
    await expect.poll(() => server.outbox.size, { timeout: 60_000 }).toBe(0);
    await Promise.all([server.flush(), saved.flush()]);
    expect([...view.getFirst(), notes.get(7)]).toEqual([title, draft, note]);
    const copy = new Y.Doc();
    Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
    const later = open(copy, (mutation) => void sent.push(mutation));
    await later.ready;
    expect([later.issues.get(7).title, later.drafts.get(7), later.notes.get(7)]).toEqual([title, draft, note]);
    later.close();
  }

  publish('New');
  await expectHereAndAfterReload('New', undefined, 'New');
  history.undo();
  await expectHereAndAfterReload('Old', 'draft', undefined);
  publish('Refused');
  await expectHereAndAfterReload('Old', undefined, 'Refused');
  history.undo();
  await expectHereAndAfterReload('Old', 'draft', undefined);
  expect(sent).toEqual(['New', 'Old', 'Refused']);
});
