import type { EqualityOptions } from '../contracts/collection.js';
import type { Deque } from '../contracts/deque.js';
import type { Source } from '../graph/source.js';
import { ArrayStore } from '../stores/array-store.js';
import { FingeredChain } from '../structures/fingered-chain.js';
import { offer, removeLastOccurrence } from './base/base-linear.js';
import { BaseList } from './base/base-list.js';
import { WRAP } from './brand.js';
import { filled } from './support/filled.js';

export class BaseLinkedList<T> extends BaseList<T> implements Deque<T> {
  /** @internal */
  override [WRAP](source: Source<T>): BaseLinkedList<T> {
    return new BaseLinkedList(source);
  }

  override reversed(): LinkedList<T> {
    return super.reversed() as LinkedList<T>;
  }

  offerFirst(item: T): boolean {
    return offer(this, 'offerFirst', item);
  }

  offerLast(item: T): boolean {
    return offer(this, 'offerLast', item);
  }

  removeLastOccurrence(item: T): boolean {
    return removeLastOccurrence(this, item);
  }
}

/** Both a list and a deque: O(1) at the ends and at a list iterator, and O(n) to reach an index. */
export class LinkedList<T> extends BaseLinkedList<T> {
  constructor(items?: Iterable<T> | null, options?: EqualityOptions<T>) {
    super(filled(new ArrayStore<T>(new FingeredChain()), items, options));
  }
}
