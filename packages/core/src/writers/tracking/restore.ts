import { Recorder } from '../../changes/recorder.js';
import type { Change } from '../../contracts/change.js';
import { assign } from '../../engine/journal.js';
import type { Writable } from '../../stores/store.js';
import { sortedOrder } from '../../structures/sorting.js';
import { itemsAt } from '../../structures/structure.js';
import type { Anchors } from './anchors.js';
import { type ItemFollower, keyIn } from './follower.js';
import { type Anchor, absent, isAbsent, type State } from './item.js';

function inOrder(anchors: Anchors, states: State[], placeOf: (state: State) => Anchor | undefined): State[] {
  if (states.length < 2) return states;
  const ranks = states.map((state) => anchors.rankOf(placeOf(state) as Anchor));
  return itemsAt(
    states,
    sortedOrder('undo', ranks, (a, b) => a - b),
  );
}

/** Brings the follower's items to the given states, and returns the records that do the same to a collection. */
export function planChanges(follower: ItemFollower, targets: State[], asReorder: boolean): Change<unknown>[] {
  const { anchors } = follower;
  const out = new Recorder<unknown>();
  const positionOf = ({ item }: State): number => anchors.positionOf(item.actual.place as Anchor);
  const put = ({ item, value, place, departure }: State): State => follower.put(item, value, place, departure);
  const arrivals = targets.filter((target) => isAbsent(target.item.actual) && !isAbsent(target));
  const present = targets.filter(({ item }) => !isAbsent(item.actual));
  const inPresentOrder = (states: State[]): State[] => inOrder(anchors, states, ({ item }) => item.actual.place);
  for (const target of inPresentOrder(present.filter(({ item, value }) => !Object.is(value, item.actual.value)))) {
    const { value, place } = target.item.actual;
    if (isAbsent(target)) out.remove(positionOf(target), value, target.departure?.evicted);
    else out.replace(positionOf(target), target.value, value);
    follower.put(target.item, target.value, target.place && place, target.departure);
  }
  const movers = present.filter(({ item, place }) => place && place !== item.actual.place);
  // In a sorted collection another anchor is never another order.
  if (follower.source.lookup?.compare) movers.forEach(put);
  else if (asReorder && movers.length > 1) {
    const places = [...movers, ...movers.map(({ item }) => item.actual)].map(({ place }) => place as Anchor);
    const move = (): void => {
      for (const { item, value, place } of movers) follower.setState(item, value, place);
    };
    out.reorder(...anchors.rearrange(places, move));
  } else
    for (const target of inPresentOrder(movers)) out.move(positionOf(target), positionOf(put(target)), target.value);
  for (const target of inOrder(anchors, arrivals, ({ place }) => place))
    out.insert(positionOf(put(target)), target.value);
  return out.changes;
}

function compareItems(source: Writable<unknown>, a: unknown, b: unknown): number {
  return (source.lookup?.compare?.(keyIn(source, a), keyIn(source, b)) as number) * (source.flipped ? -1 : 1);
}

/** In a sorted collection, how many items come before this one. */
export function sortedPosition(source: Writable<unknown>, value: unknown): number {
  let low = 0;
  for (let high = source.size; low < high; ) {
    const middle = (low + high) >> 1;
    if (compareItems(source, source.get(middle), value) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The arrivals whose keys are free. In a sorted collection they get the places that their keys have now. */
function admissible(follower: ItemFollower, arrivals: State[]): State[] {
  const { source, anchors } = follower;
  const { lookup } = source;
  if (!lookup) return arrivals;
  const taken = lookup.createTable<boolean>();
  const free = arrivals.filter(({ value }) => {
    const key = follower.keyOf(value);
    const isFree = !lookup.has(key) && !taken.get(key);
    taken.set(key, true);
    return isFree;
  });
  if (!lookup.compare) return free;
  return free
    .sort((a, b) => compareItems(source, a.value, b.value))
    .map((target) => ({ ...target, place: anchors.open(sortedPosition(source, target.value), target.item) }));
}

/**
 * Brings the collection's items to the given states, as far as its keys and its order allow. It runs no
 * eviction policy. The follower must not follow these records.
 */
export function restore(follower: ItemFollower, targets: State[], asReorder: boolean): void {
  const { source, anchors, isMap } = follower;
  const { lookup, store } = source;
  const apply = (states: State[]): void => store.replay(planChanges(follower, states, asReorder), source);
  /** An item that gets another key leaves first, and then arrives like any other. */
  const firstStep = (target: State): State => {
    const { item } = target;
    if (!lookup || isAbsent(target)) return target;
    const key = follower.keyOf(target.value);
    const keepsKey =
      isMap || target.value === item.actual.value
        ? Object.is(key, follower.keyOf(item.actual.value))
        : source.indexOfKey(key) === anchors.positionOf(item.actual.place as Anchor);
    if (!keepsKey) return absent(item);
    return lookup.compare ? { ...target, place: item.actual.place } : target;
  };
  store.restoring(() => {
    // An item that stays out takes on the removal that its target names.
    for (const target of targets) {
      if (isAbsent(target) && isAbsent(target.item.actual)) assign(target.item, 'actual', target);
    }
    apply(targets.filter(({ item }) => !isAbsent(item.actual)).map(firstStep));
    apply(
      admissible(
        follower,
        targets.filter((target) => isAbsent(target.item.actual) && !isAbsent(target)),
      ),
    );
  });
}
