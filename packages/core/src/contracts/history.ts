import type { ReadonlySequencedCollection } from './collection.js';
import type { Sequence } from './sequence.js';

/** One outermost call or batch. The outermost label names it, and an inner one counts if the outer batch has none. */
export interface HistoryStep {
  readonly label: string | undefined;
}

/** What `createHistory` returns. Its methods work unbound, so `onClick={history.undo}` is fine. */
export interface History {
  /**
   * The steps that can be undone, oldest first: `undo` carries out the last. A step that would change nothing is left out
   * as soon as it would be next, and is back if others give it something to do. A batch of over 1,000 items that cancel
   * out is noticed only once another writer comes. The open batch's own step is listed when that ends.
   */
  readonly past: ReadonlySequencedCollection<HistoryStep>;
  /** The steps that can be redone, in the order of redoing: `redo` carries out the first, as with `past`. */
  readonly future: ReadonlySequencedCollection<HistoryStep>;
  /** Whether `undo` would change something. O(steps left out). */
  readonly canUndo: boolean;
  /** Whether `redo` would change something. O(steps left out). */
  readonly canRedo: boolean;
  /**
   * Takes back the last step of `past` as one batch, except for what others changed since, and says whether there was
   * one. It may report only the net effect. One edit for each item of the step.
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
