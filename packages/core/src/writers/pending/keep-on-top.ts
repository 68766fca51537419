import { longestRising, UNMATCHED } from '../../changes/matching.js';
import type { Reconciliation } from '../../stores/intent.js';
import { itemsAt } from '../../structures/structure.js';
import { absent, type Item, isAbsent, lastSeen, stateOf } from '../tracking/item.js';
import type { Tracker } from '../tracking/tracker.js';
import type { ItemLog } from './item-log.js';
import { matchReply } from './match-reply.js';
import { upsert, type Write } from './writes.js';

/** A store's overlay, as far as intents need it. */
export interface PendingItems {
  readonly tracker: Tracker;
  readonly logs: ReadonlyMap<Item, ItemLog>;
  readonly isExternal: boolean;
  record(write: Write): unknown;
}

/** An item of the reply that is not shown where the reply has it, with the index of the next entry that is. */
interface Displaced {
  readonly item: Item;
  readonly next: number;
}

/**
 * Rewrites an external `reconcile` so that it leaves the pending edits as they are shown, and no record takes one away
 * even for a moment. What the server said goes into the logs.
 */
export function keepOnTop(pending: PendingItems, plan: Reconciliation<unknown>, flipped: boolean): void {
  const { after, origins } = plan;
  const { anchors, isMap } = pending.tracker.follower;
  const itemsByOrigin = new Map<number, Item>();
  for (const item of pending.logs.keys()) {
    const position = item.actual.place && anchors.positionOf(item.actual.place);
    if (position !== undefined) itemsByOrigin.set(flipped ? plan.before.length - 1 - position : position, item);
  }
  const matches = matchReply(plan, pending.logs, itemsByOrigin, anchors, flipped);

  const unsent = new Set(pending.logs.keys());
  const entries: { value: unknown; origin: number }[] = [];
  const displaced: Displaced[] = [];
  const inPlace: Item[] = [];
  const pinned: number[] = [];
  for (const [at, value] of after.entries()) {
    const { origin, item } = matches[at];
    if (!item) {
      entries.push({ value, origin });
      continue;
    }
    unsent.delete(item);
    pending.record(upsert(isMap, item.actual, { ...item.actual, value, departure: undefined }));
    const log = pending.logs.get(item) as ItemLog;
    if (origin === UNMATCHED || isAbsent(log.current) || log.isPinned) displaced.push({ item, next: entries.length });
    else {
      entries.push({ value: log.current.value, origin });
      inPlace.push(item);
    }
  }
  for (const item of unsent) pending.record({ from: lastSeen(item), to: absent(item) });
  const kept = new Set(entries.map(({ origin }) => origin));
  for (const [origin, item] of itemsByOrigin) if (!kept.has(origin) && !isAbsent(stateOf(item))) pinned.push(origin);

  // Each pinned item stays behind the nearest item in front of it that does not move.
  pinned.sort((a, b) => b - a);
  const matched = entries.filter(({ origin }) => origin !== UNMATCHED);
  const staying = itemsAt(matched, longestRising(matched.map(({ origin }) => origin)));
  const shownAt = new Map<Item, number>();
  after.length = origins.length = 0;
  const addPinned = (): void => {
    while (pinned.length > 0 && pinned[pinned.length - 1] < (staying.at(-1)?.origin ?? Infinity)) {
      const origin = pinned.pop() as number;
      const item = itemsByOrigin.get(origin) as Item;
      shownAt.set(item, after.push(stateOf(item).value) - 1);
      origins.push(origin);
    }
  };
  addPinned();
  const positions = entries.map((entry) => {
    const position = after.push(entry.value) - 1;
    origins.push(entry.origin);
    if (entry === staying.at(-1) && staying.pop()) addPinned();
    return position;
  });
  positions.push(after.length);

  plan.finish = () => {
    const recordPlace = (item: Item, gap?: number): void => {
      const place = gap === undefined ? item.actual.place : anchors.open(flipped ? after.length - gap : gap, item);
      const from = { ...lastSeen(item), place: undefined };
      pending.record({ from, to: { ...from, place } });
    };
    const gaps = gapsOf(displaced, positions, shownAt).map((gap, at) => ({ gap, item: displaced[at].item }));
    for (const { item, gap } of flipped ? gaps.reverse() : gaps) recordPlace(item, gap);
    for (const item of inPlace) recordPlace(item);
  };
}

/** For each displaced item, the position in front of which the server has it; none if it is shown there already. */
function gapsOf(displaced: Displaced[], positions: number[], shownAt: Map<Item, number>): (number | undefined)[] {
  const gaps = displaced.map((): number | undefined => undefined);
  for (let at = displaced.length - 1, limit = Infinity; at >= 0; at--) {
    const { item, next } = displaced[at];
    const shown = shownAt.get(item) ?? -1;
    limit = Math.min(limit, positions[next]);
    if (shown > (positions[next - 1] ?? -1) && shown < limit) limit = shown;
    else gaps[at] = limit;
  }
  return gaps;
}
