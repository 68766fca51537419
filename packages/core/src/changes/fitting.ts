import type { Change } from '../contracts/change.js';
import { checkIndex, checkRange, collect, show } from '../contracts/checks.js';
import { extentOf, growthOf } from './records.js';

/** Records may come from another thread or from storage, so all are checked before the first is applied. */
function checkChange(operation: string, change: Change<unknown>, size: number): void {
  if (change?.type === 'move') {
    checkIndex(operation, change.from, size);
    checkIndex(operation, change.to, size);
    return;
  }
  const known = ['insert', 'remove', 'replace', 'reorder'].includes(change?.type);
  if (!known || !Array.isArray(change.type === 'reorder' ? change.order : change.items)) {
    throw new TypeError(`${operation}: a record of type ${show(change?.type)} is not a well-formed change`);
  }
  checkRange(operation, change.index, change.index + (change.type === 'insert' ? 0 : extentOf(change)), size);
  if (change.type !== 'reorder') return;
  for (const from of change.order) checkIndex(operation, from, change.order.length, 'order entry');
  if (new Set(change.order).size < change.order.length) throw new RangeError(`${operation}: an order repeats an index`);
}

/** The changes that do something, once all are known to fit. */
export function fittingChanges<T>(operation: string, changes: Iterable<Change<T>>, startSize: number): Change<T>[] {
  let size = startSize;
  return collect(operation, changes).filter((change) => {
    checkChange(operation, change, size);
    size += growthOf(change);
    return change.type === 'move' ? change.from !== change.to : extentOf(change) > 0;
  });
}
