import { ArrayList, LinkedHashMap, TreeList, TreeMap } from '@sequenced/core';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { group, NETWORK, peerOf, send } from './support/peers.js';

describe('a move or a changed field is under 200 bytes after 5,000 inserts at one place', () => {
  it.each([
    ['forwards', (step) => 1 + step],
    ['backwards', () => 1],
    ['from both sides', (step) => 1 + (step >> 1)],
  ])('%s', (_, indexAt) => {
    const { items, sent } = peerOf(
      new LinkedHashMap([
        ['first', {}],
        ['last', {}],
      ]),
      { id: 2 ** 32 - 1 },
    );
    for (let step = 0; step < 5000; step++) items.insert(indexAt(step), `task-${step}`, { title: 'A task' });
    items.move(0, indexAt(4999));
    items.set('task-4999', { title: 'Another title' });
    expect(Math.max(...sent.slice(-3).map(({ length }) => length))).toBeLessThan(200);
  });
});

describe('an edit does not scan', () => {
  const SIZE = 2000;

  /** Counts the steps that anybody takes from one element of the array to the next. */
  function countSteps({ doc }, counter) {
    for (const row of doc.getArray('items').toArray()) {
      for (const side of ['left', 'right']) {
        const real = { [side]: row._item[side] };
        const get = () => [counter.count++, real[side]][1];
        Object.defineProperty(row._item, side, { get, set: (next) => Object.assign(real, { [side]: next }) });
      }
    }
  }

  it('the document, here or where it arrives', () => {
    const [a, b] = group(
      (items) => new TreeList(items),
      Array.from({ length: SIZE }, (_, n) => ({ n })),
    );
    a.items.removeRange(100, 600);
    const counter = { count: 0 };
    for (const peer of [a, b]) countSteps(peer, counter);
    send(a, b);
    counter.count = 0;
    a.sent.length = 0;
    a.items.move(1200, 100);
    a.items.insert(100, { n: -1 });
    a.items.set(700, { n: -2 });
    a.items.removeAt(900);
    for (const update of a.sent) Y.applyUpdate(b.doc, update, NETWORK);
    expect(b.items.toArray()).toEqual(a.items.toArray());
    expect(counter.count).toBeGreaterThan(0);
    expect(counter.count).toBeLessThan(100);
  });

  it('a sorted collection, or its values', () => {
    const counter = { count: 0 };
    const comparator = (x, y) => [counter.count++, x - y][1];
    const schema = { '~standard': { validate: (value) => [counter.count++, { value }][1] } };
    const entries = Array.from({ length: SIZE }, (_, n) => [n, { n }]);
    const [a, b] = group((items) => new TreeMap(items, { comparator }), entries, 2, schema);
    counter.count = 0;
    a.items.set(700.5, { n: 0 });
    send(a, b);
    expect(b.items.get(700.5)).toEqual({ n: 0 });
    expect(counter.count).toBeLessThan(SIZE / 5);
  });
});

describe('removing many rows at once', () => {
  const rowsUpTo = (size) => Array.from({ length: size }, (_, n) => ({ n, rank: (n * 7919) % size }));

  /** Counts the structs that Yjs shifts in its store, which was the quadratic part. */
  function countShifts({ doc }, counter) {
    for (const structs of doc.store.clients.values()) {
      const value = (start, ...rest) => {
        counter.count += structs.length - start;
        return Array.prototype.splice.call(structs, start, ...rest);
      };
      Object.defineProperty(structs, 'splice', { value });
    }
  }

  function sortedPeers(size) {
    const [a, b] = group((items) => new ArrayList(items), rowsUpTo(size));
    a.items.sort((x, y) => x.rank - y.rank);
    send(a, b);
    return [a, b];
  }

  it.each([
    ['clear', (items) => items.clear()],
    ['removeIf', (items) => items.removeIf(({ n }) => n % 2 === 0)],
  ])('by %s on a sorted list is linear, here and where it arrives', (_, remove) => {
    const SIZE = 1000;
    const [a, b] = sortedPeers(SIZE);
    const counter = { count: 0 };
    for (const peer of [a, b]) countShifts(peer, counter);
    remove(a.items);
    Y.applyUpdate(b.doc, a.sent.at(-1), NETWORK);
    expect(b.items.toArray()).toEqual(a.items.toArray());
    expect(counter.count).toBeLessThan(10 * SIZE);
  });

  it.each([
    ['by default', {}],
    ['without garbage collection', { gc: false }],
    ['with a filter', { gcFilter: ({ id }) => id.clock % 2 === 0 }],
  ])('leaves the very document that bare Yjs would, %s', (_, settings) => {
    const [a] = sortedPeers(300);
    const bare = { doc: new Y.Doc() };
    a.doc.getText('note').insert(0, 'some text');
    send(a, bare);
    for (const { doc } of [a, bare]) Object.assign(doc, settings);
    a.doc.transact(() => [a.items.clear(), a.doc.getText('note').delete(0, 4), a.doc.getText('note').delete(0, 2)]);
    send(a, bare);
    expect(Y.encodeStateAsUpdate(a.doc)).toEqual(Y.encodeStateAsUpdate(bare.doc));
    expect(a.doc.gc).toBe(bare.doc.gc);
  });

  it("keeps what the app's own Y.UndoManager needs", () => {
    const [{ doc }] = sortedPeers(1);
    const notes = doc.getArray('notes');
    notes.push(Array.from({ length: 400 }, (_, n) => new Y.Map([['n', n]])));
    const manager = new Y.UndoManager(notes);
    notes.delete(0, 400);
    manager.undo();
    expect(notes.toJSON()).toEqual(Array.from({ length: 400 }, (_, n) => ({ n })));
  });
});
