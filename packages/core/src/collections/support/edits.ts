import { diff } from '../../changes/diff.js';
import { matchKeys, UNMATCHED } from '../../changes/matching.js';
import { reorderOf } from '../../changes/recorder.js';
import { applyChange } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { checkFunction, checkIndex } from '../../contracts/checks.js';
import { ConcurrentModificationError } from '../../contracts/errors.js';
import type { Comparator } from '../../contracts/sequence.js';
import type { Writable } from '../../stores/store.js';
import { sortedOrder } from '../../structures/sorting.js';
import type { Items } from '../../structures/structure.js';

// The bulk edits that several kinds of collection share. Each runs all its callbacks before its first write.

/** Runs the callbacks of a bulk edit on a copy of the items, and makes sure that they left the collection alone. */
export function plan<T, R>(source: Writable<T>, operation: string, compute: (items: T[]) => R): R {
  const { version } = source.store;
  const result = compute(source.toArray());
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

/** Removes the items at distinct ascending positions, one record for each run of neighbours. */
export function removePositions<T>(source: Writable<T>, positions: readonly number[]): boolean {
  const runStarts = positions.flatMap((position, at) => (positions[at - 1] === position - 1 ? [] : at));
  source.store.bulk(() => {
    runStarts.forEach((start, run) => {
      source.remove(positions[start] - start, (runStarts[run + 1] ?? positions.length) - start);
    });
  });
  return positions.length > 0;
}

export function removeWhere<T>(
  source: Writable<T>,
  operation: string,
  test: (item: T, at: number) => unknown,
): boolean {
  const positions = plan(source, operation, (items) => [...items.keys()].filter((at) => test(items[at], at)));
  return removePositions(source, positions);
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

export function moveItem<T>(source: Writable<T>, from: number, to: number): boolean {
  checkIndex('move', from, source.size);
  checkIndex('move', to, source.size);
  // Passing nothing but identical items changes nothing. Sets and maps have none.
  const direction = Math.sign(to - from);
  let reached = from;
  if (!source.lookup) {
    const item = source.get(from);
    while (reached !== to && Object.is(source.get(reached + direction), item)) reached += direction;
  }
  if (reached !== to) source.move(from, to);
  return reached !== to;
}

export function sortItems<T>(source: Writable<T>, comparator: Comparator<T>): boolean {
  checkFunction('sort', comparator);
  const change = plan(source, 'sort', (items) => reorderOf(0, sortedOrder('sort', items, comparator)));
  return applyAll(source, change ? [change] : []);
}

interface Reconciliation<T> {
  key: ((item: T) => unknown) | undefined;
  /** A second chance for items that found no equal key. */
  equals?: ((a: T, b: T) => boolean) | undefined;
  unchanged?: (previous: T, item: T) => boolean;
}

export function reconcileItems<T>(source: Writable<T>, after: T[], how: Reconciliation<T>): boolean {
  const { key, equals, unchanged } = how;
  if (key !== undefined) checkFunction('reconcile', key);
  const keysOf = (items: T[]): unknown[] => (key ? items.map((item) => key(item)) : items);
  const changes = plan(source, 'reconcile', (before) => {
    const origins = matchKeys(keysOf(before), keysOf(after));
    if (equals) matchLeftovers(before, after, origins, equals);
    return diff(before, after, { origins, unchanged });
  });
  return applyAll(source, changes);
}

function matchLeftovers<T>(before: T[], after: T[], origins: number[], equals: (a: T, b: T) => boolean): void {
  const leftovers = new Set(before.keys());
  for (const origin of origins) leftovers.delete(origin);
  // Last first, so that items in their old order are found, and taken out, at the cheap end.
  const candidates = [...leftovers].reverse();
  after.forEach((item, index) => {
    if (origins[index] !== UNMATCHED) return;
    const found = candidates.findLastIndex((origin) => equals(before[origin], item));
    if (found >= 0) [origins[index]] = candidates.splice(found, 1);
  });
}
