import { contentKind, type Fields, sameContent } from '../../changes/content.js';
import { diffMatched } from '../../changes/diff.js';
import { matchKeys, UNMATCHED } from '../../changes/matching.js';
import { invertOrder } from '../../changes/records.js';
import { floodLevel } from '../../changes/splicing.js';
import { checkFunction } from '../../contracts/checks.js';
import type { KeyOptions, ReconcileOptions } from '../../contracts/collection.js';
import type { Reconciliation } from '../../stores/intent.js';
import type { LinkedMapStore } from '../../stores/linked-map-store.js';
import type { Store, Writable } from '../../stores/store.js';
import { END } from '../../structures/chain.js';
import { type Entry, readEntries } from '../../structures/entry.js';
import { applyAll, plan } from './edits.js';

type Match<T> = NonNullable<Reconciliation<T>['match']>;

/** Applies the fewest changes that lead to what `prepare` gives. */
export function reconcileItems<T>(
  source: Writable<T>,
  prepare: () => Reconciliation<T>,
  unchanged?: (previous: T, item: T) => boolean,
): boolean {
  const store = source.store as Store<T>;
  return store.gate.didChange(() => {
    let matched!: Reconciliation<T>;
    const changes = plan(source, 'reconcile', () => {
      matched = prepare();
      store.declare({ type: 'replace', source, plan: matched });
      // Observers that would read again after a flood of moves are as well served by one `reorder`. Lists keep the
      // moves, since a user's own may be able to insert and remove, but not to set.
      const maxMoves = source.lookup && store.gate.mayReset ? floodLevel(source.size) : Infinity;
      return diffMatched(matched.before, matched.after, matched.origins, maxMoves, unchanged);
    });
    applyAll(source, changes);
    matched.finish?.();
  });
}

function matchingBy<T>(key: ((item: T) => unknown) | undefined): Match<T> {
  return (before, after) =>
    key
      ? matchKeys(
          before.map((item) => key(item)),
          after.map((item) => key(item)),
        )
      : matchKeys(before, after);
}

/**
 * Matches a map's entries through its own table, and keeps those whose value is the `same`. Of equal keys the first
 * keeps its place, with the last value.
 */
export function matchEntries<K, V>(
  map: Writable<Entry<K, V>>,
  entries: Entry<K, V>[],
  same: (a: V, b: V) => boolean,
): Reconciliation<Entry<K, V>> {
  const { data: table, gate } = map.store as unknown as LinkedMapStore<K, V>;
  const slots = table.readRange(0, table.size, Number);
  if (map.flipped) slots.reverse();
  let positions: number[] | undefined;
  // Only pending edits look into the old entries. Elsewhere the slots stand in, which spares a cache miss a row.
  const before = (gate.interceptor ? map.toArray() : slots) as Entry<K, V>[];
  // Sized at once: growing them would make enough garbage to have the whole reply copied by the collector.
  const after = new Array<Entry<K, V>>(entries.length);
  const origins = new Array<number>(entries.length);
  // Where each old and each new key stands in `after`, counted from 1.
  const oldPlaces = new Int32Array(slots.length);
  const newPlaces = new Map<K, number>();
  let count = 0;
  let expected = 0;
  let isInOrder = true;
  readEntries('reconcile', entries, (key, value) => {
    let origin = expected;
    let slot = slots[origin];
    // A refetch is mostly in the old order, which needs no lookup. In a shuffled one, each guess would be a cache miss.
    if (!(isInOrder && slot && table.keys[slot] === key)) {
      // Not as long as the table, which may once have held far more.
      positions ??= invertOrder(slots, 2 * slots.length);
      slot = table.slots.get(key) ?? END;
      origin = positions[slot] ?? UNMATCHED;
      isInOrder = origin === expected;
    }
    const place = (slot === END ? newPlaces.get(key) : oldPlaces[origin]) || ++count;
    if (slot === END) newPlaces.set(key, place);
    else {
      oldPlaces[origin] = place;
      expected = origin + 1;
    }
    after[place - 1] = slot !== END && same(table.values[slot], value) ? before[origin] : [key, value];
    origins[place - 1] = origin;
  });
  after.length = origins.length = count;
  return { before, after, origins };
}

/** `reconcile` for lists and sets. Without `key`, `equals` gives a second chance to the items that found no match. */
export function reconcileTo<T>(
  source: Writable<T>,
  after: T[],
  { key, keepEqual }: ReconcileOptions & KeyOptions<T>,
  equals?: (a: T, b: T) => boolean,
): boolean {
  if (key !== undefined) checkFunction('reconcile', key);
  const match: Match<T> = (before, items) => {
    const origins = matchingBy(key ?? (keepEqual && !equals ? contentKeys() : undefined))(before, items);
    if (equals && !key) matchLeftovers(before, items, origins, equals);
    return origins;
  };
  return reconcileItems(
    source,
    () => {
      const before = source.toArray();
      return { before, after, origins: match(before, after), key, match };
    },
    keepEqual ? sameContent : undefined,
  );
}

/** A key function that gives the first item of equal content, so that fresh copies find the present items. */
function contentKeys(): (item: unknown) => unknown {
  const byDigest = new Map<string, unknown[]>();
  const numbers = new Map<unknown, number>();
  /** A text that equal contents share. It looks a few levels deep, and `sameContent` decides. */
  const digest = (value: unknown, depth: number): string => {
    if (Object(value) !== value) return String(value);
    const kind = contentKind(value);
    if (!kind) return `#${numbers.get(value) ?? numbers.set(value, numbers.size).size - 1}`;
    if (kind === 'Date') return String(+(value as Date));
    if (depth === 0) return '';
    const inner = (part: unknown): string => digest(part, depth - 1);
    if (kind === 'Set' || kind === 'Map')
      return Array.from(value as Set<unknown>, inner)
        .sort()
        .join();
    return Object.keys(value as Fields)
      .sort()
      .map((name) => inner((value as Fields)[name]))
      .join();
  };
  return (item) => {
    if (!contentKind(item)) return item;
    const summary = digest(item, 6);
    const known = byDigest.get(summary) ?? [];
    byDigest.set(summary, known);
    return known.find((other) => sameContent(other, item)) ?? known[known.push(item) - 1];
  };
}

function matchLeftovers<T>(
  before: readonly T[],
  after: readonly T[],
  origins: number[],
  equals: (a: T, b: T) => boolean,
): void {
  const leftovers = new Set(before.keys());
  for (const origin of origins) leftovers.delete(origin);
  // Last first, so that items in their old order are found, and taken out, at the cheap end.
  const candidates = [...leftovers].reverse();
  after.forEach((item, index) => {
    if (origins[index] !== UNMATCHED) return;
    const found = candidates.findLastIndex((origin) => equals(before[origin], item));
    if (found >= 0) [origins[index]] = candidates.splice(found, 1);
  });
}
