import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeByHand } from '../src/json/unicode.js';

test('the built package saves, merges and parses without what Hermes lacks', () => {
  const program = `
    await import('fake-indexeddb/auto');
    const bytes = ['utf8', 'utf16le'].map((encoding) => Buffer.from('\\ufeff["Žofie 🎵"]', encoding));
    for (const name of ['toSorted', 'toReversed', 'toSpliced', 'with']) delete Array.prototype[name];
    for (const name of ['FinalizationRegistry', 'TextDecoder']) delete globalThis[name];
    const { ArrayDeque } = await import('@sequenced/core');
    const { indexedDbStorage, parse, persist, shape } = await import('@sequenced/persist');
    const texts = new Map();
    const text = { getItem: async (key) => texts.get(key), setItem: async (key, value) => texts.set(key, value) };
    for (const storage of [text, indexedDbStorage('app')]) {
      const deques = [new ArrayDeque([1, 2, 1]), new ArrayDeque(), new ArrayDeque([2, 1, 2])];
      for (const [index, deque] of deques.entries()) {
        const saved = persist(deque, { storage, key: 'k' });
        await saved.ready;
        deque.addFirst(Uint8Array.of(index));
        saved.dispose();
        await saved.flush();
      }
      console.log(deques[2].toArray().join());
    }
    console.log(bytes.map((input) => parse(input, shape.list()).getFirst()).join());`;
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8', input: program };
  expect(spawnSync(process.execPath, ['--input-type=module'], options)).toMatchObject({
    stderr: '',
    stdout: '2,1,0,1,2,1\n2,1,0,1,2,1\nŽofie 🎵,Žofie 🎵\n',
  });
});

test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s is decoded and refused as by TextDecoder', (encoding) => {
  const edges = [
    0, 0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xd8, 0xdc, 0xe0, 0xed, 0xf0, 0xf4, 0xf8, 0xff,
  ];
  const utf16 = (text) =>
    encoding === 'utf-16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, 'utf16le');
  const sound = fc.string({ unit: 'binary' }).map(encoding === 'utf-8' ? (text) => Buffer.from(text) : utf16);
  const wild = fc.array(fc.constantFrom(...edges), { maxLength: 4 }).map((list) => Uint8Array.from(list));
  fc.assert(
    fc.property(fc.oneof(sound, wild), (bytes) => {
      let expected = { isWhole: false };
      try {
        expected = { isWhole: true, text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
      } catch {
        // The bytes are no text.
      }
      expect(decodeByHand(bytes, encoding)).toMatchObject(expected);
    }),
    { numRuns: 2000 },
  );
});
