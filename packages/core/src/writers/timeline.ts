import { removeRange } from '../collections/support/edits.js';
import type { Change } from '../contracts/change.js';
import type { HistoryStep } from '../contracts/history.js';
import { runBatch } from '../engine/batch.js';
import { asOneCall, beforeCallEnds } from '../engine/calls.js';
import { finishedCalls } from '../engine/delivery.js';
import { assign, onRollback, savepoint } from '../engine/journal.js';
import { scope } from '../engine/scope.js';
import { nameWrite } from '../engine/write-name.js';
import { Store } from '../stores/store.js';
import { CountedTree } from '../structures/counted-tree.js';
import { type Author, author } from './author.js';
import type { State } from './item.js';
import { Patch } from './patch.js';
import type { Trail, Witness } from './trail.js';

/** What stands behind a step that users see. */
interface Step {
  readonly shown: { label: string | undefined };
  readonly mergeKey: unknown;
  /** What undoing it, or after that redoing it, takes back. */
  patches: Map<Trail, Patch>;
  /** How many runs of edits stand in it. Each optimistic edit is a run, and its revert counts it out. */
  runs: number;
  author: Author | undefined | null;
  /** The timeline's count of others' edits when its patches began. */
  othersEdits: number;
}

const steps = new WeakMap<HistoryStep, Step>();

function stepsOf(store: Store<HistoryStep>): Step[] {
  return store.toArray().map((shown) => steps.get(shown) as Step);
}

/** Its steps live in stores of their own, so they are observable, and a rollback restores them with the rest. */
export class Timeline implements Witness {
  readonly past = new Store<HistoryStep>(new CountedTree());
  readonly future = new Store<HistoryStep>(new CountedTree());
  /** The step that the call in progress writes to. */
  open: Step | undefined = undefined;
  /** The latest step, while it may be joined. */
  latest: Step | undefined = undefined;
  /** The call that wrote to it last. What its listeners write joins that step, or undo could never get past it. */
  #latestCall = -1;
  #othersEdits = 0;
  /** While a step is being undone or redone, the patches that lead back. */
  #wayBack: Map<Trail, Patch> | undefined = undefined;
  #disposed = false;

  constructor(private readonly limit: number) {}

  get canUndo(): boolean {
    return this.past.size > 0 || (!!this.open && this.limit > 0);
  }

  get canRedo(): boolean {
    return this.future.size > 0 && !this.open;
  }

