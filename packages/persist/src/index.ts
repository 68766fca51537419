export { ParseError } from './json/parse-error.js';
export { stringify } from './json/stringify.js';
export { type ParseOptions, parse } from './parse.js';
export { shape } from './shapes/builders.js';
export type { InferShape, Shape, ShapeOrSchema } from './shapes/shape.js';
export type { PersistOptions, PersistStorage } from './storage/options.js';
export { type Persistence, persist } from './storage/persist.js';
export type { PersistError, PersistErrorCode } from './storage/persist-error.js';
