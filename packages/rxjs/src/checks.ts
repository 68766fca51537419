import { createChecks } from '@sequenced/core/internal';

export const { check, checkSequence } = createChecks(
  (value) => `got ${Object.prototype.toString.call(value).slice('[object '.length, -1)}`,
);
