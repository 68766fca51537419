import { isThenable } from '../json/values.js';

/** Work that yields what a call returned and gets its result: at once, unless that is a promise. */
export type Job<R = void> = Generator<unknown, R, unknown>;

/** Awaits nothing but promises, so it is over before it returns when the job yields none. */
export async function run<R>(job: Job<R>, onEnd?: () => void): Promise<R> {
  try {
    let step = job.next();
    while (!step.done) {
      if (!isThenable(step.value)) step = job.next(step.value);
      else {
        const [outcome] = await Promise.allSettled([step.value]);
        step = outcome.status === 'fulfilled' ? job.next(outcome.value) : job.throw(outcome.reason);
      }
    }
    return step.value;
  } finally {
    onEnd?.();
  }
}
