import type { BatchOptions } from '../contracts/change.js';
import { checkFunction, optionsOf } from '../contracts/checks.js';
import { asOneCall, engine } from './engine.js';

function refuseAsync(operation: string): never {
  throw new TypeError(`${operation}: the function is async, and edits after an await would escape; await first`);
}

/** Calls a batch's function. One that is declared async is refused before it can edit anything. */
export function callSynchronous<R>(operation: string, body: () => R): R {
  checkFunction(operation, body);
  if (Object.prototype.toString.call(body) === '[object AsyncFunction]') refuseAsync(operation);
  const result = body();
  if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') refuseAsync(operation);
  return result;
}

/** Runs `body` as a user's batch, inside the wrappers of `wrapBatches`. */
export function runBatch<R>(operation: string, options: BatchOptions | undefined, body: () => R): R {
  const { label, undoable = true } = optionsOf(operation, options);
  const scoped = (): R => {
    const { label: outerLabel, undoable: outerUndoable } = engine;
    engine.label ??= label;
    engine.undoable &&= undoable;
    engine.batches++;
    try {
      return body();
    } finally {
      engine.batches--;
      engine.label = outerLabel;
      engine.undoable = outerUndoable;
    }
  };
  if (!engine.around || engine.depth > 0) return asOneCall(scoped);
  let result: R | undefined;
  engine.around(() => {
    result = asOneCall(scoped);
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
