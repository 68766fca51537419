import { type Job, run } from '../storage/job.js';

/** By storage and key, so that a new `persist` waits for the last write of a disposed one. */
const lastJobs = new WeakMap<object, Map<string, Promise<void>>>();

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
    run(job, () => {
      if (byKey.get(key) === ended) byKey.delete(key);
      release();
    });
  return previous ? previous.then(start) : start();
}
