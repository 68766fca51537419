import { cancelOut } from '../../changes/cancelling.js';
import { BaseMap } from '../../collections/base/base-map.js';
import { BaseLiveView } from '../../collections/base/base-view.js';
import { WRAP } from '../../collections/brand.js';
import type { Change } from '../../contracts/change.js';
import { checkFunction } from '../../contracts/checks.js';
import { withoutMinusZero } from '../../contracts/order.js';
import type { Sequence } from '../../contracts/sequence.js';
import type { GroupedView, LiveView } from '../../contracts/view.js';
import type { Savepoint } from '../../engine/journal.js';
import type { Observer } from '../../graph/feed.js';
import { Source, type Walk } from '../../graph/source.js';
import { type Entry, sameEntry } from '../../structures/entry.js';
import type { Steps } from '../../structures/iterator.js';
import { WeakValueMap } from '../../structures/weak-values.js';
import { inputOf } from '../kernel/input.js';
import { lookupOf, stepsByKey } from './live-map.js';
import { LoggingPartition } from './logging-partition.js';
import { Bucket } from './partition.js';

type GroupEntry<T, K> = Entry<K, BaseLiveView<T>>;

class Group<T, K> extends Bucket<T, K, GroupEntry<T, K>> {
  readonly source: GroupSource<T, K>;

  constructor(key: K, owner: GroupingSource<T, K>) {
    super(key);
    this.source = new GroupSource(this, owner);
    // Frozen, since it is never made anew.
    this.shown = Object.freeze([key, new BaseLiveView(this.source)] as const);
  }
}

/** @internal One group as a source. Its owner keeps it up to date, so observing it observes the owner. */
export class GroupSource<T, K> extends Source<T> {
  constructor(
    private readonly group: Group<T, K>,
    readonly owner: GroupingSource<T, K>,
  ) {
    super();
    this.equality = owner.itemEquality;
  }

  get size(): number {
    return this.group.members.size;
  }

  get(index: number): T {
    return this.group.members.get(index).item;
  }

  slice(from: number, to: number): T[] {
    return this.group.members.items(from, to);
  }

  override refresh(walk?: Walk): void {
    this.owner.refresh(walk);
  }

  override collectUpstream(found: Set<unknown>): void {
    this.owner.collectUpstream(found);
  }

  restoredBy(since: Savepoint, walk?: Walk): boolean {
    return this.observedSince(since) && this.owner.restoredBy(since, walk);
  }

  protected override connect(): void {
    this.owner.watch(this);
  }

  protected override disconnect(): void {
    this.owner.unwatch(this);
  }
}

/** @internal */
export class GroupingSource<T, K> extends LoggingPartition<T, K, GroupEntry<T, K>, Group<T, K>> {
  readonly itemEquality = this.inputs[0].equality;
  override equality = sameEntry;
  override lookup = lookupOf(this);
  /** A group that emptied fills again if its key returns, for as long as anybody holds it. */
  private readonly emptied = new WeakValueMap<K, Group<T, K>>();
  private readonly watched = new Set<GroupSource<T, K>>();
  /** One observer for all observed groups, so that an edit need not visit each. Only a recovery concerns them all. */
  private readonly relay: Observer<unknown> = {
    receive: (changes) => {
      if (changes.length === 0) for (const group of this.watched) group.publish([]);
    },
  };

  watch(group: GroupSource<T, K>): void {
    this.observe(this.relay);
    this.watched.add(group);
  }

  unwatch(group: GroupSource<T, K>): void {
    this.watched.delete(group);
    if (this.watched.size === 0) this.unobserve(this.relay);
  }

  override steps(backward: boolean): Steps<GroupEntry<T, K>> {
    return stepsByKey(this, super.steps(backward), backward);
  }

  /** The group of a key, whether or not it has items. */
  groupFor(key: K): Group<T, K> {
    const known = this.buckets.get(key) ?? this.emptied.get(key);
    return known ?? this.setAside(new Group(withoutMinusZero(key), this));
  }

  protected open(key: K): Group<T, K> {
    return this.emptied.take(key) ?? new Group(key, this);
  }

  protected override close(group: Group<T, K>): void {
    super.close(group);
    this.setAside(group);
  }

  private setAside(group: Group<T, K>): Group<T, K> {
    this.emptied.set(group.key, group);
    return group;
  }

  protected itemFor(group: Group<T, K>): GroupEntry<T, K> {
    return group.shown;
  }

  protected follow({ source }: Group<T, K>, changes: Change<T>[]): void {
    if (!cancelOut(changes, source)) source.publish(changes);
  }
}

class BaseGroupedView<K, T> extends BaseMap<K, LiveView<T>> implements GroupedView<K, T> {
  readonly #grouping: GroupingSource<T, K>;

  constructor(grouping: GroupingSource<T, K>, source = grouping as Source<unknown> as Source<Entry<K, LiveView<T>>>) {
    super(source);
    this.#grouping = grouping;
  }

  /** @internal */
  override [WRAP](source: Source<Entry<K, LiveView<T>>>): BaseGroupedView<K, T> {
    return new BaseGroupedView(this.#grouping, source);
  }

  group(key: K): LiveView<T> {
    return this.#grouping.groupFor(key).shown[1];
  }
}

/**
 * The live `Map.groupBy(array, key)`: a read-only map of live groups, in the order of their first items. The map
 * reports groups that come, go and move; each group reports its own items. One `key` call and
 * O(log n) position lookups for each changed item.
 */
export function grouped<T, K>(source: Sequence<T>, key: (item: T) => K): GroupedView<K, T> {
  checkFunction('grouped', key);
  return new BaseGroupedView(new GroupingSource(inputOf('grouped', source), key));
}
