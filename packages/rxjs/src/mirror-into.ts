import { applyChanges, type ChangeSet, isSequencedCollection, type List } from '@sequenced/core';
import { type MonoTypeOperatorFunction, tap } from 'rxjs';
import { checkArgument } from './check-argument.js';

/**
 * Applies each change set to `list` as one call, and then passes it on. The list must hold what the changes start
 * from: nothing, for those of `observeChanges`. A change set that is malformed or does not fit changes nothing and
 * fails the stream. Each record costs what the same edit would.
 */
export function mirrorInto<T>(list: List<T>): MonoTypeOperatorFunction<ChangeSet<T>> {
  checkArgument('mirrorInto', 'a list', list, isSequencedCollection(list) && 'subList' in list);
  return tap((changeSet) => {
    checkArgument('mirrorInto', 'a change set', changeSet, Array.isArray(changeSet?.changes));
    applyChanges(list, changeSet.changes);
  });
}
