import type { Collections, KeyOf, RowOf } from './maps.js';

type ChangeOf<Name, K, R> = { readonly collection: Name; readonly key: K } & (
  | { readonly type: 'insert'; readonly row: R; readonly after?: K | null }
  | { readonly type: 'update'; readonly fields: Partial<R>; readonly row: R; readonly previous: R }
  | { readonly type: 'delete'; readonly previous: R }
  | { readonly type: 'move'; readonly after: K | null }
);

/**
 * The net change of one row. `fields` has the top-level fields that changed, a removed one as `undefined`. Only an
 * ordered collection has moves and `after`: the key before the row, or `null` for the first place.
 */
export type RowChange<C = Collections> = {
  [Name in keyof C & string]: ChangeOf<Name, KeyOf<C[Name]>, RowOf<C[Name]>>;
}[keyof C & string];

/** What one outermost call or batch did to the connected rows. It is plain data: do not modify it. */
export interface Mutation<C = Collections> {
  /** The same on every try and in every tab. It is never sent with two different contents. */
  readonly id: string;
  /** To be applied in order. */
  readonly changes: readonly RowChange<C>[];
  /** The label of its batch. */
  readonly label?: string;
  /** Absent for an ordinary edit. */
  readonly origin?: 'undo' | 'redo' | 'revert';
  /** What `mutate` attached. */
  readonly intent?: unknown;
}

/** A mutation that the server has not answered. The object is replaced when anything in it changes. */
export interface OutboxEntry<C = Collections> {
  readonly mutation: Mutation<C>;
  readonly state: 'waiting' | 'sending' | 'failed';
  /** If `failed`, what `send` threw. In the other tabs it is an `Error` with the same message. */
  readonly error?: unknown;
}
