import { reorderOf } from '../../changes/recorder.js';
import { applyChange } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { checkFunction, checkIndex } from '../../contracts/checks.js';
import { ConcurrentModificationError } from '../../contracts/errors.js';
import type { Comparator } from '../../contracts/sequence.js';
import type { Lookup } from '../../graph/source.js';
import type { Selection } from '../../stores/intent.js';
import type { Store, Writable } from '../../stores/store.js';
import { sortedOrder } from '../../structures/sorting.js';
import type { Items } from '../../structures/structure.js';

// The bulk edits that several kinds of collection share. Each runs all its callbacks before its first write.

/** Runs the callbacks of a bulk edit, and makes sure that they left the collection alone. */
export function plan<T, R>(source: Writable<T>, operation: string, compute: () => R): R {
  const { version } = source.store;
  const result = compute();
  if (source.store.version !== version) {
    throw new ConcurrentModificationError(`${operation}: a callback changed the collection`);
  }
  return result;
}

export function applyAll<T>(source: Writable<T>, changes: readonly Change<T>[]): boolean {
  if (changes.length === 0) return false;
  source.store.bulk(() => {
    for (const change of changes) applyChange(source, change);
  });
  return true;
}

export function removeRange<T>(source: Writable<T>, from: number, to: number): boolean {
  if (from < to) source.remove(from, to - from);
  return from < to;
}

export function removeItem<T>(source: Writable<T>, index: number): T {
  const item = source.get(index);
  source.remove(index, 1);
  return item;
}

/**
 * Removes the items at distinct ascending positions, one record for each run of neighbours. `selection` is what the
 * caller chose them by, or with `retains` what it chose the others by.
 */
export function removeSelected<T>(
  source: Writable<T>,
  positions: readonly number[],
  selection: Selection<T>,
  retains = false,
): boolean {
  (source.store as Store<T>).declare({ type: 'remove', source, selection, retains });
  const runStarts = positions.flatMap((position, at) => (positions[at - 1] === position - 1 ? [] : at));
  source.store.bulk(() => {
    runStarts.forEach((start, run) => {
      source.remove(positions[start] - start, (runStarts[run + 1] ?? positions.length) - start);
    });
  });
  return positions.length > 0;
}

export function positionsWhere<T>(source: Writable<T>, operation: string, test: (item: T) => unknown): number[] {
  const items = source.toArray();
  return plan(source, operation, () => [...items.keys()].filter((at) => test(items[at])));
}

/** Overwrites from `index` on, leaving out the items at either end that are there already. */
export function replaceRange<T>(source: Writable<T>, index: number, items: Items<T>): boolean {
  let from = 0;
  let to = items.length;
  while (from < to && Object.is(items[from], source.get(index + from))) from++;
  while (to > from && Object.is(items[to - 1], source.get(index + to - 1))) to--;
  if (from < to) source.replace(index + from, to - from < items.length ? items.slice(from, to) : items);
  return from < to;
}

/** `changesNothing` may tell, for valid positions, that there is no need to move. */
export function moveItem<T>(source: Writable<T>, from: number, to: number, changesNothing?: () => boolean): boolean {
  checkIndex('move', from, source.size);
  checkIndex('move', to, source.size);
  if (from === to || changesNothing?.()) return false;
  source.move(from, to);
  return true;
}

export function sortItems<T>(source: Writable<T>, comparator: Comparator<T>): boolean {
  checkFunction('sort', comparator);
  const change = plan(source, 'sort', () => reorderOf(0, sortedOrder('sort', source.toArray(), comparator)));
  const store = source.store as Store<T>;
  return store.gate.call(() => {
    if (change) applyChange(source, change);
    store.declare({ type: 'sort', source });
    return !!change;
  });
}

export function removeKey<T>(source: Writable<T>, key: unknown): boolean {
  if (source.store.observed) (source.store as Store<T>).declare({ type: 'remove', source, selection: [key] });
  return (source.lookup as Lookup).delete(key);
}

export function removeEverything<T>(source: Writable<T>): boolean {
  const store = source.store as Store<T>;
  return store.gate.call(() => {
    store.declare({ type: 'replace', source });
    return removeRange(source, 0, source.size);
  });
}
