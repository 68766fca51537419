import type { Change, ChangeSet } from '@sequenced/core';
import { count, differences, fieldOf, isRecord, textOf } from './text.js';

export const MAX_ENTRIES = 200;
export const MAX_LINES = 20;

export interface LogSource {
  readonly title: string;
  readonly hasEntries: boolean;
}

/** What a change set did to one item. */
export interface LogLine {
  readonly verb: string;
  /** As text. A reorder has none. */
  readonly key: string | undefined;
  readonly detail: string;
}

/** A change set as text, so that the log keeps none of the app's objects alive. */
export interface LogEntry {
  readonly number: number;
  readonly title: string;
  readonly label: string | undefined;
  readonly origin: string | undefined;
  readonly lines: readonly LogLine[];
  /** How many more items it changed than `lines` has. */
  readonly omitted: number;
}

/** A map's key. Elsewhere the item's `id` field, or an item that is no object. */
function keyOf(item: unknown, { hasEntries }: LogSource): string | undefined {
  if (hasEntries) return textOf((item as unknown[])[0]);
  if (isRecord(item) && Object.hasOwn(item, 'id')) return textOf(fieldOf(item, 'id'));
  return Object(item) === item ? undefined : textOf(item);
}

function itemsOf(change: Change<unknown>): readonly unknown[] {
  if (change.type === 'reorder') return [undefined];
  return change.type === 'move' ? [change.item] : change.items;
}

function lineOf(change: Change<unknown>, offset: number, source: LogSource): LogLine {
  if (change.type === 'reorder') {
    return { verb: 'reorder', key: undefined, detail: `${count(change.order.length, 'item')} from ${change.index}` };
  }
  const item = itemsOf(change)[offset];
  const key = keyOf(item, source);
  if (change.type === 'move') return { verb: 'move', key, detail: `from ${change.from} to ${change.to}` };
  const rowOf = (one: unknown): unknown => (source.hasEntries ? (one as unknown[])[1] : one);
  if (change.type === 'replace') {
    return { verb: 'replace', key, detail: differences(rowOf(change.previous[offset]), rowOf(item)) };
  }
  const verb = change.type === 'remove' && change.evicted ? 'evict' : change.type;
  const text = textOf(rowOf(item));
  return { verb, key, detail: `at ${change.index + offset}${text === key && !source.hasEntries ? '' : `: ${text}`}` };
}

/** The first lines of a change set. With `keys`, only those of items with one of these keys count. */
function summarize(
  changes: readonly Change<unknown>[],
  source: LogSource,
  keys?: readonly unknown[],
): Pick<LogEntry, 'lines' | 'omitted'> {
  const lines: LogLine[] = [];
  let total = 0;
  for (const change of changes) {
    if (keys && change.type === 'reorder') continue;
    const items = itemsOf(change);
    if (!keys) total += items.length;
    for (let offset = 0; offset < items.length && (keys || lines.length < MAX_LINES); offset++) {
      try {
        if (keys && !keys.includes(keyOf(items[offset], source))) continue;
        if (keys) total++;
        if (lines.length < MAX_LINES) lines.push(lineOf(change, offset, source));
      } catch {
        // An item that throws when it is looked at must not fail the app's edit. It is left out.
      }
    }
  }
  return { lines, omitted: total - lines.length };
}

function append(entries: LogEntry[], entry: LogEntry): void {
  entries.push(entry);
  if (entries.length > MAX_ENTRIES) entries.shift();
}

/** The latest change sets. Those of a filtered key are kept apart, so that other rows' edits do not push them out. */
export class Log {
  isPaused = false;
  /** How many change sets there have been, those during a pause included. */
  total = 0;
  #filter = '';
  #all: LogEntry[] = [];
  #matching: LogEntry[] = [];

  /** Newest first. */
  get entries(): LogEntry[] {
    return (this.#filter ? this.#matching : this.#all).toReversed();
  }

  /** A key as the user types it, or '' for all. */
  get filter(): string {
    return this.#filter;
  }

  set filter(typed: string) {
    this.#filter = typed;
    this.#matching = [];
    const keys = this.#keys();
    for (const entry of this.#all) {
      const lines = entry.lines.filter(({ key }) => keys.includes(key));
      if (lines.length > 0) this.#matching.push({ ...entry, lines, omitted: 0 });
    }
  }

  record(source: LogSource, { changes, label, origin }: ChangeSet<unknown>): void {
    const head = { number: ++this.total, title: source.title, label, origin };
    if (this.isPaused) return;
    append(this.#all, { ...head, ...summarize(changes, source) });
    if (!this.#filter) return;
    const summary = summarize(changes, source, this.#keys());
    if (summary.lines.length > 0) append(this.#matching, { ...head, ...summary });
  }

  clear(): void {
    this.#all = [];
    this.#matching = [];
  }

  /** Typing 7 finds the number and the string. */
  #keys(): unknown[] {
    return [this.#filter, textOf(this.#filter)];
  }
}
