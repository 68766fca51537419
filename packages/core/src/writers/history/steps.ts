import type { HistoryStep } from '../../contracts/history.js';
import { assign, onRollback } from '../../engine/journal.js';
import { Store } from '../../stores/store.js';
import { CountedTree } from '../../structures/counted-tree.js';
import type { Item, State } from '../tracking/item.js';
import type { Tracker } from '../tracking/tracker.js';
import type { Patch } from './patch.js';

export type Patches = Map<Tracker, Patch>;

export interface Step {
  /** The step as users see it. */
  readonly shown: { label: string | undefined };
  readonly mergeKey: unknown;
  /** Rises from step to step. */
  readonly serial: number;
  /** What undoing it, or after that redoing it, takes back. */
  patches: Patches;
  isListed: boolean;
  /** Whether it has edits that no revert can take back. */
  hasPlainEdits: boolean;
}

/** The stores that list steps. An optimistic edit that happens to change one does not own that change. */
export class StepList extends Store<HistoryStep> {}

/** The steps that can be undone, or redone, with the nearest last. */
export class StepStack {
  readonly steps: Step[] = [];
  /** The steps that users see. The last is always the one that would be carried out. */
  readonly listed = new StepList(new CountedTree());

  /** Adds a step, which is not listed yet. */
  insert(at: number, step: Step): void {
    this.steps.splice(at, 0, step);
    onRollback(() => this.steps.splice(at, 1));
  }

  remove(from: number, to = this.steps.length, evicted = false): void {
    if (from >= to) return;
    const index = this.#listedBefore(from);
    const gone = this.steps.splice(from, to - from);
    onRollback(() => {
      for (const step of gone.concat(this.steps.splice(from))) this.steps.push(step);
    });
    const listed = gone.filter((step) => step.isListed);
    for (const step of listed) assign(step, 'isListed', false);
    if (listed.length > 0) this.listed.remove(index, listed.length, evicted);
  }

  setListed(at: number, isListed: boolean): void {
    const step = this.steps[at];
    if (step.isListed === isListed) return;
    const index = this.#listedBefore(at);
    assign(step, 'isListed', isListed);
    if (isListed) this.listed.insert(index, [step.shown]);
    else this.listed.remove(index, 1);
  }

  /** The index of the nearest step that would change something, or -1. `changed` has all items that changed since `relist`. */
  findNext(changed?: readonly Item[]): number {
    const assumed = new Map<Item, State>();
    let suspects = changed;
    return this.steps.findLastIndex((step) => {
      // Only the steps in front of the last listed one were examined then.
      if (step.isListed) suspects = undefined;
      try {
        for (const patch of step.patches.values()) if (patch.hasEffect(assumed, suspects)) return true;
        return false;
      } catch {
        // A value cannot be compared. The step stays, so that its undo reports the error.
        return true;
      }
    });
  }

  /** Makes the next step the last listed one. */
  relist(changed?: readonly Item[]): void {
    if (this.steps.length === 0) return;
    const next = this.findNext(changed);
    for (let at = this.steps.length - 1; at >= next && at >= 0; at--) this.setListed(at, at === next);
  }

  #listedBefore(at: number): number {
    if (at === 0) return 0;
    // From the end, where nearly all changes are.
    let count = this.listed.size;
    for (let later = at; later < this.steps.length; later++) count -= +this.steps[later].isListed;
    return count;
  }
}
