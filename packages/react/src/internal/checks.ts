import { createChecks } from '@sequenced/core/internal';

export const { check, checkSequence, checkFunction } = createChecks((value) => {
  // Objects are shown by kind, because the text of a collection lists all its items.
  const shown = Object(value) === value ? Object.prototype.toString.call(value) : String(value);
  return `but got ${typeof value === 'string' ? `"${shown}"` : shown}`;
});
