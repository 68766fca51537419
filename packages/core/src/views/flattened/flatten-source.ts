import { diff } from '../../changes/diff.js';
import { type Recorder, reorderOf } from '../../changes/recorder.js';
import { growthOf, isEviction, MANY_EDITS, shiftChange } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { IllegalStateError } from '../../contracts/errors.js';
import { settleViews } from '../../engine/calls.js';
import { rollbackPhase } from '../../engine/journal.js';
import { isComputing } from '../../engine/locks.js';
import { worldVersion } from '../../graph/feed.js';
import type { Source, Walk } from '../../graph/source.js';
import type { TreeNode } from '../../structures/counted-tree.js';
import { firstIntegers } from '../../structures/sorting.js';
import { SpanTree } from '../../structures/span-tree.js';
import { insertItems } from '../../structures/structure.js';
import { breakdowns } from '../kernel/breakdown.js';
import { TreeView } from '../kernel/tree-view.js';
import { askFrom, depthNow } from './nesting.js';
import { type Inner, Segment } from './segment.js';

class CycleError extends IllegalStateError {}

function placeSegment<T>(segment: Segment<T>, leaf: TreeNode<Segment<T>>): void {
  segment.leaf = leaf;
}

/**
 * Holds a copy of the items of all its inner sequences, and for each a segment whose span is its size. Asking every inner
 * view for news would cost O(segments) an edit. So it waits to hear from them: one that catches up later in a sweep only
 * makes it compute again, and its copy is whole either way.
 */
