import { runBatch } from '../../engine/batch.js';
import { asOneCall } from '../../engine/calls.js';
import { assign, atomically, onRollback } from '../../engine/journal.js';
import { nameWrite } from '../../engine/write-name.js';
import type { StepOwner } from '../history/author.js';
import type { Patches, Step } from '../history/steps.js';
import type { Item } from '../tracking/item.js';
import type { LogEntry } from './log-entry.js';
import type { EntryOwner, Overlay } from './overlay.js';
import { stepMoved, stepWritten } from './steps.js';

/** One optimistic edit: its entries in the logs of its items, and what else a revert has to do. */
export class PendingEdit implements EntryOwner {
  isPending = true;
  writes: [Overlay, LogEntry][] = [];
  afterRevert: (() => void)[] = [];
  /** The steps that it is counted in. */
  steps: readonly Step[] = [];

  own(overlay: Overlay, entry: LogEntry): void {
    this.writes.push([overlay, entry]);
    onRollback(() => this.writes.pop());
  }

  wrote(history: StepOwner, step: Step): void {
    if (this.steps.includes(step)) return;
    assign(this, 'steps', [...this.steps, step]);
    this.whenReverted(stepWritten(history, step));
  }

  moved(history: StepOwner, step: Step, patches: Patches, backward: boolean): void {
    this.whenReverted(stepMoved(history, step, patches, backward));
  }

  whenReverted(task: () => void): void {
    this.afterRevert.push(task);
    onRollback(() => this.afterRevert.pop());
  }

  settle(operation: 'confirm' | 'revert'): void {
    if (!this.isPending) return;
    const reverts = operation === 'revert';
    const body = (): void => {
      const { afterRevert } = this;
      // Another document has ended the other entries.
      const writes = this.writes.filter(([, entry]) => entry.status === 'pending').reverse();
      const itemsIn = new Map<Overlay, Set<Item>>();
      for (const [overlay, { after }] of writes)
        itemsIn.set(overlay, (itemsIn.get(overlay) ?? new Set<Item>()).add(after.item));
      nameWrite(operation);
      if (reverts) for (const { tracker } of itemsIn.keys()) tracker.store.gate.guard();
      const settleEntries = (): void => {
        for (const [overlay, entry] of writes) overlay.settle(entry, reverts);
      };
      // Working later writes in again compares values, which may throw.
      if (writes.some(([, entry]) => entry.next || entry.heldBack)) atomically(settleEntries);
      else settleEntries();
      assign(this, 'isPending', false);
      for (const field of ['writes', 'afterRevert', 'steps'] as const) assign(this as PendingEdit, field, []);
      for (const [overlay, items] of itemsIn) overlay.finish(items, reverts);
      if (reverts) for (let at = afterRevert.length - 1; at >= 0; at--) afterRevert[at]();
    };
    runBatch(operation, undefined, () => asOneCall(body), reverts ? 'revert' : undefined);
  }
}
