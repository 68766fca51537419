import { Recorder } from '../../changes/recorder.js';
import type { Change } from '../../contracts/change.js';
import { type Bucket, Partition } from './partition.js';

/** A partition that also learns how the members of each bucket changed. */
export abstract class LoggingPartition<T, K, Shown, B extends Bucket<T, K, Shown>> extends Partition<T, K, Shown, B> {
  readonly #logs = new Map<B, Recorder<T>>();

  /** Hears, once all is in place, of the changes of one bucket. It may be closed by now. */
  protected abstract follow(bucket: B, changes: Change<T>[], out: Recorder<Shown>): void;

  protected override logOf(bucket: B): Recorder<T> {
    const log = this.#logs.get(bucket) ?? new Recorder<T>();
    this.#logs.set(bucket, log);
    return log;
  }

  protected override rebuild(out: Recorder<Shown>): void {
    super.rebuild(out);
    this.#flush(out);
  }

  protected override update(changes: Change<T>[], out: Recorder<Shown>): void {
    super.update(changes, out);
    this.#flush(out);
  }

  #flush(out: Recorder<Shown>): void {
    for (const [bucket, { changes }] of this.#logs) if (changes.length > 0) this.follow(bucket, changes, out);
    this.#logs.clear();
  }
}
