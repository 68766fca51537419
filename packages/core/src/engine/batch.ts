import type { BatchOptions, ChangeOrigin } from '../contracts/change.js';
import { checkFunction, optionsOf } from '../contracts/checks.js';
import { IllegalStateError } from '../contracts/errors.js';
import { asOneCall, callHooks, openCalls } from './calls.js';
import { innerScope, inScope, scope, scopeAfter } from './scope.js';

function refuseAsync(operation: string): never {
  throw new TypeError(`${operation}: the function is async, and edits after an await would escape; await first`);
}

/** Calls a batch's function. One that is declared async is refused before it can edit anything. */
export function callSynchronous<R>(operation: string, body: () => R): R {
  checkFunction(operation, body);
  if ((body as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction') refuseAsync(operation);
  const result = body();
  if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') refuseAsync(operation);
  return result;
}

/** Runs `body` as a user's batch, inside the wrappers of `wrapBatches`. The outermost origin wins. */
export function runBatch<R>(
  operation: string,
  given: BatchOptions | undefined,
  body: () => R,
  origin?: ChangeOrigin,
): R {
  const options = optionsOf(operation, given);
  if (options.external && scope.origin !== 'external') {
    if (openCalls > 0) throw new IllegalStateError(`${operation}: an external batch cannot be part of this user's own`);
    // Around the wrappers too, since a framework's effects hear of the edits as those end.
    return inScope(scopeAfter({ origin: 'external' }), () => runBatch(operation, options, body));
  }
  const inner = innerScope(options, origin);
  const run = (): R => asOneCall(() => inScope(inner, body));
  if (!callHooks.wrap || openCalls > 0) return run();
  let result: R | undefined;
  callHooks.wrap(() => {
    result = run();
  }, false);
  return result as R;
}

/**
 * Runs `body` and then gives each listener one change set for all its edits. Reads inside see the writes. If `body`
 * throws, its edits stand and are delivered. Batches nest; an async `body` is a `TypeError`. O(1) beyond the edits.
 */
export function batch<R>(body: () => R, options?: BatchOptions): R {
  return runBatch('batch', options, () => callSynchronous('batch', body));
}
