import * as core from '../../src/index.js';
import { PlainList, ZipperList } from './user-lists.js';

// A subject builds a sequence of exactly the given items, together with the root collection behind it.
// Its capabilities say which calls the contract suite expects to work, and which to be refused.

const LIST = { adds: true, removes: true, list: true, moves: true };
const DEQUE = { adds: true, removes: true, deque: true };
const LINKED = { adds: true, removes: true, unique: true, linked: true, moves: true };
const SORTED = { adds: true, removes: true, unique: true, ascending: true };

const root = (name, capabilities, make) => ({
  name,
  ...capabilities,
  build: (items) => {
    const sequence = make(items);
    return { sequence, root: sequence };
  },
});

const view = (base, name, capabilities, prepare, open) => ({
  ...base,
  ...capabilities,
  name: `${base.name}.${name}`,
  build: (items) => {
    const built = base.build(prepare(items));
    return { root: built.root, sequence: open(built.sequence, items) };
  },
});

const same = (items) => items;
const reversed = (base) =>
  view(
    base,
    'reversed()',
    { flipped: !base.flipped },
    (items) => items.toReversed(),
    (sequence) => sequence.reversed(),
  );
const readOnly = (base) => view(base, 'unmodifiable', { readOnly: true }, same, core.unmodifiable);
const subList = (base) =>
  view(
    base,
    'subList',
    { deque: false },
    (items) => [base.padding ?? 1, ...items, base.padding ?? 2, base.padding ?? 3],
    (list, items) => list.subList(1, items.length + 1),
  );
const withViews = (base) => [base, reversed(base), readOnly(base), reversed(readOnly(base))];

const lists = [
  root('ArrayList', LIST, (items) => new core.ArrayList(items)),
  root('TreeList', LIST, (items) => new core.TreeList(items)),
  root('LinkedList', { ...LIST, deque: true }, (items) => new core.LinkedList(items)),
  root('AbstractList', LIST, (items) => new PlainList(items)),
  root('AbstractSequentialList', LIST, (items) => new ZipperList(items)),
  root(
    'DoubleArrayList',
    { ...LIST, values: [0, 1.5, 2, 3, 4, 5, 6, NaN] },
    (items) => new core.DoubleArrayList(items),
  ),
  root('IntArrayList', { ...LIST, values: [0, 1, 2, 3, 4, 5, -6] }, (items) => new core.IntArrayList(items)),
  root(
    'BooleanArrayList',
    { ...LIST, values: [true, false], padding: true },
    (items) => new core.BooleanArrayList(items),
  ),
];

const NUMBERS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
const treeSet = root('TreeSet', { ...SORTED, values: NUMBERS }, (items) => new core.TreeSet(items));
const padded = (items) => [-2, -1, ...items, 50, 51];
const subSet = view(treeSet, 'subSet', {}, padded, (set) => set.subSet(-1, 50, { fromInclusive: false }));
const nested = view(
  treeSet,
  'reversed().tailSet.headSet',
  { flipped: true },
  (items) => padded(items.toReversed()),
  (set) => set.reversed().tailSet(49).headSet(-1),
);

const maps = [
  root('LinkedHashMap', { linked: true }, (entries) => new core.LinkedHashMap(entries)),
  root(
    'LinkedHashMap in access order',
    { linked: true, accessOrder: true },
    (entries) => new core.LinkedHashMap(entries, { accessOrder: true }),
  ),
  root('TreeMap', { ascending: true, values: NUMBERS }, (entries) => new core.TreeMap(entries)),
];
maps.push(
  view(
    maps[2],
    'subMap',
    {},
    (entries) => [[-1, 0], ...entries, [50, 0]],
    (map) => map.subMap(0, 50),
  ),
);

const MAP_PART = { removes: true, linked: false, accessOrder: false };
const partsOf = (map) => [
  view(
    map,
    'sequencedKeySet()',
    { ...MAP_PART, unique: true },
    (keys) => keys.map((key) => [key, 0]),
    (built) => built.sequencedKeySet(),
  ),
  view(
    map,
    'sequencedValues()',
    { ...MAP_PART, ascending: false },
    (values) => values.map((value, at) => [map.flipped ? 40 - at : at, value]),
    (built) => built.sequencedValues(),
  ),
];

const list = (items) => new core.TreeList(items);
const computed = [
  root('listCopyOf', { list: true }, core.listCopyOf),
  root('filtered', {}, (items) => core.filtered(list(items.flatMap((item) => ['no', item])), (item) => item !== 'no')),
  root('mapped', {}, (items) => core.mapped(list(items.map((item) => [item])), ([item]) => item)),
  root('sorted', { values: NUMBERS }, (items) => core.sorted(list(items), () => 0)),
  root('sliced', {}, (items) => core.sliced(list([1, ...items, 2]), 1, items.length + 1)),
  root('concatenated', {}, (items) => core.concatenated(list(items.slice(0, 1)), list(items.slice(1)))),
  root('distinct', { distinct: true }, (items) => core.distinct(list([...items, ...items]))),
].map((subject) => ({ ...subject, readOnly: true }));

export const COLLECTIONS = [
  ...lists.flatMap((base) => [
    ...withViews(base),
    subList(base),
    subList(reversed(base)),
    reversed(subList(subList(base))),
    subList(readOnly(base)),
  ]),
  ...[
    root('ArrayDeque', DEQUE, (items) => new core.ArrayDeque(items)),
    root('BlockingDeque', DEQUE, (items) => new core.BlockingDeque(items)),
    root('LinkedHashSet', LINKED, (items) => new core.LinkedHashSet(items)),
    root('MruSet', { ...LINKED, newestFirst: true }, (items) => new core.MruSet(items)),
    treeSet,
    subSet,
    nested,
  ].flatMap(withViews),
  ...maps
    .flatMap(withViews)
    .flatMap(partsOf)
    .flatMap((part) => [part, reversed(part)]),
  ...computed.flatMap((base) => [base, reversed(base)]),
];

export const MAPS = maps.flatMap(withViews);

/** What a subject holds when it is given `items`: no duplicates in a set, and a tree's own order. */
export function arrange(subject, items, keyOf = same) {
  const unique =
    subject.unique || subject.distinct || keyOf !== same
      ? [...new Map(items.map((item) => [keyOf(item), item])).values()]
      : items;
  if (!subject.ascending) return unique;
  return unique.toSorted((a, b) => (subject.flipped ? -1 : 1) * (keyOf(a) - keyOf(b)));
}

export const valuesOf = (subject) => subject.values ?? [0, 1, 2, 3, 4, 'a', undefined, null, NaN];
