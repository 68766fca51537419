import { ArrayList, batch } from '@sequenced/core';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { bind } from '../src/index.js';
import { codesOf, group, NETWORK, peerOf, send } from './support/peers.js';

const list = (items) => new ArrayList(items);

/** A bare document, which passes on to `client` whatever it applies, as a server does. */
function serverFor(client) {
  const server = { doc: new Y.Doc() };
  send(client, server);
  server.doc.on('update', (update) => Y.applyUpdate(client.doc, update, NETWORK));
  return server;
}

describe('an edit that reaches the server during the handshake, ahead of an offline edit', () => {
  it.each([
    ['a changed title', { title: 'Old', n: 1 }, { title: 'New', n: 1 }],
    ['a changed number', 1, 2],
    ['a number that becomes an object', 1, { n: 1 }],
    ['an object that becomes a number', { n: 1 }, 1],
    ['a nested object that becomes null', { owner: { id: 1 } }, { owner: null }],
    ['a field that gives way to another', { due: 1 }, { doneAt: 2 }],
    ['a removed field', { title: 'Old', due: 1 }, { title: 'Old' }],
  ])('leaves the row as it was until its write comes: %s', (_, before, after) => {
    const [a, b] = group(list, [before]);
    const server = serverFor(b);
    a.items.add('made offline');
    a.items.set(0, after);
    Y.applyUpdate(server.doc, a.sent[1]);
    const newcomer = peerOf(list([]), { from: server.doc });
    expect([b.items.toArray(), b.heard, newcomer.items.toArray()]).toEqual([[before], [], [before]]);
    send(a, server);
    expect([b.items.toArray(), b.errors, newcomer.errors]).toEqual([[after, 'made offline'], [], []]);
  });

  it('leaves a moved row where it was', () => {
    const [a, b] = group(list, ['x', 'y', 'z']);
    a.items.move(0, 1);
    send(a, b);
    const server = serverFor(b);
    a.items.add('made offline');
    a.items.move(1, 2);
    Y.applyUpdate(server.doc, a.sent[2]);
    expect(b.items.toArray()).toEqual(['y', 'x', 'z']);
    send(a, server);
    expect(b.items.toArray()).toEqual(['y', 'z', 'x', 'made offline']);
  });

  it('leaves the row as it was when another tab passes the edit on', () => {
    const [a, tab, b] = group(list, [{ title: 'Old' }], 3);
    const server = serverFor(b);
    a.items.add('made offline');
    send(a, tab);
    tab.doc.on('update', (update) => Y.applyUpdate(server.doc, update));
    a.items.set(0, { title: 'New' });
    send(a, tab);
    expect(b.items.toArray()).toEqual([{ title: 'Old' }]);
  });
});

describe('a document that holds a deletion whose write waits for a missing update', () => {
  /** A bare document's updates carry their deletions, as those of a server and of the first releases do. */
  function withGap(row = { title: 'Old', inner: { n: 1 } }, edited = { title: 'New', inner: { n: 1 } }) {
    const [a, b] = group(list, [row, 'other']);
    const [bare, updates] = [{ doc: new Y.Doc() }, []];
    send(a, bare);
    bare.doc.on('update', (update) => updates.push(update));
    a.items.add('missing');
    send(a, bare);
    batch(() => a.items.set(0, edited));
    send(a, bare);
    Y.applyUpdate(b.doc, updates[1], NETWORK);
    return { b, missing: updates[0] };
  }

  it.each([[{ title: 'New', inner: { n: 1 } }], [{ title: 'Old', inner: { n: 2 } }], [{ title: 'Old' }]])(
    'keeps showing the row, and an edit of it joins the write of %j',
    (edited) => {
      const { b, missing } = withGap(undefined, edited);
      expect([b.heard, b.errors]).toEqual([[], []]);
      b.items.set(0, { ...b.items.at(0), mine: true });
      Y.applyUpdate(b.doc, missing, NETWORK);
      expect(b.items.at(0)).toEqual({ ...edited, mine: true });
    },
  );

  it.each(['before', 'after'])('reports the row if it is loaded %s bind, and shows it when the write comes', (when) => {
    const { b, missing } = withGap();
    const late = peerOf(list([]), { from: when === 'before' ? b.doc : undefined });
    send(b, late);
    expect([late.items.toArray(), codesOf(late)]).toEqual([['other'], ['unreadable']]);
    expect(late.errors[0].message).toContain('waits for a missing update');
    Y.applyUpdate(late.doc, missing, NETWORK);
    expect(late.items.toArray()).toEqual([{ title: 'New', inner: { n: 1 } }, 'other', 'missing']);
  });
});

describe('an empty first sync', () => {
  const syncWithEmptyServer = (peer) => send({ doc: new Y.Doc() }, peer);

  it.each(['beforeObserverCalls', 'afterTransaction', 'afterTransactionCleanup'])('sends edits made in %s', (event) => {
    const a = peerOf(list([]));
    a.doc.once(event, () => [a.items.add('first'), a.items.add('second')]);
    syncWithEmptyServer(a);
    const b = peerOf(list([]));
    for (const update of a.sent) Y.applyUpdate(b.doc, update, NETWORK);
    expect(b.items.toArray()).toEqual(['first', 'second']);
  });

  it('sends the defaults of a bind made in afterTransaction', () => {
    const doc = new Y.Doc();
    doc.once('afterTransaction', () => bind(doc, { items: list(['default']) }));
    syncWithEmptyServer({ doc });
    expect(peerOf(list([]), { from: doc }).items.toArray()).toEqual(['default']);
  });
});
