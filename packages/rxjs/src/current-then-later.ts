import { afterBatch } from '@sequenced/core/internal';
import { Observable } from 'rxjs';

/** A cold observable of `current()` and then of all that `listen` reports, with no gap and never one inside another. */
export function currentThenLater<T>(current: () => T, listen: (emit: (value: T) => void) => () => void): Observable<T> {
  return new Observable<T>((subscriber) => {
    // Core queues what a listener writes, but the first value is not one of its deliveries.
    let held: T[] | undefined = [];
    subscriber.add(listen((value) => (held ? held.push(value) : subscriber.next(value))));
    subscriber.next(current());
    const early = held;
    held = undefined;
    if (early.length === 0) return;
    // Further writes line up behind these values, under core's guard against feedback loops.
    afterBatch(() => {
      for (const value of early) subscriber.next(value);
    });
  });
}
