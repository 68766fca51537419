import type { BatchOptions } from '../contracts/change.js';
import { callSynchronous, runBatch } from './batch.js';
import { asOneCall, settleViews } from './calls.js';
import { rollBack, type Savepoint, underSavepoint } from './journal.js';
import { saveReports } from './reports.js';

/** Runs `body` inside an open call, and rolls it back if it throws. */
export function allOrNothing<R>(body: () => R, onEdit?: Savepoint['onEdit']): R {
  settleViews();
  const dropReports = saveReports();
  return underSavepoint(() => {
    try {
      return body();
    } catch (error) {
      // A call of its own, so that adapters hear of the rollback once it is whole.
      asOneCall(() => rollBack(settleViews));
      // What views threw about the undone edits no longer matters.
      dropReports();
      throw error;
    }
  }, onEdit);
}

/**
 * A `batch` that, when `body` throws, restores every collection and view, notifies nobody and rethrows. It nests.
 * A listener that joined half-way has seen the edits, so it hears of their reversal. A rollback costs what they did.
 */
export function transaction<R>(body: () => R, options?: BatchOptions): R {
  return runBatch('transaction', options, () => allOrNothing(() => callSynchronous('transaction', body)));
}
