import type { Recorder } from '../changes/recorder.js';
import { extentOf, growthOf, isEviction, shiftChange, startOf } from '../changes/records.js';
import { BaseLiveView } from '../collections/base/base-view.js';
import { SOURCE } from '../collections/brand.js';
import type { Change } from '../contracts/change.js';
import { checkLimit } from '../contracts/checks.js';
import type { Sequence } from '../contracts/sequence.js';
import type { SlicedView } from '../contracts/view.js';
import type { Reach } from '../graph/feed.js';
import type { Source, Walk } from '../graph/source.js';
import { reachOfRange } from './kernel/demand.js';
import { inputOf } from './kernel/input.js';
import { Rule } from './kernel/rule.js';
import { TreeView } from './kernel/tree-view.js';

interface Range {
  start: number;
  end: number;
}

/** In a longer window, comparing would cost more than reporting a move as a removal and an insert. */
const MAX_COMPARED = 1000;

function rangeOf(operation: string, start: number, end: number): Range {
  checkLimit(operation, 'start', start);
  checkLimit(operation, 'end', end);
  return { start, end: Math.max(start, end) };
}

/**
 * Holds a copy of the source's items from `offset` on. Changes shift, grow and shrink that segment. Only when all are
 * in is it fitted to the range again, since only then does the source hold the items that enter.
 * @internal
 */
export class SliceSource<T> extends TreeView<T, T> {
  #offset = 0;

  constructor(
    input: Source<T>,
    readonly range: Rule<Range>,
  ) {
    super([input], range);
    this.equality = input.equality;
  }

  reach(size: number): Reach {
    const { start, end } = this.range.setting;
    return reachOfRange(start, end, size);
  }

  acceptsReset(): boolean {
    return true;
  }

  protected override refreshInputs(walk: Walk): void {
    const { start, end } = this.range.setting;
    this.inputs[0].refresh(walk, start, end);
  }

  /** Most edits of a long source lie beyond the window, and need not wake it. */
  override hear(changes: readonly Change<T>[]): boolean {
    const { end } = this.range.setting;
    const isBeyond = this.isCurrent && changes.length > 0 && changes.every((change) => startOf(change) >= end);
    return !isBeyond && super.hear(changes);
  }

  protected override adjust(out: Recorder<T>): void {
    this.#fit(out);
  }

  /** After a reset a new order is one `reorder`, as it would have been in records. */
  protected rebuild(out: Recorder<T>, maxMoves = 0): void {
    const { start, end } = this.#target();
    this.#offset = start;
    this.transition(out, () => this.tree.load(this.inputs[0].slice(start, end)) && this.inputsInPlace, maxMoves);
  }

  protected update(changes: Change<T>[], out: Recorder<T>): void {
    // After a flood of inserts and removals, comparing the window is cheaper and reports less. It cannot tell evictions.
    if (changes.length > 16 + 2 * this.size && changes.every(growthOf) && !changes.some(isEviction)) {
      this.rebuild(out, Infinity);
      return;
    }
    // Comparing would turn a replacement into a removal and an insert, and an eviction into a removal.
    const lastToKeep = changes.findLastIndex((change) => change.type === 'replace' || isEviction(change));
    for (const [at, change] of changes.entries()) {
      if (change.type === 'insert') this.#insert(change.index, change.items, out);
      else if (change.type === 'remove') this.#remove(change.index, change.items.length, change.evicted, out);
      else if (change.type === 'replace') this.#replace(change.index, change.items, out);
      else if (change.type === 'move') {
        if (this.#holds(change.from) && this.#holds(change.to)) this.emit(shiftChange(change, -this.#offset), out);
        else if (at > lastToKeep && this.#movesWithinRange(change.from, change.to)) {
          this.rebuild(out, Infinity);
          return;
        } else {
          this.#remove(change.from, 1, false, out);
          this.#insert(change.to, [change.item], out);
        }
      } else if (change.index < this.#offset + this.size && change.index + extentOf(change) > this.#offset) {
        if (!this.#holds(change.index) || !this.#holds(change.index + extentOf(change) - 1)) {
          this.rebuild(out);
          return;
        }
        this.emit(shiftChange(change, -this.#offset), out);
      }
    }
    this.#fit(out);
  }

  #holds(index: number): boolean {
    return index >= this.#offset && index < this.#offset + this.size;
  }

  /** Whether an item moves to a part of the range that earlier changes left empty. Comparing keeps that a move. */
  #movesWithinRange(from: number, to: number): boolean {
    const { start, end } = this.range.setting;
    return this.size <= MAX_COMPARED && this.#holds(from) && to >= start && to < end;
  }

  #insert(index: number, items: readonly T[], out: Recorder<T>): void {
    const at = index - this.#offset;
    if (at <= 0) this.#offset += items.length;
    if (at <= 0 || at >= this.size) return;
    // Items that reach past the range push out all that follows them. `fit` then takes only those that it needs.
    if (index + items.length > this.range.setting.end) this.#cut(at, this.size, false, out);
    else this.emit({ type: 'insert', index: at, items }, out);
  }

