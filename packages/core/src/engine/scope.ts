import type { BatchOptions, ChangeOrigin } from '../contracts/change.js';

/** What the open batches say together. Of origins, labels and merge keys the outermost wins. */
export interface Scope {
  readonly origin?: ChangeOrigin | undefined;
  readonly label?: string | undefined;
  readonly mergeKey?: unknown;
  /** False inside any batch with `undoable: false`. */
  readonly undoable: boolean;
  readonly skipHistory?: boolean | undefined;
  /** How many batches are open. */
  readonly depth: number;
}

const ORDINARY: Scope = { undoable: true, depth: 0 };
const EXTERNAL: Scope = { ...ORDINARY, origin: 'external' };

const SKIPPING: Scope = { ...ORDINARY, skipHistory: true };

export let scope = ORDINARY;

/** The scope of those who hear of an edit. If the edit made no undo step, what they write makes none either. */
export function scopeAfter({ origin, skipHistory }: Partial<Scope>): Scope {
  return origin === 'external' ? EXTERNAL : skipHistory ? SKIPPING : ORDINARY;
}

/** The scope of a batch that opens now. */
export function innerScope(options: BatchOptions, origin: ChangeOrigin | undefined): Scope {
  return {
    origin: scope.origin ?? origin,
    label: scope.label ?? options.label,
    mergeKey: scope.mergeKey ?? options.mergeKey,
    undoable: scope.undoable && options.undoable !== false,
    skipHistory: scope.skipHistory || options.skipHistory,
    depth: scope.depth + 1,
  };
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
