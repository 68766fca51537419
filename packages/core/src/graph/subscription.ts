import { changeSetOf, enqueue } from '../changes/records.js';
import type { Change, ChangeSet } from '../contracts/change.js';
import { checkFunction } from '../contracts/checks.js';
import { type Cause, markPending, Recipient } from '../engine/delivery.js';
import { editClock, type Mark, savepoint } from '../engine/journal.js';
import type { Observer } from './feed.js';
import type { Source } from './source.js';

/** One listener's queue of changes. Each has its own, so one that joins mid-batch gets only what follows. */
class Subscription<T> extends Recipient<Change<T>[]> implements Observer<T> {
  #source: Source<T> | undefined;
  #listener: ((changeSet: ChangeSet<T>) => void) | undefined;
  #queue: Change<T>[] | undefined = undefined;
  readonly #joinedAt = editClock;

  constructor(source: Source<T>, listener: (changeSet: ChangeSet<T>) => void) {
    super();
    this.#source = source;
    this.#listener = listener;
  }

  receive(changes: readonly Change<T>[]): void {
    if (savepoint && !savepoint.marks.has(this)) savepoint.marks.set(this, this.#createMark());
    this.#queue = enqueue(this.#queue, changes);
    markPending(this);
  }

  seal(): Change<T>[] | undefined {
    const queue = this.#queue;
    this.#queue = undefined;
    return queue?.length ? queue : undefined;
  }

  deliver(changes: Change<T>[], { origin, label }: Cause): void {
    const listener = this.#listener;
    listener?.(changeSetOf(changes, origin, label));
  }

  /** Also lets go of the source, so that a stop function that is kept keeps no view alive. */
  stop(): void {
    this.#source?.unobserve(this);
    this.#source = this.#listener = undefined;
  }

  #createMark(): Mark {
    const length = this.#queue?.length ?? 0;
    return {
      restore: (since) => {
        if (this.#joinedAt <= since.clock && this.#source?.restoredBy(since)) this.#queue?.splice(length);
      },
    };
  }
}

export function subscribe<T>(source: Source<T>, listener: (changeSet: ChangeSet<T>) => void): () => void {
  checkFunction('subscribe', listener);
  const subscription = new Subscription(source, listener);
  source.refresh(undefined, 0, Infinity);
  source.prepare({});
  source.observe(subscription);
  return subscription.stop.bind(subscription);
}
