import { isSequencedCollection, isSequencedMap, type Sequence } from '@sequenced/core';
import { isObject, isWhole, messageOf, show } from '../json/values.js';
import { Shape } from '../shapes/shape.js';
import type { PersistError } from './persist-error.js';
import { IndexedDbStorage } from './session.js';
import { isMapTarget, type Target } from './target.js';

/** `localStorage`, or anything like it. Each method may return a promise. */
export interface PersistStorage {
  /** The text under `key`; `null` or `undefined` when there is none. */
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  /** Stores the text, or throws or rejects. */
  setItem(key: string, text: string): unknown;
  /** Lets `clear` remove the backups. Without it they are emptied. */
  removeItem?(key: string): unknown;
}

export type AnyStorage = PersistStorage | IndexedDbStorage | undefined;

/** Options with a storage that has `getItem`, and a synchronous `migrate`. `T` is the type of an item: `readonly [K, V]` for a map. */
export interface PersistOptions<T> {
  storage: PersistStorage;
  key: string;
  /** A shape of the whole collection or map. It checks and builds each item; your collection keeps its own options. */
  shape?: Shape<Sequence<T>> | undefined;
  /** The version of your data, a whole number. The default is 0. */
  version?: number | undefined;
  /** Turns the items of an earlier version (pairs, for a map) into today's, before the shape sees them. */
  migrate?: ((items: unknown[], storedVersion: number) => Iterable<unknown>) | undefined;
  /** Hears of every problem, possibly before `persist` returns. The default is `console.error`. */
  onError?: ((error: PersistError) => void) | undefined;
}

/** All that `persist` takes: also any other storage, and an async `migrate`. */
export interface AnyPersistOptions<T> extends Omit<PersistOptions<T>, 'storage' | 'migrate'> {
  /** With `undefined`, as on a server, nothing is loaded or saved. A function is called once, and may throw. */
  storage: PersistStorage | IndexedDbStorage | undefined | (() => PersistStorage | IndexedDbStorage | undefined);
  /** As in `PersistOptions`, but it may return a promise. */
  migrate?:
    | ((items: unknown[], storedVersion: number) => Iterable<unknown> | PromiseLike<Iterable<unknown>>)
    | undefined;
}

const STORAGE = 'an object with getItem and setItem, or an indexedDbStorage';

function demand(holds: boolean, name: string, expected: string, value: unknown): void {
  if (!holds) throw new TypeError(`persist: ${name} must be ${expected}, not ${show(value)}`);
}

export function checkArguments(target: Target, options: AnyPersistOptions<unknown>): void {
  const isMap = isSequencedMap(target);
  demand(isMap || isSequencedCollection(target), 'the collection', 'a sequenced collection or map', target);
  try {
    // A read-only collection throws even on a write that changes nothing.
    if (isMapTarget(target)) target.putAll([]);
    else target.addAll([]);
  } catch (cause) {
    throw new TypeError(`persist: the collection must be writable (${messageOf(cause)})`, { cause });
  }
  const { key, shape, version = 0, migrate, onError } = options ?? {};
  // A forgotten option would save nothing, in silence.
  demand(isObject(options) && 'storage' in options, 'storage', STORAGE, undefined);
  demand(typeof key === 'string', 'key', 'a string', key);
  demand(isWhole(version), 'version', 'a whole number from 0 up', version);
  demand(migrate === undefined || typeof migrate === 'function', 'migrate', 'a function', migrate);
  demand(onError === undefined || typeof onError === 'function', 'onError', 'a function', onError);
  if (shape !== undefined && !(shape instanceof Shape && shape.item && shape.isMap === isMap)) {
    const example = isMap ? 'map, such as shape.sequencedMap(key, value)' : 'collection, such as shape.list(item)';
    throw new TypeError(`persist: shape must describe the whole ${example}`);
  }
}

export function isTextStorage(value: unknown): value is PersistStorage {
  const { getItem, setItem } = (value ?? {}) as Partial<PersistStorage>;
  return typeof getItem === 'function' && typeof setItem === 'function';
}

/** The storage that the option names. If its function throws, that is one whose every call throws the same. */
export function storageOf(option: AnyPersistOptions<unknown>['storage']): AnyStorage {
  let storage: unknown = option;
  try {
    if (typeof option === 'function' && !isTextStorage(option)) storage = option();
  } catch (error) {
    const fail = (): never => {
      throw error;
    };
    return { getItem: fail, setItem: fail };
  }
  demand(
    storage === undefined || storage instanceof IndexedDbStorage || isTextStorage(storage),
    'storage',
    STORAGE,
    storage,
  );
  return storage as AnyStorage;
}
