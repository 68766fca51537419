import { BaseLiveView } from '../../collections/base/base-view.js';
import { SOURCE } from '../../collections/brand.js';
import { checkFunction } from '../../contracts/checks.js';
import { naturalOrder } from '../../contracts/order.js';
import type { Comparator, Sequence } from '../../contracts/sequence.js';
import type { SortedView } from '../../contracts/view.js';
import { inputOf } from '../kernel/input.js';
import { Rule } from '../kernel/rule.js';
import { lenient } from './order.js';
import { SortSource } from './sort-source.js';

class BaseSortedView<T> extends BaseLiveView<T> implements SortedView<T> {
  setComparator(comparator: Comparator<T> = naturalOrder): void {
    checkFunction('setComparator', comparator);
    (this[SOURCE] as SortSource<T>).rule.swap('setComparator', lenient(comparator));
  }
}

/**
 * The live `array.toSorted(comparator)`, in natural order by default, with ties in source order, even for a comparator
 * that never gives 0. A changed sort key is a `replace` and a `move`; a bulk replacement ends in one `reorder`. It
 * sorts only as far as it is read: the first or the last page costs about one comparison an item. Until all is sorted,
 * `version` rises even for a move or a new rule that leaves the order as it was. At most O(log n) comparisons for each
 * changed item, amortised, and O(log² n) time among ties.
 */
export function sorted<T>(source: Sequence<T>, comparator: Comparator<T> = naturalOrder): SortedView<T> {
  checkFunction('sorted', comparator);
  return new BaseSortedView(new SortSource(inputOf('sorted', source), new Rule(lenient(comparator)), (order) => order));
}
