import { contentKind, type Fields, sameContent } from '../../changes/content.js';
import { diffMatched } from '../../changes/diff.js';
import { matchKeys, UNMATCHED } from '../../changes/matching.js';
import { checkFunction } from '../../contracts/checks.js';
import type { KeyOptions, ReconcileOptions } from '../../contracts/collection.js';
import type { Reconciliation } from '../../stores/intent.js';
import type { Store, Writable } from '../../stores/store.js';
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
      return diffMatched(matched.before, matched.after, { origins: matched.origins, unchanged });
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
  const keys = map.partSlice(0, 0, map.size);
  const values = map.partSlice(1, 0, map.size);
  // Only pending edits look into the old entries. Elsewhere the keys stand in, which spares a cache miss a row.
  const before = (map.store.gate.interceptor ? map.toArray() : keys) as Entry<K, V>[];
  const after: Entry<K, V>[] = [];
  const origins: number[] = [];
  // Where each old and each new key stands in `after`, counted from 1.
  const oldPlaces = new Int32Array(before.length);
  const newPlaces = new Map<K, number>();
  let expected = 0;
  readEntries('reconcile', entries, (key, value) => {
    // A refetch is mostly in the old order, which needs no lookup.
    const origin = expected < before.length && keys[expected] === key ? expected : map.indexOfKey(key);
    const place = origin === UNMATCHED ? newPlaces.get(key) : oldPlaces[origin];
    const entry: Entry<K, V> = origin !== UNMATCHED && same(values[origin] as V, value) ? before[origin] : [key, value];
    if (place) after[place - 1] = entry;
    else if (origin === UNMATCHED) newPlaces.set(key, after.push(entry));
    else oldPlaces[origin] = after.push(entry);
    if (!place) origins.push(origin);
    if (origin !== UNMATCHED) expected = origin + 1;
  });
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
