import { BaseLiveView } from '../../collections/base/base-view.js';
import { checkFunction } from '../../contracts/checks.js';
import type { Sequence } from '../../contracts/sequence.js';
import type { LiveView } from '../../contracts/view.js';
import { inputOf } from '../kernel/input.js';
import { Bucket, Partition } from './partition.js';

export class DistinctSource<T> extends Partition<T, unknown, T, Bucket<T, unknown, T>> {
  override equality = this.inputs[0].equality;

  protected open(key: unknown): Bucket<T, unknown, T> {
    return new Bucket(key);
  }

  protected itemFor(bucket: Bucket<T, unknown, T>): T {
    return bucket.first.item;
  }
}

/**
 * The first item of each key, in source order; by default the item is its own key. One `key` call
 * and O(log n) position lookups for each changed item.
 */
export function distinct<T>(source: Sequence<T>, key: (item: T) => unknown = (item) => item): LiveView<T> {
  checkFunction('distinct', key);
  return new BaseLiveView(new DistinctSource(inputOf('distinct', source), key));
}
