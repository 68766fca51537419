import { show } from '../contracts/checks.js';
import { UnsupportedOperationError } from '../contracts/errors.js';
import { nameWrite } from '../engine/write-name.js';
import type { Source } from '../graph/source.js';
import type { Writable } from '../stores/store.js';

// Symbols keep the internals clear of a subclass's own names, and readable through a proxy such as `tracked`.
export const SOURCE: unique symbol = Symbol();
export const KIND: unique symbol = Symbol();
/** The method that puts the same public interface in front of another source. */
export const WRAP: unique symbol = Symbol();

export type Kind = 'collection' | 'list' | 'set' | 'map';

export interface Branded<T> {
  readonly [SOURCE]: Source<T>;
  readonly [KIND]: Kind;
  [WRAP](source: Source<T>): unknown;
}

export function kindOf(value: unknown): Kind | undefined {
  return (value as Partial<Branded<unknown>> | undefined)?.[KIND];
}

/** Requires one of this package's own collections or views. */
export function branded<T>(operation: string, value: Iterable<T>): Branded<T> {
  if (!kindOf(value)) throw new TypeError(`${operation}: ${show(value)} is not a sequenced collection or map`);
  return value as unknown as Branded<T>;
}

/** The source behind a collection, ready to be read: from `start` to `end`, if the caller knows. */
export function fresh<T>(collection: Branded<T>, start?: number, end?: number): Source<T> {
  const source = collection[SOURCE];
  source.refresh(undefined, start, end);
  return source;
}

/** The source behind a collection, ready to be written. */
export function writable<T>(collection: Branded<T>, operation: string): Writable<T> {
  if (collection[SOURCE].readOnly) throw new UnsupportedOperationError(`${operation}: the collection is read-only`);
  const source = fresh(collection) as Writable<T>;
  nameWrite(operation);
  return source;
}

/** Refuses a write that this kind of collection does not have. */
export function refuse<T>(collection: Branded<T>, operation: string, value: unknown, reason: string): never {
  writable(collection, operation);
  throw new UnsupportedOperationError(`${operation}: cannot take ${show(value)}, because ${reason}`);
}
