import type { Comparator } from '../../contracts/sequence.js';
import { sortedOrder } from '../../structures/sorting.js';
import type { KeyTable, Order } from './order.js';

/** One key of an order. */
export interface Level<T> {
  /** Gives `null` for every kind of missing key, and `undefined` only for an item that is `undefined`. */
  readonly keyOf: (item: T) => unknown;
  readonly compare: Comparator<unknown>;
  /** 1 or -1 if `compare` puts numbers in rising or falling order, and else 0. */
  readonly numeric: number;
}

/** In place of a key that has not been taken. Most comparisons end at the first key, so the others wait for a tie. */
const UNTAKEN = Symbol();

/** One level's keys of many items. Numbers lie in a typed array, so that comparing them touches no object. */
class Column<T> {
  /** `NaN` where the key is in `#others`, or not taken. */
  readonly #numbers: Float64Array;
  #others: unknown[] | undefined = undefined;

  constructor(
    private readonly level: Level<T>,
    private readonly items: readonly T[],
    private readonly next: Column<T> | undefined,
  ) {
    this.#numbers = new Float64Array(level.numeric ? items.length : 0).fill(Number.NaN);
  }

  /** One tight loop lets the processor fetch many items at once. */
  takeAll(): void {
    for (let position = 0; position < this.items.length; position++) this.#take(position);
  }

  compare(a: number, b: number): number {
    const { numeric, compare } = this.level;
    let order = numeric ? numeric * (this.#numbers[a] - this.#numbers[b]) : Number.NaN;
    if (Number.isNaN(order)) order = compare(this.#keyAt(a), this.#keyAt(b));
    return order || (this.next ? this.next.compare(a, b) : 0);
  }

  /** An item's keys, from this level on. */
  rowAt(position: number): Row<T> {
    return { item: this.items[position], key: this.#known(position), next: this.next?.rowAt(position) };
  }

  #known(position: number): unknown {
    const number = this.level.numeric ? this.#numbers[position] : Number.NaN;
    if (!Number.isNaN(number)) return number;
    return this.#others ? this.#others[position] : UNTAKEN;
  }

  #keyAt(position: number): unknown {
    const key = this.#known(position);
    return key === UNTAKEN ? this.#take(position) : key;
  }

  #take(position: number): unknown {
    const key = this.level.keyOf(this.items[position]);
    if (this.level.numeric && typeof key === 'number') this.#numbers[position] = key;
    else {
      this.#others ??= new Array(this.items.length).fill(UNTAKEN);
      this.#others[position] = key;
    }
    return key;
  }
}

/** One item's keys, a level to a link. */
interface Row<T> {
  readonly item: T;
  key: unknown;
  next: Row<T> | undefined;
}

function rowOf<T>(item: T, key: unknown): Row<T> {
  return { item, key, next: undefined };
}

/** An order that takes each key once an item. */
export function keyedOrder<T>(levels: readonly Level<T>[]): Order<T> {
  const keyIn = (row: Row<T>, level: Level<T>): unknown => {
    if (row.key === UNTAKEN) row.key = level.keyOf(row.item);
    return row.key;
  };
  return {
    keyOf: (item) => rowOf(item, levels[0].keyOf(item)),
    compare(first, second) {
      let a = first as Row<T>;
      let b = second as Row<T>;
      for (let at = 0; ; ) {
        const level = levels[at];
        const order = level.compare(keyIn(a, level), keyIn(b, level));
        if (order || ++at === levels.length) return order;
        a = a.next ??= rowOf(a.item, UNTAKEN);
        b = b.next ??= rowOf(b.item, UNTAKEN);
      }
    },
    tabulate(items): KeyTable {
      const column = levels.reduceRight<Column<T> | undefined>(
        (next, level) => new Column(level, items, next),
        undefined,
      ) as Column<T>;
      column.takeAll();
      const compare = (a: number, b: number): number => column.compare(a, b);
      return {
        compare,
        sort: (positions) => sortedOrder('sorted', positions, compare),
        keyAt: (position) => column.rowAt(position),
      };
    },
    through: (itemOf) =>
      keyedOrder(levels.map((level) => ({ ...level, keyOf: (holder) => level.keyOf(itemOf(holder)) }))),
  };
}
