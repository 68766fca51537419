import * as core from '@sequenced/core';
import fc from 'fast-check';

/** A plain picture of a value, in which classes, capacities and the order of keys count. */
export function picture(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return ['Date', value.getTime()];
  const name = Object.getPrototypeOf(value)?.constructor.name;
  const parts = name !== undefined && Symbol.iterator in value ? [...value] : Object.entries(value);
  return [name, value.capacity ?? value.remainingCapacity, parts.map(picture)];
}

const fieldName = fc.constantFrom('a', 'b', '$', 'value', '__proto__', 'toJSON', '7', '');

export const storable = fc.letrec((tie) => {
  const items = fc.array(tie('value'), { maxLength: 3 });
  const pairs = fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 });
  const object = fc.array(fc.tuple(fieldName, tie('value')), { maxLength: 3 }).map(Object.fromEntries);
  const { ArrayList, TreeList, LinkedList, ArrayDeque, BlockingDeque, LinkedHashSet, MruSet } = core;
  const types = fc.constantFrom(ArrayList, TreeList, LinkedList, ArrayDeque, BlockingDeque, LinkedHashSet, MruSet, Set);
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.constantFrom(undefined, null, true, Number.NaN, -0, 0, Infinity, -Infinity, '\ud800', 'NaN'),
        fc.double(),
        fc.bigInt(),
        fc.string({ unit: 'binary' }),
        fc.date(),
      ),
      items,
      object,
      object.map((fields) => Object.setPrototypeOf(fields, null)),
      fc
        .tuple(types, items, fc.constantFrom(3, Infinity))
        .map(([Type, list, capacity]) => new Type(list, { capacity })),
      fc.tuple(fc.constantFrom(Map, core.LinkedHashMap), pairs).map(([Type, entries]) => new Type(entries)),
      fc.oneof(
        fc.array(fc.double()).map((list) => new core.DoubleArrayList(list)),
        fc.array(fc.integer()).map((list) => new core.IntArrayList(list)),
        fc.array(fc.boolean()).map((list) => new core.BooleanArrayList(list)),
        fc.array(fc.string()).map((list) => new core.TreeSet(list)),
        fc.array(fc.tuple(fc.bigInt(), fc.date())).map((entries) => new core.TreeMap(entries)),
      ),
    ),
  };
}).value;

class BackedList extends core.AbstractList {
  #items = [];
  constructor(items) {
    super();
    this.#items = [...(items ?? [])];
  }
  get size() {
    return this.#items.length;
  }
  get(index) {
    return this.#items[index];
  }
  set(index, item) {
    this.#items[index] = item;
  }
  insert(index, item) {
    this.#items.splice(index, 0, item);
  }
  removeAt(index) {
    this.#items.splice(index, 1);
  }
}

const byId = (a, b) => a.id - b.id;
const record = fc.record({ id: fc.nat(8), title: fc.constantFrom('a', 'b') }, { noNullPrototype: true });
const validDate = fc.nat(8).map((time) => new Date(time));
const row = (name, item, options?, Type = core[name]) => ({
  name: options ? `${name} with ${Object.keys(options)}` : name,
  items: fc.array(item, { maxLength: 8 }),
  create: (items?) => new Type(items, options),
});
const reversed = ({ name, items, create }) => ({
  name: `reversed ${name}`,
  items,
  create: (list?) => create(list).reversed(),
});

const upright = [
  row('ArrayList', storable),
  row('ArrayList', record, { equals: (a, b) => a.id === b.id }),
  row('TreeList', storable),
  row('LinkedList', storable),
  row('AbstractList', record, undefined, BackedList),
  row('DoubleArrayList', fc.double()),
  row('IntArrayList', fc.integer()),
  row('BooleanArrayList', fc.boolean()),
  row('ArrayDeque', storable),
  row('BlockingDeque', fc.constantFrom(0, -0, 1, 2), { capacity: 8 }),
  row('LinkedHashSet', storable),
  row('LinkedHashSet', record, { key: ({ id }) => id }),
  row('MruSet', record, { key: ({ id }) => id, capacity: 5 }),
  row('TreeSet', validDate),
  row('TreeSet', record, { comparator: byId }),
  row('LinkedHashMap', fc.tuple(storable, storable)),
  row('LinkedHashMap', fc.tuple(fc.nat(8), record), { accessOrder: true }),
  row('TreeMap', fc.tuple(validDate, storable)),
  row('TreeMap', fc.tuple(record, record), { comparator: byId }),
];

/** Every writable class, with the items that it takes. */
export const CLASSES = [...upright, ...upright.map(reversed)];
