// The graph as users made it. Some of their views are several sources, and only the outermost is a node.

import { ArrayDeque } from '../../collections/array-deque.js';
import { ArrayList } from '../../collections/array-list.js';
import { BlockingDeque } from '../../collections/blocking-deque.js';
import { LinkedHashMap } from '../../collections/linked-hash-map.js';
import { LinkedHashSet } from '../../collections/linked-hash-set.js';
import { LinkedList } from '../../collections/linked-list.js';
import { MruSet } from '../../collections/mru-set.js';
import { AbstractList, AbstractSequentialList } from '../../collections/skeletons.js';
import { TreeList } from '../../collections/tree-list.js';
import { TreeMap } from '../../collections/tree-map.js';
import { TreeSet } from '../../collections/tree-set.js';
import { BooleanArrayList, DoubleArrayList, IntArrayList } from '../../collections/typed-lists.js';
import type { Source } from '../../graph/source.js';
import { KeyRange } from '../../mirrors/key-range.js';
import { EntrySet, Projection } from '../../mirrors/map-parts.js';
import { Mirror } from '../../mirrors/mirror.js';
import { Reversed } from '../../mirrors/reversed.js';
import { SubList } from '../../mirrors/sub-list.js';
import { Store } from '../../stores/store.js';
import { ConcatSource } from '../concatenated.js';
import { FilterSource } from '../filtered.js';
import { FlattenSource } from '../flattened/flatten-source.js';
import { TotalsSource } from '../groups/aggregated-by.js';
import { DistinctSource } from '../groups/distinct.js';
import { GroupingSource, GroupSource } from '../groups/grouped.js';
import { KeyedSource } from '../groups/keyed.js';
import { JoinSource } from '../joined.js';
import { View } from '../kernel/view.js';
import type { Mappings } from '../mapped/map-before-sort.js';
import { MapSource } from '../mapped/map-source.js';
import { Results } from '../mapped/results.js';
import { SliceSource } from '../sliced.js';
import { SortSource } from '../sorted/sort-source.js';

type AnySource = Source<unknown>;
type AnyView = View<unknown, unknown>;

export interface GraphNode {
  readonly kind: string;
  readonly inputs: readonly AnySource[];
  /** How many inner sequences of a flattening were not looked at. */
  readonly omittedInputs?: number;
  /** The view that does its work, unless it is a collection or only shows another node. */
  readonly view?: AnyView;
}

type Kinds = [name: string, type: { prototype: object }][];

/** Names are spelt out, since a bundler renames classes. */
const COLLECTIONS: Kinds = Object.entries({
  ArrayList,
  ArrayDeque,
  BlockingDeque,
  LinkedHashMap,
  LinkedHashSet,
  LinkedList,
  MruSet,
  TreeList,
  TreeMap,
  TreeSet,
  BooleanArrayList,
  DoubleArrayList,
  IntArrayList,
  AbstractList,
  AbstractSequentialList,
});

/** A subclass comes before its base. */
const VIEWS: Kinds = [
  ['filtered', FilterSource],
  ['sorted', SortSource],
  ['sliced', SliceSource],
  ['concatenated', ConcatSource],
  ['joined', JoinSource],
  ['grouped', GroupingSource],
  ['keyed', KeyedSource],
  ['distinct', DistinctSource],
  ['aggregatedBy', TotalsSource],
  ['mapped', MapSource],
];

const MIRRORS: Kinds = [
  ['reversed', Reversed],
  ['subList', SubList],
  ['range', KeyRange],
  ['sequencedEntrySet', EntrySet],
];

function nameIn(kinds: Kinds, instance: object): string | undefined {
  const prototypes: unknown[] = [];
  for (let at = instance; at; at = Object.getPrototypeOf(at)) prototypes.push(at);
  return kinds.find(([, type]) => prototypes.includes(type.prototype))?.[0];
}

/** The input that the user gave, beneath the sources that a function put in between. Those have no wrapper. */
function visible(source: AnySource): AnySource {
  const isHelper = source instanceof View && !source.wrapperClass && source.inputs.length > 0;
  return isHelper ? visible(source.inputs[0]) : source;
}

function mirrorNode(mirror: Mirror<unknown>): GraphNode {
  const { source } = mirror;
  if (mirror instanceof Results) {
    const [view] = (source as AnySource as AnyView).inputs as AnyView[];
    return { kind: 'mapped', inputs: [(view as AnySource as Mappings<unknown, unknown>).sorted], view };
  }
  if (mirror instanceof Projection) {
    return { kind: mirror.part === 0 ? 'sequencedKeySet' : 'sequencedValues', inputs: [source] };
  }
  if (source instanceof Store && !source.wrapperClass) return { kind: 'listOf', inputs: [] };
  return { kind: nameIn(MIRRORS, mirror) ?? 'unmodifiable', inputs: [source] };
}

function flatteningNode(view: FlattenSource<unknown>, maxInputs: number): GraphNode {
  const sources = [view.inputs[0] as AnySource];
  for (const { source } of view.liveSegments) {
    if (sources.length >= maxInputs) break;
    sources.push(source as AnySource);
  }
  // It may hold one inner sequence many times.
  const inputs = [...new Set(sources.map(visible))];
  const omittedInputs = 1 + view.liveSegments.size - sources.length;
  return { kind: 'flatMapped', inputs, omittedInputs, view: view as AnySource as AnyView };
}

/** A flattening can have an input for each item of its source, so `maxInputs` bounds the work on one. */
export function nodeOf(source: AnySource, maxInputs = Infinity): GraphNode {
  if (source instanceof FlattenSource) return flatteningNode(source, maxInputs);
  if (source instanceof Mirror) return mirrorNode(source);
  if (source instanceof GroupSource)
    return { kind: 'group', inputs: [source.owner as AnySource], view: source.owner as AnyView };
  if (!(source instanceof View)) {
    return { kind: nameIn(COLLECTIONS, source.wrapperClass?.prototype ?? {}) ?? 'Sequence', inputs: [] };
  }
  return { kind: nameIn(VIEWS, source) ?? 'Sequence', inputs: source.upstream().map(visible), view: source };
}
