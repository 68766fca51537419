import { withoutMinusZero } from '../../contracts/order.js';
import type { Lookup, Source } from '../../graph/source.js';
import type { Entry } from '../../structures/entry.js';
import { DONE, mapSteps, type Steps } from '../../structures/iterator.js';
import { Rule } from '../kernel/rule.js';
import { MapSource } from '../mapped/map-source.js';

type AnyEntry = Entry<unknown, unknown>;

/** A view of entries with distinct keys. */
interface LiveMap<E extends AnyEntry> extends Source<E> {
  shownFor(key: unknown): E | undefined;
}

export function lookupOf<E extends AnyEntry>(map: Pick<LiveMap<E>, 'shownFor'>): Lookup {
  return {
    has: (key) => map.shownFor(key) !== undefined,
    peek: (key) => map.shownFor(key)?.[1],
    delete: () => false,
    createTable: () => new Map(),
  };
}

/** As in a native map, keys may come and go mid-loop. An edit may move them too, so the loop notes its visits. */
export function stepsByKey<E extends AnyEntry>(map: LiveMap<E>, inPlace: Steps<E>, backward: boolean): Steps<E> {
  const visited = new Set<unknown>();
  let { structure } = map;
  /** After the first shift, the keys left to visit, last first. */
  let left: unknown[] | undefined;
  const next = (): E | typeof DONE => {
    map.refresh();
    if (!left && structure === map.structure) return inPlace();
    while (left?.length && !map.shownFor(left[left.length - 1])) left.pop();
    if (!left?.length && structure !== map.structure) {
      structure = map.structure;
      left = map.toArray().flatMap(([key]) => (visited.has(key) ? [] : [key]));
      if (!backward) left.reverse();
    }
    return left?.length ? (map.shownFor(left.pop()) as E) : DONE;
  };
  return mapSteps(next, (entry) => {
    visited.add(entry[0]);
    return entry;
  });
}

/** Each item as an entry, which keeps its identity as the results of `mapped` do. */
export function entriesOf<T, K, V>(
  input: Source<T>,
  keyOf: (item: T) => K,
  valueFor: (item: T) => V,
): Source<Entry<K, V>> {
  return new MapSource(input, new Rule((item: T): Entry<K, V> => [withoutMinusZero(keyOf(item)), valueFor(item)]));
}
