import type { BatchOptions, ChangeOrigin } from '../contracts/change.js';

/** The open batches, innermost first. Features such as history read their own options from it. */
export interface Scope {
  readonly origin: ChangeOrigin | undefined;
  readonly options?: BatchOptions;
  readonly outer?: Scope;
}

const ORDINARY: Scope = { origin: undefined };
const EXTERNAL: Scope = { origin: 'external' };

export let scope = ORDINARY;

/** The scope, outside any batch, of those who hear of an edit of this origin. */
export function scopeAfter(origin: ChangeOrigin | undefined): Scope {
  return origin === 'external' ? EXTERNAL : ORDINARY;
}

export function inScope<R>(inner: Scope, body: () => R): R {
  const outer = scope;
  scope = inner;
  try {
    return body();
  } finally {
    scope = outer;
  }
}
