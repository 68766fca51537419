import { isThenable } from '../json/values.js';

/** Work that yields what a storage call returned and gets its result: at once, unless that is a promise. */
export type Job<R = void> = Generator<unknown, R, unknown>;

/** By storage and key, so that a new `persist` waits for the last write of a disposed one. */
const lastJobs = new WeakMap<object, Map<string, Promise<void>>>();

/** Awaits nothing but promises, so it is over before it returns when the job yields none. */
async function drive(job: Job, onEnd: () => void): Promise<void> {
  try {
    for (let step = job.next(); !step.done; ) {
      if (!isThenable(step.value)) step = job.next(step.value);
      else {
        const [outcome] = await Promise.allSettled([step.value]);
        step = outcome.status === 'fulfilled' ? job.next(outcome.value) : job.throw(outcome.reason);
      }
    }
  } finally {
    onEnd();
  }
}

/** Runs the jobs of one key one after another. A closing page needs those of a synchronous storage to run at once. */
export function enqueue(storage: object, key: string, job: Job): Promise<void> {
  const byKey = lastJobs.get(storage) ?? new Map<string, Promise<void>>();
  const previous = byKey.get(key);
  let release: () => void;
  const ended = new Promise<void>((resolve) => {
    release = resolve;
  });
  lastJobs.set(storage, byKey.set(key, ended));
  const start = (): Promise<void> =>
    drive(job, () => {
      if (byKey.get(key) === ended) byKey.delete(key);
      release();
    });
  return previous ? previous.then(start) : start();
}
