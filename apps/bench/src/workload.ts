import { deepStrictEqual } from 'node:assert';

export const OURS = 'Sequenced';

/** One contender, set up and ready. */
export interface Trial {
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
}

/** Steps a trial and keeps count, so that the very work that was measured can be checked. */
export class Run {
  #steps = 0;

  constructor(
    readonly workload: Workload,
    readonly size: number,
    readonly trial: Trial,
  ) {}

  async advance(count: number): Promise<void> {
    for (const end = this.#steps + count; this.#steps < end; this.#steps++) {
      const pending = this.trial.step(this.#steps);
      if (pending) await pending;
    }
  }

  verify(): void {
    deepStrictEqual(this.trial.result(), this.workload.expected(this.size, this.#steps));
  }
}
