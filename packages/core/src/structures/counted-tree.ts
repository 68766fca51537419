import {
  type Items,
  insertItems,
  moveByReinserting,
  removeItems,
  reorderByReplacing,
  type Structure,
} from './structure.js';

/** Leaves and branches share one class, so that the code that walks them sees one shape. */
export class TreeNode<T> {
  parent: TreeNode<T> | undefined = undefined;
  /** The position among the parent's children. */
  slot = 0;
  /** The number of items below. */
  size = 0;
  /** A branch keeps its children's sizes, so that counting touches no sibling. */
  sizes: number[] | undefined = undefined;
  /** What a subclass knows about the items below. */
  summary: unknown = undefined;

  constructor(
    /** A leaf's items; in a branch, the first item below each child. */
    public items: T[],
    public children?: TreeNode<T>[],
    /** A second column beside `items`, such as a map's values. */
    public column?: unknown[],
  ) {}
}

/** Tests shrink this, so that splits and merges happen constantly. At least 4. */
export const treeDefaults = { width: 64 };

/**
 * A B+ tree that counts its items: position to item in O(log n). Given `place`, it tells each item which leaf holds
 * it, and parent links then give item to position in O(log n) too.
 */
export class CountedTree<T> implements Structure<T> {
  root = new TreeNode<T>([]);
  /** The leaf used last, which makes neighbouring reads and edits skip the descent. */
  protected finger: TreeNode<T> | undefined = undefined;
  protected fingerStart = 0;

  constructor(
    readonly place?: (item: T, leaf: TreeNode<T>) => void,
    readonly width = treeDefaults.width,
  ) {}

  get size(): number {
    return this.root.size;
  }

  get(index: number): T {
    return this.seek(index).items[index - this.fingerStart];
  }

  slice(from: number, to: number): T[] {
    const result = new Array<T>(to - from);
    for (let index = from; index < to; ) {
      const { items } = this.seek(index);
      const start = this.fingerStart;
      for (const end = Math.min(to, start + items.length); index < end; index++) {
        result[index - from] = items[index - start];
      }
    }
    return result;
  }

  toArray(): T[] {
    return this.slice(0, this.size);
  }

  /** Replaces the contents in O(n). The tree takes over `items`. */
  load(items: T[], column?: unknown[]): this {
    this.root = new TreeNode(items, undefined, column);
    // A split tells the items their leaves anyway.
    if (items.length <= this.width) this.placeAll(items, this.root);
    this.settle(this.root);
    return this;
  }

  insert(index: number, items: Items<T>, column?: unknown[]): void {
    const leaf = this.seek(index, 1);
    this.insertAt(leaf, index - this.fingerStart, items, column);
  }

  insertAt(leaf: TreeNode<T>, offset: number, items: Items<T>, column?: unknown[]): void {
    insertItems(leaf.items, offset, items);
    if (column) {
      leaf.column ??= [];
      insertItems(leaf.column, offset, column);
    }
    this.placeAll(items, leaf);
    this.settle(leaf, offset === 0);
  }

  remove(index: number, count: number): void {
    for (let left = count; left > 0; ) {
      const leaf = this.seek(index);
      const offset = index - this.fingerStart;
      const taken = Math.min(left, leaf.items.length - offset);
      this.removeAt(leaf, offset, taken);
      left -= taken;
    }
  }

  removeAt(leaf: TreeNode<T>, offset: number, count: number): void {
    removeItems(leaf.items, offset, count);
    if (leaf.column) removeItems(leaf.column, offset, count);
    this.settle(leaf, offset === 0);
  }

  replace(index: number, items: Items<T>, column?: unknown[]): void {
    for (let done = 0; done < items.length; ) {
      const leaf = this.seek(index + done);
      const first = index + done - this.fingerStart;
      for (let offset = first; offset < leaf.items.length && done < items.length; offset++) {
        leaf.items[offset] = items[done];
        if (column) (leaf.column as unknown[])[offset] = column[done];
        this.place?.(items[done], leaf);
        done++;
      }
      this.propagate(leaf, first === 0);
    }
  }

  move(from: number, to: number): void {
    moveByReinserting(this, from, to);
  }

  reorder(index: number, order: readonly number[]): void {
    reorderByReplacing(this, index, order);
  }

  /** The position of an item that `leaf` holds once. */
  positionOf(item: T, leaf: TreeNode<T>): number {
    return this.startOf(leaf) + leaf.items.indexOf(item);
  }

  /** The position of a leaf's first item. */
  startOf(leaf: TreeNode<T>): number {
    if (leaf === this.finger) return this.fingerStart;
    let start = 0;
    for (let node = leaf; node.parent; node = node.parent) {
      const sizes = node.parent.sizes as number[];
      for (let slot = node.slot - 1; slot >= 0; slot--) start += sizes[slot];
    }
    this.finger = leaf;
    this.fingerStart = start;
    return start;
  }

