import type { Change } from '../contracts/change.js';
import type { Savepoint } from '../engine/journal.js';
import type { Demand, Observer } from '../graph/feed.js';
import { type Part, Source, type Walk } from '../graph/source.js';
import type { Store, Writable } from '../stores/store.js';
import type { Steps } from '../structures/iterator.js';
import type { Items } from '../structures/structure.js';

/**
 * Shows another source without holding items: reads and writes pass through. Subclasses translate positions or
 * items on the way. The source refers to its mirror only while that is observed.
 */
export class Mirror<T> extends Source<T> implements Observer<T> {
  /** Written to only when it is not read-only. */
  source: Writable<T>;
  /** That of its source, unless the items are computed. */
  readonly store: Store<unknown>;
  protected seen = -1;

  constructor(
    source: Source<T>,
    private readonly forbidsWrites = false,
  ) {
    super();
    this.source = source as Writable<T>;
    this.store = this.source.store;
    this.flipped = source.flipped;
    this.equality = source.equality;
    this.lookup = source.lookup;
  }

  override get readOnly(): boolean {
    return this.forbidsWrites || this.source.readOnly;
  }

  get size(): number {
    return this.source.size;
  }

  override get version(): number {
    this.#followVersion();
    return super.version;
  }

  override get structure(): number {
    return this.source.structure;
  }

  /** Differs whenever this may have changed. Unobserved, a mirror sees no records and has only this to go by. */
  protected get basis(): number {
    return this.source.version;
  }

  override refresh(walk?: Walk, start?: number, end?: number): void {
    this.source.refresh(walk, start, end);
  }

  override prepare(demand: Demand, isReversed?: boolean): void {
    this.source.prepare(demand, isReversed);
  }

  override collectUpstream(found: Set<unknown>): void {
    this.source.collectUpstream(found);
  }

  restoredBy(since: Savepoint, walk?: Walk): boolean {
    return this.observedSince(since) && this.source.restoredBy(since, walk);
  }

  get(index: number): T {
    return this.source.get(index);
  }

  slice(from: number, to: number): T[] {
    return this.source.slice(from, to);
  }

  override indexOfKey(key: unknown): number {
    return this.source.indexOfKey(key);
  }

  override steps(backward: boolean): Steps<T> {
    return this.source.steps(backward);
  }

  override partSteps(part: Part, backward: boolean): Steps<unknown> {
    return this.source.partSteps(part, backward);
  }

  override partSlice(part: Part, from: number, to: number): unknown[] {
    return this.source.partSlice(part, from, to);
  }

  insert(index: number, items: Items<T>): void {
    this.source.insert(index, items);
  }

  remove(index: number, count: number, evicted?: boolean): void {
    this.source.remove(index, count, evicted);
  }

  replace(index: number, items: Items<T>): void {
    this.source.replace(index, items);
  }

  move(from: number, to: number): void {
    this.source.move(from, to);
  }

  reorder(index: number, order: readonly number[]): void {
    this.source.reorder(index, order);
  }

  receive(changes: readonly Change<T>[]): void {
    const translated = this.translate(changes);
    if (translated.length > 0 || changes.length === 0) this.publish(translated);
  }

  acceptsReset(): boolean {
    return this.feed.mayReset;
  }

  reset(): void {
    this.publishReset();
  }

  /** The records of its source as its own. */
  translate(changes: readonly Change<T>[]): readonly Change<T>[] {
    return changes;
  }

  protected override connect(): void {
    this.#followVersion();
    this.source.observe(this);
  }

  protected override disconnect(): void {
    this.source.unobserve(this);
    this.seen = this.basis;
  }

  #followVersion(): void {
    if (this.observed || this.seen === this.basis) return;
    this.seen = this.basis;
    this.feed.count('move');
  }
}
