import type { ItemFollower } from '../tracking/follower.js';
import { type Item, isAbsent, type State, stateOf, valueIn } from '../tracking/item.js';

/**
 * Whether taking an item from `state` to `target` would show in its collection, while each other item goes to its
 * `targetOf`. O(log n).
 */
export function isVisible(
  follower: ItemFollower,
  state: State,
  target: State,
  targetOf: (item: Item) => State,
): boolean {
  const { anchors, isMap, source } = follower;
  const { place } = state.item.actual;
  const isOut = isAbsent(stateOf(state.item));
  if (isAbsent(target)) return !isOut;
  // An item cannot come back while another has its key.
  if (isOut) return !!place || !source.lookup?.has(follower.keyOf(target.value));
  const isSame = (part: (value: unknown) => unknown): boolean => Object.is(part(state.value), part(target.value));
  if (!isSame((value) => follower.keyOf(value)) || (isMap && !isSame(valueIn))) return true;
  const goal = target.place;
  if (!goal || goal === state.place || source.lookup?.compare) return false;
  if (!place) return true;
  // If the order changes at all, then some two neighbours trade sides.
  const position = anchors.positionOf(place);
  return [-1, 1].some((side) => {
    const neighbour = position + side >= 0 && anchors.itemAt(position + side);
    if (!neighbour) return side > 0 ? anchors.positionOf(goal) > position : anchors.positionOf(goal) < position - 1;
    const other = targetOf(neighbour).place;
    return !other || (anchors.rankOf(other) - anchors.rankOf(goal)) * side < 0;
  });
}
