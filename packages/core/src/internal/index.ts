// What the other Sequenced packages share. It is no public API, and uses only core's public one.

export { type Checks, createChecks } from './checks.js';
export { asBeforeLoading, beforeLoading } from './hydration.js';
export { hasItem, isBuiltIn, isKeyed, sameItems } from './reads.js';
