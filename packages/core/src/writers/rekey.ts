import { ABSENT, rebaseFields } from '../changes/fields.js';
import { branded, kindOf, writable } from '../collections/brand.js';
import { show } from '../contracts/checks.js';
import type { SequencedMap } from '../contracts/map.js';
import { blaming, withoutMinusZero } from '../contracts/order.js';
import { runBatch } from '../engine/batch.js';
import { asOneCall } from '../engine/calls.js';
import { assign } from '../engine/journal.js';
import { allOrNothing } from '../engine/transaction.js';
import type { Lookup } from '../graph/source.js';
import type { Store } from '../stores/store.js';
import type { Entry } from '../structures/entry.js';
import { author } from './history/author.js';
import { overlayIn } from './pending/overlay.js';
import { type Item, isAbsent, lastSeen, type State, valueIn } from './tracking/item.js';
import { sortedPosition } from './tracking/restore.js';
import { type Tracker, trackers } from './tracking/tracker.js';

type AnyEntry = Entry<unknown, unknown>;

/** Takes the entry at `index` out and puts `entry` in: in its place, or where a sorted map has that key. */
function swap(store: Store<unknown>, index: number, entry: AnyEntry, between?: (position: number) => void): void {
  store.replay([{ type: 'remove', index, items: [store.get(index)], evicted: false }]);
  const position = store.lookup?.compare ? sortedPosition(store, entry) : index;
  between?.(position);
  store.replay([{ type: 'insert', index: position, items: [entry] }]);
}

/** Removes the entry that has the new key, and parts that key from the undo steps and pending edits that it had. */
function giveWay(store: Store<unknown>, tracker: Tracker | undefined, key: unknown): void {
  const index = store.indexOfKey(key);
  const item = index < 0 ? tracker?.follower.departedWith(key) : tracker?.follower.anchors.itemAt(index);
  if (item?.log && !author) overlayIn(store)?.endEdits([item]);
  if (index >= 0) store.remove(index, 1);
  if (!item || author) return;
  tracker?.follower.file(key, undefined);
  assign(item, 'lastValue', ABSENT);
}

/** Makes the undo steps and pending edits of `item` speak of `entry`'s key, and returns the entry to show. */
function follow(tracker: Tracker, item: Item, entry: AnyEntry): AnyEntry {
  const seen = lastSeen(item);
  const [old, key] = [(seen.value as AnyEntry)[1], entry[0]];
  const overlay = overlayIn(tracker.store);
  // Beneath a pending removal, the log takes the new fields as it would a push.
  const isOut = isAbsent(item.actual) && !overlay?.logs.get(item)?.isHidden;
  const earlierRekey = isOut ? item.rekeyed : undefined;
  const rekeyed = (state: State): State => {
    if (isAbsent(state) || Object.is((state.value as AnyEntry)[0], key)) return state;
    if (!isOut) return { ...state, value: [key, valueIn(state.value)] };
    // An entry that is out gets its new fields when it comes back.
    return {
      ...state,
      value: [key, rebaseFields(old, entry[1], valueIn((earlierRekey?.(state) ?? state).value), false)],
    };
  };
  assign(item, 'rekeyed', rekeyed);
  if (!item.log) return entry;
  overlay?.addExternal({ from: seen, to: { ...seen, value: entry } }, true);
  return item.log.current.value as AnyEntry;
}

/** Swaps the entry at `index`, and tells the anchors, since to the follower it stays the same item. */
function rekeyPresent(tracker: Tracker, index: number, given: AnyEntry): void {
  const { follower, store } = tracker;
  const { anchors } = follower;
  const item = anchors.itemAt(index);
  const entry = item ? follow(tracker, item, given) : given;
  const between = (position: number): void => {
    if (item) {
      const place = position === index ? item.actual.place : anchors.open(position + +(position > index), item);
      follower.put(item, entry, place);
    } else if (position !== index) {
      anchors.count(index, -1);
      anchors.count(position, 1);
    }
  };
  tracker.muted(() => swap(store, index, entry, between));
  tracker.invalidate(item);
}

function rekeyAbsent(tracker: Tracker, item: Item, entry: AnyEntry): void {
  const { follower } = tracker;
  follow(tracker, item, entry);
  // A key leads back to one item. If another left with it, only an undo brings this one back.
  if (follower.departedWith(entry[0])) assign(item, 'lastValue', ABSENT);
  else follower.depart(item, entry);
  tracker.invalidate(item);
}

function rekeyIn(store: Store<unknown>, from: unknown, to: unknown, value: unknown): void {
  const tracker = trackers.get(store);
  tracker?.catchUp();
  const follower = author ? undefined : tracker?.follower;
  const entryFor = (old: unknown): AnyEntry => [to, value === undefined ? (old as AnyEntry)[1] : value];
  const isPresent = store.indexOfKey(from) >= 0;
  const departed = isPresent ? undefined : follower?.departedWith(from);
  // Whatever comes with the old key from now on is another item.
  follower?.file(from, undefined);
  // An entry that is out beneath a pending edit still counts, or its echo under the new key would stay.
  if (isPresent ? store.indexOfKey(to) !== store.indexOfKey(from) : departed?.log) giveWay(store, tracker, to);
  const index = store.indexOfKey(from);
  if (departed) rekeyAbsent(tracker as Tracker, departed, entryFor(departed.lastValue));
  else if (!isPresent) return;
  else if (tracker && follower) rekeyPresent(tracker, index, entryFor(store.get(index)));
  else swap(store, index, entryFor(store.get(index)));
}

/**
 * Gives an entry another key, and if you pass one, another value, as when a server names a row that had a temporary id.
 * A linked map keeps its place. It is one change set, of a removal and an insert, and no undo step. The entry's undo
 * steps and pending edits follow it, and pending changes of its fields stay on top of `value`. An entry that has the key
 * `to` gives way. Returns false if `from` is absent, though steps and pending edits still follow. Inside `optimistic`
 * it is a pending removal and insert, which nothing follows. O(log n).
 */
export function rekey<K, V>(map: SequencedMap<K, V>, from: K, to: K, value?: V): boolean {
  const collection = branded<unknown>('rekey', map);
  if (kindOf(map) !== 'map') throw new TypeError(`rekey: ${show(map)} is not a map`);
  const source = writable(collection, 'rekey');
  const { covers, has } = source.lookup as Lookup;
  const isPresent = blaming('rekey', () => {
    if (covers && !(covers(from) && covers(to)))
      throw new RangeError(`rekey: ${show(covers(to) ? from : to)} is outside the view's range`);
    // A key without an order throws now.
    has(to);
    return has(from);
  });
  const isSame = Object.is(withoutMinusZero(from), withoutMinusZero(to));
  runBatch('rekey', { skipHistory: true }, () => {
    if (!isSame) asOneCall(() => allOrNothing(() => rekeyIn(source.store, from, withoutMinusZero(to), value)));
    else if (isPresent && value !== undefined) map.set(from, value);
  });
  return isPresent;
}
