import { checkFunction } from '../contracts/checks.js';
import type { ReadonlySequencedMap } from '../contracts/map.js';
import { blaming } from '../contracts/order.js';
import type { ReadonlySequencedSet } from '../contracts/set.js';
import { markPending, Recipient } from '../engine/delivery.js';
import { report } from '../engine/reports.js';
import type { Lookup } from '../graph/source.js';
import { keyedSource, observeKey } from './key-observers.js';

type KeyState = readonly [value: unknown, present: boolean];

/** Compares the key's state after each call with what its listener last heard, so edits that cancel out are silent. */
class KeyWatcher extends Recipient<KeyState> {
  private state: KeyState;

  constructor(
    private readonly lookup: Lookup,
    private readonly key: unknown,
    public listener: ((value: never, present: boolean) => void) | undefined,
  ) {
    super();
    this.state = this.read();
  }

  seal(): KeyState | undefined {
    const [value, present] = this.state;
    try {
      this.state = this.read();
    } catch (error) {
      report(error);
    }
    return Object.is(value, this.state[0]) && present === this.state[1] ? undefined : this.state;
  }

  deliver([value, present]: KeyState): void {
    const { listener } = this;
    listener?.(value as never, present);
  }

  private read(): KeyState {
    return [this.lookup.peek(this.key), this.lookup.has(this.key)];
  }
}

/**
 * Calls `listener` after each call or batch in which `key` appeared, went or got another value; a move is silent.
 * On a set, `key` is what `has` takes, and the value is the set's own element. Returns the function that stops it.
 * An edit costs O(1) for its watchers however many keys are watched; under a comparator, O(log watched keys).
 */
export function watchKey<K, V>(
  map: ReadonlySequencedMap<K, V>,
  key: K,
  listener: (value: V | undefined, present: boolean) => void,
): () => void;
export function watchKey<K>(
  setOrMap: ReadonlySequencedSet<K>,
  key: K,
  listener: (element: K | undefined, present: boolean) => void,
): () => void;
export function watchKey<K>(
  setOrMap: ReadonlySequencedSet<K> | ReadonlySequencedMap<K, unknown>,
  key: K,
  listener: (value: unknown, present: boolean) => void,
): () => void;
export function watchKey(
  collection: Iterable<unknown>,
  key: unknown,
  listener: (value: never, present: boolean) => void,
): () => void {
  checkFunction('watchKey', listener);
  const watcher = blaming('watchKey', () => new KeyWatcher(keyedSource('watchKey', collection).lookup, key, listener));
  const stop = observeKey('watchKey', collection, key, () => markPending(watcher));
  return () => {
    watcher.listener = undefined;
    stop();
  };
}
