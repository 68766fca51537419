import type { Change } from '../contracts/change.js';

/** Prepending costs a copy, so only records up to this length grow at the front. */
const PREPEND_LIMIT = 256;

/** Builds a list of changes item by item. It merges neighbours and leaves out what changes nothing. */
export class Recorder<T> {
  readonly changes: Change<T>[] = [];
  /** The latest record, while it is ours to extend. */
  private growing:
    | { type: Change<T>['type']; index: number; items: T[]; previous?: T[]; evicted?: boolean }
    | undefined;

  insert(index: number, item: T): void {
    const { growing } = this;
    if (growing?.type === 'insert' && index === growing.index + growing.items.length) growing.items.push(item);
    else if (growing?.type === 'insert' && index === growing.index && growing.items.length < PREPEND_LIMIT) {
      growing.items.unshift(item);
    } else this.begin({ type: 'insert', index, items: [item] });
  }

  remove(index: number, item: T, evicted = false): void {
    const growing = this.growing?.evicted === evicted ? this.growing : undefined;
    if (growing?.index === index) growing.items.push(item);
    else if (growing?.index === index + 1 && growing.items.length < PREPEND_LIMIT) {
      growing.index = index;
      growing.items.unshift(item);
    } else this.begin({ type: 'remove', index, items: [item], evicted });
  }

  replace(index: number, item: T, previous: T): void {
    if (Object.is(item, previous)) return;
    const { growing } = this;
    if (growing?.previous && index === growing.index + growing.items.length) {
      growing.items.push(item);
      growing.previous.push(previous);
    } else this.begin({ type: 'replace', index, items: [item], previous: [previous] });
  }

  move(from: number, to: number, item: T): void {
    if (from !== to) this.add({ type: 'move', from, to, item });
  }

  reorder(index: number, order: readonly number[]): void {
    const change = reorderOf(index, order);
    if (change) this.add(change);
  }

  /** Appends a finished record. */
  add(change: Change<T>): void {
    this.changes.push(change);
    this.growing = undefined;
  }

  private begin(record: NonNullable<Recorder<T>['growing']>): void {
    this.changes.push(record as Change<T>);
    this.growing = record;
  }
}

export function replaceEach<T>(out: Recorder<T>, index: number, items: readonly T[], previous: readonly T[]): void {
  for (let offset = 0; offset < items.length; offset++) out.replace(index + offset, items[offset], previous[offset]);
}

/** A `reorder` without the items at either end that stay in place; nothing if all do. */
export function reorderOf(index: number, order: readonly number[]): Change<never> | undefined {
  let from = 0;
  let to = order.length;
  while (from < to && order[from] === from) from++;
  while (to > from && order[to - 1] === to - 1) to--;
  if (from === to) return undefined;
  const trimmed = to - from === order.length ? order : order.slice(from, to).map((position) => position - from);
  return { type: 'reorder', index: index + from, order: trimmed };
}
