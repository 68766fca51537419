import { MAX_DEPTH } from '@sequenced/core/internal';
import { placeOf } from './parse-error.js';
import { BACKSLASH, QUOTE } from './strings.js';
import { isObject, messageOf, quote } from './values.js';

// `JSON.parse` is several times faster than the reader. But it hides duplicate keys and numbers that change, takes any
// depth, may spend kilobytes on an integer key, and does not say where a fault is. So it gets only objects without those.

const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
const NUMBERS = /-?\d[\d.eE+-]*/g;

/** Where the object ends. Without a value, how far the text was looked at before it was left to the reader. */
export interface Attempt {
  readonly end: number;
  readonly value?: object | undefined;
}

function mayStartInteger(code: number): boolean {
  return (code >= 0x31 && code <= 0x39) || code === BACKSLASH;
}

export function isExact(number: number): boolean {
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER;
}

/** Says what is wrong with a number that is infinite, or an integer that loses digits. A fraction is rounded, as everywhere. */
export function problemOfNumber(literal: string): string | undefined {
  const number = Number(literal);
  const keepsDigits = (): boolean =>
    /[.eE]/.test(literal) || String(number) === literal || BigInt(number) === BigInt(literal);
  if (isExact(number) || (Number.isFinite(number) && keepsDigits())) return undefined;
  return `the number ${quote(literal)} would be read as ${number}; write it as a string`;
}

/** The number of keys at all depths, or `NaN` if a number is not `accepted`. */
function countKeys(value: unknown, accepted: (number: number) => boolean): number {
  if (!isObject(value)) return typeof value === 'number' && !accepted(value) ? Number.NaN : 0;
  const members = Array.isArray(value) ? value : Object.values(value);
  let count = members === value ? 0 : members.length;
  for (let index = 0; index < members.length; index++) count += countKeys(members[index], accepted);
  return count;
}

/** How far a scan got, and the number of keys if it reached the closing bracket. */
interface Outline {
  readonly end: number;
  readonly keys?: number;
}

/** Scans from the bracket at `start`. Stops beyond `levels` of nesting and, unless it `takesIntegerKeys`, at one of those. */
function outline(text: string, start: number, levels: number, takesIntegerKeys: boolean): Outline {
  let depth = 0;
  let keys = 0;
  let stringStart = start;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      stringStart = ++at;
      for (; at < text.length; at++) {
        const inner = text.charCodeAt(at);
        if (inner === QUOTE) break;
        if (inner === BACKSLASH) at++;
      }
    } else if (code === COLON) {
      if (!takesIntegerKeys && mayStartInteger(text.charCodeAt(stringStart))) return { end: at };
      keys++;
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (++depth > levels) return { end: at };
    } else if ((code === CLOSE_BRACE || code === CLOSE_BRACKET) && --depth === 0) return { end: at + 1, keys };
  }
  return { end: text.length };
}

/** Tries `JSON.parse` on the object that opens at `start`, which may be `levels` deep. O(its length). */
export function readNatively(text: string, start: number, levels: number): Attempt {
  const { end, keys } = outline(text, start, levels, false);
  try {
    const value = keys === undefined ? undefined : JSON.parse(text.slice(start, end));
    return countKeys(value, isExact) === keys ? { end, value } : { end };
  } catch {
    return { end };
  }
}

/** Reads a text that `persist` wrote, without the reader, which an app that only saves need not carry. O(n). */
export function readStoredJson(text: string): unknown {
  const { end, keys } = outline(text, 0, MAX_DEPTH, true);
  if (keys === undefined) {
    const { line, column } = placeOf(text, end);
    const problem =
      end < text.length ? `nesting is deeper than ${MAX_DEPTH} levels` : 'no object is complete at the end of the text';
    throw new SyntaxError(`${problem} (line ${line}, column ${column})`);
  }
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`it is no JSON (${messageOf(cause)})`, { cause });
  }
  if (countKeys(value, isExact) === keys) return value;
  const withoutStrings = text.replace(/\\./g, '').replace(/"[^"]*"/g, '');
  const problem = withoutStrings.match(NUMBERS)?.map(problemOfNumber).find(Boolean);
  if (problem || countKeys(value, () => true) !== keys) throw new SyntaxError(problem ?? 'it has a duplicate key');
  return value;
}
