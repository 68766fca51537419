import {
  ArrayDeque,
  ArrayList,
  BlockingDeque,
  batch,
  createHistory,
  keepLast,
  LinkedHashMap,
  LinkedHashSet,
  MruSet,
  optimistic,
  setEvictionPolicy,
  sliced,
  sorted,
  TreeMap,
  TreeSet,
  transaction,
} from '@sequenced/core';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { bind } from '../src/index.js';
import { codesOf, group, NETWORK, peerOf, rowsOf, send, settle, typesOf } from './support/peers.js';

const list = (items) => new ArrayList(items);
const map = (entries) => new LinkedHashMap(entries);

describe('at bind', () => {
  it("the document's items replace the collection's, and equal ones keep their identity", () => {
    const a = peerOf(list([{ n: 1 }, { n: 2 }, { n: 3 }]));
    const mine = [{ n: 1 }, { n: 9 }, { n: 3 }];
    const b = peerOf(list(mine), { from: a.doc });
    expect(b.items.toArray()).toEqual(a.items.toArray());
    expect(b.items.toArray().map((item) => mine.includes(item))).toEqual([true, false, true]);
    expect(b.sent).toEqual([]);
  });

  it('a name that was emptied stays empty', () => {
    const a = peerOf(list(['a']));
    a.items.clear();
    expect(peerOf(list(['default']), { from: a.doc }).items.toArray()).toEqual([]);
  });

  it('an empty collection writes nothing', () => {
    expect(peerOf(list([])).sent).toEqual([]);
  });

  it('peers that start apart with the same items have them once, with the edits of both', () => {
    const [a, b] = [1, 2].map(() => peerOf(list([{ n: 1 }, { n: 2 }])));
    a.items.set(0, { n: 1, done: true });
    b.items.removeLast();
    settle(a, b);
    for (const { items } of [a, b]) expect(items.toArray()).toEqual([{ n: 1, done: true }]);
  });

  it('peers that start apart with different items keep all', () => {
    const [a, b] = [peerOf(list(['a'])), peerOf(list(['b']))];
    settle(a, b);
    expect(a.items.toArray().sort()).toEqual(['a', 'b']);
    expect(b.items.toArray()).toEqual(a.items.toArray());
  });
});

