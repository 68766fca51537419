import { isPlainObject } from '@sequenced/core/internal';

export type PlainObject = Record<string, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function className(value: object): string {
  return Object.getPrototypeOf(value)?.constructor?.name ?? '';
}

/** A safe integer from 0 up. */
export function isWhole(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function isPair(value: unknown): value is [unknown, unknown] {
  return Array.isArray(value) && value.length === 2;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

export function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return isObject(value) && typeof (value as PlainObject).toJSON === 'function';
}

const FAR_INDEX = 2 ** 31;

/** V8 gives `{"1000": 1}` an array of 12 kB. Once an object has had a far index, it keeps a small table instead. */
function keepSparse(object: PlainObject): void {
  if (FAR_INDEX in object) return;
  object[FAR_INDEX] = undefined;
  delete object[FAR_INDEX];
}

/** Adds a property. Assignment would run the setter of `__proto__`, and fail on a name of a frozen prototype. */
export function setOwn(object: PlainObject, key: string, value: unknown): void {
  if (key[0] >= '1' && key[0] <= '9') keepSparse(object);
  if (key in object)
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  else object[key] = value;
}

export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** A few words for a value in a message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `the bigint ${value}`;
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (!isObject(value)) return String(value);
  if (isPlainObject(value)) return 'an object';
  return className(value) === 'Array' ? 'an array' : `an instance of ${className(value) || 'a class'}`;
}

export function messageOf(error: unknown): string {
  const { message, name } = (error ?? {}) as Partial<Error>;
  // Chromium's `QuotaExceededError` has no message.
  return typeof message === 'string' ? message || String(name) : show(error);
}
