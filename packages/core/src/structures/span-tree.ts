import { CountedTree, TreeNode } from './counted-tree.js';

/**
 * Follows a few chosen positions of a long sequence, in memory that depends on those alone. It is a counted tree of
 * entries, and each has a span: its own position and the run of unchosen ones in front of it.
 *
 *     . . a b . . . c . .        entries a, b, c with spans 3, 1, 4
 *
 * An entry's index in the tree is its rank. A node's `column` has the span of each child or entry, and its `summary`
 * their sum.
 */
export class SpanTree<T> extends CountedTree<T> {
  /** After `rankAt`: how far beyond the position the entry of that rank lies, so 0 if it is there; -1 for none. */
  distance = 0;

  /** Defers cutting the entries into leaves to the first `rankAt`, since many are replaced before any edit. */
  override load(entries: T[], spans: number[]): this {
    if (this.place) return super.load(entries, spans);
    this.root = new TreeNode(entries, undefined, spans);
    this.finger = undefined;
    this.measure(this.root);
    return this;
  }

  /** The number of entries in front of `position`. */
  rankAt(position: number): number {
    if (this.root.items.length > this.width) this.settle(this.root);
    this.distance = -1;
    if (position >= this.#length) return this.size;
    let left = position;
    let rank = 0;
    for (let node = this.root; ; ) {
      const spans = node.column as number[];
      let slot = 0;
      const { sizes } = node;
      for (; left >= spans[slot]; slot++) {
        left -= spans[slot];
        if (sizes) rank += sizes[slot];
      }
      if (!node.children) {
        this.finger = node;
        this.fingerStart = rank;
        this.distance = spans[slot] - 1 - left;
        return rank + slot;
      }
      node = node.children[slot];
    }
  }

  /** The position just behind the entry of `rank`; 0 for rank -1. */
  endOf(rank: number): number {
    let node: TreeNode<T> | undefined = this.seek(Math.max(0, rank));
    let end = 0;
    for (let count = rank + 1 - this.fingerStart; node; count = node.slot, node = node.parent) {
      for (let slot = 0; slot < count; slot++) end += (node.column as number[])[slot];
    }
    return end;
  }

  spanOf(rank: number): number {
    return (this.seek(rank).column as number[])[rank - this.fingerStart];
  }

  /** The positions of the entries `[from, to)`. */
  positions(from = 0, to = this.size): number[] {
    let position = this.endOf(from - 1) - 1;
    const positions = new Array<number>(to - from);
    for (let rank = from; rank < to; rank++) positions[rank - from] = position += this.spanOf(rank);
    return positions;
  }

  /** Shifts the entries from `rank` on. */
  stretch(rank: number, by: number): void {
    if (rank >= this.size) return;
    let node: TreeNode<T> | undefined = this.seek(rank);
    for (let slot = rank - this.fingerStart; node; slot = node.slot, node = node.parent) {
      (node.column as number[])[slot] += by;
      (node.summary as number) += by;
    }
  }

  /** Chooses a position that has no entry, and returns the rank. */
  choose(position: number, entry: T): number {
    const rank = this.rankAt(position);
    const span = rank < this.size ? this.spanOf(rank) - this.distance : position + 1 - this.#length;
    this.stretch(rank, -span);
    this.insert(rank, [entry], [span]);
    return rank;
  }

  /** Takes an entry out. Its position stays, as an unchosen one. */
  release(rank: number): void {
    const span = this.spanOf(rank);
    this.remove(rank, 1);
    this.stretch(rank, span);
  }

  /** Follows a move within the sequence. Returns the new rank if the position has an entry, and else -1. */
  moveChosen(from: number, to: number): number {
    const rank = this.rankAt(from);
    const entries = this.distance === 0 ? [this.get(rank)] : [];
    if (entries.length > 0) this.release(rank);
    this.stretch(rank, -1);
    this.stretch(this.rankAt(to), 1);
    return entries.length > 0 ? this.choose(to, entries[0]) : -1;
  }

  /** Replaces `removed` positions by `added` new ones, of which those at the rising `offsets` have `entries`. */
  splice(position: number, removed: number, added: number, entries: T[] = [], offsets: number[] = []): void {
    const to = this.rankAt(position + removed);
    const from = this.rankAt(position);
    const start = this.endOf(from - 1);
    const lost = this.endOf(to - 1) - start;
    const spans = offsets.map((offset, at) => offset - (at > 0 ? offsets[at - 1] : start - position - 1));
    const gained = offsets.length > 0 ? position + offsets[offsets.length - 1] + 1 - start : 0;
    this.remove(from, to - from);
    this.stretch(from, added - removed + lost - gained);
    if (entries.length > 0) this.insert(from, entries, spans);
  }

  protected override measure(node: TreeNode<T>): void {
    super.measure(node);
    if (node.children) node.column = node.children.map((child) => child.summary);
    let sum = 0;
    for (let slot = 0; slot < node.items.length; slot++) sum += (node.column as number[])[slot];
    node.summary = sum;
  }

  protected override propagate(changed: TreeNode<T>, firstChanged: boolean): void {
    super.propagate(changed, firstChanged);
    for (let node = changed; node.parent; node = node.parent) {
      const spans = node.parent.column as number[];
      (node.parent.summary as number) += (node.summary as number) - spans[node.slot];
      spans[node.slot] = node.summary as number;
    }
  }

  /** The position just behind the last entry. */
  get #length(): number {
    return (this.root.summary as number | undefined) ?? 0;
  }
}

/** The spans of entries at rising positions. */
export function spansOf(positions: ArrayLike<number>): number[] {
  const spans = new Array<number>(positions.length);
  for (let at = 0; at < spans.length; at++) spans[at] = positions[at] - (at > 0 ? positions[at - 1] : -1);
  return spans;
}
