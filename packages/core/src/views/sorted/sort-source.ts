import type { Recorder } from '../../changes/recorder.js';
import { extentOf, growthOf, isEviction } from '../../changes/records.js';
import { areBulkSplices, isBulk, isFlood } from '../../changes/splicing.js';
import type { Change } from '../../contracts/change.js';
import { sameItems } from '../../contracts/order.js';
import type { Comparator } from '../../contracts/sequence.js';
import { asOneCall } from '../../engine/calls.js';
import type { Demand, Reach } from '../../graph/feed.js';
import type { Source, Walk } from '../../graph/source.js';
import type { Steps } from '../../structures/iterator.js';
import { farthest, NOTHING, reachInto, reachOf, reachOfRange } from '../kernel/demand.js';
import { LazyView } from '../kernel/lazy-view.js';
import type { Rule } from '../kernel/rule.js';
import { Ends } from './ends.js';
import { Listing } from './listing.js';
import { mergeSplices } from './merge.js';
import { isMostOf, sampleOf, sortEnds } from './select.js';

const GROWTH = 8;

/**
 * Sorts only as far as it is read, from either end. Sorting further takes a pass over all items. Each pass is paid for
 * by many edits, or else makes an end eight times as long.
 */
export class SortSource<T, O = T> extends LazyView<T, T> {
  #ends: Ends<T>;
  /** How many positions readers may hold. */
  #wanted = NOTHING;
  /** The edits that no pass has used up. A pass costs an eighth as many as there are items. */
  #credit = 0;
  /** That of the latest pass, until an edit comes. */
  #sample: number[] | undefined;
  // What the caller of `refresh` is about to read.
  #nextStart = 0;
  #nextEnd = 0;

  /** `adapt` turns the rule's order into its own, for a view that sorts holders of the rule's items. */
  constructor(
    input: Source<T>,
    readonly rule: Rule<Comparator<O>>,
    private readonly adapt: (compare: Comparator<O>) => Comparator<T>,
  ) {
    super([input], rule);
    this.equality = input.equality;
    this.#ends = new Ends(new Listing(adapt(rule.setting), [], [], []));
  }

  /** By id. */
  get items(): T[] {
    return this.#ends.listing.items;
  }

  get isComplete(): boolean {
    return this.#ends.isComplete;
  }

  get size(): number {
    return this.#ends.size;
  }

  get(index: number): T {
    return this.slice(index, index + 1)[0];
  }

  slice(from: number, to: number): T[] {
    if (from >= to) return [];
    if (!this.isComplete) this.#cover(to < this.#ends.sizes[0] ? [to, 0] : reachOfRange(from, to, this.size));
    return this.#ends.slice(from, to);
  }

  override steps(backward: boolean): Steps<T> {
    this.prepare({});
    return super.steps(backward);
  }

  override refresh(walk?: Walk, start = 0, end = 0): void {
    this.#nextStart = start;
    this.#nextEnd = end;
    super.refresh(walk);
    this.#nextStart = this.#nextEnd = 0;
  }

  override prepare(demand: Demand, isReversed?: boolean): void {
    this.#cover(reachOf(demand, this.size), isReversed);
  }

  acceptsReset(): boolean {
    return reachInto(this, this.size)[0] < Infinity;
  }

  /** Tests in the order of the source, which is mostly that of memory. In sorted order, each item is a cache miss. */
  override positionsWhere(passes: (item: T) => unknown): number[] {
    this.prepare({});
    const { items, byOrder } = this.#ends.listing;
    const passed = new Uint8Array(items.length);
    for (let id = 0; id < items.length; id++) if (byOrder.has(id) && passes(items[id])) passed[id] = 1;
    const positions: number[] = [];
    for (let at = 0; at < byOrder.size; at++) if (passed[byOrder.get(at)]) positions.push(at);
    return positions;
  }

  override sortHolders<H>(hold: (input: Source<T>) => Source<H>, itemOf: (holder: H) => T): Source<H> {
    return new SortSource(hold(this.inputs[0]), this.rule, (given) => {
      const compare = this.adapt(given);
      return (a, b) => compare(itemOf(a), itemOf(b));
    });
  }

