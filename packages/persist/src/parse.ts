import { toText } from './json/bytes.js';
import { locate } from './json/locate.js';
import { errorAt } from './json/parse-error.js';
import { readJson } from './json/read.js';
import { isObject, show } from './json/values.js';
import { Mismatch } from './shapes/mismatch.js';
import { toShape } from './shapes/schema.js';
import type { ShapeOrSchema } from './shapes/shape.js';

export interface ParseOptions {
  /** The longest input, in UTF-16 code units or in bytes. The default is 2 ** 27; `Infinity` lifts the limit. */
  maxLength?: number | undefined;
}

type Input = string | ArrayBuffer | ArrayBufferView;

function checkLength(input: Input, { maxLength = 2 ** 27 }: ParseOptions): void {
  if (typeof maxLength !== 'number' || !(maxLength >= 0)) {
    throw new TypeError(`parse: maxLength must be a number from 0 up, not ${show(maxLength)}`);
  }
  const [length, unit] = typeof input === 'string' ? [input.length, 'characters'] : [input?.byteLength, 'bytes'];
  if (length > maxLength) {
    throw errorAt(
      '',
      0,
      [],
      `the input is too long: it has ${length} ${unit}, and the maxLength option is ${maxLength}`,
    );
  }
}

/**
 * Builds what `shape` describes from plain JSON, in the order of the text. Bytes may be UTF-8 or UTF-16. Any fault
 * in the input is a `ParseError`. O(n) time and memory, plus O(log n) for each item of a sorted shape. A number in
 * place of the options, such as the index that `map` passes to a callback, is ignored.
 */
export function parse<T>(
  input: string | ArrayBuffer | ArrayBufferView,
  shape: ShapeOrSchema<T>,
  options?: ParseOptions | number,
): T {
  const root = toShape('parse', shape);
  checkLength(input, isObject(options) ? options : {});
  const text = toText(input);
  try {
    return root.build(readJson(text, root), []);
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    // A second scan finds the place, so that good input need not carry a position for each value.
    throw errorAt(text, locate(text, error.path, error.inKey), error.path, error.problem, error.cause);
  }
}
