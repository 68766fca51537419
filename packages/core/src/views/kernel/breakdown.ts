import { sweep } from '../../engine/scheduler.js';

/** Counts the times that any view gave up. */
export let breakdowns = 0;

/** What a broken view remembers, from its callback's throw until a rebuild succeeds. */
export class Breakdown<T> {
  /** What the observers hold, where the view's own contents have moved on. */
  shown: T[] | undefined = undefined;
  #error: unknown;
  #failedInSweep = 0;

  giveUp(error: unknown): never {
    breakdowns++;
    this.#error = error;
    this.#failedInSweep = sweep;
    throw error;
  }

  /** Every dependent asks in turn, and one attempt is enough for them all. */
  throwIfJustTried(): void {
    if (sweep > 0 && this.#failedInSweep === sweep) throw this.#error;
  }
}
