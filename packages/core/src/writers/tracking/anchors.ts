import { isBulk } from '../../changes/splicing.js';
import { onRollback } from '../../engine/journal.js';
import type { TreeNode } from '../../structures/counted-tree.js';
import { SpanTree, spansOf } from '../../structures/span-tree.js';
import type { Anchor, Item } from './item.js';

function placeAnchor(anchor: Anchor, leaf: TreeNode<Anchor>): void {
  anchor.leaf = leaf;
}

function isFilled(anchor: Anchor): boolean {
  return anchor.item.actual.place === anchor;
}

export function createAnchor(item: Item): Anchor {
  return { item, leaf: undefined, isWanted: false };
}

/**
 * The anchors of one collection, in order, with the items between them as mere counts. So an edit of those items costs
 * O(log anchors) and leaves nothing behind. An empty anchor has a span without a position of its own.
 */
export class Anchors {
  readonly #tree = new SpanTree<Anchor>(placeAnchor);

  get isEmpty(): boolean {
    return this.#tree.size === 0;
  }

  /** The item at `position`, if that has an anchor. */
  itemAt(position: number): Item | undefined {
    const rank = this.#tree.rankAt(position);
    const anchor = this.#tree.distance === 0 && this.#tree.get(rank);
    return anchor && isFilled(anchor) ? anchor.item : undefined;
  }

  rankOf(anchor: Anchor): number {
    return this.#tree.positionOf(anchor, anchor.leaf as TreeNode<Anchor>);
  }

  /** The position of a filled anchor, and for an empty one that of the item in front of it. */
  positionOf(anchor: Anchor): number {
    return this.#tree.endOf(this.rankOf(anchor)) - 1;
  }

  /** Counts items without an anchor in or out. They go behind the empty anchors there, unless `first`. */
  count(position: number, by: number, first = false): void {
    this.#stretch(first ? 0 : this.#tree.rankAt(position), by);
  }

  /** Puts new anchors directly behind the counted items at rising `positions`. One whose item that is, is then filled. */
  add(anchors: Anchor[], positions: number[]): void {
    const tree = this.#tree;
    if (anchors.length === 1) {
      const rank = tree.choose(positions[0], anchors[0]);
      onRollback(() => tree.release(rank));
    } else if (anchors.length > 1) {
      const from = tree.rankAt(positions[0]);
      const to = Math.min(tree.size, tree.rankAt(positions[positions.length - 1]) + 1);
      const [old, oldPositions] = [tree.slice(from, to), tree.positions(from, to)];
      const merged: Anchor[] = [];
      const ends: number[] = [];
      for (let at = 0, other = 0; at < anchors.length || other < old.length; ) {
        const isNew = other === old.length || positions[at] <= oldPositions[other];
        merged.push(isNew ? anchors[at] : old[other]);
        ends.push(isNew ? positions[at++] : oldPositions[other++]);
      }
      this.#replace(from, old, oldPositions, merged, ends);
    }
  }

  /** A new, empty anchor in the gap in front of `position`. */
  open(position: number, item: Item, first = false): Anchor {
    const anchor = createAnchor(item);
    this.count(position, 1, first);
    this.add([anchor], [position]);
    this.fill(anchor, -1);
    return anchor;
  }

  /** Follows an item that takes (1) or leaves (-1) its anchor. */
  fill(anchor: Anchor | undefined, by: number): void {
    if (anchor) this.#stretch(this.rankOf(anchor), by);
  }

  /**
   * Follows many items at once, which `move` gives other anchors without calling `fill`. `places` has all that they
   * leave and take. Returns the start and the order of the `reorder` that does the same. One pass over that range.
   */
  rearrange(places: Anchor[], move: () => void): [index: number, order: number[]] {
    const tree = this.#tree;
    const ranks = isBulk(places.length, tree.size) ? [0, tree.size - 1] : places.map((place) => this.rankOf(place));
    const [from, last] = [Math.min, Math.max].map((pick) => ranks.reduce((a, b) => pick(a, b)));
    const [anchors, positions] = [tree.slice(from, last + 1), tree.positions(from, last + 1)];
    const start = tree.endOf(from - 1);
    const wasFilled = anchors.map((anchor, at) => {
      if (isFilled(anchor)) anchor.item.offset = positions[at] - start;
      return isFilled(anchor);
    });
    move();
    const order: number[] = [];
    let offset = 0;
    const ends = anchors.map((anchor, at) => {
      for (const end = positions[at] - start + +!wasFilled[at]; offset < end; ) order.push(offset++);
      offset += +wasFilled[at];
      if (isFilled(anchor)) order.push(anchor.item.offset);
      return start + order.length - 1;
    });
    this.#replace(from, anchors, positions, anchors, ends);
    return [start, order];
  }

  /** Drops the anchors that are not marked as wanted. O(anchors), and not inside a transaction. */
  sweep(): void {
    const anchors = this.#tree.toArray();
    const kept = anchors.filter((anchor) => anchor.isWanted);
    if (kept.length < anchors.length) {
      this.#tree.load(kept, spansOf(this.#tree.positions().filter((_, rank) => anchors[rank].isWanted)));
    }
    for (const anchor of kept) anchor.isWanted = false;
  }

  /** Swaps a run of anchors for another, which ends at the same position unless it is the last. */
  #replace(from: number, old: Anchor[], oldPositions: number[], anchors: Anchor[], positions: number[]): void {
    const tree = this.#tree;
    const spans = spansOf(positions);
    tree.remove(from, old.length);
    if (anchors.length > 0) {
      spans[0] -= tree.endOf(from - 1);
      tree.insert(from, anchors, spans);
    }
    onRollback(() => this.#replace(from, anchors, positions, old, oldPositions));
  }

  #stretch(rank: number, by: number): void {
    this.#tree.stretch(rank, by);
    onRollback(() => this.#tree.stretch(rank, -by));
  }
}
