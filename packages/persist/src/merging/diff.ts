import {
  ArrayList,
  applyChanges,
  type Change,
  createReplica,
  type SequencedCollection,
  sameContent,
} from '@sequenced/core';
import { fingerprint } from '../format/encode.js';
import { isObject, isPlainObject, type PlainObject } from '../json/values.js';
import type { Entry } from '../loading/contents.js';
import { type Listing, matchPrints, UNMATCHED } from '../loading/match.js';
import { familiesOf } from './links.js';
import type { Model } from './model.js';

/** An old position, or the place of a new item in its record. */
type Place = number | { readonly items: unknown[]; readonly offset: number };

/** Gives a name that two versions of one item share. */
type NameOf = (item: unknown, print: unknown) => unknown;

function namesOf(model: Model, before: Listing, links: readonly string[]): NameOf {
  if (model.kind === 'map') return (entry) => fingerprint((entry as Entry)[0]);
  if (model.kind === 'list') {
    const familyOf = familiesOf(links);
    return (_, print) => familyOf(print);
  }
  let twin: SequencedCollection<unknown> | undefined;
  return (item) => {
    twin ??= model.twinOf(before.items) as SequencedCollection<unknown>;
    return twin.indexOf(item);
  };
}

/** The prints of `after`, in which a changed item has the print of its earlier version. */
function earlierPrints(before: Listing, after: Listing, nameOf: NameOf): readonly unknown[] {
  const origins = matchPrints(before.prints, after.prints);
  const matched = new Set(origins);
  const gone = [...before.items.keys()].filter((index) => !matched.has(index));
  const come = [...origins.keys()].filter((index) => origins[index] === UNMATCHED);
  if (gone.length === 0 || come.length === 0) return after.prints;
  const names = ({ items, prints }: Listing, at: number[]): unknown[] => at.map((i) => nameOf(items[i], prints[i]));
  const prints = [...after.prints];
  matchPrints(names(before, gone), names(after, come)).forEach((origin, index) => {
    if (origin !== UNMATCHED) prints[come[index]] = before.prints[gone[origin]];
  });
  return prints;
}

/** `fresh`, with the instances of `old` where they are equal. Merging compares instances by identity. */
function sharingInstances(old: unknown, fresh: unknown): unknown {
  if (!isObject(old) || !isObject(fresh) || sameContent(old, fresh)) return fresh;
  if (!isPlainObject(old) || !isPlainObject(fresh)) return fingerprint(old) === fingerprint(fresh) ? old : fresh;
  const shared = Object.keys(fresh)
    .map((name): [string, unknown] => [
      name,
      Object.hasOwn(old, name) ? sharingInstances(old[name], fresh[name]) : fresh[name],
    ])
    .filter(([name, value]) => !Object.is(value, fresh[name]));
  if (shared.length === 0) return fresh;
  return Object.setPrototypeOf(
    { ...fresh, ...Object.fromEntries(shared) },
    Object.getPrototypeOf(fresh),
  ) as PlainObject;
}

/** The decoded `fresh` as the successor of `old`. An entry keeps its key, which may be an object. */
export function successorOf(model: Model, old: unknown, fresh: unknown): unknown {
  if (model.kind !== 'map') return sharingInstances(old, fresh);
  return [(old as Entry)[0], sharingInstances((old as Entry)[1], (fresh as Entry)[1])];
}

/** The records from `before` to `after`, with a changed item as a `replace`. They are for `receive`: removed items are placeholders. O(n log n). */
export function changesBetween(
  model: Model,
  before: Listing,
  after: Listing,
  links: readonly string[],
): Change<unknown>[] {
  const scratch = new ArrayList(before.prints);
  // A listener would hear nothing until the caller's batch is over.
  const recorder = createReplica(scratch, () => {});
  scratch.reconcile(earlierPrints(before, after, namesOf(model, before, links)));
  // The records hold prints. Applying them to positions shows where each new item ends, and so which it is.
  const places: Change<Place>[] = [];
  const changes = recorder.take().map((change): Change<unknown> => {
    if (change.type !== 'insert') {
      places.push(change as Change<Place>);
      return change;
    }
    const items = [...change.items];
    places.push({ ...change, items: items.map((_, offset) => ({ items, offset })) });
    return { ...change, items };
  });
  applyChanges<Place, Place[]>([...before.items.keys()], places).forEach((place, index) => {
    if (typeof place !== 'number') place.items[place.offset] = after.items[index];
    else if (before.prints[place] !== after.prints[index]) {
      const old = before.items[place];
      changes.push({ type: 'replace', index, items: [successorOf(model, old, after.items[index])], previous: [old] });
    }
  });
  return changes;
}
