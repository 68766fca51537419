import { applyChanges, batch, type ChangeSet, isSequencedCollection, type List } from '@sequenced/core';
import { type MonoTypeOperatorFunction, tap } from 'rxjs';
import { check } from './checks.js';
import { write } from './write.js';

/**
 * Applies each change set to `list` as one call, and then passes it on. The list must hold what the changes start
 * from: nothing, for those of `observeChanges`. A change set that is malformed or does not fit changes nothing and
 * fails the stream; a listener's error does not. An external change set is applied as an external edit.
 * Each record costs what the same edit would.
 */
export function mirrorInto<T>(list: List<T>): MonoTypeOperatorFunction<ChangeSet<T>> {
  check('mirrorInto', isSequencedCollection(list) && 'subList' in list, 'a list', list);
  return tap((changeSet) => {
    check('mirrorInto', Array.isArray(changeSet?.changes), 'a change set', changeSet);
    const apply = (): unknown => applyChanges(list, changeSet.changes);
    write(list, changeSet.origin === 'external' ? () => batch(apply, { external: true }) : apply);
  });
}
