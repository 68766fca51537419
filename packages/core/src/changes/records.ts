import type { Change, ChangeOrigin, ChangeSet } from '../contracts/change.js';
import { collect } from '../contracts/checks.js';
import { CountedTree } from '../structures/counted-tree.js';
import { insertItems, type Structure } from '../structures/structure.js';

export function changeSetOf<T>(changes: readonly Change<T>[], origin?: ChangeOrigin, label?: string): ChangeSet<T> {
  let contentChanged = false;
  let orderChanged = false;
  for (const { type } of changes) {
    if (type === 'move' || type === 'reorder') orderChanged = true;
    else contentChanged = true;
  }
  const set = origin ? { changes, contentChanged, orderChanged, origin } : { changes, contentChanged, orderChanged };
  return label === undefined ? set : { ...set, label };
}

/** Adds changes to a queue, or starts one. */
export function enqueue<T>(queue: Change<T>[] | undefined, changes: readonly Change<T>[]): Change<T>[] {
  // A literal is quicker than `slice`, and one record is the commonest.
  if (!queue) return changes.length === 1 ? [changes[0]] : changes.slice();
  for (const change of changes) queue.push(change);
  return queue;
}

/** By how much a change alters the size. */
export function growthOf(change: Change<unknown>): number {
  if (change.type === 'insert') return change.items.length;
  return change.type === 'remove' ? -change.items.length : 0;
}

export function isEviction(change: Change<unknown>): boolean {
  return change.type === 'remove' && change.evicted;
}

/** The first position that a change touches. */
export function startOf(change: Change<unknown>): number {
  return change.type === 'move' ? Math.min(change.from, change.to) : change.index;
}

/** The number of items that a change touches. */
export function extentOf(change: Change<unknown>): number {
  if (change.type === 'move') return 1;
  return (change.type === 'reorder' ? change.order : change.items).length;
}

/** Where in `order` each integer below `length` stands. */
export function invertOrder(order: readonly number[], length = order.length): number[] {
  const inverse = new Array<number>(length);
  for (let to = 0; to < order.length; to++) inverse[order[to]] = to;
  return inverse;
}

export function invertChange<T>(change: Change<T>): Change<T> {
  switch (change.type) {
    case 'insert':
      return { type: 'remove', index: change.index, items: change.items, evicted: false };
    case 'remove':
      return { type: 'insert', index: change.index, items: change.items };
    case 'replace':
      return { ...change, items: change.previous, previous: change.items };
    case 'move':
      return { ...change, from: change.to, to: change.from };
    default:
      return { ...change, order: invertOrder(change.order) };
  }
}

/** The changes that lead back from the new contents to the old. O(changes), plus the length of each `reorder`. */
export function invertChanges<T>(changes: readonly Change<T>[]): Change<T>[] {
  return collect('invertChanges', changes).map(invertChange).reverse();
}

export function shiftChange<T>(change: Change<T>, by: number): Change<T> {
  if (by === 0) return change;
  if (change.type === 'move') return { ...change, from: change.from + by, to: change.to + by };
  return { ...change, index: change.index + by };
}

export function mapChange<T, U>(change: Change<T>, convert: (item: T) => U): Change<U> {
  switch (change.type) {
    case 'move':
      return { ...change, item: convert(change.item) };
    case 'reorder':
      return change;
    case 'replace':
      // Spelt out, since a spread costs several times as much, and this is the commonest record.
      return {
        type: 'replace',
        index: change.index,
        items: change.items.map(convert),
        previous: change.previous.map(convert),
      };
    default:
      return { ...change, items: change.items.map(convert) };
  }
}

/** The same edit of other items: `arrivals` are its new ones, and `target` still holds the old. */
export function changeOn<T>(target: Structure<T>, change: Change<unknown>, arrivals: readonly T[]): Change<T> {
  if (change.type === 'move') return { ...change, item: target.get(change.from) };
  if (change.type === 'reorder') return change;
  if (change.type === 'insert') return { ...change, items: arrivals };
  const old = target.slice(change.index, change.index + change.items.length);
  return change.type === 'remove' ? { ...change, items: old } : { ...change, items: arrivals, previous: old };
}

export function applyChange<T>(target: Structure<T>, change: Change<T>): void {
  if (change.type === 'insert') target.insert(change.index, change.items);
  else if (change.type === 'remove') target.remove(change.index, change.items.length, change.evicted);
  else if (change.type === 'replace') target.replace(change.index, change.items);
  else if (change.type === 'move') target.move(change.from, change.to);
  else target.reorder(change.index, change.order);
}

/** From this many edits on, copying an array into a tree and back beats shifting it for each. */
export const MANY_EDITS = 32;

export function applyToArray<T>(array: T[], changes: readonly Change<T>[]): void {
  // A tree as wide as can be is one leaf: the array itself, edited in place.
  const tree = new CountedTree<T>(undefined, changes.length < MANY_EDITS ? Infinity : undefined).load(array);
  for (const change of changes) applyChange(tree, change);
  if (tree.root.items === array) return;
  array.length = 0;
  insertItems(array, 0, tree.toArray());
}
