import type { Sequence, SequencedCollection, SequencedMap } from '@sequenced/core';
import { BurstTimer } from './burst-timer.js';
import { checkArguments, type PersistOptions } from './options.js';
import { watchPage } from './page.js';
import { Synchronizer } from './synchronizer.js';

/** What `persist` returns. Its functions need no `this`. */
export interface Persistence {
  /** Resolves when the first attempt to load is over. It never rejects: problems go to `onError`. */
  readonly ready: Promise<void>;
  /**
   * Saves now, and resolves when the storage has every edit made so far. Else it rejects with the error that `onError`
   * also gets; ignoring the promise is safe. A synchronous storage is written before this returns. O(n) after an edit.
   */
  flush(): Promise<void>;
  /** Starts the last save, and from then on leaves the collection alone. A later `flush` waits for that save. */
  dispose(): void;
}

/**
 * Loads the collection from `storage`, as one change set and no undo step, and then saves it after each burst of
 * edits and when the page is hidden. A synchronous storage has loaded when this returns. Tabs that share a key follow
 * each other, and the last writer wins. An edit costs O(1) more, a save O(n) and a load O(n log n).
 */
export function persist<T>(
  collection: Sequence<T> & (SequencedCollection<unknown> | SequencedMap<unknown, unknown>),
  options: PersistOptions<NoInfer<T>>,
): Persistence {
  checkArguments(collection, options);
  let leaving = false;
  const save = (hurry: boolean): Promise<void> => {
    timer.cancel();
    return synchronizer.push(hurry);
  };
  const timer = new BurstTimer(() => save(false));
  const synchronizer = new Synchronizer(collection, { ...options }, () => {
    if (leaving) queueMicrotask(() => save(true));
    else timer.poke();
  });
  const stopWatchingPage = watchPage(options.key, {
    onHide() {
      // The app's own handlers may still edit, and no timer would fire for them.
      leaving = true;
      setTimeout(() => {
        leaving = false;
      });
      save(true);
    },
    onStale: () => void synchronizer.pull(),
  });
  return {
    ready: synchronizer.pull().catch(() => {}),
    flush: () => save(false),
    dispose() {
      timer.cancel();
      stopWatchingPage();
      synchronizer.stop();
    },
  };
}
