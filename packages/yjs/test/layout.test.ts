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
