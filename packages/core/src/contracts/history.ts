import type { ReadonlySequencedCollection } from './collection.js';
import type { Sequence } from './sequence.js';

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
  /** Whether there is a step to undo. Other writers may have left it nothing to do. O(1). */
  readonly canUndo: boolean;
  /** Whether there is a step to redo. O(1). */
  readonly canRedo: boolean;
  /**
   * Takes back the latest step as one batch, except for what others changed since. It drops a step that has nothing
   * left to do and takes the next; false when there is none. One edit for each item of the step.
   */
  undo(): boolean;
  /** Repeats the step undone last, under the rules of `undo`. */
  redo(): boolean;
  /** Records one more collection from now on, which the history keeps alive only through its steps. O(1). */
  add(collection: Sequence<unknown>): void;
  /** Forgets every step. O(steps). */
  clear(): void;
  /** Forgets every step and stops recording. O(steps). */
  dispose(): void;
}
