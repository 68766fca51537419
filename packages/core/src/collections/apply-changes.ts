import { fittingChanges } from '../changes/fitting.js';
import { applyToArray } from '../changes/records.js';
import type { Change } from '../contracts/change.js';
import { show } from '../contracts/checks.js';
import type { List } from '../contracts/list.js';
import type { Items } from '../structures/structure.js';
import { branded, kindOf, writable } from './brand.js';
import { applyAll } from './support/edits.js';

const OPERATION = 'applyChanges';

/**
 * Applies changes in order to an array or a list, and returns it. On a list they are one call. It checks positions, not
 * items: a `remove` takes out whatever stands there. If a record does not fit, nothing is applied.
 * Each costs what the same edit would, and many at once at most O(n + changes × log n).
 */
export function applyChanges<T, C extends T[] | List<T>>(target: C & Iterable<T>, changes: readonly Change<T>[]): C {
  if (Array.isArray(target)) {
    applyToArray(target as T[], fittingChanges(OPERATION, changes, target.length));
    return target;
  }
  if (kindOf(target) !== 'list') throw new TypeError(`${OPERATION}: ${show(target)} is neither an array nor a list`);
  const source = writable(branded<T>(OPERATION, target), OPERATION);
  const admitted = fittingChanges(OPERATION, changes, source.size).map((change) => {
    if (change.type !== 'insert' && change.type !== 'replace') return change;
    return { ...change, items: Array.from(source.store.admit(OPERATION, change.items) as Items<T>) };
  });
  applyAll(source, admitted);
  return target;
}
