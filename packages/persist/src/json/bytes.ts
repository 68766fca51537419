import { errorAt } from './parse-error.js';
import { decodeByHand, type Encoding } from './unicode.js';
import { show } from './values.js';

const ADVICE = 'save the text as UTF-8';

/** JSON starts with an ASCII character, so without a byte-order mark the zero bytes give the encoding away. */
function detectEncoding([a, b, c, d]: Uint8Array): Encoding {
  const littleEndian = (a === 0xff && b === 0xfe) || b === 0;
  if ((a === 0 && b === 0) || (littleEndian && c === 0 && d === 0)) {
    throw errorAt('', 0, [], `the bytes are neither UTF-8 nor UTF-16, but UTF-32 or no text (${ADVICE})`);
  }
  if (littleEndian) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    const { text, isWhole } = decodeByHand(bytes, encoding);
    if (isWhole) return text;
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
