import {
  ArrayDeque,
  ArrayList,
  type ComparatorOptions,
  type KeyOptions,
  LinkedHashMap,
  LinkedHashSet,
  type SequencedCollection,
  type SequencedMap,
  TreeMap,
  TreeSet,
} from '@sequenced/core';
import { isPlainObject } from '@sequenced/core/internal';
import { show } from '../json/values.js';
import { CollectionShape, MapShape, PairShape } from './collections.js';
import { ObjectShape } from './object.js';
import { toShape, toShapeOrAny } from './schema.js';
import type { InferShape, Shape, ShapeOrSchema } from './shape.js';

function collectionOf<T, C extends SequencedCollection<T>>(
  name: string,
  item: ShapeOrSchema<T> | undefined,
  create: () => C,
): Shape<C> {
  // Bad options should throw here, and not at the first use.
  create();
  return new CollectionShape(toShapeOrAny(`shape.${name}`, item), create);
}

function mapOf<K, V, M extends SequencedMap<K, V>>(
  name: string,
  key: ShapeOrSchema<K> | undefined,
  value: ShapeOrSchema<V> | undefined,
  create: () => M,
): Shape<M> {
  create();
  return new MapShape(new PairShape(toShapeOrAny(`shape.${name}`, key), toShapeOrAny(`shape.${name}`, value)), create);
}

/** Makes the shapes for `parse` and `persist`. Where an item, key or value is omitted, any value is taken. O(1). */
export const shape = {
  /** An `ArrayList`, from an array. */
  sequencedCollection<T = unknown>(item?: ShapeOrSchema<T>): Shape<ArrayList<T>> {
    return collectionOf('sequencedCollection', item, () => new ArrayList<T>());
  },

  /** An `ArrayList`, from an array. */
  list<T = unknown>(item?: ShapeOrSchema<T>): Shape<ArrayList<T>> {
    return collectionOf('list', item, () => new ArrayList<T>());
  },

  /** An `ArrayDeque`, from an array. */
  deque<T = unknown>(item?: ShapeOrSchema<T>): Shape<ArrayDeque<T>> {
    return collectionOf('deque', item, () => new ArrayDeque<T>());
  },

  /** A `LinkedHashSet`, from an array without duplicates. */
  sequencedSet<T = unknown>(item?: ShapeOrSchema<T>, options?: KeyOptions<T>): Shape<LinkedHashSet<T>> {
    return collectionOf('sequencedSet', item, () => new LinkedHashSet<T>(null, options));
  },

  /** A `TreeSet`, from an array in any order without duplicates. */
  sortedSet<T = unknown>(item?: ShapeOrSchema<T>, options?: ComparatorOptions<T>): Shape<TreeSet<T>> {
    return collectionOf('sortedSet', item, () => new TreeSet<T>(null, options));
  },

  /** A `LinkedHashMap` in the order of the text, from an object or an array of pairs, without duplicate keys. */
  sequencedMap<K = unknown, V = unknown>(key?: ShapeOrSchema<K>, value?: ShapeOrSchema<V>): Shape<LinkedHashMap<K, V>> {
    return mapOf('sequencedMap', key, value, () => new LinkedHashMap<K, V>());
  },

  /** A `TreeMap`, from an object or an array of pairs, without duplicate keys. */
  sortedMap<K = unknown, V = unknown>(
    key?: ShapeOrSchema<K>,
    value?: ShapeOrSchema<V>,
    options?: ComparatorOptions<K>,
  ): Shape<TreeMap<K, V>> {
    return mapOf('sortedMap', key, value, () => new TreeMap<K, V>(null, options));
  },

  /** A plain object. Other fields are kept as they are, and the schema of a missing one gets `undefined`. O(fields). */
  object<F extends Record<string, ShapeOrSchema<unknown>>>(fields: F): Shape<{ [N in keyof F]: InferShape<F[N]> }> {
    if (!isPlainObject(fields)) throw new TypeError(`shape.object: expected an object of shapes, not ${show(fields)}`);
    const entries = Object.entries(fields);
    return new ObjectShape(
      new Map(entries.map(([name, field]) => [name, toShape(`shape.object, field ${name}`, field)])),
    );
  },
};
