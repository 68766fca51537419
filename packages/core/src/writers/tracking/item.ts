import { ABSENT } from '../../changes/fields.js';
import type { TreeNode } from '../../structures/counted-tree.js';

/** A place that one item has, had or may get. It keeps its gap between the other items while it is empty. */
export interface Anchor {
  readonly item: Item;
  leaf: TreeNode<Anchor> | undefined;
  /** Set only during a sweep. */
  isWanted: boolean;
}

/** What one item was, or should be, at one moment. A state is a value: nothing alters it. */
export interface State {
  readonly item: Item;
  /** For a map, the entry. `ABSENT` while the item is out. */
  readonly value: unknown;
  readonly place: Anchor | undefined;
  /** While the item is out, the removal that took it. Only whoever made that removal can take it back. */
  readonly departure?: { readonly evicted: boolean } | undefined;
}

/** What a write of this user's did to one item. Beneath a pending edit, the item's log answers with current states. */
export interface ItemEdit {
  readonly before: State;
  readonly after: State;
  /** Every state that it may still answer with, where those are more than the two. */
  allStates?(): State[];
}

/** What the others need of an item's log, which it has while an optimistic edit of it is pending. */
export interface PendingLog {
  /** The item as it should be shown. */
  readonly current: State;
  /** `joinEdits`, for edits whose states a revert may still replace. */
  join(earlier: ItemEdit, later: ItemEdit): ItemEdit;
}

/** One item of a collection, followed through all edits. */
export interface Item {
  /** As it is in the collection. */
  actual: State;
  /** While it is out, its value when it left. */
  lastValue: unknown;
  log: PendingLog | undefined;
  /** Set only while anchors are rearranged: where the item was. */
  offset: number;
  /** After `rekey`: gives an earlier state the present key. */
  rekeyed: ((state: State) => State) | undefined;
}

const NEVER_THERE = { evicted: false };

export function createItem(): Item {
  const item = {
    actual: undefined,
    lastValue: ABSENT,
    log: undefined,
    offset: 0,
    rekeyed: undefined,
  } as unknown as Item;
  item.actual = absent(item, NEVER_THERE);
  return item;
}

export function absent(item: Item, departure = { evicted: false }): State {
  return { item, value: ABSENT, place: undefined, departure };
}

export function isAbsent({ value }: State): boolean {
  return value === ABSENT;
}

/** The item's state, or while it is out, one with its last value. */
export function lastSeen(item: Item): State {
  return isAbsent(item.actual) ? { ...item.actual, value: item.lastValue } : item.actual;
}

/** The item as it should be shown. That differs from `actual` only while an external write has displaced a pending one. */
export function stateOf(item: Item): State {
  return item.log?.current ?? item.actual;
}

/** A state under the key that its item has now. */
export function withPresentKey(state: State): State {
  return state.item.rekeyed?.(state) ?? state;
}

export function statesOf(edit: ItemEdit): State[] {
  return edit.allStates?.() ?? [edit.before, edit.after];
}

/** Of a map's entry, the value. */
export function valueIn(entry: unknown): unknown {
  return entry === ABSENT ? entry : (entry as unknown[])[1];
}
