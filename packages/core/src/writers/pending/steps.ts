import { assign, onRollback } from '../../engine/journal.js';
import type { StepOwner } from '../history/author.js';
import type { Patches, Step } from '../history/steps.js';

// What settling an edit does to the histories that saw it. Each exported function returns the task for that.

export type SettleTask = (reverts: boolean) => void;

const authorCounts = new WeakMap<Step, { count: number }>();
/** For the patches that an undo or redo left: its revert, which waits until a later one of the same step settles. */
const waiting = new WeakMap<Patches, SettleTask>();

function setRetained(history: StepOwner, patches: Patches, isRetained: boolean): void {
  onRollback(() => setRetained(history, patches, !isRetained));
  if (isRetained) history.retained.add(patches);
  else history.retained.delete(patches);
}

function takeOut(history: StepOwner, step: Step): void {
  for (const stack of [history.past, history.future]) {
    const at = stack.steps.lastIndexOf(step);
    if (at >= 0) stack.remove(at, at + 1);
  }
}

/** An edit has written to `step`. The step goes with the last of its edits. */
export function stepWritten(history: StepOwner, step: Step): SettleTask {
  const authors = authorCounts.get(step) ?? { count: 0 };
  authorCounts.set(step, authors);
  assign(authors, 'count', authors.count + 1);
  return (reverts) => {
    if (!reverts) return;
    assign(authors, 'count', authors.count - 1);
    if (authors.count === 0 && !step.hasPlainEdits) history.rearrange(step, () => takeOut(history, step));
  };
}

/** An edit has undone or redone `step`, which had `patches` until then. The step goes back to where it was. */
export function stepMoved(history: StepOwner, step: Step, patches: Patches, backward: boolean): SettleTask {
  const { past, future, epoch } = history;
  const wayBack = step.patches;
  const moveBack = (): void => {
    // A new edit since a redo would have ended the future.
    const stays = history.epoch === epoch && (backward || past.steps.at(-1) === step);
    history.rearrange(step, () => {
      takeOut(history, step);
      assign(step, 'patches', patches);
      if (!stays || (authorCounts.get(step)?.count === 0 && !step.hasPlainEdits)) return;
      const stack = backward ? past : future;
      const at = backward ? past.steps.findLastIndex((other) => other.serial < step.serial) + 1 : future.steps.length;
      stack.insert(at, step);
      stack.setListed(at, true);
    });
  };
  const settle: SettleTask = (reverts) => {
    if (reverts && history.retained.has(wayBack)) {
      waiting.set(wayBack, settle);
      onRollback(() => waiting.delete(wayBack));
      return;
    }
    setRetained(history, patches, false);
    if (reverts && step.patches === wayBack) moveBack();
    waiting.get(patches)?.(reverts);
  };
  setRetained(history, patches, true);
  return settle;
}
