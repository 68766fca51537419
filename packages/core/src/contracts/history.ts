import type { ReadonlySequencedCollection } from './collection.js';

/** One outermost call or batch. */
export interface HistoryStep {
  readonly label: string | undefined;
}

/** What `createHistory` returns. Its methods work unbound, so `onClick={history.undo}` is fine. */
export interface History {
  /** The steps that can be undone, oldest first: `undo` takes the last. */
  readonly past: ReadonlySequencedCollection<HistoryStep>;
  /** The steps that can be redone, in the order of redoing: `redo` takes the first. */
  readonly future: ReadonlySequencedCollection<HistoryStep>;
  /** Whether `undo` has a step. O(1). */
  readonly canUndo: boolean;
  /** Whether `redo` has a step. O(1). */
  readonly canRedo: boolean;
  /** Reverts the latest step, as one batch; false when there is none. Costs what the step did. */
  undo(): boolean;
  /** Repeats the step undone last, as one batch; false when there is none. Costs what the step did. */
  redo(): boolean;
  /** Forgets every step. O(steps). */
  clear(): void;
  /** Forgets every step and stops recording. O(steps). */
  dispose(): void;
}
