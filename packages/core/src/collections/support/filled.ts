import { checkFunction, optionsOf } from '../../contracts/checks.js';
import type { EqualityOptions } from '../../contracts/collection.js';
import type { Store } from '../../stores/store.js';

/** Gives the store of a new list or deque its first items and its equality. */
export function filled<T, S extends Store<T>>(
  store: S,
  items: Iterable<T> | null | undefined,
  options?: EqualityOptions<T>,
): S {
  const { equals } = optionsOf('constructor', options);
  if (equals !== undefined) checkFunction('equals option', equals);
  store.equality = equals;
  store.data.insert(0, store.admit('constructor', items ?? []));
  return store;
}
