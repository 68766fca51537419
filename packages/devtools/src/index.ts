export { type InspectOptions, inspect } from './inspect.js';
export type { Inspectable } from './parts.js';
