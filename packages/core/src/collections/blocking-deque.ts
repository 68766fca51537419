import { checkLimit, optionsOf, show, text } from '../contracts/checks.js';
import type { EqualityOptions, SequencedCollection } from '../contracts/collection.js';
import { asOneCall } from '../engine/calls.js';
import type { Source } from '../graph/source.js';
import { BlockingStore, closedError, type WaitOptions, type WaitSignal } from '../stores/blocking-store.js';
import { storeOf } from '../stores/store.js';
import { insertItems } from '../structures/structure.js';
import { BaseDeque } from './base/base-deque.js';
import { type Branded, SOURCE, WRAP, writable } from './brand.js';
import { isSequencedCollection } from './guards.js';
import { removeRange } from './support/edits.js';
import { filled } from './support/filled.js';

export interface BlockingDequeOptions<T> extends EqualityOptions<T> {
  /** The most items that the deque holds, from 1 up. The default is no limit. */
  capacity?: number | undefined;
}

export class BaseBlockingDeque<T> extends BaseDeque<T> implements AsyncIterable<T> {
  readonly #store = storeOf(this[SOURCE]) as BlockingStore<T>;

  /** @internal */
  override [WRAP](source: Source<T>): BaseDeque<T> {
    return source.readOnly ? new BaseDeque(source) : new BaseBlockingDeque(source);
  }

  override reversed(): BlockingDeque<T> {
    return super.reversed() as BlockingDeque<T>;
  }

  /** How many more items fit; `Infinity` without a capacity. O(1). */
  get remainingCapacity(): number {
    return Math.max(0, this.#store.capacity - this.size);
  }

  override offerFirst(item: T): boolean {
    return this.#store.hasRoom('offerFirst') && super.offerFirst(item);
  }

  override offerLast(item: T): boolean {
    return this.#store.hasRoom('offerLast') && super.offerLast(item);
  }

  /** Adds at the front once there is room. Waiting puts are served in order; closing rejects them. O(1). */
  putFirst(item: T, options?: WaitOptions): Promise<void> {
    return this.#store.wait('putFirst', 'put', () => void this.addFirst(item), options);
  }

  /** Adds at the end once there is room. Waiting puts are served in order; closing rejects them. O(1). */
  putLast(item: T, options?: WaitOptions): Promise<void> {
    return this.#store.wait('putLast', 'put', () => void this.addLast(item), options);
  }

  /** Removes the first item once there is one. Takes are served in order, and reject when closed and empty. O(1). */
  takeFirst(options?: WaitOptions): Promise<T> {
    return this.#store.wait('takeFirst', 'take', () => this.removeFirst(), options);
  }

  /** Removes the last item once there is one. Takes are served in order, and reject when closed and empty. O(1). */
  takeLast(options?: WaitOptions): Promise<T> {
    return this.#store.wait('takeLast', 'take', () => this.removeLast(), options);
  }

  /** Moves up to `max` items from the front to `target` and returns how many. If it refuses, none move. O(moved). */
  drainTo(target: SequencedCollection<T> | T[], max = Infinity): number {
    checkLimit('drainTo', 'max', max);
    if (!Array.isArray(target) && !isSequencedCollection(target)) {
      throw new TypeError(`drainTo: ${show(target)} is neither an array nor a sequenced collection`);
    }
    if (!Array.isArray(target) && storeOf((target as unknown as Branded<T>)[SOURCE]) === this.#store) {
      throw new RangeError('drainTo: the target is this deque');
    }
    const source = writable(this, 'drainTo');
    this.#store.gate.guard();
    const items = this.slice(0, max);
    asOneCall(() => {
      const { version } = target as SequencedCollection<T>;
      try {
        if (Array.isArray(target)) insertItems(target, target.length, items);
        else target.addAll(items);
      } catch (error) {
        // A policy of the target throws only after the items went in.
        if ((target as SequencedCollection<T>).version !== version) removeRange(source, 0, items.length);
        throw error;
      }
      removeRange(source, 0, items.length);
    });
    return items.length;
  }

  /** From now on adding is an `IllegalStateError`. What the deque holds can still be taken. O(waiters). */
  close(): void {
    this.#store.close();
  }

  /** Takes from the front until the deque is closed and empty. Stopping the iterator ends its wait. O(1) an item. */
  [Symbol.asyncIterator](): AsyncGenerator<T, void, undefined> {
    const stopping = new AbortController();
    const loop = this.#consume(stopping.signal);
    // A generator would first finish the wait, and so take an item that nobody wants.
    for (const name of ['return', 'throw'] as const) {
      const stop = loop[name].bind(loop);
      loop[name] = (value) => {
        stopping.abort();
        return stop(value);
      };
    }
    return loop;
  }

  async *#consume(signal: WaitSignal): AsyncGenerator<T, void, undefined> {
    const operation = 'for await';
    for (;;) {
      let item: T;
      try {
        item = await this.#store.wait(operation, 'take', () => this.removeFirst(), { signal });
      } catch (error) {
        // Another error, even of the same class, is not the end of the items.
        if ((signal.aborted && error === signal.reason) || text(error) === text(closedError(operation))) return;
        throw error;
      }
      yield item;
    }
  }
}

/** A deque for producers and consumers. When it is full, `offer…` gives false, `add…` throws and `put…` waits. */
export class BlockingDeque<T> extends BaseBlockingDeque<T> {
  constructor(items?: Iterable<T> | null, options: BlockingDequeOptions<T> = {}) {
    const { capacity = Infinity } = optionsOf('constructor', options);
    checkLimit('BlockingDeque', 'capacity', capacity);
    if (capacity === 0) throw new RangeError('BlockingDeque: capacity 0 leaves no room; the least is 1');
    super(filled(new BlockingStore<T>(capacity), items, options));
  }
}
