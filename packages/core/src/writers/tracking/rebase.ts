import { rebaseFields } from '../../changes/fields.js';
import { type ItemEdit, isAbsent, type State, valueIn, withPresentKey } from './item.js';

function rebaseEntry(from: unknown, to: unknown, target: unknown, overwrites: boolean): unknown {
  if (from === target) return to;
  const value = rebaseFields(valueIn(from), valueIn(to), valueIn(target), overwrites);
  if (Object.is(value, valueIn(target))) return target;
  return Object.is(value, valueIn(to)) ? to : [(target as unknown[])[0], value];
}

/**
 * Repeats the change `from` → `to` on `target`: its presence, its place and its fields. Where `target` has changed the
 * same thing, `overwrites` decides. An item that `target` removed stays out either way.
 */
export function rebase(isMap: boolean, from: State, to: State, target: State, overwrites: boolean): State {
  if (isAbsent(target)) return isAbsent(from) && (overwrites || from.departure === target.departure) ? to : target;
  if (isAbsent(from) && (isAbsent(to) || !overwrites)) return target;
  if (isAbsent(to)) return to;
  const value = (isMap ? rebaseEntry : rebaseFields)(from.value, to.value, target.value, overwrites);
  const moves = from.place !== to.place && (overwrites || from.place === target.place);
  return { item: target.item, value, place: (moves ? to : target).place, departure: undefined };
}

/** What undoing an edit makes of its item: all goes back that nobody has changed since. */
export function undone(isMap: boolean, { before, after }: ItemEdit, current: State): State {
  return withPresentKey(current === after ? before : rebase(isMap, after, before, current, false));
}

/** Two edits of one item as one. What others did in between is not this user's to take back. */
export function joinEdits(isMap: boolean, { before, after }: ItemEdit, later: ItemEdit): ItemEdit {
  return {
    before: after === later.before ? before : rebase(isMap, after, later.before, before, true),
    after: later.after,
  };
}