  keeps(trail: Trail): boolean {
    if (this.#wayBack) return true;
    if (this.#disposed) trail.leave(this);
    else if (!scope.undoable) this.#forget(trail);
    else if (scope.origin === 'external' || scope.origin === 'revert' || scope.skipHistory) {
      this.#othersEdits++;
      if (savepoint) onRollback(() => this.#othersEdits--);
    } else {
      this.#write();
      return true;
    }
    return false;
  }

  note(trail: Trail, before: State, after: State, isReorder: boolean): void {
    this.#patchFor(trail).add(before, after, isReorder);
  }

  postpone(trail: Trail, change: Change<unknown>): boolean {
    // A run of keystrokes would keep every one of them.
    const may = !this.#wayBack && this.open?.mergeKey === undefined;
    if (may) this.#patchFor(trail).postpone(change);
    return may;
  }

  catchUp(trail: Trail): void {
    const behind = (some: (Step | undefined)[]): Patch[] =>
      some.map((step) => step?.patches.get(trail) as Patch).filter((patch) => patch?.postponed.length);
    // A new edit is about to end the future.
    const undone = this.open ? [] : behind(stepsOf(this.future));
    for (const patch of [...behind([...stepsOf(this.past), this.open]), ...undone]) patch.catchUp();
    for (const patch of undone.reverse()) patch.turnBack();
  }

  statesIn(trail: Trail): State[][] {
    return [...stepsOf(this.past), ...stepsOf(this.future), this.open].map(
      (step) => step?.patches.get(trail)?.states ?? [],
    );
  }

  /** Undoes or redoes the nearest step that has something left to do, and drops those that it passes. */
  travel(backward: boolean): boolean {
    if (!(backward ? this.canUndo : this.canRedo)) return false;
    const [from, to] = backward ? [this.past, this.future] : [this.future, this.past];
    const operation = backward ? 'undo' : 'redo';
    const move = (): boolean => {
      this.#close();
      this.#setLatest(undefined);
      // A step that shows nothing may still shift an item within its gap, so it is part of the next one's way back.
      const wayBack = new Map<Trail, Patch>();
      while (from.size > 0) {
        const index = backward ? from.size - 1 : 0;
        const step = steps.get(from.get(index)) as Step;
        nameWrite(operation);
        const isUndisturbed = step.othersEdits === this.#othersEdits;
        for (const [trail, { postponed }] of step.patches) {
          if (!(postponed.length > 0 && isUndisturbed && trail.hasOneWriter && wayBack.size === 0)) trail.catchUp();
        }
        // A step whose own edits cancel out is still one that the user made.
        const counts = this.#takeBack(step.patches, wayBack, backward) || isUndisturbed;
        from.remove(index, 1);
        if (!counts) continue;
        assign(step, 'patches', wayBack);
        assign(step, 'othersEdits', this.#othersEdits);
        to.insert(backward ? 0 : to.size, [step.shown]);
        return true;
      }
      this.#takeBack(wayBack, new Map(), backward);
      return false;
    };
    return runBatch(operation, undefined, () => asOneCall(move), operation);
  }

  clear(): void {
    asOneCall(() => {
      this.#close();
      this.#setLatest(undefined);
      const trails = [...stepsOf(this.past), ...stepsOf(this.future)].flatMap((step) => [...step.patches.keys()]);
      for (const trail of new Set(trails)) trail.follower.sweepSoon();
      for (const store of [this.past, this.future]) removeRange(store, 0, store.size);
    });
  }

  /** It knows its trails only through its steps, so each lets go of it at its next edit. */
  dispose(): void {
    this.#disposed = true;
    this.clear();
  }

  #takeBack(patches: Map<Trail, Patch>, wayBack: Map<Trail, Patch>, backward: boolean): boolean {
    for (const { store } of patches.keys()) store.gate.guard();
    let changed = false;
    this.#wayBack = wayBack;
    try {
      for (const [trail, patch] of patches) {
        if (patch.postponed.length > 0) {
          patch.replay(backward);
          wayBack.set(trail, patch);
        } else changed = patch.takeBack() || changed;
      }
    } finally {
      this.#wayBack = undefined;
    }
    for (const patch of wayBack.values()) patch.seal();
    return changed;
  }

  #patchFor(trail: Trail): Patch {
    const patches = this.#wayBack ?? (this.open as Step).patches;
    const patch = patches.get(trail) ?? new Patch(trail);
    patches.set(trail, patch);
    return patch;
  }

  /** Chooses the step for an edit that is about to be noted. */
  #write(): void {
    const { latest } = this;
    const isEcho = !!latest && this.#latestCall === finishedCalls;
    if (!this.open) {
      const { mergeKey } = scope;
      const joins = isEcho || (mergeKey !== undefined && Object.is(mergeKey, latest?.mergeKey));
      const patches = new Map();
      const fresh = {
        shown: { label: undefined },
        mergeKey,
        patches,
        runs: 0,
        author: null,
        othersEdits: this.#othersEdits,
      };
      assign(this as Timeline, 'open', joins ? latest : fresh);
      beforeCallEnds(() => this.#close());
    }
    const step = this.open as Step;
    if (step !== latest && step.shown.label === undefined) assign(step.shown, 'label', scope.label);
    if (step.author === author) return;
    assign(step, 'author', author);
    assign(step, 'runs', step.runs + 1);
    author?.whenReverted(() => this.#countOut(step));
  }

  #close(): void {
    const { open, past, future } = this;
    if (!open) return;
    assign(this as Timeline, 'open', undefined);
    this.#latestCall = savepoint ? -1 : finishedCalls;
    if (open === this.latest || this.limit === 0) return;
    steps.set(open.shown, open);
    this.#setLatest(open);
    removeRange(future, 0, future.size);
    if (past.size >= this.limit) past.remove(0, 1, true);
    past.insert(past.size, [open.shown]);
  }

  #setLatest(step: Step | undefined): void {
    for (const patch of this.latest?.patches.values() ?? []) patch.seal();
    assign(this as Timeline, 'latest', step);
  }

  #countOut(step: Step): void {
    assign(step, 'runs', step.runs - 1);
    if (step.runs > 0) return;
    this.#close();
    if (step === this.latest) this.#setLatest(undefined);
    for (const store of [this.past, this.future]) {
      // From the end, where a pending edit's step nearly always is.
      for (let at = store.size - 1; at >= 0; at--) {
        if (store.get(at) !== step.shown) continue;
        store.remove(at, 1);
        return;
      }
    }
  }

  /** Drops the steps on a collection that now holds another document, and those that only they lead to. */
  #forget(trail: Trail): void {
    const { past, future } = this;
    const touches = (step: Step | undefined): boolean => !!step?.patches.has(trail);
    if (touches(this.open)) this.#close();
    if (touches(this.latest)) this.#setLatest(undefined);
    const lastLost = stepsOf(past).findLastIndex(touches);
    const firstLost = stepsOf(future).findIndex(touches);
    removeRange(past, 0, lastLost + 1);
    if (firstLost >= 0) removeRange(future, firstLost, future.size);
    if (lastLost >= 0 || firstLost >= 0) trail.follower.sweepSoon();
  }
}
