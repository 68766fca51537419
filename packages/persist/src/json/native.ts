import { BACKSLASH, QUOTE } from './strings.js';
import { isObject } from './values.js';

// `JSON.parse` is several times faster than the reader. But it hides duplicate keys and numbers that change, takes any
// depth, may spend kilobytes on an integer key, and does not say where a fault is. So it gets only objects without those.

const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** Where the object ends. Without a value, how far the text was looked at before it was left to the reader. */
export interface Attempt {
  readonly end: number;
  readonly value?: object | undefined;
}

function mayStartInteger(code: number): boolean {
  return (code >= 0x31 && code <= 0x39) || code === BACKSLASH;
}

/** The number of keys at all depths, or `NaN` if a number may have changed. */
function countKeys(value: unknown): number {
  if (!isObject(value)) return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? Number.NaN : 0;
  const members = Array.isArray(value) ? value : Object.values(value);
  let count = members === value ? 0 : members.length;
  for (let index = 0; index < members.length; index++) count += countKeys(members[index]);
  return count;
}

function parseChecked(text: string, keys: number): object | undefined {
  try {
    const value: object = JSON.parse(text);
    return countKeys(value) === keys ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Tries `JSON.parse` on the object that opens at `start`, which may be `levels` deep. O(its length). */
export function readNatively(text: string, start: number, levels: number): Attempt {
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
      if (mayStartInteger(text.charCodeAt(stringStart))) return { end: at };
      keys++;
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (++depth > levels) return { end: at };
    } else if ((code === CLOSE_BRACE || code === CLOSE_BRACKET) && --depth === 0) {
      return { end: at + 1, value: parseChecked(text.slice(start, at + 1), keys) };
    }
  }
  return { end: text.length };
}