export class FlattenSource<T> extends TreeView<T, Inner<T>> {
  readonly #segments = new SpanTree<Segment<T>>(placeSegment);
  /** The segments that follow a sequence. */
  readonly #live = new Set<Segment<T>>();
  readonly #withMail = new Set<Segment<T>>();
  readonly #onMail = (segment: Segment<T>): void => {
    this.#withMail.add(segment);
    this.#expectUpdate();
    this.hear([]);
  };
  #asksAll = false;
  #isAsking = false;
  /** 1, and 1 more for each flattening that it was last seen inside of. */
  #depth = 1;
  /** The counts of `worldVersion` and `breakdowns` when it last asked all. */
  #askedAt = { world: -1, breakdowns: -1 };

  get liveSegments(): ReadonlySet<Segment<T>> {
    return this.#live;
  }

  override upstream(): Source<unknown>[] {
    return [...super.upstream(), ...Array.from(this.#live, ({ source }) => source as Source<unknown>)];
  }

  override refresh(walk?: Walk): void {
    if (this.#isAsking) throw new CycleError('flatMapped: the sequence would contain itself');
    // Observed, it also refreshes by itself, and is then as deep as before.
    this.#depth = depthNow(this.observed ? this.#depth : 1);
    if (this.observed) settleViews();
    super.refresh(walk);
  }

  protected override refreshInputs(walk: Walk): void {
    super.refreshInputs(walk);
    if (this.observed) {
      // No sweep runs inside a callback, and a view that breaks sends no mail.
      this.#asksAll ||= isComputing() || rollbackPhase === 'views' || this.#askedAt.breakdowns !== breakdowns;
      if (this.#asksAll) this.#expectUpdate();
    } else if (this.#askedAt.world !== worldVersion) {
      this.#askedAt.world = worldVersion;
      this.#asksAll ||= this.#anyHasMoved();
      if (this.#asksAll) this.fallBehind();
    }
  }

  override hear(changes: readonly Change<Inner<T>>[]): boolean {
    if (changes.length > 0 && this.isCurrent) this.#expectUpdate();
    return super.hear(changes);
  }

  protected override connect(): void {
    super.connect();
    for (const segment of this.#live) this.#connect(segment);
  }

  protected override disconnect(): void {
    for (const segment of this.#live) segment.disconnect();
    this.#withMail.clear();
    this.#askedAt.world = -1;
    super.disconnect();
  }

  protected rebuild(out: Recorder<T>): void {
    const old = [...this.#live];
    this.#live.clear();
    this.#withMail.clear();
    this.#segments.load([], []);
    try {
      this.transition(out, () => this.tree.load(this.#enter(0, this.inputs[0].toArray())), MANY_EDITS);
    } finally {
      // Only now, so that an inner view that stays is not rebuilt in between.
      for (const segment of old) segment.disconnect();
    }
    this.#asksAll = false;
    this.#askedAt.breakdowns = breakdowns;
  }

  protected update(changes: Change<Inner<T>>[], out: Recorder<T>): void {
    for (const change of changes) this.#follow(change, out);
    if (this.#asksAll) {
      for (const segment of [...this.#live]) {
        this.#ask(segment);
        // Unobserved, it gets no mail, and compares the items of the one sequence that has moved.
        if (!this.observed && segment.hasMoved) {
          const items = [segment.inner];
          this.#follow({ type: 'replace', index: this.#rankOf(segment), items, previous: items }, out);
        }
      }
      this.#asksAll = false;
      this.#askedAt.breakdowns = breakdowns;
    }
    for (const segment of this.#withMail) {
      const rank = this.#rankOf(segment);
      const offset = this.#segments.endOf(rank - 1);
      for (const change of segment.takeMail()) {
        this.#segments.stretch(rank, growthOf(change));
        this.emit(shiftChange(change, offset), out);
      }
    }
    this.#withMail.clear();
  }

  /** Has `update` run at the next refresh, also after a rollback: the segments' mail is not the view's to skip. */
  #expectUpdate(): void {
    this.mark();
    this.fallBehind();
    this.rewind.revise();
  }

  #rankOf(segment: Segment<T>): number {
    return this.#segments.positionOf(segment, segment.leaf as TreeNode<Segment<T>>);
  }

  #follow(change: Change<Inner<T>>, out: Recorder<T>): void {
    const segments = this.#segments;
    if (change.type === 'move') {
      const [segment, span, from] = [
        segments.get(change.from),
        segments.spanOf(change.from),
        segments.endOf(change.from - 1),
      ];
      segments.remove(change.from, 1);
      segments.insert(change.to, [segment], [span]);
      const to = segments.endOf(change.to - 1);
      for (let moved = 0; moved < span && from !== to; moved++) {
        const [start, end] = from < to ? [from, to + span - 1] : [from + moved, to + moved];
        this.emit({ type: 'move', from: start, to: end, item: this.tree.get(start) }, out);
      }
      return;
    }
    const { index } = change;
    const start = segments.endOf(index - 1);
    if (change.type === 'reorder') {
      const ranks = change.order.map((from) => index + from);
      const spans = ranks.map((rank) => segments.spanOf(rank));
      const ends = segments.positions(index, index + ranks.length);
      const order = change.order.flatMap((from, to) =>
        firstIntegers(spans[to]).map((at) => ends[from] + 1 - spans[to] - start + at),
      );
      segments.replace(
        index,
        ranks.map((rank) => segments.get(rank)),
        spans,
      );
      const reorder = reorderOf(start, order);
      if (reorder) this.emit(reorder, out);
      return;
    }
    const count = change.type === 'insert' ? 0 : change.items.length;
    const leaving = segments.slice(index, index + count);
    const before = this.tree.slice(start, segments.endOf(index + count - 1));
    segments.remove(index, count);
    try {
      const after = change.type === 'remove' ? [] : this.#enter(index, change.items);
      const evicted = isEviction(change);
      for (const step of diff(before, after))
        this.emit(shiftChange(evicted ? ({ ...step, evicted } as Change<T>) : step, start), out);
    } finally {
      for (const segment of leaving) {
        segment.disconnect();
        this.#live.delete(segment);
        this.#withMail.delete(segment);
      }
    }
  }

  /** Adds segments from `rank` on, and returns their items. One that throws stays, so that its recovery is heard. */
  #enter(rank: number, inners: readonly Inner<T>[]): T[] {
    const items: T[] = [];
    const entered: Segment<T>[] = [];
    const spans: number[] = [];
    try {
      for (const inner of inners) {
        const segment = new Segment(inner);
        try {
          this.#ask(segment);
        } catch (error) {
          if (!(error instanceof CycleError)) spans[entered.push(segment) - 1] = 0;
          throw error;
        }
        const own = segment.read();
        insertItems(items, items.length, own);
        spans[entered.push(segment) - 1] = own.length;
      }
    } finally {
      this.#segments.insert(rank, entered, spans);
      for (const segment of entered) {
        if (segment.source) this.#live.add(segment);
        if (this.observed) this.#connect(segment);
      }
    }
    return items;
  }

  #ask({ source }: Segment<T>): void {
    this.#isAsking = true;
    try {
      askFrom(this.#depth, () => source?.refresh());
    } finally {
      this.#isAsking = false;
    }
  }

  #connect(segment: Segment<T>): void {
    askFrom(this.#depth, () => segment.connect(this.#onMail));
  }

  /** One that throws counts as moved: the update meets its error again, unless it has left. */
  #anyHasMoved(): boolean {
    try {
      return [...this.#live].some((segment) => {
        this.#ask(segment);
        return segment.hasMoved;
      });
    } catch {
      return true;
    }
  }
}
