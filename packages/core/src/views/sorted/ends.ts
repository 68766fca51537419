import type { Recorder } from '../../changes/recorder.js';
import { compareFor } from '../../contracts/order.js';
import type { Listing } from './listing.js';

const FRONT = -1;
const REST = 0;
const BACK = 1;

/**
 * The items of a sorted view, of which only the two ends need be in order.
 *
 *     a b c P . . . . . . Q y z        front, rest, back; P and Q are the pivots
 *
 * The listing holds the front and the back. The rest is only counted: each of its items was found to lie between the
 * pivots, and a record about one names the rest's last position as a stand-in. When all is listed, all is front.
 */
export class Ends<T> {
  /** Whether an item that the rest was compared with is gone or has changed. */
  lostPivot = false;
  #frontSize: number;
  #rest: number;
  // Ids, each absent while its end is empty.
  #frontPivot: number | undefined;
  #backPivot: number | undefined;

  constructor(
    readonly listing: Listing<T>,
    rest = 0,
    frontSize = Infinity,
    pivots: (number | undefined)[] = [],
  ) {
    this.#rest = rest;
    this.#frontSize = frontSize;
    [this.#frontPivot, this.#backPivot] = pivots;
  }

  get isComplete(): boolean {
    return this.#frontSize === Infinity;
  }

  get size(): number {
    return this.listing.size + this.#rest;
  }

  /** How many items are in order at the front, and at the back. */
  get sizes(): number[] {
    const { size } = this.listing;
    return this.isComplete ? [size, size] : [this.#frontSize, size - this.#frontSize];
  }

  /** The positions must lie in one end. */
  slice(from: number, to: number): T[] {
    const skipped = from < this.#frontSize ? 0 : this.#rest;
    return this.listing.slice(from - skipped, to - skipped);
  }

  // The edits below take positions in the source.

  insert(position: number, item: T, out: Recorder<T>): void {
    const { listing } = this;
    listing.shift(position, 1);
    const side = this.#sideOf(position, item);
    out.insert(side === REST ? this.#frontSize + this.#rest++ : this.#enter(listing.add(position, item), side), item);
  }

  remove(position: number, item: T, evicted: boolean, out: Recorder<T>): void {
    const id = this.listing.idAt(position);
    out.remove(id < 0 ? this.#frontSize + --this.#rest : this.#drop(id), item, evicted);
    this.listing.shift(position, -1);
  }

  replace(position: number, item: T, previous: T, staysInPlace: boolean, out: Recorder<T>): void {
    const { listing } = this;
    const id = listing.idAt(position);
    if (id >= 0) listing.items[id] = item;
    out.replace(id < 0 ? this.#standIn : this.#placeOf(listing.byOrder.indexOf(id)), item, previous);
    if (!staysInPlace) this.#settle(id, position, item, out);
  }

  move(from: number, to: number, item: T, out: Recorder<T>): void {
    const { listing } = this;
    const id = listing.idAt(from);
    listing.bySource.moveChosen(from, to);
    // It may have passed a tie in the rest.
    if (id < 0 && this.#rest > 1) out.move(this.#standIn - 1, this.#standIn, item);
    this.#settle(id, to, item, out);
  }

  get #standIn(): number {
    return this.#frontSize + this.#rest - 1;
  }

  /** Finds the place of an item that was replaced or moved. Its `id` is -1 if it is in the rest. */
  #settle(id: number, position: number, item: T, out: Recorder<T>): void {
    const { listing } = this;
    const isPivot = id === this.#frontPivot || id === this.#backPivot;
    let side = isPivot ? REST : this.#sideOf(position, item);
    if (id >= 0 && side !== REST) {
      const from = listing.byOrder.indexOf(id);
      const to = listing.relocate(id, from);
      out.move(this.#leave(from), this.#enter(to, side), item);
      this.#findPivots();
      return;
    }
    if (id >= 0) out.move(this.#drop(id), this.#frontSize + this.#rest++, item);
    if (isPivot) side = this.#sideOf(position, item);
    if (side === REST) return;
    const index = listing.add(position, item);
    out.move(this.#frontSize + --this.#rest, this.#enter(index, side), item);
  }

  #sideOf(position: number, item: T): number {
    const front = this.#frontPivot;
    const back = this.#backPivot;
    if (this.isComplete || (front !== undefined && this.#precedes(position, item, front))) return FRONT;
    return back === undefined || this.#precedes(position, item, back) ? REST : BACK;
  }

  #precedes(position: number, item: T, pivot: number): boolean {
    const { listing } = this;
    const order = compareFor('sorted', listing.compare, item, listing.items[pivot]);
    return order ? order < 0 : listing.bySource.rankAt(position) <= listing.rankOf(pivot);
  }

  // These three turn an index in the listing into a position in the view.

  #placeOf(index: number): number {
    return index < this.#frontSize ? index : index + this.#rest;
  }

  #enter(index: number, side: number): number {
    if (index < this.#frontSize + +(side === FRONT)) this.#frontSize++;
    return this.#placeOf(index);
  }

  #leave(index: number): number {
    const place = this.#placeOf(index);
    if (index < this.#frontSize) this.#frontSize--;
    return place;
  }

  /** Takes an item off the listing, and returns its position. */
  #drop(id: number): number {
    const place = this.#leave(this.listing.drop(id));
    this.#findPivots();
    return place;
  }

  /** Until the next pass, the innermost item of an end stands in for a pivot that left or that others have passed. */
  #findPivots(): void {
    if (this.isComplete) return;
    const { byOrder } = this.listing;
    const front = this.#frontSize > 0 ? byOrder.get(this.#frontSize - 1) : undefined;
    const back = this.#frontSize < byOrder.size ? byOrder.get(this.#frontSize) : undefined;
    this.lostPivot ||= front !== this.#frontPivot || back !== this.#backPivot;
    this.#frontPivot = front;
    this.#backPivot = back;
  }
}
