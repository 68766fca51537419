import {
  ArrayList,
  filtered,
  IntArrayList,
  LinkedHashMap,
  LinkedHashSet,
  TreeMap,
  unmodifiable,
} from '@sequenced/core';
import { describe, expect, it, vi } from 'vitest';
import * as Y from 'yjs';
import { z } from 'zod';
import { bind } from '../src/index.js';
import { codesOf, group, peerOf, rowsOf, send, settle } from './support/peers.js';

const list = (items) => new ArrayList(items);
const map = (entries) => new LinkedHashMap(entries);

describe('a name that is not ours to use', () => {
  const newer = (doc) => doc.getMap('items:layout').set('2', 'collection');
  const cases = [
    ['a Y.Map', (doc) => doc.getMap('items').set('x', 1), 'foreign', 'bind did not write'],
    ['a Y.Array', (doc) => doc.getArray('items').push([1]), 'foreign', 'bind did not write'],
    ['a Y.Text', (doc) => doc.getText('items').insert(0, 'x'), 'foreign', 'bind did not write'],
    ['a foreign header', (doc) => doc.getMap('items:layout').set('columns', 3), 'foreign', 'header'],
    ['a map for a list', (doc) => bind(doc, { items: map([[1, 2]]) }), 'foreign', 'it holds a map'],
    ['a newer layout', newer, 'newer', 'layout 2'],
  ];

  describe.each(['before', 'after'])('that arrives %s bind', (when) => {
    it.each(cases)('%s is reported once, and neither side is touched', (_, write, code, message) => {
      const other = { doc: new Y.Doc() };
      write(other.doc);
      const peer = peerOf(list([]), { from: when === 'before' ? other.doc : undefined });
      send(other, peer);
      peer.items.add('mine');
      expect([codesOf(peer), peer.items.toArray(), peer.sent]).toEqual([[code], ['mine'], []]);
      expect(peer.errors[0].message).toMatch(new RegExp(`^bind "items": .*${message}`));
    });
  });

  it('stays readable for its owner', () => {
    const other = new Y.Doc();
    other.getMap('items').set('x', 1);
    expect(
      peerOf(list(['mine']), { from: other })
        .doc.getMap('items')
        .toJSON(),
    ).toEqual({ x: 1 });
  });

  it('is shared again, with the edits of both sides, once the obstacle is gone', () => {
    const [a, b] = group(list, ['x']);
    newer(a.doc);
    settle(a, b);
    a.items.addFirst('a');
    b.items.add('b');
    a.doc.getMap('items:layout').delete('2');
    settle(a, b);
    for (const { items } of [a, b]) expect(items.toArray()).toEqual(['a', 'x', 'b']);
  });
});

