import { isPlainObject } from '@sequenced/core/internal';
import { isKey, type Row } from './row.js';

export function demand(holds: unknown, problem: string): asserts holds {
  if (!holds) throw new TypeError(problem);
}

/** Throws unless each member of `object` is `undefined`, or has a test in `tests` and passes it. */
export function checkMembers(subject: string, object: Row, tests: Record<string, (value: never) => unknown>): void {
  for (const [name, value] of Object.entries(object)) {
    const isKnown = Object.hasOwn(tests, name);
    demand(
      value === undefined || (isKnown && tests[name](value as never)),
      `${subject} has ${isKnown ? 'an invalid' : 'an unknown'} "${name}"`,
    );
  }
}

export const isString = (value: unknown): boolean => typeof value === 'string';
export const isFunction = (value: unknown): boolean => typeof value === 'function';

export function checkRow(name: string, key: unknown, row: unknown): asserts row is Row {
  demand(isPlainObject(row), `a row of "${name}" is no plain object`);
  demand(isKey(key), `a row of "${name}" has no key that is a string or a number`);
}
