import { engine, markPending, Recipient } from '../changes/engine.js';
import { changeSetOf } from '../changes/records.js';
import type { Change, ChangeSet } from '../contracts/change.js';
import { checkFunction } from '../contracts/checks.js';
import type { Observer } from './feed.js';
import type { Source } from './source.js';

/** One listener's queue of changes. Each has its own, so one that joins mid-batch gets only what follows. */
class Subscription<T> extends Recipient<Change<T>[]> implements Observer<T> {
  private queue: Change<T>[] | undefined = undefined;
  private readonly joinedAt = engine.clock;

  constructor(
    private source: Source<T> | undefined,
    private listener: ((changeSet: ChangeSet<T>) => void) | undefined,
  ) {
    super();
  }

  receive(changes: readonly Change<T>[]): void {
    if (engine.savepoint && !engine.savepoint.marks.has(this)) {
      const length = this.queue?.length ?? 0;
      engine.savepoint.marks.set(this, {
        restore: (savepoint) => {
          if (this.joinedAt <= savepoint.clock && this.source?.restoredBy(savepoint)) this.queue?.splice(length);
        },
      });
    }
    if (this.queue) for (const change of changes) this.queue.push(change);
    else this.queue = changes.length === 1 ? [changes[0]] : changes.slice();
    markPending(this);
  }

  seal(): Change<T>[] | undefined {
    const { queue } = this;
    this.queue = undefined;
    return queue?.length ? queue : undefined;
  }

  deliver(changes: Change<T>[]): void {
    const { listener } = this;
    listener?.(changeSetOf(changes));
  }

  /** Also lets go of the source, so that a stop function that is kept keeps no view alive. */
  stop(): void {
    this.source?.unobserve(this);
    this.source = this.listener = undefined;
  }
}

export function subscribe<T>(source: Source<T>, listener: (changeSet: ChangeSet<T>) => void): () => void {
  checkFunction('subscribe', listener);
  const subscription = new Subscription(source, listener);
  source.refresh();
  source.observe(subscription);
  return subscription.stop.bind(subscription);
}
