import { ifComparable } from '../../collections/base/base-set.js';
import { memberTest } from '../../collections/support/search.js';
import { asOneCall } from '../../engine/calls.js';
import type { Source } from '../../graph/source.js';
import { EntrySet } from '../../mirrors/map-parts.js';
import { Mirror } from '../../mirrors/mirror.js';
import { type Intent, replacesAll, type Selection } from '../../stores/intent.js';
import { sameEntry } from '../../structures/entry.js';
import { isAbsent, lastSeen } from '../tracking/item.js';
import { keepOnTop, type PendingItems } from './keep-on-top.js';
import { upsert } from './writes.js';

/** An item as a mirror of its store shows it; nothing if that leaves it out. */
function asSeenBy(source: Source<unknown>, value: unknown): readonly unknown[] {
  if (!(source instanceof Mirror)) return [value];
  const items = asSeenBy(source.source, value);
  const [change] = items.length > 0 ? source.translate([{ type: 'insert', index: 0, items }]) : [];
  return change && 'items' in change ? change.items : [];
}

/** A test for the items that `keys` name, as the collection's own `delete` would find them. */
function keyTest(source: Source<unknown>, keys: readonly unknown[]): (value: unknown) => unknown {
  if (!source.lookup) return memberTest(source, keys);
  const table = source.lookup.createTable<boolean>();
  for (const key of keys) ifComparable(() => table.set(key, true));
  const isMap = source.equality === sameEntry && !(source instanceof EntrySet);
  return (value) => ifComparable(() => table.get(isMap ? (value as unknown[])[0] : value));
}

/** A removal also goes for the selected items that a pending edit has taken out, or their revert would bring them back. */
function removeHidden(
  pending: PendingItems,
  source: Source<unknown>,
  selection: Selection<unknown>,
  retains = false,
): void {
  const hidden = [...pending.logs.keys()].filter((item) => isAbsent(item.actual));
  if (hidden.length === 0) return;
  const isSelected = typeof selection === 'function' ? selection : keyTest(source, selection);
  const selected = hidden.filter((item) =>
    asSeenBy(source, item.lastValue).some((value) => !isSelected(value) === retains),
  );
  asOneCall(() => {
    for (const item of selected) pending.record({ from: lastSeen(item), to: item.actual });
  });
}

function putAgain(pending: PendingItems, value: unknown): void {
  const { follower, store } = pending.tracker;
  const item = follower.anchors.itemAt(store.indexOfKey(follower.keyOf(value)));
  if (!item?.log) return;
  // A set keeps its own element, so only an external write brings another.
  const to = pending.isExternal ? { ...item.actual, value } : item.actual;
  asOneCall(() => pending.record(upsert(follower.isMap, to, to)));
}

/** Adds to the logs of the pending items what a write means for them beyond its records. */
export function logIntent(pending: PendingItems, intent: Intent<unknown>): void {
  const { store } = pending.tracker;
  if (intent.type === 'put') putAgain(pending, intent.item);
  else if (intent.type === 'remove') removeHidden(pending, intent.source, intent.selection, intent.retains);
  else if (intent.type === 'sort') {
    if (intent.source.size < store.size) return;
    for (const { actual } of pending.logs.keys()) {
      if (!isAbsent(actual)) pending.record({ from: { ...actual, place: undefined }, to: actual });
    }
  } else if (!intent.plan) removeHidden(pending, intent.source, [], true);
  // This user's own reconcile is made from what is shown, and says nothing of the rest.
  else if (pending.isExternal && replacesAll(intent, store)) keepOnTop(pending, intent.plan, intent.source.flipped);
}
