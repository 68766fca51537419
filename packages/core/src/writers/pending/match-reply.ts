import { ABSENT } from '../../changes/fields.js';
import { matchKeys, UNMATCHED } from '../../changes/matching.js';
import type { Reconciliation } from '../../stores/intent.js';
import { firstIntegers } from '../../structures/sorting.js';
import { itemsAt } from '../../structures/structure.js';
import type { Anchors } from '../tracking/anchors.js';
import { type Item, isAbsent, lastSeen } from '../tracking/item.js';
import type { ItemLog } from './item-log.js';

/** What an item of a reply is here: its index among the shown items or `UNMATCHED`, and its pending item if any. */
export interface Match {
  readonly origin: number;
  readonly item?: Item | undefined;
}

function matchByKey(before: readonly unknown[], after: readonly unknown[]): number[] {
  const [old, fresh] = [before, after].map((entries) => entries.map((entry) => (entry as unknown[])[0]));
  return matchKeys(old, fresh);
}

/** A sort key for the place that the server knows an item in, where each shown item has its index. */
function serverPosition(anchors: Anchors, { uncovered: { place, item } }: ItemLog): number {
  if (!place) return -1;
  // Empty anchors lie behind the item in front of them, in the order of their ranks.
  return anchors.positionOf(place) + (place === item.actual.place ? 0 : 1 - 1 / (2 + anchors.rankOf(place)));
}

/**
 * Matches a server's reply first with the items as the server knew them, and what is left with what the pending edits
 * made of them. In a list without keys, that is all that tells a pending edit from a change.
 */
export function matchReply(
  { before, after, key, match }: Reconciliation<unknown>,
  logs: ReadonlyMap<Item, ItemLog>,
  itemsByOrigin: ReadonlyMap<number, Item>,
  anchors: Anchors,
  flipped: boolean,
): Match[] {
  const matches: Match[] = after.map(() => ({ origin: UNMATCHED }));
  const left = new Set(logs.keys());
  const pair = (candidates: Match[], valueFor: (candidate: Match) => unknown): void => {
    const known = candidates.filter((one) => (!one.item || left.has(one.item)) && valueFor(one) !== ABSENT);
    if (known.length === 0) return;
    const open = firstIntegers(after.length).filter((at) => matches[at].origin === UNMATCHED && !matches[at].item);
    (match ?? matchByKey)(known.map(valueFor), itemsAt(after, open)).forEach((found, nth) => {
      if (found === UNMATCHED) return;
      matches[open[nth]] = known[found];
      left.delete(known[found].item as Item);
    });
  };
  const positions = new Map([...logs].map(([item, log]) => [item, serverPosition(anchors, log)]));
  const positionOf = ({ origin, item }: Match): number => {
    const position = item && positions.get(item);
    return position === undefined ? origin : flipped ? before.length - 1 - position : position;
  };
  const shown: Match[] = before.map((_, origin) => ({ origin, item: itemsByOrigin.get(origin) }));
  const inOrder = (group: Match[]): Match[] => group.sort((a, b) => positionOf(a) - positionOf(b));
  const hidden = inOrder(
    [...left].filter((item) => isAbsent(item.actual)).map((item) => ({ origin: UNMATCHED, item })),
  );
  // Only their order tells equal items apart. A key names one row, so a shown row with it comes first.
  const groups = key || !match ? [shown, hidden] : [inOrder(shown.concat(hidden))];
  for (const group of groups)
    pair(group, ({ origin, item }) => (item ? logs.get(item)?.uncovered.value : before[origin]));
  for (const group of [shown, hidden]) {
    pair(
      group.filter(({ item }) => item),
      ({ item }) => lastSeen(item as Item).value,
    );
  }
  return matches;
}
