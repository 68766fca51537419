// Compiled, never run: types.test.ts checks this file against the built declarations.
import * as S from '../../dist/index.js';

const list = new S.ArrayList([1]);
const linkedSet = new S.LinkedHashSet([1]);
const linkedMap = new S.LinkedHashMap([['a', 1]]);
const treeSet = new S.TreeSet([1]);
const treeMap = new S.TreeMap([['a', 1]]);

// @ts-expect-error A native set has no ends.
export const native: S.SequencedCollection<number> = new Set([1]);
export const sets: ReadonlySet<number>[] = [
  linkedSet,
  treeSet,
  new S.MruSet<number>(),
  S.unmodifiable(treeSet),
  linkedSet.reversed(),
];
export const maps: Map<string, number>[] = [linkedMap, treeMap, linkedMap.reversed(), treeMap.headMap('z')];
export const readonlyMap: ReadonlyMap<string, number> = S.unmodifiable(linkedMap);
export const collections: S.SequencedCollection<number>[] = [
  list,
  treeSet,
  new S.IntArrayList(),
  new S.BlockingDeque<number>(),
];
export const entries: S.Sequence<readonly [string, number]> = treeMap;

// @ts-expect-error The comparator decides the place.
treeSet.addFirst(1);
// @ts-expect-error The comparator decides the place.
treeMap.reversed().putLast('a', 1);
// @ts-expect-error Read-only.
S.unmodifiable(list).add(1);
// @ts-expect-error Read-only.
S.listOf(1).subList(0, 1).reversed().set(0, 1);
// @ts-expect-error Read-only.
S.unmodifiable(treeMap).headMap('z').sequencedKeySet().clear();
// @ts-expect-error Read-only.
S.unmodifiable(list).listIterator().remove();
// @ts-expect-error Read-only.
S.filtered(list, Boolean).add(1);
// @ts-expect-error Read-only.
S.snapshot(list).push(1);
// @ts-expect-error Read-only.
S.setEvictionPolicy(S.listOf(1), S.keepLast(1));

export const reversedList: S.List<number> = list.reversed();
export const reversedBoth: S.List<number> & S.Deque<number> = new S.LinkedList([1]).reversed();
export const reversedDeque: S.Deque<number> = new S.ArrayDeque([1]).reversed();
export const reversedTree: S.NavigableSet<number> = treeSet.reversed().headSet(1).reversed();
export const reversedMap: S.NavigableMap<string, number> = treeMap.reversed();
export const reversedLinked: S.LinkedMap<string, number> = linkedMap.reversed();
export const taken: Promise<number> = new S.BlockingDeque([1])
  .reversed()
  .takeFirst({ signal: new AbortController().signal });

export const narrowed: S.Sequence<string> = S.filtered(S.listOf<string | number>(), (item) => typeof item === 'string');
export const joined: S.Sequence<string | number> = S.concatenated(list, S.listOf('a'));
export const group: number | undefined = S.grouped(list, String).get('1')?.getFirst();
export const total: number = S.aggregated(list, { empty: 0, of: (n) => n, combine: (a, b) => a + b }).value;
export const applied: number[] = S.applyChanges([1], [] as S.Change<number>[]);
export const history: S.History = S.createHistory([list, linkedMap, treeSet]);
S.filtered(list, Boolean).forEach((item, index) => void (item + index));
export const guarded: number | false = S.isSequencedSet(entries) && entries.getFirst()[1];
S.setEvictionPolicy(linkedMap, S.keepLast(1));
S.setEvictionPolicy(treeSet, (set) => set.headSet(0).clear());
S.watchKey(linkedMap, 'a', (value) => value?.toFixed());

class Squares extends S.AbstractList<number> {
  override get size(): number {
    return 3;
  }
  override get(index: number): number {
    return index ** 2;
  }
}
export const squares: S.ReadonlyList<number> = new Squares();

export const asCallback = (pages: [string, number][][]): void => pages.forEach(linkedMap.reconcile, linkedMap);
