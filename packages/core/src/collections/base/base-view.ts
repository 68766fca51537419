import type { LiveView } from '../../contracts/view.js';
import { BaseCollection } from './base-collection.js';

/** A collection that is no set, so that `forEach` passes the index. It is the whole of most live views. */
export class BaseLiveView<T> extends BaseCollection<T> implements LiveView<T> {
  override forEach(visit: (item: T, index: number) => void, thisArg?: unknown): void {
    super.forEach(visit as (item: T) => void, thisArg);
  }
}
