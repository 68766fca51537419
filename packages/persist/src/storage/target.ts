import { isSequencedMap, type SequencedCollection, type SequencedMap } from '@sequenced/core';

/** The collection or map that `persist` was given. */
export type Target = SequencedCollection<unknown> | SequencedMap<unknown, unknown>;

export function isMapTarget(target: Target): target is SequencedMap<unknown, unknown> {
  return isSequencedMap(target);
}
