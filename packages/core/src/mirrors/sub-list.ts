import { shiftChange } from '../changes/records.js';
import type { Change } from '../contracts/change.js';
import { ConcurrentModificationError } from '../contracts/errors.js';
import { onRollback } from '../engine/journal.js';
import { Source } from '../graph/source.js';
import type { Steps } from '../structures/iterator.js';
import { Mirror } from './mirror.js';
import { Window } from './window.js';

/** A range of a list by position. It is valid while every structural edit goes through it. */
export class SubList<T> extends Window<T> {
  /** The number of items after the range. Edits through the range leave it, like the offset, as it is. */
  private readonly tail: number;
  private expected: number;
  private writing = false;

  constructor(
    source: Source<T>,
    private readonly from: number,
    to: number,
  ) {
    super(source);
    this.tail = source.size - to;
    this.expected = source.structure;
  }

  get offset(): number {
    return this.from;
  }

  override get size(): number {
    return this.source.size - this.from - this.tail;
  }

  override refresh(): void {
    super.refresh();
    if (this.expected !== this.structure) {
      throw new ConcurrentModificationError('subList: items shifted in the list around it; take a new subList');
    }
  }

  override steps(backward: boolean): Steps<T> {
    return Source.prototype.steps.call(this, backward);
  }

  protected override write(edit: () => void): void {
    this.refresh();
    const { expected } = this;
    this.source.store.gate.call(() => {
      // A rollback runs this bracket backwards, so that the inverse edit counts as ours too.
      onRollback(() => {
        this.writing = false;
        this.expected = expected;
      });
      this.writing = true;
      try {
        edit();
      } finally {
        this.writing = false;
        this.expected = this.structure;
        onRollback(() => {
          this.writing = true;
        });
      }
    });
  }

  override translate(changes: readonly Change<T>[]): Change<T>[] {
    if (this.writing) return changes.map((change) => shiftChange(change, -this.from));
    if (this.expected !== this.structure) return [];
    return changes.flatMap((change) => {
      if (change.type !== 'replace') return [];
      const start = Math.max(0, this.from - change.index);
      const end = Math.max(0, this.from + this.size - change.index);
      const items = change.items.slice(start, end);
      const previous = change.previous.slice(start, end);
      if (items.every((item, offset) => Object.is(item, previous[offset]))) return [];
      return { type: 'replace', index: change.index + start - this.from, items, previous };
    });
  }
}

/** Whether a source is a sub-list, or a mirror of one. */
export function isSubList(source: object): boolean {
  return source instanceof SubList || (source instanceof Mirror && isSubList(source.source));
}