  protected rebuild(out: Recorder<T>, atLeast: Reach = this.#wanted.map(Math.sign)): void {
    const { size } = this.inputs[0];
    const wanted = reachInto(this, size);
    // Unobserved, only comparing the items tells whether the version may stay.
    if (!this.observed && this.isComplete && size === this.size) atLeast = [size, 0];
    const next = reachOfRange(this.#nextStart, this.#nextEnd, size);
    const ends = this.#pass(this.adapt(this.rule.setting), farthest(farthest(wanted, next), atLeast));
    this.transitionTo(out, ends.isComplete, () => {
      this.#ends = ends;
    });
    this.#wanted = wanted;
  }

  protected override adjust(out: Recorder<T>): void {
    if (this.#isMostlyRead()) this.#ends.listing.resort(out, this.adapt(this.rule.setting));
    else this.rebuild(out);
  }

  protected update(changes: Change<T>[], out: Recorder<T>): void {
    this.gaveStandIns = !this.isComplete;
    this.#sample = undefined;
    for (const change of changes) this.#credit += extentOf(change);
    if (!this.isComplete && changes.some(({ type }) => type === 'reorder')) {
      // Any tie may have changed. Growing the ends keeps a run of small reorders from costing a pass each.
      this.rebuild(out, this.#isPassPaidFor ? undefined : this.#ends.sizes.map((size) => GROWTH * size));
    } else if (this.#isCheaperToRebuild(changes)) {
      this.rebuild(out);
    } else {
      this.#applyAll(changes, out);
      const { listing, lostPivot } = this.#ends;
      const isInOrder = listing.isInOrder();
      if (!this.isComplete) {
        if ((!isInOrder || lostPivot || this.#fallsShort()) && !this.#extend(true)) this.publishReset();
      } else if (!isInOrder) listing.resort(out);
      // Merging nothing numbers the items afresh, which gives back the room of those that left.
      else if (listing.freeIds.length > 1024 + 3 * this.size) this.#ends = new Ends(mergeSplices(listing, [], out));
    }
  }

  get #isPassPaidFor(): boolean {
    return this.#credit > this.size / GROWTH;
  }

  #isMostlyRead(): boolean {
    const { size } = this.inputs[0];
    const [first, last] = reachInto(this, size);
    return this.isComplete && isMostOf(first + last, size);
  }

  #isCheaperToRebuild(changes: Change<T>[]): boolean {
    const isMany = isFlood(changes, this.size) || (areBulkSplices(changes, this.size) && !changes.some(isEviction));
    return isMany && !this.#isMostlyRead();
  }

  #applyAll(changes: Change<T>[], out: Recorder<T>): void {
    for (let next = 0; next < changes.length; ) {
      const start = next++;
      let extent = extentOf(changes[start]);
      const resizes = growthOf(changes[start]) !== 0;
      while (resizes && next < changes.length && growthOf(changes[next]) !== 0) extent += extentOf(changes[next++]);
      const many = this.isComplete && isBulk(extent, this.size);
      if (many && resizes) this.#ends = new Ends(mergeSplices(this.#ends.listing, changes.slice(start, next), out));
      else for (let at = start; at < next; at++) this.#apply(changes[at], many, out);
    }
  }

  #apply(change: Change<T>, many: boolean, out: Recorder<T>): void {
    const ends = this.#ends;
    const { listing } = ends;
    if (change.type === 'move') ends.move(change.from, change.to, change.item, out);
    else if (change.type === 'reorder') {
      const { index, order } = change;
      listing.bySource.reorder(index, order);
      if (many || order.length * 2 > this.size) listing.resort(out);
      else listing.reorderTies(listing.bySource.slice(index, index + order.length), out);
    } else {
      const { index, items } = change;
      for (let offset = 0; offset < items.length; offset++) {
        if (change.type === 'insert') ends.insert(index + offset, items[offset], out);
        else if (change.type === 'remove') ends.remove(index, items[offset], change.evicted, out);
        else ends.replace(index + offset, items[offset], change.previous[offset], many, out);
      }
      if (many && change.type === 'replace') listing.resort(out);
    }
  }

  #fallsShort(): boolean {
    return this.#ends.sizes.some((size, end) => this.#wanted[end] >= (size || 1));
  }

  #cover(counts: Reach, isReversed?: boolean): void {
    this.#wanted = farthest(this.#wanted, counts, isReversed);
    if (!this.isComplete && this.#fallsShort()) asOneCall(() => this.withCallbacks(() => this.#readOn()));
  }

  /** A read changes nothing that was read before, even among items without an order. The next edit sorts those anew. */
  #readOn(): void {
    const { listing, sizes } = this.#ends;
    if (this.#extend(false)) return;
    const positions = listing.bySource.positions();
    const known = listing.byOrder.toArray().map((id) => positions[listing.rankOf(id)]);
    this.#ends = this.#pass(listing.compare, [Infinity, 0]);
    this.#ends.listing.pin(known.slice(0, sizes[0]), known.slice(sizes[0]));
  }

  /** Sorts further, and says whether all that readers may hold is still listed, and in its place. */
  #extend(mayShrink: boolean): boolean {
    const old = this.#ends;
    const { size } = old;
    const held = old.sizes.map((count, end) => (this.#wanted[end] > 0 ? count : 0));
    // Where edits have paid for this one, an end may be as short as it is wanted.
    const isPaidFor = mayShrink && this.#isPassPaidFor;
    const counts = this.#wanted.map((wanted, end) => {
      const count = isPaidFor ? 0 : mayShrink || wanted >= held[end] ? GROWTH * held[end] : held[end];
      return 3 * count > size ? size : Math.max(wanted, count);
    });
    const ends = this.#pass(old.listing.compare, counts, this.#sample);
    this.#ends = ends;
    const stays = (from: number, to: number): boolean =>
      from === to || sameItems(old.slice(from, to), ends.slice(from, to));
    return held.every((count, end) => count <= ends.sizes[end]) && stays(0, held[0]) && stays(size - held[1], size);
  }

  /** With nothing wanted it sorts the front, so that a comparator that throws does so now. */
  #pass(compare: Comparator<T>, [first, last]: Reach, sample?: number[]): Ends<T> {
    const all = this.inputs[0].read();
    sample ??= isMostOf(first + last, all.length) ? [] : sampleOf(all, compare);
    const ends = sortEnds(all, compare, sample, last > 0 ? first : first || 1, last);
    this.#sample = sample;
    // What is left over, up to a few passes' worth, keeps one early pass from lengthening the ends for good.
    this.#credit = Math.max(0, Math.min(this.#credit, all.length) - all.length / GROWTH);
    return ends;
  }
}