  /** The leaf that holds `index`. With a `slack` of 1, the position just past a leaf counts as inside. */
  seek(index: number, slack = 0): TreeNode<T> {
    const { finger, fingerStart } = this;
    if (finger && index >= fingerStart && index < fingerStart + finger.size + slack) return finger;
    let node = this.root;
    let offset = index;
    while (node.children) {
      const sizes = node.sizes as number[];
      let slot = 0;
      while (slot < sizes.length - 1 && offset >= sizes[slot]) offset -= sizes[slot++];
      node = node.children[slot];
    }
    this.finger = node;
    this.fingerStart = index - offset;
    return node;
  }

  /** Recomputes what a node caches about its own items or children. */
  protected measure(node: TreeNode<T>): void {
    const { children } = node;
    if (!children) {
      node.size = node.items.length;
      return;
    }
    node.size = 0;
    node.items = children.map((child) => child.items[0]);
    node.sizes = children.map((child, slot) => {
      child.parent = node;
      child.slot = slot;
      node.size += child.size;
      return child.size;
    });
  }

  /** Measures a node and corrects its ancestors. */
  protected propagate(changed: TreeNode<T>, firstChanged: boolean): void {
    this.measure(changed);
    let isFirst = firstChanged;
    for (let node = changed; node.parent; node = node.parent) {
      const { parent, slot } = node;
      const sizes = parent.sizes as number[];
      parent.size += node.size - sizes[slot];
      sizes[slot] = node.size;
      if (isFirst) parent.items[slot] = node.items[0];
      isFirst &&= slot === 0;
    }
  }

  private placeAll(items: Items<T>, leaf: TreeNode<T>): void {
    if (this.place) for (let index = 0; index < items.length; index++) this.place(items[index], leaf);
  }

  /** Restores the invariants after a node gained or lost items or children. */
  protected settle(node: TreeNode<T>, firstChanged = true): void {
    if (node !== this.finger) this.finger = undefined;
    const count = (node.children ?? node.items).length;
    if (count > this.width) this.split(node, count);
    else if (node.parent && count < Math.max(2, this.width >> 2)) this.merge(node, node.parent);
    else if (node.children && count === 1) {
      this.root = node.children[0];
      this.root.parent = undefined;
    } else this.propagate(node, firstChanged);
  }

  /** Cuts a node into as many even pieces as it needs, so a bulk insert is O(items). */
  private split(node: TreeNode<T>, count: number): void {
    const { items, children, column } = node;
    const pieces: TreeNode<T>[] = [];
    // Three quarters full, or the first insert into each leaf of a freshly loaded tree would split it.
    const pieceCount = Math.ceil(count / (this.width * 0.75));
    for (let index = 0; index < pieceCount; index++) {
      const from = Math.floor((count * index) / pieceCount);
      const to = Math.floor((count * (index + 1)) / pieceCount);
      const piece = new TreeNode(items.slice(from, to), children?.slice(from, to), column?.slice(from, to));
      if (!children) this.placeAll(piece.items, piece);
      this.measure(piece);
      pieces.push(piece);
    }
    if (node.parent) {
      const siblings = node.parent.children as TreeNode<T>[];
      siblings.splice(node.slot, 1);
      insertItems(siblings, node.slot, pieces);
    } else this.root = new TreeNode([], pieces);
    this.settle(node.parent ?? this.root);
  }

  private merge(node: TreeNode<T>, parent: TreeNode<T>): void {
    const siblings = parent.children as TreeNode<T>[];
    const slot = Math.max(0, node.slot - 1);
    const left = siblings[slot];
    const [right] = siblings.splice(slot + 1, 1);
    left.items = left.items.concat(right.items);
    left.children = left.children?.concat(right.children as TreeNode<T>[]);
    left.column = left.column?.concat(right.column);
    if (!left.children) this.placeAll(right.items, left);
    const count = (left.children ?? left.items).length;
    if (count > this.width) {
      this.split(left, count);
      return;
    }
    this.measure(left);
    this.settle(parent);
  }
}

/** As `toArray`, but a tree of one leaf gives its own array. */
export function readTree<T>(tree: CountedTree<T>): readonly T[] {
  return tree.root.children ? tree.toArray() : tree.root.items;
}

/** How many leading items of an ordered tree satisfy `isBefore`. O(log n) calls. */
export function countLeading<T>(tree: CountedTree<T>, isBefore: (item: T) => boolean): number {
  for (let node = tree.root; ; ) {
    const { items, children } = node;
    // Whatever precedes the second child belongs under the first, so a branch's first item needs no test.
    let low = children ? 1 : 0;
    let high = items.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isBefore(items[middle])) low = middle + 1;
      else high = middle;
    }
    if (!children) return tree.startOf(node) + low;
    node = children[low - 1];
  }
}
