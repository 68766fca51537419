import type { Change } from '../contracts/change.js';
import { compareFor } from '../contracts/order.js';
import { report } from '../engine/reports.js';
import type { Lookup, Part } from '../graph/source.js';
import type { SortedStore } from '../stores/sorted-store.js';
import type { Steps } from '../structures/iterator.js';
import { Window } from './window.js';

export interface Bound<K> {
  readonly key: K;
  readonly inclusive: boolean;
}

/** The part of a sorted store between two keys. Ranges of ranges mirror the store directly. */
export class KeyRange<K, T> extends Window<T> {
  private measuredAt = -1;
  private start = 0;
  private end = 0;

  constructor(
    private readonly sorted: SortedStore<K, unknown, T>,
    readonly low: Bound<K> | undefined,
    readonly high: Bound<K> | undefined,
  ) {
    super(sorted);
    const whole = sorted.lookup as Lookup;
    const inRange = (operation: string, key: unknown): boolean => this.sideOf(operation, key as K) === 0;
    this.lookup = {
      ...whole,
      covers: (key) => inRange('receive', key),
      has: (key) => inRange('has', key) && whole.has(key),
      peek: (key) => (inRange('get', key) ? whole.peek(key) : undefined),
      delete: (key) => inRange('delete', key) && whole.delete(key),
    };
  }

  get offset(): number {
    this.measure();
    return this.start;
  }

  override get size(): number {
    this.measure();
    return this.end - this.start;
  }

  /** -1 below the range, 1 above it, 0 inside. With `closed`, even an exclusive bound counts as inside. */
  sideOf(operation: string, key: K, closed = false): number {
    const { compare } = this.sorted.data;
    const beyond = (order: number, bound: Bound<K>): boolean => order > 0 || !(order < 0 || closed || bound.inclusive);
    if (this.low && beyond(compareFor(operation, compare, this.low.key, key), this.low)) return -1;
    return this.high && beyond(compareFor(operation, compare, key, this.high.key), this.high) ? 1 : 0;
  }

  override indexOfKey(key: unknown): number {
    const index = this.sideOf('indexOf', key as K) === 0 ? super.indexOfKey(key) : -1;
    return index < 0 ? -1 : index - this.offset;
  }

  override steps(backward: boolean): Steps<T> {
    return this.sorted.steps(backward, this);
  }

  override partSteps(part: Part, backward: boolean): Steps<unknown> {
    return this.sorted.partSteps(part, backward, this);
  }

  override receive(changes: readonly Change<T>[]): void {
    // Translating calls the comparator, which must not break off the edit if it rejects a bound.
    try {
      super.receive(changes);
    } catch (error) {
      report(error);
    }
  }

  /** A store publishes one record at a time, and a sorted one never moves an item. */
  override translate([record]: readonly Change<T>[]): Change<T>[] {
    const change = record as Extract<Change<T>, { items: unknown }>;
    const sides = change.items.map((item) => this.sideOf('range', this.sorted.data.keyOf(item)));
    const from = sides.indexOf(0);
    if (from < 0) return [];
    const to = sides.lastIndexOf(0) + 1;
    // The offset is already the new one, so removed items below the range no longer count.
    const index = change.index + (change.type === 'remove' ? 0 : from) - this.offset;
    const items = change.items.slice(from, to);
    if (change.type === 'replace') return [{ ...change, index, items, previous: change.previous.slice(from, to) }];
    return [{ ...change, index, items }];
  }

  private measure(): void {
    const { sorted, low, high } = this;
    if (this.measuredAt === sorted.gate.shifts) return;
    this.start = low ? sorted.data.countBelow('range', low.key, !low.inclusive) : 0;
    this.end = Math.max(this.start, high ? sorted.data.countBelow('range', high.key, high.inclusive) : sorted.size);
    this.measuredAt = sorted.gate.shifts;
  }
}
