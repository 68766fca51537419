import {
  ArrayDeque,
  ArrayList,
  BlockingDeque,
  BooleanArrayList,
  DoubleArrayList,
  IntArrayList,
  LinkedHashMap,
  LinkedHashSet,
  LinkedList,
  MruSet,
  TreeList,
  TreeMap,
  TreeSet,
} from '@sequenced/core';

export interface StoredCollection extends Iterable<unknown> {
  readonly size: number;
  has(item: unknown): boolean;
}

export interface StoredOptions {
  capacity?: number | undefined;
  accessOrder?: boolean;
}

type StoredClass = new (items: never[], options: StoredOptions) => StoredCollection;

/** The classes that come back by themselves. The tags are part of the format, whatever the classes are called. */
export const STORED_CLASSES: ReadonlyMap<string, StoredClass> = new Map<string, StoredClass>([
  ['ArrayList', ArrayList],
  ['TreeList', TreeList],
  ['LinkedList', LinkedList],
  ['DoubleArrayList', DoubleArrayList],
  ['IntArrayList', IntArrayList],
  ['BooleanArrayList', BooleanArrayList],
  ['ArrayDeque', ArrayDeque],
  ['BlockingDeque', BlockingDeque],
  ['LinkedHashSet', LinkedHashSet],
  ['MruSet', MruSet],
  ['TreeSet', TreeSet],
  ['LinkedHashMap', LinkedHashMap],
  ['TreeMap', TreeMap],
] as [string, StoredClass][]);

/** The tag of exactly this class. A subclass or a view has none, since it would come back as something else. */
export function collectionTagOf(value: object): string | undefined {
  const prototype = Object.getPrototypeOf(value);
  for (const [tag, type] of STORED_CLASSES) if (type.prototype === prototype) return tag;
  return undefined;
}

/** The options that differ from the defaults, and that JSON can hold. */
export function optionsOf(collection: StoredCollection): StoredOptions {
  if (collection instanceof LinkedHashMap) return collection.accessOrder ? { accessOrder: true } : {};
  let capacity = collection instanceof MruSet ? collection.capacity : Infinity;
  if (collection instanceof BlockingDeque) capacity = collection.size + collection.remainingCapacity;
  return capacity === Infinity ? {} : { capacity };
}

/**
 * Whether a comparator, `key` or `equals` function decides what the collection finds. The last two cannot be read,
 * so we search for an object that throws when it is touched, which a search by identity never does.
 */
export function hasFunctionOption(collection: StoredCollection): boolean {
  if (collection instanceof TreeSet || collection instanceof TreeMap) return collection.comparator !== undefined;
  const { proxy: untouchable, revoke } = Proxy.revocable({}, {});
  revoke();
  try {
    return collection.has(untouchable);
  } catch {
    return true;
  }
}
