import { isSequence } from '../index.js';

export interface Checks {
  /** Throws a `TypeError` that names the operation, what it expects and what it got, unless `fits`. */
  check(operation: string, fits: boolean, expected: string, value: unknown): void;
  checkSequence(operation: string, value: unknown): void;
  checkFunction(operation: string, value: unknown): void;
}

/** Checks that refuse a wrong argument where it is passed. `got` words the end of the message. */
export function createChecks(got: (value: unknown) => string): Checks {
  const check: Checks['check'] = (operation, fits, expected, value) => {
    if (!fits) throw new TypeError(`${operation}: expected ${expected}, ${got(value)}`);
  };
  return {
    check,
    checkSequence: (operation, value) => check(operation, isSequence(value), 'a Sequence', value),
    checkFunction: (operation, value) => check(operation, typeof value === 'function', 'a function', value),
  };
}
