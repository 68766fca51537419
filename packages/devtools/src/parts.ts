import { type History, isSequence, type Sequence } from '@sequenced/core';

export interface OutboxEntry {
  readonly mutation: {
    readonly id: string;
    readonly changes: readonly { readonly type: string; readonly collection: string; readonly key: unknown }[];
    readonly label?: string;
    readonly origin?: string;
    readonly intent?: unknown;
  };
  readonly state: string;
  readonly error?: unknown;
}

/** The members of a connection that the inspector uses, so that it needs no `@sequenced/sync`. */
export interface Connection {
  readonly outbox: Sequence<OutboxEntry>;
  retry(): void;
  discard(id: string): boolean;
}

/** A collection or view, what `createHistory` gives, or what `connect` gives. */
export type Inspectable = Sequence<unknown> | History | Connection;

export type Named<T> = readonly [name: string, part: T];

export interface Parts {
  readonly sequences: Named<Sequence<unknown>>[];
  readonly histories: Named<History>[];
  readonly connections: Named<Connection>[];
}

function hasMembers(value: unknown, sequences: string[], functions: string[]): boolean {
  const members: Record<string, unknown> = Object(value);
  return (
    sequences.every((name) => isSequence(members[name])) &&
    functions.every((name) => typeof members[name] === 'function')
  );
}

const isHistory = (value: unknown): value is History => hasMembers(value, ['past', 'future'], ['undo', 'redo']);
const isConnection = (value: unknown): value is Connection => hasMembers(value, ['outbox'], ['retry', 'discard']);
const isPart = (value: unknown): boolean => isSequence(value) || isHistory(value) || isConnection(value);

function typeOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Map || value instanceof Set) return `a native ${value[Symbol.toStringTag]}`;
  return typeof value === 'object' ? 'another object' : `a ${typeof value}`;
}

/** Sorts the argument of `inspect` by kind. Anything that it cannot show is a `TypeError`. */
export function sortParts(given: unknown): Parts {
  if (typeof given !== 'object' || given === null || Symbol.iterator in given || isPart(given)) {
    const got = isPart(given) ? 'a part without a name' : typeOf(given);
    throw new TypeError(`inspect: expected an object of named parts, such as { issues, history }, but got ${got}`);
  }
  const parts: Parts = { sequences: [], histories: [], connections: [] };
  for (const [name, part] of Object.entries<unknown>({ ...given })) {
    if (isSequence(part)) parts.sequences.push([name, part]);
    else if (isHistory(part)) parts.histories.push([name, part]);
    else if (isConnection(part)) parts.connections.push([name, part]);
    else {
      const expected = 'a collection, a view with items, a history or a connection';
      throw new TypeError(`inspect: "${name}" must be ${expected}, but is ${typeOf(part)}`);
    }
  }
  return parts;
}
