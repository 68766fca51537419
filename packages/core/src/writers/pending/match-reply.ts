import { ABSENT } from '../../changes/fields.js';
import { matchKeys, UNMATCHED } from '../../changes/matching.js';
import type { Reconciliation } from '../../stores/intent.js';
import { firstIntegers } from '../../structures/sorting.js';
import { itemsAt } from '../../structures/structure.js';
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

/**
 * Matches a server's reply first with the items as the server knew them, and what is left with what the pending edits
 * made of them. In a list without keys, that is all that tells a pending edit from a change.
 */
export function matchReply(
  { before, after, match = matchByKey }: Reconciliation<unknown>,
  logs: ReadonlyMap<Item, ItemLog>,
  itemsByOrigin: ReadonlyMap<number, Item>,
): Match[] {
  const matches: Match[] = after.map(() => ({ origin: UNMATCHED }));
  const left = new Set(logs.keys());
  const pair = (candidates: Match[], valueFor: (candidate: Match) => unknown): void => {
    const known = candidates.filter((candidate) => valueFor(candidate) !== ABSENT);
    const open = firstIntegers(after.length).filter((at) => matches[at].origin === UNMATCHED && !matches[at].item);
    match(known.map(valueFor), itemsAt(after, open)).forEach((found, nth) => {
      if (found === UNMATCHED) return;
      matches[open[nth]] = known[found];
      left.delete(known[found].item as Item);
    });
  };
  const all: Match[] = before.map((_, origin) => ({ origin, item: itemsByOrigin.get(origin) }));
  for (const item of left) if (isAbsent(item.actual)) all.push({ origin: UNMATCHED, item });
  pair(all, ({ origin, item }) => (item ? logs.get(item)?.uncovered.value : before[origin]));
  pair(
    all.filter(({ item }) => left.has(item as Item)),
    ({ item }) => lastSeen(item as Item).value,
  );
  return matches;
}
