import { runBatch } from '../../engine/batch.js';
import { asOneCall, beforeCallEnds } from '../../engine/calls.js';
import { finishedCalls } from '../../engine/delivery.js';
import { assign, savepoint } from '../../engine/journal.js';
import { scope } from '../../engine/scope.js';
import { nameWrite } from '../../engine/write-name.js';
import { type Item, type State, statesOf } from '../tracking/item.js';
import type { HistoryClient, Tracker } from '../tracking/tracker.js';
import { author, type StepOwner } from './author.js';
import { Patch } from './patch.js';
import { type Patches, type Step, StepStack } from './steps.js';

function patchIn(patches: Patches, tracker: Tracker): Patch {
  const patch = patches.get(tracker) ?? new Patch(tracker.follower);
  patches.set(tracker, patch);
  return patch;
}

function dropFarthest(stack: StepStack, count: number, evicted = false): void {
  for (const { patches } of stack.steps.slice(0, count)) {
    // Anchors from before a postponed record would be wrong for good without it.
    for (const [tracker, { postponed }] of patches)
      if (postponed.length > 0 && !tracker.follower.anchors.isEmpty) tracker.catchUp();
  }
  stack.remove(0, count, evicted);
}

/** Owns the steps of one history: it opens them, joins them, carries them out and forgets them. */
export class Timeline implements HistoryClient, StepOwner {
  readonly past = new StepStack();
  readonly future = new StepStack();
  readonly retained = new Set<Patches>();
  epoch = 0;
  /** The latest step, while it may be joined. */
  latest: Step | undefined = undefined;
  /** Whether the call in progress writes to that step. */
  isOpen = false;
  /** The call that wrote to it last. What its listeners write joins that step, or undo could never get past it. */
  #latestCall = -1;
  /** Whether the listed steps may be out of date, until the call in progress ends. */
  #isStale = false;
  /** The items that others changed since the steps were listed; absent if the steps themselves changed. */
  #changed: Item[] | undefined;
  /** While a step is being undone or redone, the patches that lead back. */
  #wayBack: Patches | undefined;
  #isDisposed = false;
  #serial = 0;

  constructor(private readonly limit: number) {}

  /** The index of the step that would be carried out, or -1. */
  nextIn(stack: StepStack): number {
    return this.#isStale ? stack.findNext() : stack.steps.findLastIndex((step) => step.isListed);
  }

