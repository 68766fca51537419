import { isSequencedCollection, isSequencedMap, type SequencedCollection, type SequencedMap } from '@sequenced/core';
import { isPlainObject } from '@sequenced/core/internal';
import type { Path } from '../json/path.js';
import type { Layout } from '../json/read.js';
import { isPair, messageOf, show } from '../json/values.js';
import { isDraft } from './eventually.js';
import { Mismatch, wrongType } from './mismatch.js';
import { Shape } from './shape.js';

// Besides JSON values, these shapes take collections, which is what storage and migrations hand them.

/** Runs `add`, which must make the collection larger. A comparator or a `key` function may throw in it. */
function addOrRefuse(target: { size: number }, add: () => void, key: unknown, path: Path, step: Path[0]): void {
  if (isDraft()) return;
  const { size } = target;
  try {
    add();
  } catch (cause) {
    throw new Mismatch(messageOf(cause), [...path, step], { cause });
  }
  if (target.size === size) throw new Mismatch(`duplicate key: ${show(key)} is there already`, [...path, step]);
}

export class CollectionShape<T, C extends SequencedCollection<T>> extends Shape<C> {
  constructor(
    override readonly item: Shape<T>,
    private readonly create: () => C,
  ) {
    super(item);
  }

  build(value: unknown, path: Path): C {
    const fits = Array.isArray(value) || value instanceof Set || isSequencedCollection(value);
    if (!fits) throw wrongType('an array', value, path);
    const collection = this.create();
    let index = 0;
    for (const member of value) {
      const item = this.item.buildMember(member, path, index);
      addOrRefuse(collection, () => collection.add(item), item, path, index++);
    }
    return collection;
  }
}

export class PairShape<K, V> extends Shape<[K, V]> {
  constructor(
    readonly key: Shape<K>,
    readonly value: Shape<V>,
  ) {
    super();
  }

  override at(step: string | number): Layout {
    return step === 0 ? this.key : this.value;
  }

  build(pair: unknown, path: Path): [K, V] {
    if (!isPair(pair)) throw wrongType('a [key, value] pair', pair, path);
    return [this.key.buildMember(pair[0], path, 0), this.value.buildMember(pair[1], path, 1)];
  }
}

export class MapShape<K, V, M extends SequencedMap<K, V>> extends Shape<M> {
  override readonly isMap = true;

  constructor(
    override readonly item: PairShape<K, V>,
    private readonly create: () => M,
  ) {
    super(item);
  }

  override at(step: string | number): Layout {
    return typeof step === 'number' ? this.item : this.item.value;
  }

  build(value: unknown, path: Path): M {
    const map = this.create();
    if (Array.isArray(value)) this.#fill(map, value, path, false);
    else if (value instanceof Map || isSequencedMap(value)) this.#fill(map, value, path, true);
    else if (isPlainObject(value)) this.#fill(map, Object.entries(value), path, true);
    else throw wrongType('an object or an array of pairs', value, path);
    return map;
  }

  #fill(map: M, pairs: Iterable<unknown>, path: Path, named: boolean): void {
    let index = 0;
    for (const pair of pairs) {
      if (named && isPair(pair) && typeof pair[0] === 'string') this.#putMember(map, pair[0], pair[1], path);
      else {
        const [key, value] = this.item.buildMember(pair, path, index);
        addOrRefuse(map, () => map.put(key, value), key, path, index);
      }
      index++;
    }
  }

  #putMember(map: M, name: string, member: unknown, path: Path): void {
    const value = this.item.value.buildMember(member, path, name);
    try {
      const key = this.item.key.buildMember(name, path, name);
      addOrRefuse(map, () => map.put(key, value), key, path, name);
    } catch (error) {
      if (error instanceof Mismatch) error.inKey = true;
      throw error;
    }
  }
}
