import { isComputing } from './locks.js';
import { report } from './reports.js';

/** A view that has changes to work in. */
export class CatchUp {
  queued = false;
  next: CatchUp | undefined = undefined;

  constructor(readonly run: () => void) {}
}

let first: CatchUp | undefined;
let last: CatchUp | undefined;
let sweeps = 0;
/** Names the sweep over the queue that is in progress; otherwise 0. */
export let sweep = 0;

export function schedule(task: CatchUp): void {
  if (task.queued) return;
  task.queued = true;
  if (last) last.next = task;
  else first = task;
  last = task;
}

/** A view that catches up schedules its dependents, which the same sweep reaches. */
export function runScheduled(): void {
  if (!first || sweep > 0 || isComputing()) return;
  sweep = ++sweeps;
  while (first) {
    const task: CatchUp = first;
    first = task.next;
    if (!first) last = undefined;
    task.next = undefined;
    task.queued = false;
    try {
      task.run();
    } catch (error) {
      report(error);
    }
  }
  sweep = 0;
}
