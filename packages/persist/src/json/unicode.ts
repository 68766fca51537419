/** The text ahead of the first byte that breaks the encoding, and whether there is no such byte. */
export interface Decoded {
  readonly text: string;
  readonly isWhole: boolean;
}

/** Reads one character: its code point and its length in bytes. None if the bytes at `at` are no character. */
type Reader = (bytes: Uint8Array, at: number) => [point: number, length: number] | undefined;

const isSurrogate = (point: number): boolean => point >= 0xd800 && point < 0xe000;
/** For each length in UTF-8, the lowest code point that needs it. */
const LOWEST = [0, 0, 0x80, 0x800, 0x10000];
/** How many code points are passed to one call as arguments. */
const BLOCK = 4096;

const readUtf8: Reader = (bytes, at) => {
  if (bytes[at] < 0x80) return [bytes[at], 1];
  const length = Math.clz32(~bytes[at] << 24);
  let point = bytes[at] & (0x7f >> length);
  for (let next = at + 1; next < at + length; next++) {
    if (bytes[next] >> 6 !== 0b10) return undefined;
    point = (point << 6) | (bytes[next] & 0x3f);
  }
  return length > 1 && point >= LOWEST[length] && point <= 0x10ffff && !isSurrogate(point)
    ? [point, length]
    : undefined;
};

function utf16Reader(high: 0 | 1): Reader {
  return (bytes, at) => {
    const unitAt = (offset: number): number => bytes[offset + high] * 256 + bytes[offset + 1 - high];
    const [first, second] = [unitAt(at), unitAt(at + 2)];
    if (first >= 0 && !isSurrogate(first)) return [first, 2];
    const isPair = first < 0xdc00 && second >= 0xdc00 && second < 0xe000;
    return isPair ? [0x10000 + ((first - 0xd800) << 10) + (second - 0xdc00), 4] : undefined;
  };
}

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** Decodes without `TextDecoder`, which some engines lack, and which does not say where a fault is. O(n). */
export function decodeByHand(bytes: Uint8Array, encoding: Encoding): Decoded {
  const read = encoding === 'utf-8' ? readUtf8 : utf16Reader(encoding === 'utf-16be' ? 0 : 1);
  const points: number[] = [];
  let text = '';
  let at = 0;
  while (at < bytes.length) {
    const character = read(bytes, at);
    if (!character) break;
    if (points.push(character[0]) === BLOCK) text += String.fromCodePoint(...points.splice(0));
    at += character[1];
  }
  return { text: (text + String.fromCodePoint(...points)).replace(/^\uFEFF/, ''), isWhole: at === bytes.length };
}
