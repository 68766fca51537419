import type { Comparator } from '../../contracts/sequence.js';
import { ownSorts } from '../../structures/sorting.js';

/** As an array's sort does, the result puts `undefined` last without asking the comparator. */
export function lenient<T>(compare: Comparator<T>): Comparator<T> {
  /** The sign that it gives for a tie. One like `a > b ? 1 : -1` would else order ties by who is asked first. */
  let tie: number | undefined;
  const compareLeniently: Comparator<T> = (a, b) => {
    if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined);
    const order = compare(a, b);
    tie ??= Math.sign(compare(a, a)) || 0;
    return tie !== 0 && order * tie > 0 && compare(b, a) * tie > 0 ? 0 : order;
  };
  ownSorts.set(compareLeniently, ownSorts.get(compare));
  return compareLeniently;
}
