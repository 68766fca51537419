import { toText } from './json/bytes.js';
import { locate } from './json/locate.js';
import { errorAt } from './json/parse-error.js';
import { readJson } from './json/read.js';
import { Mismatch } from './shapes/mismatch.js';
import { toShape } from './shapes/schema.js';
import type { ShapeOrSchema } from './shapes/shape.js';

/**
 * Builds what `shape` describes from plain JSON, in the order of the text. Bytes may be UTF-8 or UTF-16. Any fault
 * in the input is a `ParseError`. O(n) time and memory, plus O(log n) for each item of a sorted shape.
 */
export function parse<T>(input: string | ArrayBuffer | ArrayBufferView, shape: ShapeOrSchema<T>): T {
  const root = toShape('parse', shape);
  const text = toText(input);
  try {
    return root.build(readJson(text, root), []);
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    // A second scan finds the place, so that good input need not carry a position for each value.
    throw errorAt(text, locate(text, error.path, error.inKey), error.path, error.problem, error.cause);
  }
}
