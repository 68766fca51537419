import { LinkedHashMap, TreeList, TreeMap } from '@sequenced/core';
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