describe('an item in the document', () => {
  const deep = () => Array.from({ length: 600 }).reduce((inner) => new Y.Map([['x', inner]]), 1);
  it.each([
    ['a number for a row', () => 5, 'not a row'],
    ['a Y.Text for a row', () => new Y.Text('x'), 'not a row'],
    ['a row of a map', () => new Y.Map([['$key', 1]]), 'not a row of a collection'],
    ['bytes in a field', () => new Y.Map([['x', new Uint8Array(1)]]), 'layout does not have'],
    ['an unknown field of ours', () => new Y.Map([['$later', 1]]), 'no field "$later"'],
    ['broken JSON', () => new Y.Map([['x', ['{']]]), 'JSON'],
    ['an unknown tag', () => new Y.Map([['x', ['{"$":"ArrayList","value":[]}']]]), 'the tag "ArrayList"'],
    ['endless nesting', deep, 'deeper than 512'],
  ])('that is %s is left out and kept, and the rest goes on', (_, make, message) => {
    const [a, b] = group(list, ['x', 'y']);
    a.doc.getArray('items').insert(1, [make()]);
    send(a, b);
    b.items.insert(1, 'new');
    settle(a, b);
    for (const peer of [a, b, peerOf(list([]), { from: b.doc })]) {
      expect([peer.items.toArray(), codesOf(peer)]).toEqual([['x', 'new', 'y'], ['unreadable']]);
      expect(peer.errors[0].message).toContain(message);
    }
    b.items.clear();
    expect(rowsOf(b)).toHaveLength(1);
  });

  it('with a broken position is shown where it was inserted, and a move mends it', () => {
    const [a, b] = group(list, ['x', 'y', 'z']);
    a.items.move(0, 2);
    rowsOf(a)[0].set('$moved', 'somewhere');
    send(a, b);
    for (const peer of [a, b]) expect([peer.items.toArray(), codesOf(peer)]).toEqual([['x', 'y', 'z'], ['misplaced']]);
    b.items.move(0, 1);
    const late = peerOf(list([]), { from: b.doc });
    expect([late.items.toArray(), late.errors]).toEqual([['y', 'x', 'z'], []]);
  });

  it('that fails its schema is left out until it is mended', () => {
    const a = peerOf(
      map([
        ['x', { n: 1 }],
        ['y', { n: 2 }],
      ]),
    );
    const b = peerOf(map([]), { from: a.doc, schema: z.object({ n: z.number() }) });
    a.items.set('x', { n: 'one' });
    settle(a, b);
    expect([[...b.items.keys()], a.items.size]).toEqual([['y'], 2]);
    expect(b.errors).toMatchObject([{ code: 'invalid', collection: 'items', item: ['x', { n: 'one' }] }]);
    expect(b.errors[0].message).toContain('(at n)');
    a.items.set('x', { n: 3 });
    settle(a, b);
    expect(b.items.toArray()).toEqual(a.items.toArray());
  });

  it('is left out under an asynchronous schema, with the reason', () => {
    const schema = z.string().refine(async () => true);
    const b = peerOf(list([]), { from: peerOf(list(['x'])).doc, schema });
    expect([b.items.size, b.errors[0].message]).toEqual([0, expect.stringContaining('asynchronous')]);
  });

  it('that a typed list cannot hold is left out, new or changed', () => {
    const a = peerOf(list([1, 'two', 3, 4]));
    const b = peerOf(new IntArrayList(), { from: a.doc });
    a.items.set(2, 3.5);
    a.items.add(5);
    send(a, b);
    b.items.removeAt(1);
    settle(a, b);
    expect([a.items.toArray(), b.items.toArray()]).toEqual([
      [1, 'two', 3.5, 5],
      [1, 5],
    ]);
    expect(codesOf(b)).toEqual(['refused', 'refused']);
  });

  it('outside a bound range of a tree is left out', () => {
    const a = peerOf(
      map([
        [1, 'a'],
        [7, 'b'],
      ]),
    );
    const b = peerOf(new TreeMap().headMap(5), { from: a.doc });
    settle(a, b);
    expect([a.items.size, b.items.toArray(), codesOf(b)]).toEqual([2, [[1, 'a']], ['refused']]);
  });

  it('on which a key function or a comparator throws is left out', () => {
    const set = new LinkedHashSet([], { key: (item) => item.id });
    const keyed = peerOf(set, { from: peerOf(list([null, { id: 1 }])).doc });
    const tree = peerOf(new TreeMap(), {
      from: peerOf(
        map([
          [{}, 0],
          [1, 1],
        ]),
      ).doc,
    });
    expect([set.toArray(), tree.items.toArray()]).toEqual([[{ id: 1 }], [[1, 1]]]);
    expect([keyed, tree].map(codesOf)).toEqual([['refused'], ['refused']]);
  });
});

