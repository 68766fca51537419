import { optionsOf, show } from '../contracts/checks.js';
import { IllegalStateError } from '../contracts/errors.js';
import { asOneCall } from '../engine/calls.js';
import { assign, onRollback, savepoint } from '../engine/journal.js';
import { nameWrite, partOfWrite } from '../engine/write-name.js';
import { subscribe } from '../graph/subscription.js';
import { END } from '../structures/chain.js';
import { LinkedSetTable } from '../structures/linked-set-table.js';
import { Ring } from '../structures/ring.js';
import type { Items } from '../structures/structure.js';
import { ArrayStore } from './array-store.js';

/** The part of `AbortSignal` that a wait uses, so that the types need neither the DOM's nor Node's. */
export interface WaitSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export interface WaitOptions {
  /** Aborting rejects the wait with the signal's reason. The deque stays as it was. */
  signal?: WaitSignal | undefined;
}

type Line = 'put' | 'take';

interface Waiter {
  readonly operation: string;
  /** Makes the edit and settles the promise. */
  serve(): void;
  refuse(reason: unknown): void;
}

/** A bounded ring with two lines of waiters. A waiter's edit and its promise settle in one step, so nothing is lost. */
export class BlockingStore<T> extends ArrayStore<T> {
  closed = false;
  private readonly lines = { put: new LinkedSetTable<Waiter>(undefined), take: new LinkedSetTable<Waiter>(undefined) };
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
    if (!this.hasRoom(operation)) this.requireRoom(operation, 1, show(item));
    return item;
  }

  /** Whether an item fits. Throws if the deque is closed. */
  hasRoom(operation: string): boolean {
    if (this.closed) throw closedError(operation);
    return this.size < this.capacity;
  }

  /** Runs `edit` when it is the caller's turn and there is room, or an item. */
  wait<R>(operation: string, line: Line, edit: () => R, options: WaitOptions | undefined): Promise<R> {
    const promise = new Promise<R>((resolve, reject) => {
      const signal = signalOf(operation, options);
      if (signal?.aborted) throw signal.reason;
      let cancel = reject;
      if (this.lines[line].size === 0 && this.isReady(line)) {
        nameWrite(operation);
        // A promise cannot be unsettled, so inside a transaction it waits to see whether the edit stands.
        const settle = (result: R): void =>
          savepoint ? void Promise.resolve().then(() => resolve(result)) : resolve(result);
        if (line === 'take') takeAtOnce(edit, settle);
        else settle(partOfWrite(edit));
      } else if (this.closed && (line === 'put' || this.size === 0)) throw closedError(operation);
      else cancel = this.join(operation, line, () => resolve(edit()), reject, signal);
      onRollback(() => {
        // The transaction's own error already tells the caller, who may never have seen this promise.
        promise.catch(() => {});
        cancel(new IllegalStateError(`${operation}: the transaction was rolled back`));
      });
    });
    return promise;
  }

  close(): void {
    if (this.closed) return;
    assign(this as BlockingStore<T>, 'closed', true);
    if (savepoint) void Promise.resolve().then(() => this.serve());
    else this.serve();
  }

  /** Returns the function that turns the new waiter away. */
  private join(
    operation: string,
    line: Line,
    proceed: () => void,
    reject: (reason: unknown) => void,
    signal?: WaitSignal,
  ): Waiter['refuse'] {
    const waiters = this.lines[line];
    const leave = (): void => {
      signal?.removeEventListener('abort', abort);
      const slot = waiters.slots.get(waiter);
      if (slot !== undefined) waiters.delete(slot);
      this.listenWhileWaiting();
    };
    const abort = (): void => waiter.refuse(signal?.reason);
    const waiter: Waiter = {
      operation,
      serve: () => {
        leave();
        try {
          proceed();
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
    waiters.add(waiter, waiter, END);
    this.listenWhileWaiting();
    return waiter.refuse;
  }

  private isReady(line: Line): boolean {
    return line === 'take' ? this.size > 0 : !this.closed && this.size < this.capacity;
  }

  private serve(): void {
    const { lines } = this;
    const due = (line: Line): Waiter | undefined =>
      lines[line].size > 0 && this.isReady(line) ? lines[line].get(0) : undefined;
    asOneCall(() => {
      for (let waiter = due('take') ?? due('put'); waiter; waiter = due('take') ?? due('put')) waiter.serve();
      if (!this.closed) return;
      for (const line of [lines.put, lines.take])
        while (line.size > 0) line.get(0).refuse(closedError(line.get(0).operation));
    });
  }

  /** Any route may free room or bring an item. A listener hears of them all, and only of edits that stand. */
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

/**
 * Settles before listeners run, so that the taker gets its item even if one throws. The promise cannot carry that
 * error as well, so it is reported as uncaught.
 */
function takeAtOnce<R>(edit: () => R, settle: (result: R) => void): void {
  let isMade = false;
  try {
    asOneCall(() => {
      settle(partOfWrite(edit));
      isMade = true;
    });
  } catch (error) {
    if (!isMade) throw error;
    queueMicrotask(() => {
      throw error;
    });
  }
}

function signalOf(operation: string, options: WaitOptions | undefined): WaitSignal | undefined {
  const given = optionsOf(operation, options);
  const { signal } = given;
  // Either mistake would make a wait that nothing can end.
  if ('aborted' in given || (signal && typeof signal.addEventListener !== 'function')) {
    throw new TypeError(`${operation}: pass { signal } with an AbortSignal, not ${show(signal ?? given)}`);
  }
  return signal;
}

export function closedError(operation: string): Error {
  return new IllegalStateError(`${operation}: the deque is closed`);
}