describe('batches and updates', () => {
  it('one batch is one update and one change set each, also across bindings', () => {
    const [a, b] = [1, 2].map(() => {
      const peer = { doc: new Y.Doc(), todo: list(['x']), done: list([]) };
      bind(peer.doc, { todo: peer.todo });
      bind(peer.doc, { done: peer.done });
      return peer;
    });
    const updates = [];
    const seen = [];
    a.doc.on('update', (update) => updates.push(update));
    b.todo.subscribe(({ origin }) => seen.push([origin, b.done.toArray()]));
    batch(() => a.done.add(a.todo.removeFirst()));
    expect(updates).toHaveLength(1);
    Y.applyUpdate(b.doc, updates[0]);
    expect(seen).toEqual([['external', ['x']]]);
  });

  it('a move arrives as a move, and an edit keeps the fields that it did not touch', () => {
    const [a, b] = group(map, [
      ['x', { n: 1, tags: ['t'], at: new Set([1]) }],
      ['y', {}],
    ]);
    const before = b.items.get('x');
    a.items.move(0, 1);
    send(a, b);
    expect(b.items.get('x')).toBe(before);
    a.items.set('x', { ...a.items.get('x'), n: 2 });
    send(a, b);
    expect(b.heard.map(typesOf)).toEqual([['move'], ['replace']]);
    expect(b.items.get('x').tags).toBe(before.tags);
    expect(b.items.get('x').at).toBe(before.at);
  });

  it('a sort moves only the items that must move', () => {
    const [a, b] = group(list, [9, 1, 2, 3, 4, 5]);
    a.items.sort();
    send(a, b);
    expect([b.items.toArray(), b.heard.map(typesOf)]).toEqual([[1, 2, 3, 4, 5, 9], [['move']]]);
  });

  it('views follow', () => {
    const [a, b] = group(list, [5, 3, 8]);
    const lowest = sliced(sorted(b.items), 0, 2);
    const seen = [];
    lowest.subscribe(() => seen.push(lowest.toArray()));
    a.items.add(1);
    send(a, b);
    expect(seen).toEqual([[1, 3]]);
  });

  it('an update that comes too early leaves its row as it was until the missing one is there', () => {
    const [a, b] = group(list, [{ n: 1, m: 1 }, 'other']);
    a.items.add('first');
    batch(() => [a.items.set(0, { n: 2, m: 1 }), a.items.move(0, 1)]);
    Y.applyUpdate(b.doc, a.sent[1], NETWORK);
    expect(b.heard).toEqual([]);
    b.items.set(0, { n: 1, m: 2 });
    Y.applyUpdate(b.doc, a.sent[0], NETWORK);
    expect(b.items.toArray()).toEqual(['other', { n: 2, m: 2 }, 'first']);
  });

  it("an update that arrives inside a user's transaction is neither adopted nor rolled back", async () => {
    const [a, b] = group(list, ['x']);
    const history = createHistory([b.items]);
    a.items.add('theirs');
    batch(() => [b.items.addFirst('mine'), send(a, b)]);
    expect(b.items.toArray()).toEqual(['mine', 'x', 'theirs']);
    history.undo();
    a.items.add('later');
    expect(() => transaction(() => [send(a, b), JSON.parse('')])).toThrow(SyntaxError);
    await Promise.resolve();
    expect(b.items.toArray()).toEqual(['x', 'theirs', 'later']);
  });

  it("an edit inside the app's own Yjs transaction joins it, and overwrites nothing that arrived in it", () => {
    const [a, b] = group(list, [{ n: 1, m: 1 }]);
    b.doc.transact(() => [b.items.add('x'), b.doc.getText('note').insert(0, 'hi')]);
    expect(b.sent).toHaveLength(1);
    a.items.set(0, { n: 2, m: 1 });
    b.doc.transact(() => [send(a, b), b.items.set(0, { n: 1, m: 2 })], NETWORK);
    settle(a, b);
    for (const { items } of [a, b]) expect(items.toArray()).toEqual([{ n: 2, m: 2 }, 'x']);
  });

  it('documents that are wired to each other directly stay in step', () => {
    const [a, b] = group(list, []);
    a.doc.on('update', (update) => Y.applyUpdate(b.doc, update));
    b.doc.on('update', (update) => Y.applyUpdate(a.doc, update));
    b.items.subscribe(() => b.items.at(-1) === 'ping' && b.items.add('pong'));
    a.items.add('ping');
    for (const { items } of [a, b]) expect(items.toArray()).toEqual(['ping', 'pong']);
  });

  it('a listener that throws is reported, and does not reach the provider', () => {
    const [a, b] = group(list, []);
    b.items.subscribe(() => JSON.parse(''));
    a.items.add('x');
    send(a, b);
    expect([b.items.toArray(), codesOf(b)]).toEqual([['x'], ['listener-failed']]);
  });

  it('a feedback loop of listeners is stopped, and what it wrote is shared', () => {
    const [a, b] = group(list, []);
    const stop = a.items.subscribe(() => a.items.add(a.items.size));
    expect(() => a.items.add(0)).toThrow('feedback loop');
    stop();
    a.items.add(-1);
    settle(a, b);
    expect(b.items.toArray()).toEqual(a.items.toArray());
  });
});