  #remove(index: number, count: number, evicted: boolean, out: Recorder<T>): void {
    const at = index - this.#offset;
    this.#cut(at, at + count, evicted, out);
    if (at < 0) this.#offset -= Math.min(count, -at);
  }

  #replace(index: number, items: readonly T[], out: Recorder<T>): void {
    const first = index - this.#offset;
    for (let at = Math.max(0, first); at < Math.min(this.size, first + items.length); at++) {
      out.replace(at, items[at - first], this.tree.get(at));
      this.tree.replace(at, [items[at - first]]);
    }
  }

  #fit(out: Recorder<T>): void {
    const { start, end } = this.#target();
    if (this.#offset === start && this.size === end - start) return;
    this.#cut(end - this.#offset, this.size, false, out);
    this.#cut(0, start - this.#offset, false, out);
    this.#offset = this.size === 0 ? start : Math.max(start, this.#offset);
    this.#extend(0, start, this.#offset, out);
    this.#offset = start;
    this.#extend(this.size, start + this.size, end, out);
  }

  #target(): Range {
    const { start, end } = this.range.setting;
    const { size } = this.inputs[0];
    return { start: Math.min(start, size), end: Math.min(end, size) };
  }

  /** Removes whatever the segment has of its positions `[from, to)`. */
  #cut(from: number, to: number, evicted: boolean, out: Recorder<T>): void {
    const index = Math.max(0, from);
    const end = Math.min(this.size, to);
    if (index < end) this.emit({ type: 'remove', index, items: this.tree.slice(index, end), evicted }, out);
  }

  #extend(index: number, from: number, to: number, out: Recorder<T>): void {
    if (from < to) this.emit({ type: 'insert', index, items: this.inputs[0].slice(from, to) }, out);
  }
}

class BaseSlicedView<T> extends BaseLiveView<T> implements SlicedView<T> {
  setRange(start: number, end = Infinity): void {
    (this[SOURCE] as SliceSource<T>).range.swap('setRange', rangeOf('setRange', start, end));
  }
}

/**
 * The live `array.slice(start, end)`, for bounds from 0 up. It copies only the window, and is silent for edits that
 * leave that alone. O(log n) for each item that changes in it, enters or leaves. It reads and compares the window again
 * after a reorder across its edge, a new rule upstream, or a batch that edits most of the source. A replacement may
 * then be reported as a `remove` and an `insert`, and so may a move to a place that the same batch brought into it.
 */
export function sliced<T>(source: Sequence<T>, start: number, end = Infinity): SlicedView<T> {
  return new BaseSlicedView(new SliceSource(inputOf('sliced', source), new Rule(rangeOf('sliced', start, end))));
}
