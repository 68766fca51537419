import { sameContent } from '../../changes/content.js';
import { longestRising, UNMATCHED } from '../../changes/matching.js';
import type { Reconciliation } from '../../stores/interceptor.js';
import { itemsAt } from '../../structures/structure.js';
import { absent, type Item, isAbsent, lastSeen, stateOf } from '../item.js';
import type { Trail } from '../trail.js';
import type { ItemLog } from './item-log.js';
import { matchReply } from './match-reply.js';
import { putOf, type Write } from './writes.js';

/** What this needs of a store's overlay. */
interface PendingItems {
  readonly trail: Trail;
  readonly logs: ReadonlyMap<Item, ItemLog>;
  record(write: Write): unknown;
}

/** What to show for an item: the present object, unless its log has other content. */
function valueFor(item: Item): unknown {
  const { value } = stateOf(item);
  return sameContent(value, item.actual.value) ? item.actual.value : value;
}

/**
 * Rewrites an external `reconcile` so that it leaves the pending edits as they are shown, and no record takes one away
 * even for a moment. What the server said goes into the logs. Returns what remains to do once the plan is applied.
 */
export function keepOnTop(overlay: PendingItems, plan: Reconciliation<unknown>, flipped: boolean): () => void {
  const { after, origins } = plan;
  const { anchors, isMap } = overlay.trail.follower;
  const itemsByOrigin = new Map<number, Item>();
  for (const item of overlay.logs.keys()) {
    const position = item.actual.place && anchors.positionOf(item.actual.place);
    if (position !== undefined) itemsByOrigin.set(flipped ? plan.before.length - 1 - position : position, item);
  }
  const matches = matchReply(plan, overlay.logs, itemsByOrigin);

  const unsent = new Set(overlay.logs.keys());
  const entries: { value: unknown; origin: number }[] = [];
  /** The items that are not shown where the server has them, each with the entry that follows it there. */
  const displaced: { item: Item; next: number }[] = [];
  const pinned: number[] = [];
  for (const [at, value] of after.entries()) {
    const { origin, item } = matches[at];
    if (!item) {
      entries.push({ value, origin });
      continue;
    }
    unsent.delete(item);
    overlay.record(putOf(isMap, item.actual, { ...item.actual, value, departure: undefined }));
    const log = overlay.logs.get(item) as ItemLog;
    if (origin === UNMATCHED || isAbsent(log.current) || log.isPinned) displaced.push({ item, next: entries.length });
    else entries.push({ value: valueFor(item), origin });
  }
  for (const item of unsent) overlay.record({ from: lastSeen(item), to: absent(item), offers: false });
  const kept = new Set(entries.map(({ origin }) => origin));
  for (const [origin, item] of itemsByOrigin) if (!kept.has(origin) && !isAbsent(stateOf(item))) pinned.push(origin);

  // Each pinned item stays behind the nearest item in front of it that does not move.
  pinned.sort((a, b) => b - a);
  const matched = entries.filter(({ origin }) => origin !== UNMATCHED);
  const staying = itemsAt(matched, longestRising(matched.map(({ origin }) => origin)));
  after.length = origins.length = 0;
  const addPinned = (): void => {
    while (pinned.length > 0 && pinned[pinned.length - 1] < (staying.at(-1)?.origin ?? Infinity)) {
      const origin = pinned.pop() as number;
      after.push(valueFor(itemsByOrigin.get(origin) as Item));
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

  return () => {
    for (const { item, next } of flipped ? displaced.reverse() : displaced) {
      const position = positions[next] ?? after.length;
      const place = anchors.open(flipped ? after.length - position : position, item);
      const from = { ...lastSeen(item), place: undefined };
      overlay.record({ from, to: { ...from, place }, offers: false });
    }
  };
}
