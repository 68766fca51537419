import { type Branded, SOURCE } from '../collections/brand.js';
import { checkSequence } from '../collections/guards.js';
import { checkFunction } from '../contracts/checks.js';
import type { Sequence } from '../contracts/sequence.js';
import { markPending, Recipient } from '../engine/delivery.js';
import type { Observer, Reach } from '../graph/feed.js';
import type { Source } from '../graph/source.js';

/** Compares the version after each call with the one that its listener last heard of, so a rollback is silent. */
class VersionWatcher extends Recipient<true> implements Observer<unknown> {
  #source: Source<unknown> | undefined;
  #listener: (() => void) | undefined;
  #version: number;

  constructor(source: Source<unknown>, listener: () => void) {
    super();
    source.refresh();
    source.observe(this);
    this.#source = source;
    this.#listener = listener;
    this.#version = source.version;
  }

  reach(): Reach {
    return [0, 0];
  }

  acceptsReset(): boolean {
    return true;
  }

  receive(): void {
    markPending(this);
  }

  reset(): void {
    markPending(this);
  }

  seal(): true | undefined {
    const heard = this.#version;
    this.#version = this.#source?.version ?? heard;
    return this.#version !== heard || undefined;
  }

  deliver(): void {
    const listener = this.#listener;
    listener?.();
  }

  stop(): void {
    this.#source?.unobserve(this);
    this.#source = this.#listener = undefined;
  }
}

/**
 * As `subscribe`, for a listener that reads what it needs and takes no records. A `sorted` view then sorts only as far
 * as it is read, and so may also call the listener for a new order that proves to be the old one. Returns the function
 * that stops it. O(1) an edit, beyond the work of the views.
 */
export function watchVersion(sequence: Sequence<unknown>, listener: () => void): () => void {
  checkFunction('watchVersion', listener);
  const source = (sequence as Partial<Branded<unknown>> | undefined)?.[SOURCE];
  if (!source) {
    checkSequence('watchVersion', sequence);
    return sequence.subscribe(() => listener());
  }
  const watcher = new VersionWatcher(source, listener);
  return watcher.stop.bind(watcher);
}
