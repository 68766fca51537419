import { isSequence } from '@sequenced/core';

export function checkSequence(operation: string, value: unknown): void {
  if (!isSequence(value)) throw new TypeError(`${operation}: expected a Sequence, got ${typeof value}`);
}
