import type { ChangeOrigin } from '../contracts/change.js';
import { asOneCall, beforeCallEnds, openCalls } from '../engine/calls.js';
import { checkRounds, markPending, Recipient } from '../engine/delivery.js';
import { scope } from '../engine/scope.js';
import { nameWrite } from '../engine/write-name.js';

/** What the open batches say together. Of origins, labels and merge keys the outermost wins. */
export interface BatchState {
  readonly origin?: ChangeOrigin | undefined;
  readonly label?: string | undefined;
  readonly mergeKey?: unknown;
  /** False inside any batch with `undoable: false`. */
  readonly undoable: boolean;
  readonly skipHistory?: boolean | undefined;
}

/** The state that an edit made now would have. The object never changes. O(1). */
export function currentBatch(): BatchState {
  return scope;
}

/** Whether an external batch may open now, which it may not inside this user's own. O(1). */
export function canWriteExternally(): boolean {
  return openCalls === 0 || scope.origin === 'external';
}

/** Throws where any write would be refused as a feedback loop, so that a caller leaves no step half done. O(1). */
export function checkCanWrite(operation: string): void {
  nameWrite(operation);
  checkRounds();
}

class Task extends Recipient<true> {
  constructor(readonly deliver: () => void) {
    super();
  }

  seal(): true {
    return true;
  }
}

/**
 * Runs `task` once, as a listener: at once, or when the batch or the round of delivery in progress ends, ahead of the
 * listeners of later edits. A rollback does not cancel it, and it may open an external batch. Its error reaches the
 * outermost writer. In a feedback loop this throws as a write does, and `task` does not run. O(1).
 */
export function afterBatch(task: () => void): void {
  checkRounds();
  asOneCall(() => markPending(new Task(() => task())));
}

/**
 * Runs `task` once, as the outermost call ends and still inside it: outside every transaction, before views and
 * listeners. What it writes joins that call's change sets, and leaves their origin alone. O(1).
 */
export function beforeListeners(task: () => void): void {
  asOneCall(() => beforeCallEnds(task));
}
