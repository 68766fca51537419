import { diff } from '../../changes/diff.js';
import type { Recorder } from '../../changes/recorder.js';
import { applyChange, isEviction, shiftChange } from '../../changes/records.js';
import { areBulkSplices, spliceAll } from '../../changes/splicing.js';
import type { Change } from '../../contracts/change.js';
import { sameValueZero, withoutMinusZero } from '../../contracts/order.js';
import type { Source } from '../../graph/source.js';
import { CountedTree, countLeading, type TreeNode } from '../../structures/counted-tree.js';
import { View } from '../kernel/view.js';
import { type Row, RowTree } from './rows.js';

interface Member<T, K> extends Row<T> {
  key: K;
}

/** The items of one key, in source order. */
export class Bucket<T, K, Shown> {
  readonly members = new RowTree<T>('own');
  /** Its leaf among the buckets, while it has members. */
  leaf: TreeNode<this> | undefined = undefined;
  /** What the view shows for it. */
  shown!: Shown;

  constructor(readonly key: K) {}

  get first(): Row<T> {
    return this.members.root.items[0];
  }
}

/**
 * Sorts the source's items into buckets by key, and shows one item for each bucket, in the order of their first
 * members. It asks for all keys before it edits anything, so a key function that throws leaves it whole.
 */
export abstract class Partition<T, K, Shown, B extends Bucket<T, K, Shown>> extends View<Shown, T> {
  protected readonly buckets = new Map<K, B>();
  private readonly bySource = new RowTree<T>('source');
  private readonly order = new CountedTree<B>((bucket, leaf) => {
    bucket.leaf = leaf;
  });

  constructor(
    input: Source<T>,
    private readonly keyOf: (item: T) => K,
  ) {
    super([input]);
  }

  protected abstract open(key: K): B;
  protected abstract itemFor(bucket: B): Shown;

  protected close(bucket: B): void {
    this.buckets.delete(bucket.key);
    bucket.leaf = undefined;
  }

  /** Where to record the changes of a bucket's members, if anywhere. */
  protected logOf(_bucket: B): Recorder<T> | undefined {
    return undefined;
  }

  get size(): number {
    return this.order.size;
  }

  get(index: number): Shown {
    return this.order.get(index).shown;
  }

  slice(from: number, to: number): Shown[] {
    return this.order.slice(from, to).map((bucket) => bucket.shown);
  }

  /** What the view shows for a key. O(1). */
  shownFor(key: unknown): Shown | undefined {
    return this.buckets.get(key as K)?.shown;
  }

  override indexOfKey(key: unknown): number {
    return this.positionOf(this.buckets.get(key as K));
  }

  protected positionOf(bucket: B | undefined): number {
    return bucket?.leaf ? this.order.positionOf(bucket, bucket.leaf) : -1;
  }

  protected rebuild(out: Recorder<Shown>): void {
    this.bySource.load(this.membersOf(this.inputs[0].toArray()));
    this.regroup(out, Infinity);
  }

  protected update(changes: Change<T>[], out: Recorder<Shown>): void {
    const arrivals = changes.map((change) =>
      change.type === 'insert' || change.type === 'replace' ? this.membersOf(change.items) : [],
    );
    // The bulk path compares old and new contents, which cannot tell an eviction from a removal.
    if (areBulkSplices(changes, this.bySource.size) && !changes.some(isEviction)) {
      const members = arrivals.flat().values();
      this.bySource.load(spliceAll(this.bySource.toArray(), changes, () => members.next().value as Row<T>));
      this.regroup(out, Infinity);
    } else for (let at = 0; at < changes.length; at++) this.apply(changes[at], arrivals[at], out);
  }

  private membersOf(items: readonly T[]): Member<T, K>[] {
    const { keyOf } = this;
    return items.map((item) => ({ item, source: undefined, own: undefined, key: keyOf(item) }));
  }

