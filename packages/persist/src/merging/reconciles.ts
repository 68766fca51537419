import {
  beforeListeners,
  currentBatch,
  matchKeys,
  onRollback,
  UNMATCHED,
  watchReplacing,
} from '@sequenced/core/internal';
import { fingerprint } from '../format/encode.js';
import type { Target } from '../storage/target.js';
import { linksOf } from './links.js';

// `add` says "one more row", but `reconcile` says "this row is there". A list has no keys of its own, so when two tabs
// reconcile it with one reply, only the call's `key` option tells that their two inserts are one row.

type Items = readonly unknown[];

/** What a list held after its latest `reconcile`. */
export interface Reconciled {
  readonly items: Items;
  /** The call's `key` option, or else the item's fingerprint. */
  keyOf(item: unknown): unknown;
}

export interface Versions {
  readonly base: Items;
  readonly mine: Items;
  readonly theirs: Items;
}

function keyFunction(key: ((item: unknown) => unknown) | undefined = fingerprint): Reconciled['keyOf'] {
  return (item) => {
    try {
      return key(item);
    } catch {
      // Another writer's item may be one that the function was not made for. It then equals only itself.
      return item;
    }
  };
}

let isOwnCall = false;

/** Runs calls that are `persist`'s own, which no watcher notes: a collection may be loaded from several storages. */
export function asOwnCall<R>(body: () => R): R {
  const outer = isOwnCall;
  isOwnCall = true;
  try {
    return body();
  } finally {
    isOwnCall = outer;
  }
}

/** Notes the app's calls of `clear` and `reconcile` on a collection, which say more than their records do. */
export class ReconcileWatcher {
  /** The latest `reconcile`, if the collection is a list. */
  latest: Reconciled | undefined;
  /** Whether an external call has given the whole contents, which are then newer than any that were stored. */
  hasExternalContents = false;
  readonly stop: () => void;

  constructor(target: Target, isList: boolean) {
    this.stop = watchReplacing<unknown>(target, (key) => {
      if (isOwnCall) return;
      const { hasExternalContents } = this;
      let stands = true;
      onRollback(() => {
        stands = false;
        this.hasExternalContents = hasExternalContents;
      });
      this.hasExternalContents ||= currentBatch().origin === 'external';
      if (!isList) return;
      beforeListeners(() => {
        if (stands) this.latest = { items: target.toArray(), keyOf: keyFunction(key) };
      });
    });
  }
}

/** Whether any two of these new items have one key. O(their number). */
export function haveCommonKey({ keyOf }: Reconciled, mine: Items, theirs: Items): boolean {
  const keys = new Set(mine.map(keyOf));
  return theirs.some((item) => keys.has(keyOf(item)));
}

/**
 * `merged`, in which a reconciled row that both sides inserted is there once: with my value, at the place that the side with
 * more new rows gives it. The links lead from their value to mine. `undefined` if there is no such row. O(n log n).
 */
export function withoutDoubles(
  { items: listed, keyOf }: Reconciled,
  { base, mine, theirs }: Versions,
  merged: Items,
): { items: Items; links: string[] } | undefined {
  const [myKeys, theirKeys, mergedKeys] = [mine, theirs, merged].map((items) => items.map(keyOf));
  const [oldKeys, listedKeys] = [base, listed].map((items) => new Set(items.map(keyOf)));
  const doubles = new Map<unknown, { mine: unknown; theirs: unknown }[]>();
  matchKeys(theirKeys, myKeys).forEach((origin, index) => {
    const key = myKeys[index];
    if (origin === UNMATCHED || oldKeys.has(key) || !listedKeys.has(key)) return;
    const pair = { mine: mine[index], theirs: theirs[origin] };
    if (!doubles.get(key)?.push(pair)) doubles.set(key, [pair]);
  });
  if (doubles.size === 0) return undefined;

  const countNew = (keys: Items): number => keys.filter((key) => !oldKeys.has(key)).length;
  const origins = matchKeys(countNew(theirKeys) >= countNew(myKeys) ? theirKeys : myKeys, mergedKeys);
  const excess = new Map([...doubles].map(([key, pairs]) => [key, pairs.length]));
  const pairs = [...doubles.values()].flat();
  const items = merged.flatMap((item, index) => {
    const key = mergedKeys[index];
    const left = excess.get(key) ?? 0;
    if (origins[index] === UNMATCHED && left > 0) {
      excess.set(key, left - 1);
      return [];
    }
    const pair = doubles.get(key)?.shift();
    return [pair ? pair.mine : item];
  });
  const [previous, replacing] = [pairs.map((pair) => pair.theirs), pairs.map((pair) => pair.mine)];
  return { items, links: linksOf([{ type: 'replace', index: 0, items: replacing, previous }]) };
}
