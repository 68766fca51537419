import { ABSENT, carryFields } from '../changes/fields.js';
import type { TreeNode } from '../structures/counted-tree.js';

/** A place that one item has, had or may get. It keeps its gap between the other items while it is empty. */
export interface Anchor {
  readonly item: Item;
  leaf: TreeNode<Anchor> | undefined;
  /** Set only during a sweep. */
  isWanted: boolean;
}

/** What one item was, or should be, at one moment. */
export interface State {
  readonly item: Item;
  /** For a map, the entry. `ABSENT` while the item is out. */
  readonly value: unknown;
  readonly place: Anchor | undefined;
  /** While it is out, the removal that took it. Only whoever made that one can take it back. */
  readonly departure?: { readonly evicted: boolean } | undefined;
}

/** Works out an item's states while an optimistic edit of it is pending, so that a revert can do it again. */
export interface Derivation {
  readonly current: State;
  derive(compute: () => State): State;
  advance(state: State): void;
}

/** One item of a collection, followed through all edits. */
export interface Item {
  /** As it is in the collection. */
  actual: State;
  /** While it is out, its value when it left. */
  lastValue: unknown;
  log: Derivation | undefined;
}

export function createItem(): Item {
  const item = { actual: undefined, lastValue: ABSENT, log: undefined } as unknown as Item;
  item.actual = absent(item);
  return item;
}

export function absent(item: Item): State {
  return { item, value: ABSENT, place: undefined, departure: { evicted: false } };
}

export function isAbsent({ value }: State): boolean {
  return value === ABSENT;
}

/** The item's state, or while it is out, one with its last value. */
export function lastSeen(item: Item): State {
  return isAbsent(item.actual) ? { ...item.actual, value: item.lastValue } : item.actual;
}

export function stateOf(item: Item): State {
  return item.log?.current ?? item.actual;
}

function carryEntry(from: unknown, to: unknown, target: unknown, insists: boolean): unknown {
  if (from === target) return to;
  const [was, becomes, is] = [from, to, target].map((entry) => (entry === ABSENT ? entry : (entry as unknown[])[1]));
  const value = carryFields(was, becomes, is, insists);
  if (Object.is(value, is)) return target;
  return Object.is(value, becomes) ? to : [(target as unknown[])[0], value];
}

/**
 * Repeats the change `from` → `to` on `target`: its presence, its place and its fields. Where `target` has changed the
 * same thing, `insists` decides. An item that `target` removed stays out either way.
 */
export function carry(isMap: boolean, from: State, to: State, target: State, insists: boolean): State {
  if (isAbsent(target)) return isAbsent(from) && (insists || from.departure === target.departure) ? to : target;
  if (isAbsent(from) && (isAbsent(to) || !insists)) return target;
  if (isAbsent(to)) return to;
  const value = (isMap ? carryEntry : carryFields)(from.value, to.value, target.value, insists);
  const moves = from.place !== to.place && (insists || from.place === target.place);
  return { item: target.item, value, place: (moves ? to : target).place, departure: undefined };
}
