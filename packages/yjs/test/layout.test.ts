import { readFileSync } from 'node:fs';
import { ArrayList, LinkedHashMap, LinkedHashSet } from '@sequenced/core';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { bind } from '../src/index.js';

// The sample is what a release wrote, so it never changes. Both parts are Yjs updates in base64.
const sample = JSON.parse(readFileSync(new URL('fixtures/layout-1.json', import.meta.url), 'utf8'));
const bytesOf = (part) => new Uint8Array(Buffer.from(sample[part], 'base64'));

const EVERY_VALUE = [
  ...['text', '\ud800', 1.5, -0, Number.NaN, -Infinity, 2n ** 70n, true, null, undefined, new Date(0)],
  [1, { $: 1 }, Object.create(null), new Set([1]), new Map([[1, 2]])],
  { $key: 1, '\udc00': 2, inner: Object.assign(Object.create(null), { n: 1 }) },
  {},
];

function open(...parts) {
  const doc = new Y.Doc();
  for (const part of parts) Y.applyUpdate(doc, bytesOf(part));
  return doc;
}

describe('layout 1.1', () => {
  const stored = JSON.parse(readFileSync(new URL('fixtures/layout-1.1.json', import.meta.url), 'utf8'));

  it('has a sample that opens whole, and reads as the docs say', () => {
    const doc = new Y.Doc();
    Y.applyUpdate(doc, Buffer.from(stored.document, 'base64'));
    const posts = new LinkedHashMap();
    bind(doc, { posts });
    expect(posts.toArray()).toEqual([['a', { cover: Uint8Array.of(1, 2), likes: { x: true, y: { stars: 3 } } }]]);
    expect(doc.getMap('posts:layout').toJSON()).toEqual({ 1: 'map', 1.1: 'map' });
    expect(doc.getArray('posts').toJSON()).toEqual([
      {
        $key: 'a',
        cover: ['{"$":"Uint8Array","value":"AQI="}'],
        likes: [],
        '$["likes","x"]': true,
        '$["likes","y"]': [],
        '$["likes","y","stars"]': 3,
      },
    ]);
  });

  // A release that reads only layout 1 stops at any key above 1, and reports `newer`.
  it.each([
    ['a changed field, at any depth', (list) => list.set(0, { n: 2, inner: { n: 2, at: new Date(0) } }), ['1']],
    ['a removed object', (list) => list.set(0, { n: 1 }), ['1']],
    ['a new row with objects', (list) => list.add({ likes: { x: {} }, text: '{"$":"Uint8Array","value":""}' }), ['1']],
    ['a new object in a row', (list) => list.set(0, { n: 1, inner: { n: 1, likes: {} } }), ['1', '1.1']],
    ['bytes', (list) => list.add({ inner: { all: [new Set([new ArrayBuffer(1)])] } }), ['1', '1.1']],
  ])('is declared, in the same update, only by what needs it: %s', (_, edit, layouts) => {
    const [doc, other] = [new Y.Doc(), new Y.Doc()];
    const list = new ArrayList([{ n: 1, inner: { n: 1 } }]);
    bind(doc, { list });
    Y.applyUpdate(other, Y.encodeStateAsUpdate(doc));
    doc.once('update', (update) => Y.applyUpdate(other, update));
    edit(list);
    expect([...other.getMap('list:layout').keys()]).toEqual(layouts);
  });
});

describe('the sample of layout 1', () => {
  it('opens whole', () => {
    const collections = { values: new ArrayList(), tasks: new LinkedHashMap(), tags: new LinkedHashSet() };
    bind(open('defaults', 'edits'), collections, { onError: (error) => expect.soft(error).toBeUndefined() });
    expect(collections.values.toArray()).toStrictEqual(EVERY_VALUE);
    expect(collections.tasks.toArray()).toEqual([
      [3, { title: 'Ship', done: false }],
      ['a', { title: 'Plan it', done: true }],
    ]);
    expect(collections.tags.toArray()).toEqual(['added twice']);
  });

  // Releases share the client id of equal defaults, so other bytes under that id would corrupt documents.
  it('has the very bytes that the same defaults give today', () => {
    const doc = new Y.Doc();
    bind(doc, { values: new ArrayList(EVERY_VALUE) });
    expect(Y.encodeStateAsUpdate(doc)).toEqual(bytesOf('defaults'));
  });

  it('reads as the docs say', () => {
    const doc = open('defaults', 'edits');
    expect(doc.getMap('tasks:layout').toJSON()).toEqual({ 1: 'map' });
    expect(doc.getArray('tasks').toJSON()).toEqual([
      { $key: 'a', title: 'Plan it', done: true },
      { $key: 3, title: 'Ship', done: false, $moved: true },
    ]);
    expect(doc.getArray('values').toJSON().slice(-4)).toMatchObject([
      { $value: ['{"$":"Date","value":"1970-01-01T00:00:00.000Z"}'] },
      { $value: [expect.stringContaining('{"$":"Set","value":[1]}')] },
      { '$"$key"': 1, '$"\\udc00"': 2, inner: { $dictionary: true, n: 1 } },
      {},
    ]);
  });
});
