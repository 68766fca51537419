import { applyChanges, invertChanges, type LinkedMap, type Change as MapChange } from '@sequenced/core';
import type { Key } from '../api/maps.js';
import { keyBefore, keysInOrder } from '../rows/places.js';
import type { Change, Row } from '../rows/row.js';
import type { Table } from '../rows/table.js';

export type Pair = readonly [Key, Row];

/** The fewest keys whose moves give the order that `records` left. O(n log n), unless the answer is plain from them. */
function movedKeys(map: Table['map'], records: MapChange<Pair>[]): Key[] {
  const placing = records.filter(({ type }) => type !== 'replace' && type !== 'insert');
  if (placing.every((record) => record.type === 'remove' && !record.items.some(([key]) => map.has(key)))) return [];
  const [only, ...others] = records.filter(({ type }) => type !== 'replace');
  if (only.type === 'move' && others.length === 0) return [only.item[0]];
  const before = new Map(applyChanges(map.toArray(), invertChanges(records)).map(([key], index) => [key, index]));
  const survivors = [...map.keys()].filter((key) => before.has(key));
  const staying = keysInOrder(survivors, (key) => before.get(key) as number);
  return survivors.filter((key) => !staying.has(key));
}

/**
 * `changes` with the places that `records` gave to the rows of an ordered table. Inserts and moves come in the order of
 * the rows, so that each `after` is in its place by then. The inserts keep their turns among the other changes.
 */
export function withPlaces({ name, map }: Table, records: MapChange<Pair>[], changes: Change[]): Change[] {
  const isInsert = (change: Change): boolean => change.collection === name && change.type === 'insert';
  const moves = movedKeys(map, records).map((key): Change => ({ type: 'move', collection: name, key }));
  const placings = [...changes.filter(isInsert), ...moves]
    .map((change) => ({ change, index: map.indexOf(change.key) }))
    .sort((a, b) => b.index - a.index)
    // A row that was evicted at once has no place here any more.
    .map(({ change }) => ({ ...change, after: keyBefore(map as LinkedMap<Key, Row>, change.key) ?? null }));
  const result: Change[] = [];
  for (const change of changes) {
    if (!isInsert(change)) result.push(change);
    else {
      do result.push(placings.pop() as Change);
      while (result[result.length - 1].type === 'move');
    }
  }
  return result.concat(placings.reverse());
}