  openPatch(tracker: Tracker): Patch | undefined {
    if (this.#wayBack) return patchIn(this.#wayBack, tracker).beginRecord(false);
    // A history knows its collections only through its steps, so each lets go of it at its next edit.
    if (this.#isDisposed) tracker.setHistory(this, false);
    const { origin, undoable, skipHistory } = scope;
    if (origin === 'external' || origin === 'revert' || !undoable || skipHistory) return undefined;
    if (this.#isDisposed || this.limit === 0) return undefined;
    const step = this.#openStep();
    // Merged steps are not postponed: they would store a record for each keystroke.
    return patchIn(step.patches, tracker).beginRecord(step.mergeKey === undefined);
  }

  invalidate(item?: Item): void {
    if (item) this.#changed?.push(item);
    if (this.#isStale) return;
    this.#isStale = true;
    beforeCallEnds(() => {
      if (this.isOpen) this.#latestCall = finishedCalls;
      this.isOpen = false;
      if (this.#isStale) this.#relist();
    });
  }

  catchUp(tracker: Tracker): void {
    const behind = ({ steps }: StepStack): Patch[] =>
      steps.map((step) => step.patches.get(tracker) as Patch).filter((patch) => patch?.postponed.length);
    const undone = behind(this.future);
    for (const patch of [...behind(this.past), ...behind(this.future).reverse()]) patch.catchUp();
    for (const patch of undone) patch.turnBack();
  }

  /** Drops the steps on a collection that now holds another document, and those that only they lead to. */
  forgetSteps(tracker: Tracker): void {
    this.#forget((step) => step.patches.has(tracker));
  }

  visitStates(tracker: Tracker, visit: (state: State) => void): void {
    const steps = [...this.past.steps, ...this.future.steps];
    for (const patches of [...steps.map((step) => step.patches), ...this.retained]) {
      for (const edit of patches.get(tracker)?.edits ?? []) statesOf(edit).forEach(visit);
    }
  }

  /** Undoes or redoes the nearest step that has something to do, and drops those that it passes. */
  travel(backward: boolean): boolean {
    const [from, to] = backward ? [this.past, this.future] : [this.future, this.past];
    const operation = backward ? 'undo' : 'redo';
    const next = this.nextIn(from);
    if (next < 0) return false;
    const move = (): void => {
      const steps = from.steps.slice(next).reverse();
      const step = from.steps[next];
      nameWrite(operation);
      for (const [tracker, { postponed }] of steps.flatMap(({ patches }) => [...patches])) {
        tracker.store.gate.guard();
        // Before any step is passed, since a postponed one that was passed would still be followed.
        if (author || !tracker.mayPostpone || postponed.length === 0) tracker.catchUp();
      }
      // A step that shows nothing may still shift an item within its gap, so it is part of the next one's way back.
      const wayBack: Patches = new Map();
      for (const one of steps) this.#takeBack(one.patches, wayBack, backward, one !== step);
      const { patches } = step;
      this.rearrange(this.latest, () => {
        from.remove(next);
        assign(step, 'patches', wayBack);
        to.insert(to.steps.length, step);
      });
      author?.moved(this, step, patches, backward);
    };
    runBatch(operation, undefined, () => asOneCall(move), operation);
    return true;
  }

  rearrange(step: Step | undefined, edit: () => void): void {
    if (step === this.latest) this.#setLatest(undefined);
    edit();
    this.#changed = undefined;
    this.invalidate();
    this.#relist();
  }

  clear(): void {
    asOneCall(() => this.#forget(() => true));
  }

  dispose(): void {
    this.#isDisposed = true;
    this.clear();
  }

  #takeBack(patches: Patches, wayBack: Patches, backward: boolean, isPassed: boolean): void {
    const plans = [...patches].flatMap(([tracker, patch]) => {
      if (patch.postponed.length > 0) {
        if (isPassed) return [];
        wayBack.set(tracker, patch);
      }
      return patch.planUndo(tracker, backward);
    });
    this.#wayBack = wayBack;
    try {
      for (const carryOut of plans) carryOut();
    } finally {
      this.#wayBack = undefined;
    }
  }

  /** The step for an edit that is about to be noted. */
  #openStep(): Step {
    const { past, future } = this;
    const { mergeKey, label } = scope;
    const isHeardOf = this.#latestCall === finishedCalls;
    const hasKey = mergeKey !== undefined && Object.is(mergeKey, this.latest?.mergeKey);
    if (!(this.latest && (this.isOpen || isHeardOf || hasKey))) {
      this.#setLatest({
        shown: { label },
        mergeKey,
        serial: this.#serial++,
        patches: new Map(),
        isListed: false,
        hasPlainEdits: false,
      });
      future.remove(0);
      if (past.steps.length >= this.limit) dropFarthest(past, 1, true);
      past.insert(past.steps.length, this.latest as Step);
    }
    const step = this.latest as Step;
    if (!this.isOpen) assign(this as Timeline, 'isOpen', true);
    if (!step.isListed && step.shown.label === undefined) assign(step.shown, 'label', label);
    if (author) author.wrote(this, step);
    else if (!step.hasPlainEdits) assign(step, 'hasPlainEdits', true);
    this.#changed = undefined;
    this.invalidate();
    return step;
  }

  #relist(): void {
    this.past.relist(this.#changed);
    this.future.relist(this.#changed);
    // A rollback would bring the old lists back.
    if (savepoint) return;
    this.#isStale = false;
    this.#changed = [];
  }

  #setLatest(step: Step | undefined): void {
    for (const patch of this.latest?.patches.values() ?? []) patch.seal();
    assign(this as Timeline, 'latest', step);
  }

  /** Drops the nearest step that matches, with all beyond it. */
  #forget(matches: (step: Step) => boolean): void {
    assign(this as Timeline, 'epoch', this.epoch + 1);
    for (const stack of [this.past, this.future]) {
      const lost = stack.steps.slice(0, stack.steps.findLastIndex(matches) + 1);
      for (const { follower } of new Set(lost.flatMap((step) => [...step.patches.keys()]))) follower.sweepSoon();
      if (lost.length > 0) this.rearrange(lost.at(-1), () => dropFarthest(stack, lost.length));
    }
  }
}
