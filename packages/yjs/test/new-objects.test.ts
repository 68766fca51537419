import { ArrayList, LinkedHashMap } from '@sequenced/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { codesOf, group, NETWORK, peerOf, rowsOf, settle } from './support/peers.js';

const map = (entries) => new LinkedHashMap(entries);

/** Two peers write row `post` while apart. Gives what they and a newcomer then have. */
function merged(start, mine, theirs) {
  const [a, b] = group(map, [['post', start]]);
  for (const row of mine) a.items.set('post', row);
  for (const row of theirs) b.items.set('post', row);
  settle(a, b);
  const peers = [a, b, peerOf(map([]), { from: a.doc })];
  expect(peers.flatMap(codesOf)).toEqual([]);
  for (const { items } of peers) expect(items.get('post')).toStrictEqual(a.items.get('post'));
  return a.items.get('post');
}

describe('an object that two peers add to a row while apart has the fields of both', () => {
  it.each([
    ['where there was no field', {}],
    ['in place of null', { likes: null }],
    ['in place of an array', { likes: [] }],
    ['in a row that was a number', 5],
  ])('%s', (_, start) => {
    expect(merged(start, [{ likes: { x: true } }], [{ likes: { y: true } }])).toEqual({ likes: { x: true, y: true } });
  });

  it('at any depth, and inside an object that the row had', () => {
    const [mine, theirs] = ['x', 'y'].map((name) => [{ meta: { n: 1, likes: { up: { [name]: 1 } } } }]);
    expect(merged({ meta: { n: 1 } }, mine, theirs)).toEqual({ meta: { n: 1, likes: { up: { x: 1, y: 1 } } } });
  });

  it('with what they changed in it afterwards', () => {
    const mine = [{ likes: { x: 1, z: 1 } }, { likes: { x: 2 } }];
    expect(merged({}, mine, [{ likes: {} }, { likes: { y: 1 } }])).toEqual({ likes: { x: 2, y: 1 } });
  });

  it('whatever the names of the fields', () => {
    const names = fc.constantFrom('a', '', '$', '$key', '$["a"]', '$dictionary', '__proto__', '\ud800', '"');
    const property = fc.property(names, fc.uniqueArray(names, { minLength: 2, maxLength: 2 }), (outer, [x, y]) => {
      const row = merged({}, [{ [outer]: { [x]: { [x]: 1 } } }], [{ [outer]: { [y]: [] } }]);
      expect(row).toEqual({ [outer]: { [x]: { [x]: 1 }, [y]: [] } });
    });
    fc.assert(property, { seed: 23, numRuns: 40 });
  });
});

describe('an object that was added to a row', () => {
  it('is gone when one peer removes it and another adds to it, and starts empty the next time', () => {
    const [a, b] = group((items) => new ArrayList(items), [{}]);
    a.items.set(0, { likes: { x: true } });
    settle(a, b);
    a.items.set(0, {});
    b.items.set(0, { likes: { x: true, y: true } });
    settle(a, b);
    expect([a.items.at(0), b.items.at(0)]).toEqual([{}, {}]);
    a.items.set(0, { likes: { z: true } });
    settle(a, b);
    expect(b.items.at(0)).toEqual({ likes: { z: true } });
  });

  it.each([
    ['edits another field', { title: 'Edited' }],
    ['adds the object again', { likes: { bob: 1 } }],
  ])('keeps its fields on a third peer that lacks its removal, when the second %s', (_, last) => {
    const [a, b, c] = group(map, [['post', {}]], 3);
    a.items.set('post', { likes: { ann: 1 } });
    settle(a, b, c);
    a.items.set('post', {});
    b.items.set('post', { likes: { ann: 2 } });
    Y.applyUpdate(b.doc, a.sent.at(-1), NETWORK);
    expect(b.items.get('post')).toEqual({});
    b.items.set('post', last);
    for (const update of b.sent) Y.applyUpdate(c.doc, update, NETWORK);
    expect(c.items.get('post').likes).toEqual({ ann: 2 });
    settle(a, b, c);
    for (const { items } of [a, b, c]) expect(items.get('post')).toEqual(last);
  });

  it('meets a single value as one field: the same one wins everywhere', () => {
    expect([{ likes: { x: 1 } }, { likes: 7 }]).toContainEqual(merged({}, [{ likes: { x: 1 } }], [{ likes: 7 }]));
  });

  it('with a broken path leaves its row out', () => {
    const [a] = group(map, [['post', {}]]);
    a.items.set('post', { likes: {} });
    rowsOf(a)[0].set('$[', 1);
    expect([a.items.size, codesOf(a)]).toEqual([0, ['unreadable']]);
  });
});
