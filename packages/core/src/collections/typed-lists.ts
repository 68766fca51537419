import { show } from '../contracts/checks.js';
import type { ElementType } from '../stores/typed-store.js';
import { adopt, BaseNumberList, BaseTypedList } from './base/base-typed-list.js';

function wrongType(operation: string, item: unknown, expected: string): never {
  throw new TypeError(`${operation}: ${show(item)} is not a ${expected}`);
}

const DOUBLE: ElementType<number, Float64Array> = {
  Array: Float64Array,
  check: (operation, item) => (typeof item === 'number' ? item : wrongType(operation, item, 'number')),
  decode: (stored) => stored,
};

const INT: ElementType<number, Int32Array> = {
  Array: Int32Array,
  check(operation, item) {
    const whole = DOUBLE.check(operation, item) | 0;
    if (whole !== item) throw new RangeError(`${operation}: ${item} is not a 32-bit integer`);
    return whole;
  },
  decode: (stored) => stored,
};

const BOOLEAN: ElementType<boolean, Uint8Array> = {
  Array: Uint8Array,
  check: (operation, item) => (typeof item === 'boolean' ? item : wrongType(operation, item, 'boolean')),
  decode: (stored) => stored === 1,
};

/** An array list of numbers in a `Float64Array`: 8 bytes an item. */
export class DoubleArrayList extends BaseNumberList<Float64Array> {
  constructor(items?: Iterable<number> | null) {
    super(DOUBLE, items);
  }

  /** A list of the first `length` items of `array`, which it uses as its memory until it outgrows it. O(1). */
  static wrap(array: Float64Array, length?: number): DoubleArrayList {
    return adopt(new DoubleArrayList(), array, length);
  }

  clone(): DoubleArrayList {
    return new DoubleArrayList(this);
  }
}

/** An array list of 32-bit signed integers in an `Int32Array`: 4 bytes an item. */
export class IntArrayList extends BaseNumberList<Int32Array> {
  constructor(items?: Iterable<number> | null) {
    super(INT, items);
  }

  /** A list of the first `length` items of `array`, which it uses as its memory until it outgrows it. O(1). */
  static wrap(array: Int32Array, length?: number): IntArrayList {
    return adopt(new IntArrayList(), array, length);
  }

  clone(): IntArrayList {
    return new IntArrayList(this);
  }
}

/** An array list of booleans in a `Uint8Array`: 1 byte an item. */
export class BooleanArrayList extends BaseTypedList<boolean, Uint8Array> {
  constructor(items?: Iterable<boolean> | null) {
    super(BOOLEAN, items);
  }

  clone(): BooleanArrayList {
    return new BooleanArrayList(this);
  }
}
