import { extentOf } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { type Feed, NO_RECORDS, type Observer } from '../../graph/feed.js';
import type { Source } from '../../graph/source.js';
import { Mirror } from '../../mirrors/mirror.js';

/** Each mirror has its own log, and a loop may make a range for each read. Every edit would pay for them all. */
const MAX_LOGS = 16;

const logs = new WeakMap<object, WeakRef<RecordLog<unknown>>>();

/** Adds an observer that refers to its log weakly, and returns the function that removes it. */
function listen(feed: Feed<unknown>, log: WeakRef<RecordLog<unknown>>, takesParts: boolean): () => void {
  const stop = (): void => {
    if (feed.observers?.has(observer)) feed.passiveObservers--;
    feed.delete(observer);
  };
  const receive = (changes: readonly Change<unknown>[]): unknown => log.deref()?.append(changes) || stop();
  const observer: Observer<unknown> = { ...NO_RECORDS, receive, takesParts };
  feed.passiveObservers++;
  feed.add(observer);
  return stop;
}

/**
 * The latest records of a source, from which the unobserved views on it catch up. Only those views hold it, so it goes
 * with the last of them. It ends when a sixteenth of the items have changed unread, and whenever it may have missed a
 * record. Its readers then rebuild.
 *
 * It listens to the store or view beneath any mirrors, and translates the records itself. Nothing is connected for it:
 * a view that nobody else observes publishes only when it is read.
 */
export class RecordLog<T> {
  /** How many views have a place in it. One that was dropped still counts. */
  readers = 0;
  #records: Change<T>[] = [];
  /** How many records were trimmed off. */
  #start = 0;
  /** The end at the latest trim, and how many items have changed since. */
  #trimmedAt = 0;
  #changed = 0;
  /** How many more items may change before the next read. */
  #room = 0;
  /** The feed's count of edits, as far as the records account for it; `NaN` once the log has ended. */
  #edits: number;
  #feed: Feed<unknown> | undefined;
  /** Innermost first. */
  #mirrors: Mirror<unknown>[] = [];
  #stop: (() => void) | undefined;

  private constructor(source: Source<unknown>) {
    let root = source;
    for (; root instanceof Mirror; root = root.source) this.#mirrors.unshift(root);
    const self = new WeakRef(this as RecordLog<unknown>);
    this.#feed = root.feed;
    this.#edits = root.feed.edits;
    this.#stop = listen(root.feed, self, !!(this.#mirrors[0] as Observer<unknown> | undefined)?.takesParts);
    logs.set(source, self);
    if (root.feed.passiveObservers > MAX_LOGS) this.abandon();
  }

  /** The log that follows `source` from now on. */
  static of<T>(source: Source<T>): RecordLog<T> {
    const known = logs.get(source)?.deref();
    if (known?.isWhole) return known as RecordLog<T>;
    known?.abandon();
    return new RecordLog(source as Source<unknown>);
  }

  get isWhole(): boolean {
    return this.#edits === this.#feed?.edits;
  }

  /** Whether it has every record from a place on. */
  reaches(place: number): boolean {
    return this.isWhole && place >= this.#start;
  }

  since(place: number): Change<T>[] {
    return this.#records.slice(place - this.#start);
  }

  /** Notes that a reader of `size` items is up to date, and returns its place. */
  markRead(size: number): number {
    const end = this.#start + this.#records.length;
    this.#room = 32 + size / 16;
    if (this.#changed > (this.readers === 1 ? 0 : this.#room)) {
      // Other readers get one more stretch of this length to come back in.
      const start = this.readers === 1 ? end : this.#trimmedAt;
      this.#records = this.#records.slice(start - this.#start);
      this.#start = start;
      this.#trimmedAt = end;
      this.#changed = 0;
    }
    return end;
  }

  /** Says whether the log goes on. */
  append(changes: readonly Change<unknown>[]): boolean {
    if (changes.length === 0) return true;
    // What a mirror hides counts too, or a log that nobody reads might never end.
    for (const change of changes) {
      this.#room -= extentOf(change);
      this.#changed += extentOf(change);
    }
    this.#edits++;
    try {
      if (this.isWhole && this.#room >= 0) {
        let own = changes;
        for (const mirror of this.#mirrors) own = own.length > 0 ? mirror.translate(own) : own;
        for (const change of own) this.#records.push(change as Change<T>);
        return true;
      }
    } catch {
      // A range calls the comparator. The reader that rebuilds meets the error.
    }
    this.abandon();
    return false;
  }

  abandon(): void {
    this.#edits = Number.NaN;
    this.#records = [];
    this.#stop?.();
    // A weak reference keeps the log until the script yields, and it must not keep the collection that long.
    this.#mirrors = [];
    this.#feed = this.#stop = undefined;
  }
}
