import { isPlainObject } from '@sequenced/core/internal';
import { isKey, type Row } from './row.js';

export function demand(holds: unknown, problem: string): asserts holds {
  if (!holds) throw new TypeError(problem);
}

/** The test of each member that an object may have. */
export type Tests<Context = void> = Record<string, (value: unknown, context: Context) => unknown>;

/** Words the first member of `object` that is not `undefined`, and has no test or fails it. */
export function problemIn<Context>(object: Row, tests: Tests<Context>, context: Context): string | undefined {
  for (const name in object) {
    if (object[name] === undefined) continue;
    if (!Object.hasOwn(tests, name)) return `has an unknown "${name}"`;
    if (!tests[name](object[name], context)) return `has an invalid "${name}"`;
  }
  return undefined;
}

export const isString = (value: unknown): boolean => typeof value === 'string';
export const isFunction = (value: unknown): boolean => typeof value === 'function';

export function checkRow(name: string, key: unknown, row: unknown): asserts row is Row {
  if (!isPlainObject(row)) throw new TypeError(`a row of "${name}" is no plain object`);
  if (!isKey(key)) throw new TypeError(`a row of "${name}" has no key that is a string or a number`);
}
