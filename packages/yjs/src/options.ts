import type { SequencedCollection, SequencedMap } from '@sequenced/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { SharingError } from './sharing-error.js';

export type Shareable = SequencedCollection<unknown> | SequencedMap<unknown, unknown>;

/** What a schema checks: a map's value, or any other collection's item. */
type Checked<C> = C extends SequencedMap<infer _K, infer V> ? V : C extends Iterable<infer T> ? T : never;

export interface BindOptions<C = Record<string, Shareable>> {
  /** A synchronous Standard Schema for each name that has one. It checks items, or a map's values, both ways. */
  schemas?: { readonly [N in keyof C]?: StandardSchemaV1<unknown, Checked<C[N]>> | undefined } | undefined;
  /** Hears of every problem with data, possibly before `bind` returns. The default is `console.error`. */
  onError?: ((error: SharingError) => void) | undefined;
}
