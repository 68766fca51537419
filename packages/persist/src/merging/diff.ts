import type { Change, SequencedCollection } from '@sequenced/core';
import { diffByOrigins, matchKeys, reuseEqual, UNMATCHED } from '@sequenced/core/internal';
import { fingerprint } from '../format/encode.js';
import type { Entry } from '../loading/contents.js';
import type { Listing } from '../loading/listing.js';
import { familiesOf } from './links.js';
import type { Model } from './model.js';

/** Gives a name that two versions of one item share. */
type NameOf = (item: unknown, print: unknown) => unknown;

function namesOf(model: Model, before: Listing, links: readonly string[]): NameOf {
  if (model.kind === 'map') return (entry) => fingerprint((entry as Entry)[0]);
  if (model.kind === 'list') {
    const familyOf = familiesOf(links);
    return (_, print) => familyOf(print);
  }
  let scratch: SequencedCollection<unknown> | undefined;
  return (item) => {
    scratch ??= model.scratchOf(before.items) as SequencedCollection<unknown>;
    return scratch.indexOf(item);
  };
}

/** For each item of `after`, the index of its equal or its earlier version in `before`, or `UNMATCHED`. */
function originsOf(before: Listing, after: Listing, nameOf: NameOf): number[] {
  const origins = matchKeys(before.prints, after.prints);
  const matched = new Set(origins);
  const gone = [...before.items.keys()].filter((index) => !matched.has(index));
  const come = [...origins.keys()].filter((index) => origins[index] === UNMATCHED);
  if (gone.length === 0 || come.length === 0) return origins;
  const names = ({ items, prints }: Listing, at: number[]): unknown[] => at.map((i) => nameOf(items[i], prints[i]));
  matchKeys(names(before, gone), names(after, come)).forEach((origin, index) => {
    if (origin !== UNMATCHED) origins[come[index]] = gone[origin];
  });
  return origins;
}

/**
 * The decoded `fresh`, with the objects of `old` where they are equal: merging compares instances by identity. An entry
 * keeps its key, which may be an object.
 */
export function successorOf(model: Model, old: unknown, fresh: unknown): unknown {
  const reuse = (a: unknown, b: unknown): unknown => reuseEqual(a, b, (x, y) => fingerprint(x) === fingerprint(y));
  return model.kind === 'map' ? [(old as Entry)[0], reuse((old as Entry)[1], (fresh as Entry)[1])] : reuse(old, fresh);
}

/** The records from `before` to `after`, with a changed item as a `replace`. O(n log n). */
export function changesBetween(
  model: Model,
  before: Listing,
  after: Listing,
  links: readonly string[],
): Change<unknown>[] {
  const origins = originsOf(before, after, namesOf(model, before, links));
  const items = origins.map((origin, index) => {
    if (origin === UNMATCHED) return after.items[index];
    const old = before.items[origin];
    return before.prints[origin] === after.prints[index] ? old : successorOf(model, old, after.items[index]);
  });
  return diffByOrigins(before.items, items, origins);
}