describe('keys', () => {
  it('removing a key that two had added removes both rows', () => {
    const [a, b] = group((items) => new LinkedHashSet(items), ['x']);
    for (const { items } of [a, b]) items.add('k');
    settle(a, b);
    b.items.delete('k');
    settle(a, b);
    expect([a.items.toArray(), rowsOf(a).length]).toEqual([['x'], 1]);
  });

  it('a comparator decides which keys are the same', () => {
    const comparator = (x, y) => x.toLowerCase().localeCompare(y.toLowerCase());
    const maps = group((entries) => new TreeMap(entries, { comparator }), [['b', 0]]);
    const sets = group((items) => new TreeSet(items, { comparator }), ['b']);
    for (const [at, key] of ['a', 'A'].entries()) [maps[at].items.set(key, at), sets[at].items.add(key)];
    settle(...maps);
    settle(...sets);
    for (const { items } of maps)
      expect(items.toArray()).toEqual([
        ['a', 0],
        ['b', 0],
      ]);
    for (const { items } of sets) expect(items.toArray()).toEqual(['a', 'b']);
  });

  it('a key that is an object stays the same object while its value changes', () => {
    const [a, b] = group(map, [[new Date(5), 1]]);
    const [key] = b.items.keys();
    a.items.set(a.items.at(0)[0], 2);
    send(a, b);
    expect(b.items.get(key)).toBe(2);
  });

  it('a reversed sorted map, an MruSet and access order are shared like the rest', () => {
    const trees = group(
      (entries) => new TreeMap(entries).reversed(),
      [
        [1, 'a'],
        [3, 'c'],
      ],
    );
    const recent = group((items) => new MruSet(items, { capacity: 2 }), ['a', 'b']);
    const caches = group(
      (entries) => new LinkedHashMap(entries, { accessOrder: true }),
      [
        ['a', 1],
        ['b', 2],
      ],
    );
    trees[0].items.set(2, 'b');
    recent[0].items.add('c');
    recent[1].items.add('d');
    caches[0].items.get('a');
    for (const peers of [trees, recent, caches]) settle(...peers);
    expect([...trees[1].items.keys()]).toEqual([3, 2, 1]);
    for (const { items } of recent) expect(items.toArray().sort()).toEqual(['c', 'd']);
    expect([[...caches[1].items.keys()], caches[1].sent]).toEqual([['b', 'a'], []]);
  });
});

describe('undo, optimistic edits and policies', () => {
  it("undo takes back my edit for everyone, and leaves another's", () => {
    const [a, b] = group(map, [['x', { title: 'old', done: false }]]);
    const history = createHistory([a.items]);
    a.items.set('x', { title: 'new', done: false });
    b.items.set('x', { title: 'old', done: true });
    settle(a, b);
    history.undo();
    settle(a, b);
    expect([b.items.get('x'), history.canUndo]).toEqual([{ title: 'old', done: true }, false]);
  });

  it.each(['confirm', 'revert'])('two pending edits of one field do not answer each other, and meet on %s', (end) => {
    const peers = group(map, [['x', { title: 'old' }]]);
    const edits = peers.map(({ items }, at) => optimistic(() => items.set('x', { title: `peer ${at}` })));
    settle(...peers);
    expect(peers.map(({ items, sent }) => [items.get('x').title, sent.length])).toEqual([
      ['peer 0', 1],
      ['peer 1', 1],
    ]);
    for (const edit of edits) {
      edit[end]();
      settle(...peers);
    }
    expect(peers[0].items.get('x')).toEqual(peers[1].items.get('x'));
  });

  it('a blocking deque serves a waiting taker, and loses nothing when two fill it at once', async () => {
    const [a, b] = group((items) => new BlockingDeque(items, { capacity: 1 }), []);
    const taken = b.items.takeFirst();
    a.items.add('job');
    settle(a, b);
    expect(await taken).toBe('job');
    settle(a, b);
    a.items.add('x');
    b.items.add('y');
    settle(a, b);
    for (const { items } of [a, b]) expect(items.toArray()).toEqual(['x', 'y']);
  });

  it('what a policy evicts on an incoming edit is removed for everyone', () => {
    const [a, b] = group((items) => new ArrayDeque(items), [1, 2]);
    setEvictionPolicy(b.items, keepLast(2));
    a.items.add(3);
    settle(a, b);
    for (const { items } of [a, b]) expect(items.toArray()).toEqual([2, 3]);
  });
});

describe('dispose', () => {
  it('ends both directions, leaves the contents, and frees the name', () => {
    const [a, b] = group(list, ['x']);
    b.binding.dispose();
    b.binding.dispose();
    a.items.add('theirs');
    b.items.add('mine');
    settle(a, b);
    expect([a.items.toArray(), b.items.toArray()]).toEqual([
      ['x', 'theirs'],
      ['x', 'mine'],
    ]);
    bind(b.doc, { items: b.items });
    expect(b.items.toArray()).toEqual(['x', 'theirs']);
  });

  it('writes the edits of the batch that it is called in', () => {
    const [a, b] = group(list, []);
    batch(() => [a.items.add('last'), a.binding.dispose()]);
    send(a, b);
    expect(b.items.toArray()).toEqual(['last']);
  });

  it('follows from destroying the document', () => {
    const [a] = group(list, ['x']);
    a.doc.destroy();
    a.items.add('y');
    expect(rowsOf(a)).toHaveLength(1);
  });
});
