import type { Patches, Step, StepStack } from './steps.js';

/** A history, as an optimistic edit sees it in order to take its own traces out. */
export interface StepOwner {
  readonly past: StepStack;
  readonly future: StepStack;
  /** The patches that steps get back if a pending undo or redo is reverted. Their anchors must outlive a sweep. */
  readonly retained: Set<Patches>;
  /** Rises whenever the history forgets steps. */
  readonly epoch: number;
  /** Runs an edit of the stacks, after which no later batch joins `step`. */
  rearrange(step: Step, edit: () => void): void;
}

/** An optimistic edit, as a history sees it. */
export interface Author {
  /** The edit writes to this step. */
  wrote(history: StepOwner, step: Step): void;
  /** The edit has undone or redone this step, which had `patches` until then. */
  moved(history: StepOwner, step: Step, patches: Patches, backward: boolean): void;
}

/** The optimistic edit whose function is running. */
export let author: Author | undefined;

export function asAuthor<R>(edit: Author, body: () => R): R {
  const outer = author;
  author = edit;
  try {
    return body();
  } finally {
    author = outer;
  }
}
