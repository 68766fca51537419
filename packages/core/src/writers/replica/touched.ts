import { extentOf, growthOf } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { SpanTree } from '../../structures/span-tree.js';

/** Where the old items that some records touch stood before the first. O(log n) each. */
export function touchedPositions(changes: readonly Change<unknown>[], size: number): number[] {
  const touched: number[] = [];
  // Each run of untouched old items is one entry, at its last position. New and touched items are the gaps.
  const runs = new SpanTree<{ start: number; length: number }>();
  if (size > 0) runs.insert(0, [{ start: 0, length: size }], [size]);
  const split = (position: number): number => {
    const rank = runs.rankAt(position);
    const run = rank < runs.size ? runs.get(rank) : undefined;
    const head = run ? run.length - 1 - runs.distance : 0;
    if (!run || head <= 0) return rank;
    runs.choose(position - 1, { start: run.start, length: head });
    run.start += head;
    run.length -= head;
    return rank + 1;
  };
  const touch = (position: number, count: number, added: number): void => {
    const from = split(position);
    for (const { start, length } of runs.slice(from, split(position + count))) {
      for (let offset = 0; offset < length; offset++) touched.push(start + offset);
    }
    runs.splice(position, count, added);
  };
  for (const change of changes) {
    if (change.type === 'move') {
      touch(change.from, 1, 0);
      touch(change.to, 0, 1);
    } else {
      const count = change.type === 'insert' ? 0 : extentOf(change);
      touch(change.index, count, count + growthOf(change));
    }
  }
  return touched;
}
