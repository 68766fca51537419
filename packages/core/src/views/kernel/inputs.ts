import { enqueue } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import type { Demand, Observer } from '../../graph/feed.js';
import type { Source } from '../../graph/source.js';
import { Bookmark } from './bookmark.js';
import { reachOf } from './demand.js';

/** What a view's inputs ask of it. */
export interface Reader<I> extends Demand {
  /** Says whether it wants these changes in its mail. */
  hear(changes: readonly Change<I>[]): boolean;
  invalidate(): void;
}

/** The changes of each input that has any. */
export type Mail<I> = (Change<I>[] | undefined)[];

/** How a view learns what its inputs did: from their mail while it is observed, and else from their logs. */
export class Inputs<I> {
  readonly #sources: readonly Source<I>[];
  readonly #observers: Observer<I>[];
  readonly #bookmarks: Bookmark<I>[];
  readonly #rule: { readonly version: number } | undefined;
  #ruleVersion: number | undefined;
  #mail: Mail<I> | undefined;

  constructor(sources: readonly Source<I>[], rule: { readonly version: number } | undefined, reader: Reader<I>) {
    this.#sources = sources;
    this.#rule = rule;
    this.#bookmarks = sources.map((source) => new Bookmark(source));
    this.#observers = sources.map((_, input) => ({
      receive: (changes) => reader.hear(changes) && this.#post(input, changes),
      reach: (size) => reachOf(reader, size),
      acceptsReset: () => !!reader.acceptsReset?.(),
      reset: () => reader.invalidate(),
    }));
  }

  /** Whether nothing has changed since `setBookmarks`. */
  get areUnchanged(): boolean {
    return this.#hasSameRule && this.#bookmarks.every((bookmark) => bookmark.skipIfUnchanged());
  }

  /** Whether items were at most replaced since `setBookmarks`. */
  get areInPlace(): boolean {
    return this.#hasSameRule && this.#bookmarks.every((bookmark) => bookmark.isInPlace);
  }

  /** Whether `fetchMail` would succeed. */
  get canFetchMail(): boolean {
    return this.#hasSameRule && this.#bookmarks.every((bookmark) => bookmark.isInLog);
  }

  connect(): void {
    this.clearBookmarks();
    for (const [at, source] of this.#sources.entries()) source.observe(this.#observers[at]);
  }

  disconnect(): void {
    for (const [at, source] of this.#sources.entries()) source.unobserve(this.#observers[at]);
    this.#mail = undefined;
  }

  /** Takes all that happened since `setBookmarks` as its mail. */
  fetchMail(): void {
    this.#mail = this.#bookmarks.map((bookmark) => bookmark.unread());
  }

  takeMail(): Mail<I> | undefined {
    const mail = this.#mail;
    this.#mail = undefined;
    return mail;
  }

  /** Notes that the view's contents follow from what its inputs and its rule are now. */
  setBookmarks(): void {
    this.#ruleVersion = this.#rule?.version;
    // A rebuild reads all inputs, so the largest decides how long a log is worth keeping.
    const size = this.#sources.reduce((most, source) => Math.max(most, source.size), 0);
    for (const bookmark of this.#bookmarks) bookmark.set(size);
  }

  clearBookmarks(): void {
    for (const bookmark of this.#bookmarks) bookmark.clear();
  }

  get #hasSameRule(): boolean {
    return this.#ruleVersion === this.#rule?.version;
  }

  #post(input: number, changes: readonly Change<I>[]): void {
    this.#mail ??= new Array(this.#sources.length);
    this.#mail[input] = enqueue(this.#mail[input], changes);
  }
}
