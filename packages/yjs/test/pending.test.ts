import { ArrayList, batch, createHistory, LinkedHashMap, LinkedHashSet, optimistic } from '@sequenced/core';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { bind } from '../src/index.js';
import { KINDS, row } from './support/kinds.js';
import { group, peerOf, rowsOf, send, settle } from './support/peers.js';

const list = (items) => new ArrayList(items);
const map = (entries) => new LinkedHashMap(entries);

describe.each(KINDS.filter(({ update }) => update))('a pending insert in a $name', (kind) => {
  it("keeps another's edit of its row when it is confirmed", () => {
    const [a, b] = group(kind.make, []);
    const edit = optimistic(() => kind.insert(a.items, 0, { id: 1, done: false }));
    settle(a, b);
    kind.update(b.items, 0, { id: 1, done: true });
    settle(a, b);
    edit.confirm();
    settle(a, b);
    for (const { items } of [a, b]) expect(kind.rows(items)).toEqual([{ id: 1, done: true }]);
  });
});

// Of two rows with one key, that of the lower client id is shown.
describe.each([
  ['lower', 0, 1],
  ['higher', 1, 0],
])('a pending insert of the %s client and another insert of its key', (_, first, second) => {
  const mine = { ...row(9), a: 'mine' };
  const theirs = { ...row(9), a: 'theirs' };

  describe.each(KINDS.filter(({ keyed }) => keyed))('in a $name', (kind) => {
    function meet(insertTheirs = (insert) => insert(), other = theirs) {
      const peers = group(kind.make, []);
      const [a, b] = [peers[first], peers[second]];
      const edit = optimistic(() => kind.insert(a.items, 0, mine));
      const theirEdit = insertTheirs(() => kind.insert(b.items, 0, other));
      settle(a, b);
      const shown = () => {
        settle(a, b);
        expect([a.errors, b.errors, kind.rows(b.items)]).toEqual([[], [], kind.rows(a.items)]);
        return kind.rows(a.items);
      };
      return { a, b, edit, theirEdit, shown };
    }

    it.each([theirs, { ...mine }])('leave the other row after a revert: %j', (other) => {
      const { edit, shown } = meet(undefined, other);
      edit.revert();
      expect(shown()).toEqual([other]);
    });

    it('change in one change set when a third peer removes the pending row alone', () => {
      const peers = group(kind.make, [], 3);
      const [a, b, c] = [peers[first], peers[second], peers[2]];
      const edit = optimistic(() => kind.insert(a.items, 0, mine));
      kind.insert(b.items, 0, theirs);
      send(a, c);
      send(b, a);
      kind.remove(c.items, 0);
      a.heard.length = 0;
      send(c, a);
      expect(a.heard.length).toBeLessThanOrEqual(1);
      edit.revert();
      settle(...peers);
      for (const { items } of peers) expect(kind.rows(items)).toEqual([theirs]);
    });

    it('are one item after a confirm, which one removal takes away', () => {
      const { a, edit, shown } = meet();
      edit.confirm();
      expect(shown()).toEqual([first === 0 ? mine : theirs]);
      kind.remove(a.items, 0);
      expect([shown(), rowsOf(a)]).toEqual([[], []]);
    });

    it.each([
      ['revert', 'revert', []],
      ['revert', 'confirm', [theirs]],
      ['confirm', 'revert', [mine]],
    ])('that is pending too: %s, then %s', (end, theirEnd, expected) => {
      const { a, b, edit, theirEdit, shown } = meet(optimistic);
      edit[end]();
      settle(a, b);
      theirEdit[theirEnd]();
      expect(shown()).toEqual(expected);
    });
  });

  it('leave the item in a set of strings after a revert', () => {
    const peers = group((items) => new LinkedHashSet(items), []);
    const edit = optimistic(() => peers[first].items.add('tag'));
    peers[second].items.add('tag');
    settle(...peers);
    edit.revert();
    settle(...peers);
    for (const { items } of peers) expect(items.toArray()).toEqual(['tag']);
  });
});

describe('an optimistic edit made before bind, and reverted after it', () => {
  const stored = [
    ['a', { title: 'Stored', votes: 5 }],
    ['b', { title: 'B' }],
  ];
  it.each([
    ['an insert', [], (items) => items.set('new', {})],
    ['an insert of what the document holds too', [], (items) => items.set('b', { title: 'B' })],
    ['a change', [['a', { title: 'Default' }]], (items) => items.set('a', { title: 'Mine' })],
    ['a change to what the document holds', [['b', { title: 'Default' }]], (items) => items.set('b', { title: 'B' })],
    ['a removal', [['a', { title: 'Default' }]], (items) => items.delete('a')],
    ['a removal of what the document lacks', [['gone', {}]], (items) => items.delete('gone')],
  ])("leaves the document's contents: %s", (_, defaults, change) => {
    const other = peerOf(map(stored));
    const items = map(defaults);
    const edit = optimistic(() => change(items));
    const peer = peerOf(items, { from: other.doc });
    edit.revert();
    settle(peer, other);
    expect([items.toArray(), other.items.toArray(), peer.errors]).toEqual([stored, stored, []]);
  });

  it('is shared if it is an insert, and confirmed instead', () => {
    const other = peerOf(map(stored));
    const items = map([]);
    const edit = optimistic(() => items.set('new', {}));
    const peer = peerOf(items, { from: other.doc });
    edit.confirm();
    settle(peer, other);
    expect(new Map(other.items)).toEqual(new Map([...stored, ['new', {}]]));
  });

  it('is taken back for everyone if it was shared with this document before', () => {
    const [a, b] = group(list, ['x']);
    const edit = optimistic(() => a.items.add('pending'));
    a.binding.dispose();
    bind(a.doc, { items: a.items });
    expect(a.items.toArray()).toEqual(['x', 'pending']);
    edit.revert();
    settle(a, b);
    expect(b.items.toArray()).toEqual(['x']);
  });
});

