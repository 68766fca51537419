import { errorAt } from './parse-error.js';
import { show } from './values.js';

const ADVICE = 'save the text as UTF-8';

/** JSON starts with an ASCII character, so without a byte-order mark the zero bytes give the encoding away. */
function detectEncoding([a, b, c, d]: Uint8Array): string {
  const littleEndian = (a === 0xff && b === 0xfe) || b === 0;
  if ((a === 0 && b === 0) || (littleEndian && c === 0 && d === 0)) {
    throw errorAt('', 0, [], `the bytes are neither UTF-8 nor UTF-16, but UTF-32 or no text (${ADVICE})`);
  }
  if (littleEndian) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : 'utf-8';
}

/** The text ahead of the first bad byte. A decoder does not say where that is, so it is found by block, then by byte. */
function readableStart(bytes: Uint8Array, encoding: string): string {
  const stream = { stream: true };
  let text = '';
  let good = 0;
  for (const step of [4096, 1]) {
    const decoder = new TextDecoder(encoding, { fatal: true });
    text = decoder.decode(bytes.subarray(0, good), stream);
    try {
      for (; good < bytes.length; good += step) text += decoder.decode(bytes.subarray(good, good + step), stream);
    } catch {
      // The bad byte is within `step` of `good`.
    }
  }
  return text;
}

function decode(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if ((error as Error).name !== 'TypeError') throw error;
    const text = readableStart(bytes, encoding);
    throw errorAt(text, text.length, [], `the bytes are neither UTF-8 nor UTF-16 (${ADVICE})`, error);
  }
}

/** The text of a string or of bytes, without its byte-order mark. */
export function toText(input: string | ArrayBuffer | ArrayBufferView): string {
  if (typeof input === 'string') return input.startsWith('\uFEFF') ? input.slice(1) : input;
  if (ArrayBuffer.isView(input)) return decode(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  // Unlike `instanceof`, this knows the buffers of other realms.
  if (Object.prototype.toString.call(input) === '[object ArrayBuffer]') return decode(new Uint8Array(input));
  throw new TypeError(`parse: the input must be a string or bytes, not ${show(input)}`);
}
