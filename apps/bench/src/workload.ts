import { deepStrictEqual } from 'node:assert';

export const OURS = 'Sequenced';

/** The one contender that is not installed with the workspace. */
export const ZERO = 'Zero';

/** One contender, set up and ready. */
export interface Trial {
  /** Makes ready for a step, outside the clock. */
  prepare?(step: number): void;
  /** Does the work numbered `step`, which is the same for every contender. Steps count up from 0. */
  step(step: number): void | Promise<void>;
  /** What the steps so far have led to, as plain data. */
  result(): unknown;
}

/** Sets up outside the clock. Peers are imported in here, so that a process loads only the one that it measures. */
export type Contender = (size: number) => Trial | Promise<Trial>;

export interface Workload {
  contenders: Record<string, Contender>;
  /** The right result after `steps` steps, worked out without any contender. */
  expected(size: number, steps: number): unknown;
  /** How many operations a step holds, 1 by default. Those of a few nanoseconds come in bulk, to hide the harness. */
  operations?(size: number): number;
  /** A longer warm-up than the default, for work whose long code path V8 is slow to optimise. */
  warmUpMs?: number;
  /** Whether the figure is the memory that one step retains, not its time. */
  weighs?: boolean;
  /** Takes the figure for one step, where the usual way does not fit. */
  meter?(run: Run): Promise<number>;
}

/** The same contender, built on each of several things. */
export function contendersOn<T>(things: Record<string, T>, build: (thing: T) => Contender): Record<string, Contender> {
  return Object.fromEntries(Object.entries(things).map(([name, thing]) => [name, build(thing)]));
}

/** Steps a trial and keeps count, so that the very work that was measured can be checked. */
export class Run {
  #steps = 0;

  constructor(
    readonly workload: Workload,
    readonly size: number,
    readonly trial: Trial,
  ) {}

  /** Takes `count` steps, and gives the milliseconds that they took without their preparation. */
  async advance(count: number): Promise<number> {
    if (!this.trial.prepare) return this.#clock(count);
    let spent = 0;
    for (let taken = 0; taken < count; taken++) {
      this.trial.prepare(this.#steps);
      spent += await this.#clock(1);
    }
    return spent;
  }

  async #clock(count: number): Promise<number> {
    const start = performance.now();
    for (const end = this.#steps + count; this.#steps < end; this.#steps++) {
      const pending = this.trial.step(this.#steps);
      if (pending) await pending;
    }
    return performance.now() - start;
  }

  verify(): void {
    deepStrictEqual(this.trial.result(), this.workload.expected(this.size, this.#steps));
  }
}
