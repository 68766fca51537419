import type { Source } from '../../graph/source.js';
import type { Entry } from '../../structures/entry.js';
import { refuse, WRAP, writable } from '../brand.js';
import { BaseAnyMap } from './base-any-map.js';

const NO_PLACING = 'a sorted map places its keys itself';

/** A map that refuses to place keys. It is the whole of a `keyed` view; a sorted map also knows how to put. */
export class BaseMap<K, V> extends BaseAnyMap<K, V> {
  /** @internal */
  [WRAP](source: Source<Entry<K, V>>): BaseMap<K, V> {
    return new BaseMap(source);
  }

  get(key: K): V | undefined {
    return this.peek(key);
  }

  set(key: K, value: V): this {
    writable(this, 'set');
    this.put(key, value);
    return this;
  }

  put(key: K, _value: V): V | undefined {
    return refuse(this, 'put', key, NO_PLACING);
  }

  putFirst(key: K, _value: V): V | undefined {
    return refuse(this, 'putFirst', key, NO_PLACING);
  }

  putLast(key: K, _value: V): V | undefined {
    return refuse(this, 'putLast', key, NO_PLACING);
  }

  putAll(entries: Iterable<readonly [K, V]>): boolean {
    return refuse(this, 'putAll', entries, NO_PLACING);
  }
}
