import { sameValueZero } from '../contracts/order.js';

export type Fields = Record<string, unknown>;

/** The deepest nesting that is compared, merged or stored. Stored data relies on it: never lower it. */
export const MAX_DEPTH = 512;

/** The next level of nesting. Data that contains itself ends here too. */
export function deeper(depth: number): number {
  if (depth > MAX_DEPTH) throw new RangeError(`a value contains itself, or is nested deeper than ${MAX_DEPTH} levels`);
  return depth + 1;
}

/** Classes are told by name, which also admits the objects of another realm, such as a test runner's. */
function classOf(value: object): string | undefined {
  return Object.getPrototypeOf(value)?.constructor?.name;
}

/** Also true without a prototype, and for the plain objects of another realm. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype || !prototype || (!Object.getPrototypeOf(prototype) && classOf(value) === 'Object')
  );
}

/** What two values of equal content have in common; nothing for a value that is compared by identity. */
export function contentKind(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return 'Array';
  if (isPlainObject(value)) return 'Object';
  if (value instanceof Date) return 'Date';
  if (ArrayBuffer.isView(value)) return (value as Uint8Array)[Symbol.toStringTag];
  return ['Set', 'Map', 'ArrayBuffer'].find((name) => name === classOf(value));
}

function bytesOf(value: ArrayBuffer | ArrayBufferView): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
}

function sameElements(a: ArrayLike<unknown>, b: ArrayLike<unknown>, depth: number): boolean {
  let at = 0;
  if (a.length === b.length) while (at < a.length && sameAtDepth(a[at], b[at], depth)) at++;
  return at === a.length && at === b.length;
}

function sameFields(a: Fields, b: Fields, depth: number): boolean {
  let count = 0;
  for (const name in a) {
    const value = a[name];
    count++;
    if (value === b[name] && value !== undefined) continue;
    if (!Object.hasOwn(b, name) || !sameAtDepth(value, b[name], depth)) return false;
  }
  for (const _ in b) count--;
  return count === 0;
}

/** Compares sets or maps in any order. Keys that the other lacks are searched by content. */
function sameEntries(a: Map<unknown, unknown>, b: Map<unknown, unknown>, depth: number): boolean {
  const unpaired = [...b.entries()].filter(([key]) => !a.has(key));
  const isPaired = ([key, value]: [unknown, unknown]): boolean => {
    if (b.has(key)) return !b.get || sameAtDepth(value, b.get(key), depth);
    const at = unpaired.findIndex((other) => sameElements([key, value], other, depth));
    return at >= 0 && !!unpaired.splice(at, 1);
  };
  return a.size === b.size && [...a.entries()].every(isPaired);
}

function sameAtDepth(a: unknown, b: unknown, depth: number): boolean {
  if (sameValueZero(a, b)) return true;
  const kind = contentKind(a);
  if (!kind || kind !== contentKind(b)) return false;
  const inner = deeper(depth);
  if (kind === 'Object') return sameFields(a as Fields, b as Fields, inner);
  if (kind === 'Array') return sameElements(a as [], b as [], inner);
  if (kind === 'Date') return Object.is(+(a as Date), +(b as Date));
  if (kind === 'Set' || kind === 'Map') return sameEntries(a as Map<0, 0>, b as Map<0, 0>, inner);
  return sameElements(bytesOf(a as ArrayBuffer), bytesOf(b as ArrayBuffer), inner);
}

/**
 * For adapter authors. Whether two values are equal: plain objects, arrays, dates, native sets and maps (in any order),
 * typed arrays and `ArrayBuffer`s by content, and all else by identity. A `RangeError` if that takes more than 512
 * levels, as with two values that contain themselves. O(their size).
 */
export function sameContent(a: unknown, b: unknown): boolean {
  return sameAtDepth(a, b, 0);
}
