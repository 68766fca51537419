import { BaseCollection } from '../../collections/base/base-collection.js';
import { branded, kindOf, writable } from '../../collections/brand.js';
import { checkLimit, collect, optionsOf } from '../../contracts/checks.js';
import type { History } from '../../contracts/history.js';
import type { Sequence } from '../../contracts/sequence.js';
import { Mirror } from '../../mirrors/mirror.js';
import { Reversed } from '../../mirrors/reversed.js';
import type { Store } from '../../stores/store.js';
import { type Tracker, trackerOf } from '../tracking/tracker.js';
import { Timeline } from './timeline.js';

export interface HistoryOptions {
  /** The most steps to keep. The default is 100. */
  limit?: number | undefined;
}

function storeFor(operation: string, collection: unknown): Store<unknown> {
  return writable(branded(operation, collection as Sequence<unknown>), operation).store;
}

/**
 * Records this user's edits of the given collections, by whatever route, for undo and redo. One outermost call or
 * batch is one step, with what its listeners write. External edits make no step, and an undo leaves them standing. A
 * step costs time and memory for its own items only. Undo and redo run no eviction policy. A writable view stands for
 * its whole collection. Leave out a collection that a listener derives from another: the listener hears of an undo too.
 * An item comes back into a sorted collection where its key belongs now, and into a bounded one even over its capacity.
 * `get` on an access-order map moves the entry, which is a step, and `peek` does not.
 */
export function createHistory(
  collections: Iterable<Sequence<unknown>> | Sequence<unknown>,
  options?: HistoryOptions,
): History {
  const { limit = 100 } = optionsOf('createHistory', options);
  checkLimit('createHistory', 'limit', limit);
  const given = kindOf(collections) ? [collections] : collect('createHistory', collections);
  const timeline = new Timeline(limit);
  const record = (store: Store<unknown>): Tracker => {
    const tracker = trackerOf(store);
    tracker.setHistory(timeline, true);
    return tracker;
  };
  const trackers = given.map((one) => storeFor('createHistory', one)).map(record);
  return {
    past: new BaseCollection(new Mirror(timeline.past.listed, true)),
    future: new BaseCollection(new Mirror(new Reversed(timeline.future.listed), true)),
    get canUndo() {
      return timeline.nextIn(timeline.past) >= 0;
    },
    get canRedo() {
      return timeline.nextIn(timeline.future) >= 0;
    },
    undo: () => timeline.travel(true),
    redo: () => timeline.travel(false),
    add: (collection) => void record(storeFor('add', collection)),
    clear: () => timeline.clear(),
    dispose() {
      timeline.dispose();
      for (const tracker of new Set(trackers.splice(0))) tracker.setHistory(timeline, false);
    },
  };
}
