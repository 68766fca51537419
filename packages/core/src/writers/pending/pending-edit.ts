import { runBatch } from '../../engine/batch.js';
import { asOneCall } from '../../engine/calls.js';
import { assign, atomically, onRollback } from '../../engine/journal.js';
import { nameWrite } from '../../engine/write-name.js';
import type { StepOwner } from '../history/author.js';
import type { Patches, Step } from '../history/steps.js';
import type { Item } from '../tracking/item.js';
import type { LogEntry } from './log-entry.js';
import type { EntryOwner, Overlay } from './overlay.js';
import { type SettleTask, stepMoved, stepWritten } from './steps.js';

/** One optimistic edit: its entries in the logs of its items, and what else settling it has to do. */
export class PendingEdit implements EntryOwner {
  isPending = true;
  writes: [Overlay, LogEntry][] = [];
  settleTasks: SettleTask[] = [];
  /** The steps that it is counted in. */
  steps: readonly Step[] = [];

  own(overlay: Overlay, entry: LogEntry): void {
    this.writes.push([overlay, entry]);
    onRollback(() => this.writes.pop());
  }

  wrote(history: StepOwner, step: Step): void {
    if (this.steps.includes(step)) return;
    assign(this, 'steps', [...this.steps, step]);
    this.whenSettled(stepWritten(history, step));
  }

  moved(history: StepOwner, step: Step, patches: Patches, backward: boolean): void {
    this.whenSettled(stepMoved(history, step, patches, backward));
  }

  whenSettled(task: SettleTask): void {
    this.settleTasks.push(task);
    onRollback(() => this.settleTasks.pop());
  }

  settle(operation: 'confirm' | 'revert'): void {
    if (!this.isPending) return;
    const reverts = operation === 'revert';
    const body = (): void => {
      const { settleTasks } = this;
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
      for (const field of ['writes', 'settleTasks', 'steps'] as const) assign(this as PendingEdit, field, []);
      for (const [overlay, items] of itemsIn) overlay.finish(items, reverts);
      for (let at = settleTasks.length - 1; at >= 0; at--) settleTasks[at](reverts);
    };
    runBatch(operation, undefined, () => asOneCall(body), reverts ? 'revert' : undefined);
  }
}
