import type { Deque } from '../../contracts/deque.js';
import type { Source } from '../../graph/source.js';
import { WRAP } from '../brand.js';
import { BaseLinear, offer, removeLastOccurrence } from './base-linear.js';

export class BaseDeque<T> extends BaseLinear<T> implements Deque<T> {
  /** @internal */
  override [WRAP](source: Source<T>): BaseDeque<T> {
    return new BaseDeque(source);
  }

  override reversed(): Deque<T> {
    return super.reversed() as Deque<T>;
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
