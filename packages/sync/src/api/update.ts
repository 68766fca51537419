import type { Collections, KeyOf, RowOf } from './maps.js';

/** What the server says of one collection. */
export interface CollectionUpdate<K, R> {
  /** Whole rows, to add or replace. A row with equal content keeps its object, and reports nothing. */
  readonly rows?: readonly R[] | undefined;
  /** The keys of rows that are gone. */
  readonly removed?: readonly K[] | undefined;
  /** Applied first. The row keeps its place and its undo steps, and waiting mutations and `references` follow. */
  readonly renamed?: readonly (readonly [temporary: K, real: K])[] | undefined;
  /** If ordered: each row with the key that is now before it, or `null` for the first place. */
  readonly moved?: readonly (readonly [key: K, after: K | null])[] | undefined;
  /**
   * The part of the collection that `rows` is all of: `true` for the whole, or a test of a row. Other server rows in it
   * go, and if ordered, it takes the order of `rows`. An answer of `send` cannot have it.
   */
  readonly within?: boolean | ((row: R) => boolean) | undefined;
}

/** The one form of answers, pushes and replies: what the server says, by the name of the collection. */
export type Update<C = Collections> = {
  readonly [Name in keyof C]?: CollectionUpdate<KeyOf<C[Name]>, RowOf<C[Name]>> | undefined;
};

/**
 * Refuses the names and members that an `Update` lacks. TypeScript looks for none in what a callback returns. A computed
 * name has the type `string`, and passes.
 */
export type Exact<U, C> = {
  readonly [Name in keyof U]: Name extends keyof C | (string extends Name ? Name : never)
    ? { readonly [Member in keyof U[Name]]: Member extends keyof CollectionUpdate<0, 0> ? unknown : never } | undefined
    : never;
};
