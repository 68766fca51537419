import { type BlockingDeque, batch, IllegalStateError, watchEdits } from '@sequenced/core';
import { afterBatch } from '@sequenced/core/internal';
import { Observable, type Subscriber } from 'rxjs';
import { check } from './checks.js';
import { write } from './write.js';

/**
 * Waits for an edit of an empty deque, and says whether it is still open. Only a take hears of `close`. But an item in
 * its promise could not be given back, so the take is aborted by `watchEdits`, which runs before it would be served.
 */
async function waitForEdit<T>(deque: BlockingDeque<T>, subscriber: Subscriber<T>): Promise<boolean> {
  const waiting = new AbortController();
  const abort = (): void => waiting.abort();
  const unwatch = watchEdits(deque, abort);
  subscriber.add(abort);
  try {
    subscriber.next(await deque.takeFirst({ signal: waiting.signal }));
    return true;
  } catch (error) {
    return !(error instanceof IllegalStateError);
  } finally {
    unwatch();
    subscriber.remove(abort);
  }
}

async function emitAll<T>(deque: BlockingDeque<T>, subscriber: Subscriber<T>): Promise<void> {
  const take = (): void => {
    const item = deque.getFirst();
    // Ahead of the deque's listeners, any of which might unsubscribe.
    afterBatch(() => subscriber.next(item));
    deque.removeFirst();
  };
  // Each turn starts in a microtask: outside any transaction that could put the item back, and after other consumers.
  for (await undefined; !subscriber.closed; await undefined) {
    if (!deque.isEmpty()) write(deque, () => batch(take));
    else if (!(await waitForEdit(deque, subscriber))) subscriber.complete();
  }
}

/**
 * Takes items from the front of `deque` and emits them, one a microtask. It completes when the deque is closed and
 * empty. An item is taken and emitted in one step, so unsubscribing loses none, as it can with `from(deque)`. Each
 * item goes to one subscriber, and a waiting `takeFirst` comes first. O(1) an item.
 */
export function consume<T>(deque: BlockingDeque<T>): Observable<T> {
  check('consume', typeof deque?.takeFirst === 'function', 'a BlockingDeque', deque);
  return new Observable<T>((subscriber) => void emitAll(deque, subscriber).catch((error) => subscriber.error(error)));
}
