import { blame, compareFor } from '../contracts/order.js';
import type { Comparator } from '../contracts/sequence.js';
import { CountedTree, type TreeNode } from './counted-tree.js';
import { currentEntry, type Entry } from './entry.js';
import { naturalKeyOrder, strictKeyOrder } from './key-order.js';
import { type Items, moveByReinserting, reorderByReplacing, type Structure } from './structure.js';

/** Remembers where the latest search ended, until the next insert or removal: a `get` and a `set` often share a key. */
class KeyTree<K> extends CountedTree<K> {
  foundKey: K | undefined = undefined;
  foundLeaf: TreeNode<K> | undefined = undefined;
  foundOffset = 0;

  protected override settle(node: TreeNode<K>, firstChanged?: boolean): void {
    this.foundLeaf = undefined;
    super.settle(node, firstChanged);
  }
}

/** Keys in comparator order in a counted tree. As a set its items are the keys; as a map they are entries. */
export class SortedTable<K, V, T> implements Structure<T> {
  readonly tree = new KeyTree<K>();
  readonly compare: Comparator<K>;
  /** The entries handed out so far, kept for their identity. Only a map has this. */
  private readonly entries: Map<K, Entry<K, V>> | undefined;

  constructor(
    readonly comparator: Comparator<K> | undefined,
    readonly isMap: boolean,
  ) {
    this.compare = comparator ? strictKeyOrder(comparator, this.tree) : naturalKeyOrder;
    this.entries = isMap ? new Map() : undefined;
  }

  get size(): number {
    return this.tree.size;
  }

  /** The leaf that holds `key`, or would. */
  leafFor(operation: string, key: K): TreeNode<K> {
    const { tree } = this;
    if (tree.foundLeaf && Object.is(tree.foundKey, key)) return tree.foundLeaf;
    let node = tree.root;
    while (node.children) {
      const offset = this.bisect(operation, node, key);
      node = node.children[offset >= 0 ? offset : Math.max(0, ~offset - 1)];
    }
    return node;
  }

  /** The offset of `key` in its leaf; when absent, the complement (`~`) of where it belongs. */
  offsetIn(operation: string, leaf: TreeNode<K>, key: K): number {
    const { tree } = this;
    if (tree.foundLeaf === leaf && Object.is(tree.foundKey, key)) return tree.foundOffset;
    const offset = this.bisect(operation, leaf, key);
    // An object may be changed between two searches, and must not be kept.
    if (typeof key === 'number' || typeof key === 'string') {
      tree.foundKey = key;
      tree.foundLeaf = leaf;
      tree.foundOffset = offset;
    }
    return offset;
  }

  private bisect(operation: string, { items }: TreeNode<K>, key: K): number {
    let low = 0;
    let high = items.length;
    // Numbers in natural order are the commonest keys, and need no call for each comparison.
    if (typeof key === 'number' && !this.comparator && typeof items[0] === 'number' && !Number.isNaN(key)) {
      while (low < high) {
        const middle = (low + high) >> 1;
        if ((items[middle] as number) < key) low = middle + 1;
        else high = middle;
      }
      return low < items.length && items[low] === key ? low : ~low;
    }
    // With nothing to compare it to, a key that has no order would slip in.
    if (high === 0) compareFor(operation, this.compare, key, key);
    const compare = this.comparator ?? this.compare;
    try {
      while (low < high) {
        const middle = (low + high) >> 1;
        let order = compare(key, items[middle]);
        // Only `NaN` needs the stricter comparison.
        if (Number.isNaN(order)) order = this.compare(key, items[middle]);
        if (order > 0) low = middle + 1;
        else if (order < 0) high = middle;
        else return middle;
      }
    } catch (error) {
      throw blame(operation, error);
    }
    return ~low;
  }

  /** The position of `key`; when absent, the complement of where it belongs. */
  search(operation: string, key: K): number {
    const leaf = this.leafFor(operation, key);
    const offset = this.offsetIn(operation, leaf, key);
    const start = this.tree.startOf(leaf);
    return offset >= 0 ? start + offset : offset - start;
  }

  /** The number of keys before `key`, or up to and including it. */
  countBelow(operation: string, key: K, inclusive: boolean): number {
    const found = this.search(operation, key);
    return found < 0 ? ~found : found + +inclusive;
  }

  /** A map's value, or a set's own element. */
  valueIn(leaf: TreeNode<K>, offset: number): V {
    return (leaf.column ?? leaf.items)[offset] as V;
  }

  setValueIn(leaf: TreeNode<K>, offset: number, value: V): void {
    (leaf.column as V[])[offset] = value;
    this.forgetEntry(leaf.items[offset]);
  }

  valueAt(index: number): V {
    const leaf = this.tree.seek(index);
    return this.valueIn(leaf, index - this.tree.startOf(leaf));
  }

  itemOf(key: K, value: V): T {
    return (this.isMap ? [key, value] : key) as T;
  }

  keyOf(item: T): K {
    return this.isMap ? (item as Entry<K, V>)[0] : (item as unknown as K);
  }

  forgetEntry(key: K): void {
    if (this.entries?.size) this.entries.delete(key);
  }

  get(index: number): T {
    const key = this.tree.get(index);
    if (!this.entries) return key as unknown as T;
    const cached = this.entries.get(key);
    const entry = currentEntry(cached, key, this.valueAt(index));
    if (entry !== cached) this.entries.set(key, entry);
    return entry as T;
  }

  slice(from: number, to: number): T[] {
    if (!this.entries) return this.tree.slice(from, to) as unknown as T[];
    return Array.from({ length: to - from }, (_, offset) => this.get(from + offset));
  }

  insert(index: number, items: Items<T>): void {
    if (!this.entries) {
      this.tree.insert(index, items as unknown as Items<K>);
      return;
    }
    const entries = items as unknown as Entry<K, V>[];
    const keys = entries.map((entry) => entry[0]);
    const values = entries.map((entry) => entry[1]);
    this.tree.insert(index, keys, values);
    for (const entry of entries) this.entries.set(entry[0], entry);
  }

  remove(index: number, count: number): void {
    if (this.entries?.size) for (const key of this.tree.slice(index, index + count)) this.entries.delete(key);
    this.tree.remove(index, count);
  }

  /** A map replaces only values, and a set only elements that compare equal. */
  replace(index: number, items: Items<T>): void {
    if (!this.entries) {
      this.tree.replace(index, items as unknown as Items<K>);
      return;
    }
    (items as unknown as Entry<K, V>[]).forEach((entry, offset) => {
      const leaf = this.tree.seek(index + offset);
      (leaf.column as V[])[index + offset - this.tree.startOf(leaf)] = entry[1];
      this.entries?.set(entry[0], entry);
    });
  }

  move(from: number, to: number): void {
    moveByReinserting(this, from, to);
  }

  reorder(index: number, order: readonly number[]): void {
    reorderByReplacing(this, index, order);
  }
}
