import { asOneCall, engine } from '../changes/engine.js';
import { show } from '../contracts/checks.js';
import { IllegalStateError } from '../contracts/errors.js';
import { Ring } from '../structures/ring.js';
import type { Items } from '../structures/structure.js';
import { ArrayStore } from './array-store.js';
import { subscribe } from './subscription.js';

/** The part of `AbortSignal` that a wait uses, so that the types need neither the DOM's nor Node's. */
export interface WaitSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

interface Waiter {
  /** Makes the edit and settles the promise. */
  serve(): void;
  refuse(reason: unknown): void;
}

/** A bounded ring with two lines of waiters. A waiter's edit and its promise settle in one step, so nothing is lost. */
export class BlockingStore<T> extends ArrayStore<T> {
  closed = false;
  private readonly lines = { put: new Set<Waiter>(), take: new Set<Waiter>() };
  private unsubscribe: (() => void) | undefined;

  constructor(readonly capacity: number) {
    super(new Ring());
  }

  override admit(operation: string, items: Iterable<T>): Items<T> {
    const admitted = super.admit(operation, items);
    this.requireRoom(operation, admitted.length, `${admitted.length} more`);
    return admitted;
  }

  override admitOne(operation: string, item: T): T {
    if (this.closed || this.size >= this.capacity) this.requireRoom(operation, 1, show(item));
    return item;
  }

  /** Joins a line. `edit` runs when it is this waiter's turn and there is room, or an item. */
  wait<R>(line: 'put' | 'take', edit: () => R, signal: WaitSignal | undefined): Promise<R> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        signal?.removeEventListener('abort', abort);
        this.lines[line].delete(waiter);
        this.listenWhileWaiting();
      };
      const abort = (): void => waiter.refuse(signal?.reason);
      const waiter: Waiter = {
        serve: () => {
          leave();
          try {
            resolve(edit());
          } catch (error) {
            reject(error);
          }
        },
        refuse: (reason) => {
          leave();
          reject(reason);
        },
      };
      signal?.addEventListener('abort', abort);
      this.lines[line].add(waiter);
      this.serveSoon();
    });
  }

  close(): void {
    this.closed = true;
    this.serveSoon();
  }

  /** A promise cannot be rolled back, so no waiter is served inside a transaction. */
  private serveSoon(): void {
    this.listenWhileWaiting();
    if (engine.savepoint) {
      void Promise.resolve().then(() => this.serve());
      return;
    }
    try {
      this.serve();
    } catch (listenerError) {
      // The waiter's promise already carries its item, and rejecting that would lose the item.
      void Promise.reject(listenerError);
    }
  }

  private serve(): void {
    const { put, take } = this.lines;
    asOneCall(() => {
      if (this.closed) for (const waiter of put) waiter.refuse(closedError('put'));
      for (;;) {
        const line = this.size > 0 && take.size > 0 ? take : this.size < this.capacity ? put : undefined;
        const [next] = line ?? [];
        if (!next) break;
        next.serve();
      }
      if (this.closed) for (const waiter of take) waiter.refuse(closedError('take'));
    });
  }

  /** Any route may free room or bring an item, and a listener hears of them all. */
  private listenWhileWaiting(): void {
    if (this.lines.put.size + this.lines.take.size > 0) this.unsubscribe ??= subscribe(this, () => this.serve());
    else {
      this.unsubscribe?.();
      this.unsubscribe = undefined;
    }
  }

  private requireRoom(operation: string, count: number, what: string): void {
    if (this.closed) throw closedError(operation);
    if (this.size + count > this.capacity) {
      throw new IllegalStateError(`${operation}: no room for ${what} in a deque of capacity ${this.capacity}`);
    }
  }
}

function closedError(operation: string): Error {
  return new IllegalStateError(`${operation}: the deque is closed`);
}
