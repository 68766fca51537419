import { runInNewContext } from 'node:vm';
import { ArrayList } from '@sequenced/core';
import { bind } from '@sequenced/yjs';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { envelope, memoryStorage, open } from './support/storage.js';

const tag = ($, value) => ({ $, value });

const VALUES = [
  [undefined, tag('undefined', null)],
  [-0, tag('number', '-0')],
  [Number.NaN, tag('number', 'NaN')],
  [-Infinity, tag('number', '-Infinity')],
  [-12n, tag('bigint', '-12')],
  [new Date(5), tag('Date', '1970-01-01T00:00:00.005Z')],
  [new Date(Number.NaN), tag('Date', null)],
  [{ $: 1n }, tag('object', { $: tag('bigint', '1') })],
  [Object.setPrototypeOf({ $: 1 }, null), tag('dictionary', { $: 1 })],
  [new Set([2, undefined]), tag('Set', [2, tag('undefined', null)])],
  [new Map([[1n, { a: [] }]]), tag('Map', [[tag('bigint', '1'), { a: [] }]])],
];

const BYTES = [
  [Uint8Array.of(0, 255, 7), tag('Uint8Array', 'AP8H')],
  [Uint8Array.of(9, 1, 2, 9).subarray(1, 3), tag('Uint8Array', 'AQI=')],
  [new Uint8ClampedArray(), tag('Uint8ClampedArray', '')],
  [Int16Array.of(1, -2), tag('Int16Array', 'AQD+/w==')],
  [Float64Array.of(-0), tag('Float64Array', 'AAAAAAAAAIA=')],
  [BigUint64Array.of(1n), tag('BigUint64Array', 'AQAAAAAAAAA=')],
  [Uint8Array.of(1, 2).buffer, tag('ArrayBuffer', 'AQI=')],
  [new DataView(Uint8Array.of(9, 1, 2).buffer, 1), tag('DataView', 'AQI=')],
];

async function stored(value) {
  const storage = memoryStorage();
  await open(new ArrayList([[value]]), storage).flush();
  return { json: storage.items()[0][0], loaded: open(new ArrayList(), storage).collection.get(0)[0] };
}

test.each([...VALUES, ...BYTES])('%o is stored with its tag, and comes back', async (value, json) => {
  expect(await stored(value)).toEqual({ json, loaded: value });
});

test.each([...VALUES, ...BYTES])('bind writes %o as persist does', async (value) => {
  const doc = new Y.Doc();
  const list = new ArrayList();
  bind(doc, { list });
  list.add([value]);
  const [text] = doc.getArray('list').get(0).get('$value');
  expect(text).toBe(JSON.stringify([(await stored(value)).json]));
});

test('a megabyte of bytes, and bytes of another realm, come back', async () => {
  const large = Uint8Array.from({ length: 2 ** 20 }, (_, index) => index * 7);
  expect(Buffer.compare((await stored(large)).loaded, large)).toBe(0);
  expect((await stored(runInNewContext('Uint8Array.of(1)'))).loaded).toEqual(Uint8Array.of(1));
});

test('a subclass of a typed array would come back as something else, and is refused', async () => {
  const saved = open(new ArrayList([Buffer.of(1)]), memoryStorage());
  await expect(saved.flush()).rejects.toThrow('is an instance of Buffer, which needs a shape');
});

test.each([tag('Int16Array', 'AQ=='), tag('Uint8Array', '?'), tag('Uint8Array', [1]), tag('Function', 'AQ==')])(
  '%j is damage',
  (json) => {
    const { errors } = open(new ArrayList(), memoryStorage(envelope([json])));
    expect(errors).toMatchObject([{ code: 'damaged', message: expect.stringContaining('cannot hold') }]);
  },
);
