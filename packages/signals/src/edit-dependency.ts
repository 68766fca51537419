import { signal } from '@preact/signals-core';
import { type Sequence, watchEdits } from '@sequenced/core';

/**
 * Returns a function that makes the running computed or effect depend on the edits of `sequence`, or of one key.
 *
 * While an effect watches, the subscription stays, and through it the collection holds that effect. A computed that
 * nothing watches only has to learn that it is stale, and Preact never says when it is dropped. So its subscription
 * ends at the first edit or the next microtask, and marks it stale as it goes: its next read subscribes again.
 */
function editDependency(sequence: Sequence<unknown>, options?: { key: unknown }): () => void {
  let stop: (() => void) | undefined;
  let watched = false;
  let expiring = false;
  let count = 0;

  const invalidate = (): void => {
    edits.value = ++count;
    if (watched) return;
    stop?.();
    stop = undefined;
  };

  const edits = signal(count, {
    watched() {
      watched = true;
    },
    unwatched() {
      watched = false;
      try {
        invalidate();
      } catch {
        // Preact refuses writes while it breaks off a cycle, and a throw from here would corrupt its bookkeeping.
      }
    },
  });

  return () => {
    edits.value;
    if (!watched) {
      // All unwatched readers of keys share the one subscription to the whole.
      if (options) return dependOnEdits(sequence);
      if (!expiring) {
        expiring = true;
        queueMicrotask(() => {
          expiring = false;
          if (!watched) invalidate();
        });
      }
    }
    try {
      stop ??= watchEdits(sequence, invalidate, options);
    } finally {
      // A view that cannot be computed may take no subscription. Its error must not be cached for good.
      if (!stop && options) dependOnEdits(sequence);
      else if (!stop && !watched) invalidate();
    }
  };
}

const dependencies = new WeakMap<object, () => void>();

/** Makes the running computed or effect depend on every edit of `sequence`. */
export function dependOnEdits(sequence: Sequence<unknown>): void {
  const depend = dependencies.get(sequence) ?? editDependency(sequence);
  dependencies.set(sequence, depend);
  depend();
}

/** Returns a function that makes the running computed depend on the edits of one key of a set or map. */
export function keyDependency(setOrMap: Sequence<unknown>, key: unknown): () => void {
  return editDependency(setOrMap, { key });
}
