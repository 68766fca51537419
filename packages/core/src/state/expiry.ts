import { applyChange, changeOn } from '../changes/records.js';
import { branded, writable } from '../collections/brand.js';
import type { Change } from '../contracts/change.js';
import { show } from '../contracts/checks.js';
import type { SequencedCollection } from '../contracts/collection.js';
import { UnsupportedOperationError } from '../contracts/errors.js';
import type { SequencedMap } from '../contracts/map.js';
import type { Sequence } from '../contracts/sequence.js';
import { runBatch } from '../engine/batch.js';
import { attempt } from '../engine/reports.js';
import { subscribe } from '../graph/subscription.js';
import { isSubList } from '../mirrors/sub-list.js';
import { CountedTree, countLeading, type TreeNode } from '../structures/counted-tree.js';

/** When one item is due. */
interface Deadline {
  readonly time: number;
  /** Tells equal times apart. */
  readonly serial: number;
  leaf?: TreeNode<Deadline>;
}

/** A longer delay makes a timer fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** One deadline for each item: in the collection's order to find the item, and by time to find the next. */
class Deadlines {
  readonly #byPosition = new CountedTree<Deadline>((deadline, leaf) => {
    deadline.leaf = leaf;
  });
  readonly #byTime = new CountedTree<Deadline>();
  #serial = 0;

  get earliest(): number {
    return this.#byTime.size > 0 ? this.#byTime.get(0).time : Infinity;
  }

  /** Follows a record. `times` has those of its new items. */
  follow(change: Change<unknown>, times: readonly number[]): void {
    const arrivals = times.map((time) => ({ time, serial: this.#serial++ }));
    const own = changeOn(this.#byPosition, change, arrivals);
    applyChange(this.#byPosition, own);
    const gone = own.type === 'remove' ? own.items : own.type === 'replace' ? own.previous : [];
    for (const deadline of gone) this.#byTime.remove(this.#rankOf(deadline), 1);
    for (const deadline of arrivals) this.#byTime.insert(this.#rankOf(deadline), [deadline]);
  }

  /** The positions of the items that are due, last first. */
  positionsDue(now: number): number[] {
    const due = this.#byTime.slice(0, this.#rankOf({ time: now, serial: Infinity }));
    return due
      .map((deadline) => this.#byPosition.positionOf(deadline, deadline.leaf as TreeNode<Deadline>))
      .sort((a, b) => b - a);
  }

  #rankOf({ time, serial }: Deadline): number {
    return countLeading(this.#byTime, (other) => other.time < time || (other.time === time && other.serial < serial));
  }
}

function checkDelay(ms: unknown): number {
  if (typeof ms === 'number' && ms >= 0) return ms;
  throw new (typeof ms === 'number' ? RangeError : TypeError)(
    `expireAfter: ${show(ms)} is not a number of milliseconds`,
  );
}

/**
 * Removes each item `ms` after it was added or replaced, and those that are there already `ms` from now. `ms` may be a
 * function of the item, for a map its entry, and `Infinity` means never. A move does not count as a replacement. If the
 * function throws, the writer gets the error and that item stays. The removals are external, and reported as evictions.
 * So a pending insert stays on top, and its time starts again.
 * It keeps one timer, which holds no Node process open. Returns the function that stops it. O(log n) an item.
 */
export function expireAfter<T>(
  collection: Sequence<T> & (SequencedCollection<unknown> | SequencedMap<unknown, unknown>),
  ms: number | ((item: T) => number),
): () => void {
  const source = writable(branded<T>('expireAfter', collection as Sequence<T>), 'expireAfter');
  if (isSubList(source)) {
    throw new UnsupportedOperationError('expireAfter: a subList ends with the next edit around it; use its list');
  }
  if (typeof ms !== 'function') checkDelay(ms);
  const timeOf = (item: T, now: number): number => now + (typeof ms === 'function' ? checkDelay(ms(item)) : ms);
  const deadlines = new Deadlines();
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** When the timer fires. It may fire early and find nothing, which spares most edits a new timer. */
  let firesAt = Infinity;

  const expire = (): void => {
    firesAt = Infinity;
    const remove = (): void => {
      for (const position of deadlines.positionsDue(Date.now())) source.remove(position, 1, true);
    };
    try {
      runBatch('expireAfter', { external: true }, () => source.store.bulk(remove));
    } finally {
      schedule();
    }
  };
  const schedule = (): void => {
    const { earliest } = deadlines;
    if (earliest >= firesAt) return;
    clearTimeout(timer);
    firesAt = earliest;
    timer = setTimeout(expire, Math.min(earliest - Date.now(), MAX_DELAY));
    (timer as { unref?(): void }).unref?.();
  };

  const items = source.toArray();
  const start = Date.now();
  deadlines.follow(
    { type: 'insert', index: 0, items },
    items.map((item) => timeOf(item, start)),
  );
  const unsubscribe = subscribe(source, ({ changes }) => {
    const now = Date.now();
    for (const change of changes) {
      const arrivals = change.type === 'insert' || change.type === 'replace' ? change.items : [];
      deadlines.follow(
        change,
        arrivals.map((item) => attempt(() => timeOf(item, now)) ?? Infinity),
      );
    }
    schedule();
  });
  schedule();
  return () => {
    unsubscribe();
    clearTimeout(timer);
    firesAt = -Infinity;
  };
}
