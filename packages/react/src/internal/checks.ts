import { isSequence } from '@sequenced/core';

/** Throws a `TypeError` that names the hook, what it expects and what it got, unless `valid`. */
export function check(hook: string, valid: boolean, expected: string, value: unknown): void {
  if (valid) return;
  // Objects are shown by kind, because the text of a collection lists all its items.
  const shown = Object(value) === value ? Object.prototype.toString.call(value) : String(value);
  throw new TypeError(`${hook}: expected ${expected}, but got ${typeof value === 'string' ? `"${shown}"` : shown}`);
}

export function checkSequence(hook: string, value: unknown): void {
  check(hook, isSequence(value), 'a Sequence', value);
}

export function checkFunction(hook: string, value: unknown): void {
  check(hook, typeof value === 'function', 'a function', value);
}
