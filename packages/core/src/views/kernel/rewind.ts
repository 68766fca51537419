import type { Mark, Savepoint } from '../../engine/journal.js';
import type { Source, Walk } from '../../graph/source.js';

interface ViewMark extends Mark {
  readonly revision: number;
  readonly wasBroken: boolean;
}

interface Rewindable {
  upstream(): readonly Source<unknown>[];
  observedSince(since: Savepoint): boolean;
}

let walks: Walk = 0;

export function newWalk(): Walk {
  return ++walks;
}

/** Tells whether a rollback has brought a view back to where it was, so that neither it nor its listeners need work. */
export class Rewind {
  /** Whether the view restores its state from a journal of its own, with no need for the inverse changes. */
  hasJournal = false;
  readonly #view: Rewindable;
  /** Rises whenever the view computes, or learns that it must. */
  #revision = 0;
  #askedIn: Walk = 0;

  constructor(view: Rewindable) {
    this.#view = view;
  }

  revise(): void {
    this.#revision++;
  }

  extend(mark: Mark, wasBroken: boolean): ViewMark {
    return { restore: mark.restore, revision: this.#revision, wasBroken };
  }

  /** Whether the view matched its inputs at the savepoint, and they are back at what they held then. */
  inputsAreBack(since: Savepoint, walk = newWalk()): boolean {
    // The first no ends a walk, so an earlier answer was yes.
    if (this.#askedIn === walk) return true;
    this.#askedIn = walk;
    if (!this.#view.observedSince(since) || this.#markIn(since)?.wasBroken) return false;
    return this.#view.upstream().every((input) => input.restoredBy(since, walk));
  }

  /** Whether the view is still, or by its own journal again, as at the savepoint: its mail then cancels out. */
  maySkipMail(since: Savepoint): boolean {
    const mark = this.#markIn(since);
    return !!mark && (this.hasJournal || mark.revision === this.#revision) && this.inputsAreBack(since);
  }

  #markIn(since: Savepoint): ViewMark | undefined {
    return since.marks.get(this.#view) as ViewMark | undefined;
  }
}
