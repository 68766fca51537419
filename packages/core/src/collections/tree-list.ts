import type { EqualityOptions } from '../contracts/collection.js';
import { Store } from '../stores/store.js';
import { CountedTree } from '../structures/counted-tree.js';
import { BaseList } from './base/base-list.js';
import { filled } from './support/filled.js';

/** A list in a counted tree: O(log n) to read, insert, remove or move anywhere. */
export class TreeList<T> extends BaseList<T> {
  constructor(items?: Iterable<T> | null, options?: EqualityOptions<T>) {
    super(filled(new Store<T>(new CountedTree()), items, options));
  }
}
