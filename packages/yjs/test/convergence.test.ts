import assert from 'node:assert/strict';
import {
  applyChanges,
  batch,
  createHistory,
  keepFirst,
  keepLast,
  optimistic,
  setEvictionPolicy,
  transaction,
} from '@sequenced/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { z } from 'zod';
import { KINDS, row } from './support/kinds.js';
import { group, NETWORK, peerOf } from './support/peers.js';

const RUNS = Number(process.env.RUNS ?? 20);
const SCHEMA = z.object({
  id: z.number(),
  a: z.number(),
  inner: z.object({ b: z.number(), c: z.number() }),
  likes: z.record(z.string(), z.object({ bytes: z.instanceof(Uint8Array) })).optional(),
});
const small = fc.nat(50);
const edit = fc.record({
  type: fc.constantFrom('insert', 'insert', 'remove', 'move', 'a', 'b', 'sort', 'spoil', 'like', 'unlike'),
  x: small,
  y: small,
});
const ACTIONS = [
  'edit',
  'edit',
  'edit',
  'deliver',
  'deliver',
  'deliver',
  'repeat',
  'catch up',
  'offline',
  'undo',
  'redo',
];
const step = fc.record({
  action: fc.constantFrom(...ACTIONS, 'optimistic', 'confirm', 'revert', 'rollback'),
  who: small,
  which: small,
  edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
});
const scenario = fc.record({
  policies: fc.array(fc.constantFrom(undefined, undefined, undefined, keepLast(5), keepFirst(4)), {
    minLength: 3,
    maxLength: 5,
  }),
  schema: fc.constantFrom(undefined, SCHEMA),
  // Whether some edits add what cannot be shared, to be mended at the end.
  spoils: fc.constantFrom(false, false, true),
  // Whether updates carry the deletions of overwritten fields, as those that a server passes on do.
  relays: fc.boolean(),
  steps: fc.array(step, { minLength: 10, maxLength: 60, size: 'max' }),
});

const spoiled = (item) => ({ ...item, bad: Symbol.iterator });

function applyEdit(kind, items, { type, x, y }, spoils) {
  const at = x % items.size;
  if (type === 'insert')
    return kind.insert(items, x % (items.size + 1), spoils && y > 40 ? spoiled(row(y % 12)) : row(y % 12));
  if (items.size === 0) return;
  const item = kind.rows(items)[at];
  if (type === 'remove') kind.remove(items, at);
  else if (type === 'move') kind.move?.(items, at, y % items.size);
  else if (type === 'spoil') spoils && kind.update?.(items, at, spoiled(item));
  else if (type === 'sort') kind.sort?.(items, y % 2 ? 1 : -1);
  else if (type === 'like' || type === 'unlike') {
    const { likes, ...rest } = item;
    const liked = { ...rest, likes: { ...likes, [y % 3]: { bytes: Uint8Array.of(y) } } };
    kind.update?.(items, at, type === 'like' ? liked : rest);
  } else kind.update?.(items, at, type === 'a' ? { ...item, a: y } : { ...item, inner: { ...item.inner, b: y } });
}

function play(kind, { policies, schema, spoils, relays, steps }) {
  const peers = group(kind.make, [0, 1, 2, 3].map(row), policies.length, schema);
  peers.forEach((peer, at) => {
    Object.assign(peer, { inbox: [], pending: [], shadow: peer.items.toArray(), history: createHistory([peer.items]) });
    peer.items.subscribe(({ changes }) => applyChanges(peer.shadow, changes));
    peer.doc.on('beforeObserverCalls', (transaction) => {
      const { deleteSet } = transaction;
      if (relays) peer.doc.once('afterTransactionCleanup', () => Object.assign(transaction, { deleteSet }));
    });
    peer.doc.on('update', (update, origin) => {
      if (origin !== NETWORK) for (const other of peers) if (other !== peer) other.inbox.push(update);
    });
    setEvictionPolicy(peer.items, policies[at]);
  });
  const receive = (peer, update) => {
    peer.heard.length = 0;
    Y.applyUpdate(peer.doc, update, NETWORK);
    expect(peer.heard.map(({ origin }) => origin)).toEqual(peer.heard.length > 0 ? ['external'] : []);
  };
  const drain = () => {
    for (let round = 0; peers.some(({ inbox }) => inbox.length > 0); round++) {
      expect(round, 'rounds of answers').toBeLessThan(10);
      for (const peer of peers) for (const update of peer.inbox.splice(0).reverse()) receive(peer, update);
    }
  };
  const fresh = ({ doc }) => kind.rows(peerOf(kind.make([]), { from: doc }).items);

  for (const { action, who, which, edits } of steps) {
    const peer = peers[who % peers.length];
    const { inbox, pending, history, items, sent } = peer;
    const run = () => edits.forEach((edit) => void applyEdit(kind, items, edit, spoils));
    const before = sent.length;
    if (action === 'edit') batch(run);
    else if (action === 'optimistic') pending.push(optimistic(run));
    else if (action === 'undo' || action === 'redo') history[action]();
    else if (action === 'confirm' || action === 'revert') pending.splice(which % pending.length, 1)[0]?.[action]();
    else if (action === 'offline') peer.offline = !peer.offline;
    else if (action === 'rollback') {
      expect(() => transaction(() => [run(), JSON.parse('')])).toThrow(SyntaxError);
      expect(sent.length).toBe(before);
    } else if (peer.offline || inbox.length === 0) continue;
    else if (action === 'catch up') receive(peer, Y.mergeUpdates(inbox.splice(0)));
    else
      receive(peer, inbox.splice(which % inbox.length, action === 'deliver' ? 1 : 0)[0] ?? inbox[which % inbox.length]);

    expect(sent.length - before, 'updates for one step').toBeLessThanOrEqual(1);
    assert.deepEqual(peer.shadow, items.toArray());
    // However early an update comes, no row is shown with a field missing.
    for (const item of kind.rows(items)) SCHEMA.parse(item);
    if (which % 3 === 0 && !spoils && pending.length === 0 && !peer.doc.store.pendingStructs)
      assert.deepEqual(kind.rows(items), fresh(peer));
  }

  // Once with edits still pending, which is when peers could answer each other for ever.
  drain();
  for (const { pending } of peers) for (const [at, edit] of pending.entries()) (at % 2 ? edit.revert : edit.confirm)();
  drain();
  for (const { items } of peers) {
    while (kind.rows(items).some(({ bad }) => bad)) {
      const at = kind.rows(items).findIndex(({ bad }) => bad);
      const { bad: _, ...mended } = kind.rows(items)[at];
      if (kind.update) kind.update(items, at, mended);
      else kind.remove(items, at);
    }
  }
  drain();
  const expected = fresh(peers[0]);
  for (const peer of peers) {
    expect(kind.rows(peer.items)).toEqual(expected);
    const errors = peer.errors.filter(({ message }) => !relays || !message.includes('waits for a missing update'));
    expect(errors.filter(({ code }) => !spoils || code !== 'unshareable')).toEqual([]);
  }
}

describe('three to five peers on a bad network', () => {
  it.each(KINDS)('end with the same $name', (kind) => {
    fc.assert(
      fc.property(scenario, (given) => play(kind, given)),
      { seed: Number(process.env.SEED ?? 16), numRuns: RUNS },
    );
  });
});
