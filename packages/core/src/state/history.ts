import { invertChanges } from '../changes/records.js';
import { BaseCollection } from '../collections/base/base-collection.js';
import { branded, kindOf, writable } from '../collections/brand.js';
import { removeItem, removeRange } from '../collections/support/edits.js';
import type { BatchOptions, Change } from '../contracts/change.js';
import { checkLimit, collect, optionsOf } from '../contracts/checks.js';
import type { History, HistoryStep } from '../contracts/history.js';
import type { Sequence } from '../contracts/sequence.js';
import { runBatch } from '../engine/batch.js';
import { asOneCall, beforeCallEnds } from '../engine/calls.js';
import { finishedCalls } from '../engine/delivery.js';
import { onRollback, rollbackPhase, savepoint } from '../engine/journal.js';
import { type Scope, scope } from '../engine/scope.js';
import { Mirror } from '../mirrors/mirror.js';
import { Store } from '../stores/store.js';
import { Ring } from '../structures/ring.js';

export interface HistoryOptions {
  /** The most steps to keep. The default is 100. */
  limit?: number | undefined;
}

interface Edit {
  readonly store: Store<unknown>;
  readonly change: Change<unknown>;
  readonly label: string | undefined;
}

function outermost<K extends keyof BatchOptions>(name: K, open: Scope | undefined = scope): BatchOptions[K] {
  return (open.outer && outermost(name, open.outer)) ?? open.options?.[name];
}

function isUndoable(): boolean {
  for (let open: Scope | undefined = scope; open; open = open.outer) if (open.options?.undoable === false) return false;
  return true;
}

/** Kept beside the steps, which users see. Collections are independent, so each has its own list. */
const changesOf = new WeakMap<HistoryStep, Map<Store<unknown>, Change<unknown>[]>>();

/** Its steps live in stores of their own, so they are observable, and a rollback restores them with the rest. */
class Timeline {
  readonly past = new Store<HistoryStep>(new Ring());
  readonly future = new Store<HistoryStep>(new Ring());
  /** The edits of the call in progress. */
  private open: Edit[] = [];
  private replaying = false;
  /** The call that made the latest step. What its listeners write joins that step, or undo could never get past it. */
  private madeInCall = -1;

  constructor(private readonly limit: number) {}

  get canUndo(): boolean {
    return this.past.size > 0 || (this.open.length > 0 && this.limit > 0);
  }

  get canRedo(): boolean {
    return this.future.size > 0 && this.open.length === 0;
  }

  record(store: Store<unknown>, change: Change<unknown>): void {
    if (this.replaying || rollbackPhase === 'edits') return;
    if (!isUndoable()) {
      this.forget(store);
      return;
    }
    if (this.open.push({ store, change, label: outermost('label') }) === 1) beforeCallEnds(() => this.closeStep());
    onRollback(() => this.open.pop());
  }

  travel(backward: boolean): boolean {
    if (!(backward ? this.canUndo : this.canRedo)) return false;
    const { past, future } = this;
    const move = (): void => {
      this.closeStep();
      this.madeInCall = -1;
      const step = backward ? past.get(past.size - 1) : future.get(0);
      const changes = changesOf.get(step) ?? new Map<Store<unknown>, Change<unknown>[]>();
      for (const store of changes.keys()) store.gate.guard();
      this.replaying = true;
      try {
        for (const [store, list] of changes) store.replay(backward ? invertChanges(list) : list);
      } finally {
        this.replaying = false;
      }
      if (backward) future.insert(0, [removeItem(past, past.size - 1)]);
      else past.insert(past.size, [removeItem(future, 0)]);
    };
    runBatch(backward ? 'undo' : 'redo', undefined, () => asOneCall(move));
    return true;
  }

  clear(): void {
    asOneCall(() => {
      this.takeOpen();
      removeRange(this.past, 0, this.past.size);
      removeRange(this.future, 0, this.future.size);
    });
  }

  private closeStep(): void {
    const edits = this.takeOpen();
    if (edits.length === 0) return;
    const { past, future } = this;
    const continues = this.madeInCall === finishedCalls && past.size > 0 && !savepoint;
    const latest = continues ? changesOf.get(past.get(past.size - 1)) : undefined;
    const changes = latest ?? new Map<Store<unknown>, Change<unknown>[]>();
    for (const { store, change } of edits) if (!changes.get(store)?.push(change)) changes.set(store, [change]);
    if (latest) return;
    this.madeInCall = savepoint ? -1 : finishedCalls;
    const step: HistoryStep = { label: edits.find(({ label }) => label !== undefined)?.label };
    changesOf.set(step, changes);
    removeRange(future, 0, future.size);
    if (this.limit === 0) return;
    if (past.size >= this.limit) past.remove(0, 1, true);
    past.insert(past.size, [step]);
  }

  private takeOpen(): Edit[] {
    const { open } = this;
    this.open = [];
    onRollback(() => {
      this.open = open;
    });
    return open;
  }

  /** Drops the steps whose positions in `store` no longer hold, and those that only they lead to. */
  private forget(store: Store<unknown>): void {
    const { past, future } = this;
    if (this.open.some((edit) => edit.store === store)) this.closeStep();
    const touches = (step: HistoryStep): boolean | undefined => changesOf.get(step)?.has(store);
    removeRange(past, 0, past.toArray().findLastIndex(touches) + 1);
    const firstLost = future.toArray().findIndex(touches);
    if (firstLost >= 0) removeRange(future, firstLost, future.size);
  }
}

/**
 * Records every edit of the given collections, by whatever route, for undo and redo. One outermost call or batch is
 * one step, with what its listeners write. It stores changes, not copies, so a step costs memory for its own items
 * only. Undo and redo run no eviction policy. A writable view stands for its whole collection. Leave out a collection
 * that a listener derives from another: the listener hears of an undo too.
 */
export function createHistory(
  collections: Iterable<Sequence<unknown>> | Sequence<unknown>,
  options?: HistoryOptions,
): History {
  const { limit = 100 } = optionsOf('createHistory', options);
  checkLimit('createHistory', 'limit', limit);
  const given = kindOf(collections) ? [collections] : collect('createHistory', collections);
  const stores = new Set(
    given.map((one) => writable(branded('createHistory', one as Sequence<unknown>), 'createHistory').store),
  );
  const timeline = new Timeline(limit);
  const stops = [...stores].map((store) => {
    const observer = { receive: ([change]: readonly Change<unknown>[]) => timeline.record(store, change) };
    store.observe(observer);
    return () => store.unobserve(observer);
  });
  return {
    past: new BaseCollection(new Mirror(timeline.past, true)),
    future: new BaseCollection(new Mirror(timeline.future, true)),
    get canUndo() {
      return timeline.canUndo;
    },
    get canRedo() {
      return timeline.canRedo;
    },
    undo: () => timeline.travel(true),
    redo: () => timeline.travel(false),
    clear: () => timeline.clear(),
    dispose() {
      for (const stop of stops.splice(0)) stop();
      timeline.clear();
    },
  };
}