describe('a local item that cannot be shared', () => {
  const cycle = {};
  cycle.self = cycle;
  it.each([
    [{ run() {} }, 'a function'],
    [Symbol('x'), 'a symbol'],
    [{ [Symbol('x')]: 1 }, 'a symbol as a key'],
    [{ at: new URL('http://localhost') }, 'an instance of URL'],
    [cycle, 'contains itself'],
    [new Array(2), 'holes'],
    [{ tags: list([]) }, 'bind that under its own name, or relate the two with a join'],
    [[map([])], 'a collection is nested'],
  ])('stays here and is reported, while the rest is shared: %#', (bad, message) => {
    const [a, b] = group(list, ['x']);
    a.items.addAll([bad, 'y']);
    b.items.addFirst('w');
    settle(a, b);
    expect([a.items.at(2), b.items.toArray(), codesOf(a)]).toEqual([bad, ['w', 'x', 'y'], ['unshareable']]);
    expect(a.errors[0].message).toContain(message);
    a.items.move(2, 1);
    a.items.set(1, 'mended');
    settle(a, b);
    expect(b.items.toArray()).toEqual(['w', 'mended', 'x', 'y']);
  });

  it('leaves others their good value, and keeps its edit on top of theirs', () => {
    const [a, b] = group(list, [{ n: 1, m: 1 }], 2, z.object({ n: z.number(), m: z.number() }));
    a.items.set(0, { n: 'bad', m: 1 });
    b.items.set(0, { n: 1, m: 2 });
    settle(a, b);
    expect([a.items.at(0), b.items.at(0), codesOf(a)]).toEqual([{ n: 'bad', m: 2 }, { n: 1, m: 2 }, ['unshareable']]);
    a.items.set(0, { n: 3, m: 2 });
    settle(a, b);
    expect(b.items.at(0)).toEqual({ n: 3, m: 2 });
  });
});

describe('__proto__', () => {
  it('is a key, a field and a name like any other', () => {
    const value = JSON.parse('{"__proto__":{"admin":true},"list":[{"__proto__":{"admin":true}}],"constructor":1}');
    const doc = new Y.Doc();
    const copy = map([]);
    bind(doc, { ['__proto__']: map([['__proto__', value]]) }).dispose();
    bind(doc, { ['__proto__']: copy });
    const read = copy.get('__proto__');
    expect(JSON.stringify(read)).toBe(JSON.stringify(value));
    expect([read.admin, read.list[0].admin, {}.admin]).toEqual([undefined, undefined, undefined]);
  });
});

describe('bad arguments', () => {
  it('refuse a name or a collection that is bound already, and leave the first binding whole', () => {
    const [a, b] = group(list, ['x']);
    const other = list(['o']);
    expect(() => bind(a.doc, { other, items: list([]) })).toThrow('"items" is already bound on this document');
    expect(() => bind(a.doc, { again: a.items })).toThrow('"again" is already bound as "items"');
    expect(a.sent).toEqual([]);
    bind(a.doc, { other });
    a.items.add('y');
    send(a, b);
    expect(b.items.toArray()).toEqual(['x', 'y']);
  });

  it.each([
    [() => bind({}, {}), 'no Y.Doc'],
    [(doc) => [doc.destroy(), bind(doc, {})], 'destroyed'],
    [(doc) => bind(doc, list([])), 'by name'],
    [(doc) => bind(doc, { items: [] }), '"items" is no sequenced collection'],
    [(doc) => bind(doc, { items: unmodifiable(list([])) }), 'read-only'],
    [(doc) => bind(doc, { items: filtered(list([]), Boolean) }), 'read-only'],
    [(doc) => bind(doc, { items: list([]) }, { schemas: { items: {} } }), 'no Standard Schema'],
    [(doc) => bind(doc, { items: list([]) }, { schemas: { itmes: z.string() } }), 'a schema for "itmes"'],
    [(doc) => bind(doc, {}, { onError: true }), 'onError'],
  ])('throw: %#', (call, message) => {
    expect(() => call(new Y.Doc())).toThrow(message);
  });

  it('errors go to the console without onError, and so does what onError throws', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    bind(new Y.Doc(), { items: list([() => {}]) });
    bind(new Y.Doc(), { items: list([() => {}]) }, { onError: () => JSON.parse('') });
    expect(logged.mock.calls.map(([error]) => error.name)).toEqual(['SharingError', 'SyntaxError']);
    logged.mockRestore();
  });
});
