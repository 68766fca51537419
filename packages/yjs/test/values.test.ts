import { ArrayList, LinkedHashMap } from '@sequenced/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { group, peerOf, send, settle } from './support/peers.js';

const list = (items) => new ArrayList(items);
const name = fc.constantFrom('a', 'b', '', '$', '$key', '$value', '$moved', '$"a"', '__proto__', '\ud800', 'value');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(undefined, null, true, -0, Number.NaN, -Infinity, 2n ** 70n, '\udc00x', '\ufeff', '😀', 2 ** 53),
    fc.oneof(fc.double(), fc.string(), fc.date()),
    fc.dictionary(name, tie('value'), { maxKeys: 3 }),
    fc.dictionary(name, tie('value'), { maxKeys: 3 }),
    fc.array(tie('value'), { maxLength: 2 }),
    tie('value').map((item) => new Set([item])),
    tie('value').map((item) => new Map([[item, item]])),
  ),
}));

describe('values', () => {
  it('arrive as they were, as keys and items and when one replaces another', () => {
    const property = fc.property(value, fc.array(value, { minLength: 1, maxLength: 4 }), (key, values) => {
      const [a, b] = group((entries) => new LinkedHashMap(entries), []);
      for (const next of values) {
        a.items.set(key, next);
        send(a, b);
        expect(b.items.toArray()).toStrictEqual(a.items.toArray());
      }
      expect([a.errors, b.errors]).toEqual([[], []]);
    });
    fc.assert(property, { seed: 16, numRuns: 200 });
  });

  it.each([
    Uint8Array.of(0, 255, 7),
    Uint8Array.of(9, 1, 2, 9).subarray(1, 3),
    Float64Array.of(-0, 1.5),
    Uint8Array.of(1, 2).buffer,
    new DataView(new ArrayBuffer(2)),
  ])('may be bytes, which keep their object while other fields change: %o', (bytes) => {
    const [a, b] = group(list, [bytes, { cover: bytes, inner: [bytes], n: 1 }]);
    const { cover } = b.items.at(1);
    a.items.set(1, { ...a.items.at(1), n: 2 });
    send(a, b);
    expect([b.items.toArray(), a.errors, b.errors]).toStrictEqual([a.items.toArray(), [], []]);
    expect(b.items.at(1).cover).toBe(cover);
  });

  it('are copied, and an edit made in place is shared when the item is set again', () => {
    for (const schema of [undefined, z.object({ tags: z.array(z.string()) })]) {
      const [a, b] = group(list, [{ tags: ['x'] }], 2, schema);
      a.items.at(0).tags.push('y');
      expect(peerOf(list([]), { from: a.doc }).items.at(0)).toEqual({ tags: ['x'] });
      a.items.set(0, { ...a.items.at(0) });
      send(a, b);
      expect(b.items.at(0)).toEqual({ tags: ['x', 'y'] });
    }
  });
});

describe('a schema', () => {
  it('that drops a field does not delete it for others', () => {
    const newer = peerOf(list([{ title: 'a', due: 5 }]));
    const older = peerOf(list([]), { from: newer.doc, schema: z.object({ title: z.string() }) });
    older.items.set(0, { title: 'b' });
    settle(older, newer);
    expect([older.items.at(0), newer.items.at(0)]).toEqual([{ title: 'b' }, { title: 'b', due: 5 }]);
  });

  it('that alters a value does so for the writer too, without a second update', () => {
    const [a, b] = group(list, [], 2, z.object({ title: z.string().trim(), done: z.boolean().default(false) }));
    a.items.add({ title: ' a ' });
    settle(a, b);
    for (const { items } of [a, b]) expect(items.toArray()).toEqual([{ title: 'a', done: false }]);
    expect([a.sent.length, b.sent.length]).toEqual([1, 0]);
  });

  it('rebuilds instances from their toJSON', () => {
    const schema = z.object({ link: z.string().transform((text) => new URL(text)), n: z.number() });
    const link = new URL('http://localhost/a');
    const [a, b] = group(list, [{ link, n: 1 }], 2, schema);
    b.items.set(0, { ...b.items.at(0), n: 2 });
    settle(a, b);
    expect([b.items.at(0).link, a.items.at(0).n, b.errors]).toEqual([link, 2, []]);
    expect(a.items.at(0).link).toBe(link);
  });
});
