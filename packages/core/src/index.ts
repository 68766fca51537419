export { sameContent } from './changes/content.js';
export { mergeFields } from './changes/fields.js';
export { invertChanges } from './changes/records.js';
export { applyChanges } from './collections/apply-changes.js';
export { ArrayDeque } from './collections/array-deque.js';
export { ArrayList } from './collections/array-list.js';
export { BlockingDeque, type BlockingDequeOptions } from './collections/blocking-deque.js';
export {
  isSequence,
  isSequencedCollection,
  isSequencedMap,
  isSequencedSet,
  sequenceEquals,
} from './collections/guards.js';
export { LinkedHashMap, type LinkedHashMapOptions } from './collections/linked-hash-map.js';
export { LinkedHashSet } from './collections/linked-hash-set.js';
export { LinkedList } from './collections/linked-list.js';
export { MruSet, type MruSetOptions } from './collections/mru-set.js';
export { listCopyOf, listOf, unmodifiable } from './collections/read-only.js';
export { AbstractList, AbstractSequentialList } from './collections/skeletons.js';
export { TreeList } from './collections/tree-list.js';
export { TreeMap } from './collections/tree-map.js';
export { TreeSet } from './collections/tree-set.js';
export { BooleanArrayList, DoubleArrayList, IntArrayList } from './collections/typed-lists.js';
export type { BatchOptions, Change, ChangeOrigin, ChangeSet } from './contracts/change.js';
export type {
  CollectionIterator,
  EqualityOptions,
  KeyOptions,
  ReadonlyListIterator,
  ReadonlySequencedCollection,
  ReconcileOptions,
  SequencedCollection,
} from './contracts/collection.js';
export type { Deque, ReadonlyDeque } from './contracts/deque.js';
export {
  ConcurrentModificationError,
  IllegalStateError,
  NoSuchElementError,
  UnsupportedOperationError,
} from './contracts/errors.js';
export type { History, HistoryStep } from './contracts/history.js';
export type { List, ListIterator, ReadonlyList } from './contracts/list.js';
export type { LinkedMap, ReadonlySequencedMap, SequencedMap } from './contracts/map.js';
export type { BoundOptions, ComparatorOptions, RangeOptions } from './contracts/range.js';
export type { Comparator, Sequence } from './contracts/sequence.js';
export type { LinkedSet, ReadonlySequencedSet, SequencedSet, SetLike } from './contracts/set.js';
export type { NavigableMap, ReadonlyNavigableMap, ReadonlySortedMap, SortedMap } from './contracts/sorted-map.js';
export type { NavigableSet, ReadonlyNavigableSet, ReadonlySortedSet, SortedSet } from './contracts/sorted-set.js';
export type {
  Aggregate,
  Aggregation,
  FilteredView,
  GroupedView,
  LiveView,
  MappedView,
  SlicedView,
  SortedView,
} from './contracts/view.js';
export { batch } from './engine/batch.js';
export { transaction } from './engine/transaction.js';
export { enableConsoleFormat } from './state/console-format.js';
export { type EvictionPolicy, keepFirst, keepLast, setEvictionPolicy } from './state/eviction.js';
export { expireAfter } from './state/expiry.js';
export { watchEdits, wrapBatches } from './state/integration.js';
export { snapshot } from './state/snapshot.js';
export { watchKey } from './state/watch-key.js';
export { watchVersion } from './state/watch-version.js';
export type { WaitOptions } from './stores/blocking-store.js';
export { aggregated } from './views/aggregated.js';
export { concatenated } from './views/concatenated.js';
export { type Description, describe } from './views/describe/describe.js';
export { filtered } from './views/filtered.js';
export { flatMapped } from './views/flattened/flat-mapped.js';
export { aggregatedBy } from './views/groups/aggregated-by.js';
export { distinct } from './views/groups/distinct.js';
export { grouped } from './views/groups/grouped.js';
export { keyed } from './views/groups/keyed.js';
export { joined } from './views/joined.js';
export { mapped } from './views/mapped/mapped.js';
export { sliced } from './views/sliced.js';
export { type ComparingOptions, comparing, type KeyComparator } from './views/sorted/comparing.js';
export { sorted } from './views/sorted/sorted.js';
export { createHistory, type HistoryOptions } from './writers/history/history.js';
export { type OptimisticEdit, type OptimisticOptions, optimistic } from './writers/pending/optimistic.js';
export { rekey } from './writers/rekey.js';
export { createReplica, type Replica } from './writers/replica/replica.js';
