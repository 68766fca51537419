import { cancelOut } from '../changes/cancelling.js';
import { Recorder } from '../changes/recorder.js';
import { BaseMap } from '../collections/base/base-map.js';
import { BaseLiveView } from '../collections/base/base-view.js';
import type { Change } from '../contracts/change.js';
import { checkFunction } from '../contracts/checks.js';
import type { ReadonlySequencedMap } from '../contracts/map.js';
import type { Sequence } from '../contracts/sequence.js';
import type { LiveView } from '../contracts/view.js';
import type { Savepoint } from '../engine/journal.js';
import type { Observer } from '../graph/feed.js';
import { type Lookup, Source, type Walk } from '../graph/source.js';
import { type Entry, sameEntry } from '../structures/entry.js';
import { DONE, mapSteps, type Steps } from '../structures/iterator.js';
import { inputOf } from './kernel/input.js';
import { Bucket, Partition } from './partition.js';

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

/** One group as a source. Its owner keeps it up to date, so observing it observes the owner. */
class GroupSource<T, K> extends Source<T> {
  constructor(
    private readonly group: Group<T, K>,
    private readonly owner: GroupingSource<T, K>,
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

  override dependsOn(target: object, visited?: Set<object>): boolean {
    return this.owner.dependsOn(target, visited);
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

class GroupingSource<T, K> extends Partition<T, K, GroupEntry<T, K>, Group<T, K>> {
  readonly itemEquality = this.inputs[0].equality;
  override equality = sameEntry;
  override lookup: Lookup = {
    has: (key) => this.buckets.has(key as K),
    peek: (key) => this.buckets.get(key as K)?.shown[1],
    delete: () => false,
    createTable: () => new Map(),
  };
  private readonly logs = new Map<Group<T, K>, Recorder<T>>();
  /** A group that emptied fills again if its key returns, for as long as anybody holds it. */
  private readonly emptied = new Map<K, WeakRef<Group<T, K>>>();
  private readonly forgotten = new FinalizationRegistry<K>((key) => {
    if (!this.emptied.get(key)?.deref()) this.emptied.delete(key);
  });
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

  override indexOfKey(key: unknown): number {
    return this.positionOf(this.buckets.get(key as K));
  }

  /** As in a native map, groups may come and go mid-loop. An edit may move them too, so the loop notes its visits. */
  override steps(backward: boolean): Steps<GroupEntry<T, K>> {
    const visited = new Set<K>();
    const inPlace = super.steps(backward);
    let { structure } = this;
    /** After the first shift, the entries left to visit, last first. */
    let left: GroupEntry<T, K>[] | undefined;
    const next = (): GroupEntry<T, K> | typeof DONE => {
      this.refresh();
      if (!left && structure === this.structure) return inPlace();
      while (left?.length && !this.buckets.has(left[left.length - 1][0])) left.pop();
      if (!left?.length && structure !== this.structure) {
        structure = this.structure;
        left = this.toArray().filter(([key]) => !visited.has(key));
        if (!backward) left.reverse();
      }
      return left?.pop() ?? DONE;
    };
    return mapSteps(next, (entry) => {
      visited.add(entry[0]);
      return entry;
    });
  }

  protected open(key: K): Group<T, K> {
    const group = this.emptied.get(key)?.deref() ?? new Group(key, this);
    if (this.emptied.delete(key)) this.forgotten.unregister(group);
    return group;
  }

  protected override close(group: Group<T, K>): void {
    super.close(group);
    this.emptied.set(group.key, new WeakRef(group));
    this.forgotten.register(group, group.key, group);
  }

  protected itemFor(group: Group<T, K>): GroupEntry<T, K> {
    return group.shown;
  }

  protected override logOf(group: Group<T, K>): Recorder<T> {
    const log = this.logs.get(group) ?? new Recorder<T>();
    this.logs.set(group, log);
    return log;
  }

  protected override rebuild(out: Recorder<GroupEntry<T, K>>): void {
    super.rebuild(out);
    this.publishLogs();
  }

  protected override update(changes: Change<T>[], out: Recorder<GroupEntry<T, K>>): void {
    super.update(changes, out);
    this.publishLogs();
  }

  private publishLogs(): void {
    for (const [group, { changes }] of this.logs) {
      if (!cancelOut(changes, group.source)) group.source.publish(changes);
    }
    this.logs.clear();
  }
}

/**
 * The live `Map.groupBy(array, key)`: a read-only map of live groups, in the order of their first items. The map
 * reports groups that come, go and move; each group reports its own items. While observed: one `key` call and
 * O(log n) position lookups for each changed item.
 */
export function grouped<T, K>(source: Sequence<T>, key: (item: T) => K): ReadonlySequencedMap<K, LiveView<T>> {
  checkFunction('grouped', key);
  return new BaseMap(new GroupingSource(inputOf('grouped', source), key));
}
