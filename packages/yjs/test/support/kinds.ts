import {
  ArrayDeque,
  ArrayList,
  batch,
  LinkedHashMap,
  LinkedHashSet,
  LinkedList,
  TreeList,
  TreeMap,
  TreeSet,
} from '@sequenced/core';

// Every kind of collection behind one face. Items are rows with an `id`; an operation that a kind lacks is absent.

export const row = (id) => ({ id, a: 0, inner: { b: 0, c: 0 } });
const byId = (x, y) => x.id - y.id;
const entriesOf = (rows) => rows.map((item) => [item.id, item]);

const plain = { rows: (c) => c.toArray(), remove: (c, at) => c.delete(c.at(at)) };
const movable = { move: (c, from, to) => c.move(from, to), sort: (c, sign) => c.sort((x, y) => sign * byId(x, y)) };
const list = {
  ...plain,
  ...movable,
  insert: (c, at, item) => c.insert(at, item),
  update: (c, at, item) => c.set(at, item),
  placed: true,
};
const map = {
  rows: (c) => [...c.values()],
  remove: (c, at) => c.delete(c.at(at)[0]),
  update: (c, _, item) => c.set(item.id, item),
  keyed: true,
};

export const KINDS = [
  { name: 'ArrayList', make: (rows) => new ArrayList(rows), ...list },
  { name: 'TreeList', make: (rows) => new TreeList(rows), ...list },
  { name: 'LinkedList', make: (rows) => new LinkedList(rows), ...list },
  {
    name: 'ArrayDeque',
    make: (rows) => new ArrayDeque(rows),
    ...plain,
    insert: (c, at, item) => (at === 0 ? c.addFirst(item) : c.addLast(item)),
  },
  {
    name: 'LinkedHashSet',
    make: (rows) => new LinkedHashSet(rows, { key: (item) => item.id }),
    ...list,
    insert: (c, at, item) => c.has(item) || c.insert(at, item),
    update: (c, _, item) => c.update(item),
    keyed: true,
  },
  {
    name: 'TreeSet',
    make: (rows) => new TreeSet(rows, { comparator: byId }),
    ...plain,
    insert: (c, _, item) => c.add(item),
    update: (c, _, item) => batch(() => c.delete(item) && c.add(item)),
    keyed: true,
  },
  {
    name: 'LinkedHashMap',
    make: (rows) => new LinkedHashMap(entriesOf(rows)),
    ...map,
    ...movable,
    insert: (c, at, item) => c.has(item.id) || c.insert(at, item.id, item),
    sort: (c, sign) => c.sort(([x], [y]) => sign * (x - y)),
    placed: true,
  },
  {
    name: 'TreeMap',
    make: (rows) => new TreeMap(entriesOf(rows)),
    ...map,
    insert: (c, _, item) => c.set(item.id, item),
  },
];
