import type { Comparator } from './sequence.js';

export interface ComparatorOptions<T> {
  /** Orders the keys and decides which are equal. The default is natural order. */
  comparator?: Comparator<T> | undefined;
}

export interface BoundOptions {
  /** Whether the bound itself belongs to the view. The default is false for a head and true for a tail. */
  inclusive?: boolean | undefined;
}

export interface RangeOptions {
  /** The default is true. */
  fromInclusive?: boolean | undefined;
  /** The default is false. */
  toInclusive?: boolean | undefined;
}
