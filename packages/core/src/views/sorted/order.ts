import type { Comparator } from '../../contracts/sequence.js';

/** As an array's sort does, the result puts `undefined` last without asking the comparator. */
export function lenient<T>(compare: Comparator<T>): Comparator<T> {
  /** The sign that it gives for a tie. One like `a > b ? 1 : -1` would else order ties by who is asked first. */
  let tie: number | undefined;
  return (a, b) => {
    if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined);
    const order = compare(a, b);
    tie ??= Math.sign(compare(a, a)) || 0;
    return tie !== 0 && order * tie > 0 && compare(b, a) * tie > 0 ? 0 : order;
  };
}