  private apply(change: Change<T>, arrivals: Member<T, K>[], out: Recorder<Shown>): void {
    const { bySource } = this;
    if (change.type === 'insert') {
      bySource.insert(change.index, arrivals);
      for (const member of arrivals) this.join(member, out);
    } else if (change.type === 'remove') {
      // Last first, so that no member about to go becomes the first of its bucket in between.
      const leaving = bySource.slice(change.index, change.index + change.items.length).reverse();
      for (const member of leaving) this.leave(member as Member<T, K>, change.evicted, out);
      bySource.remove(change.index, leaving.length);
    } else if (change.type === 'replace') {
      arrivals.forEach((arrival, offset) => {
        this.replace(bySource.get(change.index + offset) as Member<T, K>, arrival, out);
      });
    } else if (change.type === 'move') {
      const member = bySource.get(change.from) as Member<T, K>;
      const bucket = this.bucketFor(member.key);
      const from = bucket.members.indexOf(member);
      bucket.members.remove(from, 1);
      bySource.move(change.from, change.to);
      const to = this.enrol(member, bucket);
      this.logOf(bucket)?.move(from, to, member.item);
      if (from === 0 || to === 0) this.reseat(bucket, false, out);
    } else if (bySource.size > 64 + 16 * change.order.length) {
      // A reorder of a few items among many is cheaper as moves.
      const places = [...change.order.keys()];
      for (const move of diff(places, change.order)) this.apply(shiftChange(move, change.index) as Change<T>, [], out);
    } else {
      applyChange(bySource, change);
      this.regroup(out, 0);
    }
  }

  private replace(member: Member<T, K>, { item, key }: Member<T, K>, out: Recorder<Shown>): void {
    if (sameValueZero(key, member.key)) {
      const bucket = this.bucketFor(key);
      this.logOf(bucket)?.replace(bucket.members.indexOf(member), item, member.item);
      member.item = item;
      if (bucket.first !== member) return;
      const previous = bucket.shown;
      bucket.shown = this.itemFor(bucket);
      out.replace(this.positionOf(bucket), bucket.shown, previous);
      return;
    }
    this.leave(member, false, out);
    member.item = item;
    member.key = key;
    this.join(member, out);
  }

  private join(member: Member<T, K>, out: Recorder<Shown>): void {
    const bucket = this.bucketFor(member.key);
    const index = this.enrol(member, bucket);
    this.logOf(bucket)?.insert(index, member.item);
    if (index === 0) this.reseat(bucket, false, out);
  }

  private leave(member: Member<T, K>, evicted: boolean, out: Recorder<Shown>): void {
    const bucket = this.bucketFor(member.key);
    const index = bucket.members.indexOf(member);
    bucket.members.remove(index, 1);
    this.logOf(bucket)?.remove(index, member.item, evicted);
    if (index === 0) this.reseat(bucket, evicted, out);
  }

  private enrol(member: Row<T>, { members }: B): number {
    const position = this.bySource.indexOf(member);
    const index = countLeading(members, (other) => this.bySource.indexOf(other) < position);
    members.insert(index, [member]);
    return index;
  }

  /** Follows a change of a bucket's first member. */
  private reseat(bucket: B, evicted: boolean, out: Recorder<Shown>): void {
    const { order, bySource } = this;
    const from = this.positionOf(bucket);
    const previous = bucket.shown;
    if (from >= 0) order.remove(from, 1);
    if (bucket.members.size === 0) {
      out.remove(from, previous, evicted);
      this.close(bucket);
      return;
    }
    const position = bySource.indexOf(bucket.first);
    const to = countLeading(order, (other) => bySource.indexOf(other.first) < position);
    order.insert(to, [bucket]);
    bucket.shown = this.itemFor(bucket);
    if (from < 0) out.insert(to, bucket.shown);
    else {
      out.replace(from, bucket.shown, previous);
      out.move(from, to, bucket.shown);
    }
  }

  /** Refills every bucket from the source order, and records the differences. O(n). */
  private regroup(out: Recorder<Shown>, maxMoves: number): void {
    const before = this.toArray();
    const filling = new Map<B, Row<T>[]>();
    for (const member of this.bySource.toArray() as Member<T, K>[]) {
      const bucket = this.bucketFor(member.key);
      if (!filling.get(bucket)?.push(member)) filling.set(bucket, [member]);
    }
    for (const bucket of this.buckets.values()) {
      const log = this.logOf(bucket);
      const items = log ? bucket.members.items() : [];
      bucket.members.load(filling.get(bucket) ?? []);
      if (log) for (const change of diff(items, bucket.members.items(), maxMoves)) log.add(change);
      if (filling.has(bucket)) bucket.shown = this.itemFor(bucket);
      else this.close(bucket);
    }
    this.order.load([...filling.keys()]);
    for (const change of diff(before, this.toArray(), maxMoves)) out.add(change);
  }

  private bucketFor(key: K): B {
    let bucket = this.buckets.get(key);
    if (!bucket) {
      bucket = this.open(withoutMinusZero(key));
      this.buckets.set(key, bucket);
    }
    return bucket;
  }
}