describe('a logout', () => {
  it.each(['confirm', 'revert'])("leaves both users' documents alone on an undo, and on an old edit's %s", (end) => {
    const ann = peerOf(map([[1, "Ann's"]]));
    const { items } = ann;
    const history = createHistory([items]);
    items.set(2, 'secret').delete(2);
    const edits = [optimistic(() => items.delete(1)), optimistic(() => items.set(3, 'draft'))];

    ann.binding.dispose();
    batch(() => items.clear(), { undoable: false });
    const bob = peerOf(items, { from: peerOf(map([[1, "Bob's"]])).doc });

    for (const edit of edits) edit[end]();
    expect([history.undo(), items.toArray(), bob.sent]).toEqual([false, [[1, "Bob's"]], []]);
    expect(peerOf(map([]), { from: ann.doc }).items.toArray()).toEqual([[3, 'draft']]);
  });

  it.each(['confirm', 'revert'])('without dispose empties the name for everyone, and for good: %s', (end) => {
    const [a, b] = group(map, [[1, 'old']]);
    const history = createHistory([a.items]);
    const edits = [optimistic(() => a.items.delete(1)), optimistic(() => a.items.set(2, 'draft'))];
    batch(() => a.items.clear(), { undoable: false });
    settle(a, b);
    b.items.set(1, 'new');
    settle(a, b);
    for (const edit of edits) edit[end]();
    expect(history.undo()).toBe(false);
    settle(a, b);
    for (const { items } of [a, b]) expect(items.toArray()).toEqual([[1, 'new']]);
  });
});

describe("another peer's clear", () => {
  // The document cannot tell a clear from removals, so it meets this peer's edits as removals do.
  it.each([
    ['an insert', (items) => items.set(2, 'draft'), 'confirm', [[2, 'draft']]],
    ['an insert', (items) => items.set(2, 'draft'), 'revert', []],
    ['a change', (items) => items.set(1, 'changed'), 'confirm', []],
    ['a change', (items) => items.set(1, 'changed'), 'revert', []],
    ['a removal', (items) => items.delete(1), 'confirm', []],
    ['a removal', (items) => items.delete(1), 'revert', [[1, 'old']]],
  ])('leaves %s pending (%#)', (_, change, end, expected) => {
    const [a, b] = group(map, [[1, 'old']]);
    const edit = optimistic(() => change(a.items));
    settle(a, b);
    batch(() => b.items.clear(), { undoable: false });
    settle(a, b);
    edit[end]();
    settle(a, b);
    expect([a.items.toArray(), b.items.toArray()]).toEqual([expected, expected]);
  });

  it("never lets a pending edit reach the next user's document", () => {
    const [a, b] = group(map, [[1, 'old']]);
    const edits = [optimistic(() => a.items.delete(1)), optimistic(() => a.items.set(2, 'draft'))];
    settle(a, b);
    b.binding.dispose();
    batch(() => b.items.clear(), { undoable: false });
    const next = peerOf(b.items);
    edits[0].revert();
    edits[1].confirm();
    settle(a, b);
    expect([next.items.toArray(), rowsOf(next)]).toEqual([[], []]);
  });
});

it('two peers that each load one reply into a list have its rows twice, since the document has no keys for a list', () => {
  const peers = group(list, []);
  for (const { items } of peers) batch(() => items.reconcile([{ id: 1 }], { key: ({ id }) => id }), { external: true });
  settle(...peers);
  expect(peers[1].items.toArray()).toEqual([{ id: 1 }, { id: 1 }]);
  peers[0].items.reconcile([{ id: 1 }], { key: ({ id }) => id });
  settle(...peers);
  expect(peers[1].items.toArray()).toEqual([{ id: 1 }]);
});

it('two peers that each load one reply into a keyed set have its rows once', () => {
  const peers = [new Y.Doc(), new Y.Doc()].map((from) =>
    peerOf(new LinkedHashSet([], { key: ({ id }) => id }), { from }),
  );
  for (const { items } of peers) batch(() => items.reconcile([{ id: 1 }]), { external: true });
  settle(...peers);
  for (const { items } of peers) expect(items.toArray()).toEqual([{ id: 1 }]);
});
