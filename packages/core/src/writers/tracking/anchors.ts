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

  /** Counts an item without an anchor in (1) or out (-1). It goes behind the empty anchors there, unless `first`. */
  count(position: number, by: number, first = false): void {
    this.#stretch(first ? 0 : this.#tree.rankAt(position), by);
  }

  /** Gives the counted item at `position` an anchor, which is empty until `fill`. */
  anchor(position: number, item: Item): Anchor {
    const anchor: Anchor = { item, leaf: undefined, isWanted: false };
    const rank = this.#tree.choose(position, anchor);
    onRollback(() => this.#tree.release(rank));
    this.#stretch(rank, -1);
    return anchor;
  }

  /** A new, empty anchor in the gap in front of `position`. */
  open(position: number, item: Item, first = false): Anchor {
    this.count(position, 1, first);
    return this.anchor(position, item);
  }

  /** Follows an item that takes (1) or leaves (-1) its anchor. */
  fill(anchor: Anchor | undefined, by: number): void {
    if (anchor) this.#stretch(this.rankOf(anchor), by);
  }

  /** Drops the anchors that are not marked as wanted. O(anchors), and not inside a transaction. */
  sweep(): void {
    const anchors = this.#tree.toArray();
    const kept = anchors.filter((anchor) => anchor.isWanted);
    if (kept.length < anchors.length) {
      this.#tree.load(kept, spansOf(this.#tree.positions().filter((_, rank) => anchors[rank].isWanted)));
    }
    for (const anchor of anchors) {
      if (!anchor.isWanted) anchor.leaf = undefined;
      anchor.isWanted = false;
    }
  }

  #stretch(rank: number, by: number): void {
    this.#tree.stretch(rank, by);
    onRollback(() => this.#tree.stretch(rank, -by));
  }
}
