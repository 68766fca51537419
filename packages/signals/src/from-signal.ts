import { effect, type ReadonlySignal, Signal, untracked } from '@preact/signals-core';
import {
  ArrayList,
  batch,
  concatenated,
  type KeyOptions,
  type ReadonlySequencedCollection,
  type Sequence,
} from '@sequenced/core';
import { check } from './checks.js';
import { dependOnEdits } from './edit-dependency.js';
import { shareBatches } from './share-batches.js';

function checkSignal(source: ReadonlySignal<unknown>): void {
  if (source instanceof Signal) return;
  check('fromSignal', source?.brand === Symbol.for('preact-signals'), 'a signal', source);
  throw new TypeError(
    'fromSignal: the signal comes from a second copy of @preact/signals-core, whose changes would go unseen. ' +
      'Install one version, and load it and @sequenced/signals the same way: both by import or both by require',
  );
}

/**
 * A read-only collection that always equals the array in `source`. Each new array is reconciled with the last, so
 * listeners and views get the fewest moves, and with `key` a new item with an old key is a `replace`. The signal
 * refers to the collection only while that is observed; otherwise it catches up when read. O(n log n) for each array.
 */
export function fromSignal<T>(
  source: ReadonlySignal<readonly T[]>,
  options?: KeyOptions<T>,
): ReadonlySequencedCollection<T> {
  checkSignal(source);
  shareBatches();
  const list = new ArrayList<T>();
  let seenItems: readonly T[] = [];
  let seenVersion = list.version;
  let observed = false;

  const catchUp = (mayRepair: boolean): void => {
    const items = source.value;
    // The list differs from what was put there after a rollback. Listeners would not hear of a repair made during it.
    if (list.version === seenVersion ? items === seenItems : !mayRepair) return;
    untracked(() =>
      batch(() => {
        list.reconcile(items, options);
        seenItems = items;
        seenVersion = list.version;
      }),
    );
  };

  // A view asks its sources for their version before each read, and subscribes to them only while it is observed.
  // So an empty sequence in front of the list learns when to catch up, and when to follow the signal. A view over
  // the items themselves would compare them by identity, and lose the replacements and moves found by key.
  const trigger: Sequence<T> = {
    get version() {
      catchUp(!observed);
      return 0;
    },
    subscribe() {
      const stop = untracked(() =>
        effect(() => {
          dependOnEdits(list);
          try {
            catchUp(true);
          } catch (error) {
            // A throw in the first run would end the effect. Readers get that error from `version`.
            if (observed) throw error;
          }
        }),
      );
      observed = true;
      return () => {
        observed = false;
        stop();
      };
    },
    size: 0,
    isEmpty: () => true,
    at: () => undefined,
    slice: () => [],
    toArray: () => [],
    toJSON: () => [],
    reversed: () => trigger,
    [Symbol.iterator]: () => [].values(),
  };
  return concatenated(trigger, list);
}
