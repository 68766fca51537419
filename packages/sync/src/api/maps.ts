import type { SequencedMap } from '@sequenced/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';

export type Key = string | number;

/** The connected maps by name, as in `{ issues: typeof issues }`. The other types take this as their parameter. */
export type Collections = Record<string, SequencedMap<Key, object>>;

export type KeyOf<M> = M extends Iterable<readonly [infer K, unknown]> ? K : never;
export type RowOf<M> = M extends Iterable<readonly [unknown, infer R]> ? R : never;
type FieldOf<R> = R extends unknown ? keyof R & string : never;

/** A `LinkedHashMap` or `TreeMap` of plain rows, and what `connect` must know of them. */
export interface CollectionSettings<M, Name = string> {
  collection: M;
  /** The field that holds a row's key, a string or a number. The default is `'id'`. */
  key?: FieldOf<RowOf<NoInfer<M>>> | undefined;
  /**
   * A field that rises with each write. A row never replaces one of a higher revision. In a reply with `within: true`,
   * a row of the same revision counts as unchanged.
   */
  revision?: FieldOf<RowOf<NoInfer<M>>> | undefined;
  /** The fields that hold a key of a connected collection, each with that collection's name. */
  references?: { [Field in FieldOf<RowOf<NoInfer<M>>>]?: NoInfer<Name> } | undefined;
  /** Whether the order of this linked map is the server's too. Otherwise moves stay here, and new rows go last. */
  ordered?: boolean | undefined;
  /** A row from the server that fails it is left out. It must be synchronous, and accept its own output. */
  schema?: StandardSchemaV1<unknown, RowOf<NoInfer<M>>> | undefined;
}
