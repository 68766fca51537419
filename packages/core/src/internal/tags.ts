import { isPlainObject } from '../changes/content.js';

// Stored data writes a value that JSON lacks as `{"$": tag, "value": payload}`. Tags and payloads are a stored format:
// add to them, and never change one. Each package walks its values itself, with its own messages and count of depth.

const NUMBERS = /^(NaN|-?Infinity|-0)$/;
const BYTES =
  /^((Int|Uint)(8|16|32)Array|Uint8ClampedArray|Float(16|32|64)Array|Big(Int|Uint)64Array|DataView|ArrayBuffer)$/;
/** How many bytes are passed to one call as arguments. */
const BLOCK = 8192;

/** What `untag` gives for a tag that is unknown, or does not fit its payload. */
export const BAD_TAG: unique symbol = Symbol();

/** Whether JSON holds `value` exactly, and it has no parts. O(1). */
export function isJsonScalar(value: unknown): value is string | number | boolean | null {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return value === null || typeof value === 'string' || typeof value === 'boolean';
}

/** Whether `tag` is that of a typed array, `DataView` or `ArrayBuffer`, which the first releases cannot read. O(1). */
export function isBytesTag(tag: string): boolean {
  return BYTES.test(tag);
}

/** The tag that `value` is stored under. JSON's own values have none, nor has a subclass or any other instance. O(1). */
export function tagOf(value: unknown): string | undefined {
  if (isJsonScalar(value) || typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object') return typeof value;
  const prototype = Object.getPrototypeOf(value);
  if (!prototype) return 'dictionary';
  if (isPlainObject(value)) return Object.hasOwn(value, '$') ? 'object' : undefined;
  // Names, unlike `instanceof`, also tell the built-ins of another realm.
  const name = Object.prototype.toString.call(value).slice(8, -1);
  const isTagged = name === 'Date' || name === 'Set' || name === 'Map' || isBytesTag(name);
  return isTagged && prototype.constructor?.name === name ? name : undefined;
}

/**
 * What is stored beside the `tag` of `value`: a scalar, or else an array or plain object whose members the caller has yet
 * to tag. Bytes become base64, in little-endian order as on every platform. O(its members or bytes).
 */
export function payloadOf(tag: string, value: unknown): unknown {
  if (tag === 'undefined') return null;
  if (typeof value !== 'object') return Object.is(value, -0) ? '-0' : String(value);
  if (tag === 'Date') return (value as Date).toJSON();
  if (tag === 'Set' || tag === 'Map') return [...(value as Iterable<unknown>)];
  return isBytesTag(tag) ? toBase64(value as ArrayBuffer | ArrayBufferView) : value;
}

/** The value again, from a payload whose members are untagged already, and which this takes over. Or `BAD_TAG`. O(as above). */
export function untag(tag: unknown, payload: unknown): unknown {
  if (payload === null) {
    if (tag === 'undefined') return undefined;
    if (tag === 'Date') return new Date(Number.NaN);
  } else if (typeof payload === 'string') {
    if (tag === 'number' && NUMBERS.test(payload)) return Number(payload);
    if (tag === 'bigint' && /^-?\d+$/.test(payload)) return BigInt(payload);
    if (tag === 'Date' && new Date(payload).toJSON() === payload) return new Date(payload);
    if (typeof tag === 'string' && isBytesTag(tag)) return fromBase64(tag, payload);
  } else if (Array.isArray(payload)) {
    if (tag === 'Set') return new Set(payload);
    if (tag === 'Map' && payload.every((pair) => Array.isArray(pair) && pair.length === 2)) return new Map(payload);
  } else if (isPlainObject(payload)) {
    if (tag === 'object') return payload;
    if (tag === 'dictionary') return Object.setPrototypeOf(payload, null);
  }
  return BAD_TAG;
}

function toBase64(value: ArrayBuffer | ArrayBufferView): string {
  const bytes = ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
  let binary = '';
  for (let at = 0; at < bytes.length; at += BLOCK) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BLOCK));
  }
  return btoa(binary);
}

function fromBase64(tag: string, text: string): unknown {
  try {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return tag === 'ArrayBuffer' ? bytes.buffer : Reflect.construct(Reflect.get(globalThis, tag), [bytes.buffer]);
  } catch {
    // The text is no base64, its length fits no whole number of elements, or this engine lacks the class.
    return BAD_TAG;
  }
}
