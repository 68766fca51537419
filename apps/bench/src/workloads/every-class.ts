import * as core from '@sequenced/core';
import { type Contender, OURS } from '../workload.js';

export const OURS_AFTER_EVERY_CLASS = `${OURS}, after every class`;

/** Enough calls for V8 to record each class at every shared call site. */
const ROUNDS = 2000;

function useCollection<T>(collection: core.SequencedCollection<T>, itemAt: (round: number) => T): void {
  for (let round = 0; round < ROUNDS; round++) {
    // The second half is observed, which takes other paths.
    if (round === ROUNDS / 2) collection.subscribe(() => {});
    collection.add(itemAt(round));
    collection.has(itemAt(round));
    collection.at(0);
    if (!(collection instanceof core.TreeSet)) {
      collection.addFirst(itemAt(round + 1));
      collection.addLast(itemAt(round + 2));
      collection.pollLast();
    }
    while (collection.size > 20) collection.pollFirst();
  }
}

function useMap(map: core.SequencedMap<number, number>): void {
  for (let round = 0; round < ROUNDS; round++) {
    if (round === ROUNDS / 2) map.subscribe(() => {});
    map.set(round, round).get(round);
    if (map.size > 20) map.pollFirstEntry();
  }
}

function useEveryClass(): void {
  const { ArrayList, ArrayDeque, BlockingDeque, LinkedList, TreeList, LinkedHashSet, TreeSet } = core;
  for (const Collection of [ArrayList, ArrayDeque, BlockingDeque, LinkedList, TreeList, LinkedHashSet, TreeSet]) {
    useCollection(new Collection<number>(), Number);
    useCollection(new Collection<string>(), String);
  }
  useCollection(new core.MruSet<string>([], { capacity: 10 }), String);
  useCollection(new core.DoubleArrayList(), Math.sqrt);
  useCollection(new core.IntArrayList(), Number);
  useCollection(new core.BooleanArrayList(), (round) => round % 2 === 0);
  useMap(new core.LinkedHashMap());
  useMap(new core.TreeMap());
}

/** Our contender twice: in a fresh process, and in one where the shared base classes have seen every subclass. */
export function freshAndMixed(contender: Contender): Record<string, Contender> {
  return {
    [OURS]: contender,
    [OURS_AFTER_EVERY_CLASS](size) {
      useEveryClass();
      return contender(size);
    },
  };
}
