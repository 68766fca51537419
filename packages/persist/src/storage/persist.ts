import type { Sequence, SequencedCollection, SequencedMap } from '@sequenced/core';
import { Controller } from './controller.js';
import { type AnyPersistOptions, checkArguments, storageOf } from './options.js';

/** The loading and saving of one collection. Its functions need no `this`. */
export interface Persistence {
  /** Resolves when the first attempt to load is over. It never rejects: problems go to `onError`. */
  readonly ready: Promise<void>;
  /**
   * Saves now, and resolves when the storage has every edit made so far. Else it rejects with the error that `onError`
   * also gets; ignoring the promise is safe. A synchronous storage is written before this returns.
   */
  flush(): Promise<void>;
  /** Starts the last save, and from then on leaves the collection alone. A later `flush` waits for that save. */
  dispose(): void;
}

/** What `persist` returns. */
export interface ClearablePersistence extends Persistence {
  /**
   * Empties the collection at once, and then what is stored and the backups, in every tab. It ends the collection's undo
   * steps and pending edits, and needs neither room nor readable data. After `dispose` it leaves this collection alone.
   * It rejects as `flush` does.
   */
  clear(): Promise<void>;
}

/**
 * Loads the collection from `storage`, as one change set and no undo step, and then saves it after each burst of
 * edits and when the page is hidden or frozen. A synchronous storage has loaded when this returns. Tabs that share a key follow
 * each other and merge their edits. A load costs O(n log n). A save costs O(n), or with `indexedDbStorage` O(log n) for
 * each edited item, unless items hold collections.
 */
export function persist<T>(
  collection: Sequence<T> & (SequencedCollection<unknown> | SequencedMap<unknown, unknown>),
  options: AnyPersistOptions<NoInfer<T>>,
): ClearablePersistence {
  checkArguments(collection, options);
  const controller = new Controller(collection, { ...options }, storageOf(options.storage));
  return {
    ready: controller.ready,
    flush: () => controller.flush(),
    clear: () => controller.clear(),
    dispose: () => controller.dispose(),
  };
}
