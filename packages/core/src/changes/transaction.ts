import type { BatchOptions } from '../contracts/change.js';
import { callSynchronous, runBatch } from './batch.js';
import { engine, type Savepoint, settleViews } from './engine.js';

/**
 * A rollback is a run of ordinary edits, so views follow it as they follow any other. Only afterwards do the marks
 * take the edits and their inverses out of the listeners' queues again.
 */
function rollBack(savepoint: Savepoint): void {
  engine.depth++;
  engine.rollingBack = true;
  try {
    while (savepoint.undo.length > 0) (savepoint.undo.pop() as () => void)();
    engine.rollingBack = false;
    engine.restoring = savepoint;
    settleViews();
    for (const mark of savepoint.marks.values()) mark.restore(savepoint);
  } finally {
    engine.rollingBack = false;
    engine.restoring = undefined;
    engine.depth--;
  }
}

function handOver(inner: Savepoint, outer: Savepoint): void {
  for (const undo of inner.undo) outer.undo.push(undo);
  for (const [owner, mark] of inner.marks) if (!outer.marks.has(owner)) outer.marks.set(owner, mark);
}

/**
 * A `batch` that, when `body` throws, restores every collection and view, notifies nobody and rethrows. It nests.
 * A listener that joined half-way has seen the edits, so it hears of their reversal. A rollback costs what they did.
 */
export function transaction<R>(body: () => R, options?: BatchOptions): R {
  return runBatch('transaction', options, () => {
    settleViews();
    const outer = engine.savepoint;
    const errorCount = engine.errors.length;
    const savepoint: Savepoint = { clock: engine.clock, undo: [], marks: new Map() };
    engine.savepoint = savepoint;
    engine.pass.valid = false;
    engine.pass = { valid: true };
    try {
      return callSynchronous('transaction', body);
    } catch (error) {
      rollBack(savepoint);
      // What views threw about the undone edits no longer matters.
      engine.errors.length = errorCount;
      throw error;
    } finally {
      engine.savepoint = outer;
      if (outer) handOver(savepoint, outer);
    }
  });
}
