import { expect, test } from 'vitest';
import { ParseError, parse, shape } from '../src/index.js';
import { thrownBy } from './support/storage.js';

const LINES = ['{', '  "30": "Žofie 🎵",', '  "4": "\ufffd"', '}', ''];
const ENCODINGS = {
  string: (text) => text,
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
};
const forms = Object.keys(ENCODINGS).flatMap((encoding) =>
  ['', '\ufeff'].flatMap((mark) => ['\n', '\r\n', '\r'].map((end) => [encoding, mark.length, end, mark])),
);
const map = shape.sequencedMap();

test.each(forms)('%s, %i byte-order marks, lines ending in %j', (encoding, _, end, mark) => {
  const encode = (text) => ENCODINGS[encoding](mark + text);
  expect(parse(encode(LINES.join(end)), map).toString()).toBe('{30=Žofie 🎵, 4=\ufffd}');
  expect(thrownBy(() => parse(encode(`{${end} ?`), map))).toMatchObject({ line: 2, column: 2 });
});

test('buffers and views of any kind are bytes', () => {
  const { buffer } = new TextEncoder().encode('[[1]]');
  expect(parse(buffer, shape.list()).toArray()).toEqual([[1]]);
  expect(parse(new DataView(buffer, 1, 3), shape.list()).toArray()).toEqual([1]);
});

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

test.each([
  ['Latin-1', Buffer.from('[\n "café"]', 'latin1'), 2, 6],
  ['a late bad byte', Buffer.concat([Buffer.from(`["\ufffd${'é'.repeat(5000)}`), Buffer.of(0xff)]), 1, 5004],
  ['cut UTF-8', Buffer.from('["é').subarray(0, -1), 1, 3],
  ['cut UTF-16', Buffer.from('[1]', 'utf16le').subarray(0, -1), 1, 3],
  ['half a surrogate pair', Buffer.from('["\udc00"]', 'utf16le'), 1, 3],
  ['UTF-32LE', utf32('[]'), 1, 1],
  ['UTF-32LE with a mark', utf32('\ufeff[]'), 1, 1],
  ['UTF-32BE', utf32('[]').swap32(), 1, 1],
  ['gzip', Buffer.of(0x1f, 0x8b, 8, 0), 1, 2],
])('%s is refused as an encoding', (_, bytes, line, column) => {
  const error = thrownBy(() => parse(bytes, shape.list()));
  expect(error).toBeInstanceOf(ParseError);
  expect(error).toMatchObject({ line, column, message: expect.stringContaining('neither UTF-8 nor UTF-16') });
});
