import { applyToArray, extentOf, growthOf } from '../changes/records.js';
import type { Change } from '../contracts/change.js';
import { checkIndex, checkRange, collect, show } from '../contracts/checks.js';
import type { List } from '../contracts/list.js';
import type { Items } from '../structures/structure.js';
import { branded, kindOf, writable } from './brand.js';
import { applyAll } from './support/edits.js';

const OPERATION = 'applyChanges';

/** Records may come from another thread or from storage, so all are checked before the first is applied. */
function checkChange(change: Change<unknown>, size: number): void {
  if (change?.type === 'move') {
    checkIndex(OPERATION, change.from, size);
    checkIndex(OPERATION, change.to, size);
    return;
  }
  const known = ['insert', 'remove', 'replace', 'reorder'].includes(change?.type);
  if (!known || !Array.isArray(change.type === 'reorder' ? change.order : change.items)) {
    throw new TypeError(`${OPERATION}: a record of type ${show(change?.type)} is not a well-formed change`);
  }
  checkRange(OPERATION, change.index, change.index + (change.type === 'insert' ? 0 : extentOf(change)), size);
  if (change.type !== 'reorder') return;
  for (const from of change.order) checkIndex(OPERATION, from, change.order.length, 'order entry');
  if (new Set(change.order).size < change.order.length) throw new RangeError(`${OPERATION}: an order repeats an index`);
}

/** The changes that do something, once all are known to fit. */
function fitting<T>(changes: Iterable<Change<T>>, startSize: number): Change<T>[] {
  let size = startSize;
  return collect(OPERATION, changes).filter((change) => {
    checkChange(change, size);
    size += growthOf(change);
    return change.type === 'move' ? change.from !== change.to : extentOf(change) > 0;
  });
}

/**
 * Applies changes in order to an array or a list, and returns it. On a list they are one call. It checks positions, not
 * items: a `remove` takes out whatever stands there. If a record does not fit, nothing is applied.
 * Each costs what the same edit would, and many at once at most O(n + changes × log n).
 */
export function applyChanges<T, C extends T[] | List<T>>(target: C & Iterable<T>, changes: readonly Change<T>[]): C {
  if (Array.isArray(target)) {
    applyToArray(target as T[], fitting(changes, target.length));
    return target;
  }
  if (kindOf(target) !== 'list') throw new TypeError(`${OPERATION}: ${show(target)} is neither an array nor a list`);
  const source = writable(branded<T>(OPERATION, target), OPERATION);
  const admitted = fitting(changes, source.size).map((change) => {
    if (change.type !== 'insert' && change.type !== 'replace') return change;
    return { ...change, items: Array.from(source.store.admit(OPERATION, change.items) as Items<T>) };
  });
  applyAll(source, admitted);
  return target;
}
