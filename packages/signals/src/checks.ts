import { createChecks } from '@sequenced/core/internal';

export const { check, checkSequence } = createChecks((value) => `got ${typeof value}`);
