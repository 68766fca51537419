import type { Change, Sequence } from '@sequenced/core';
import { isPlainObject } from '@sequenced/core/internal';
import { fingerprint } from '../format/encode.js';
import { isObject } from '../json/values.js';
import type { Entry } from '../loading/contents.js';
import { sequencesIn } from './sequences-in.js';

/** Stands for what a nested collection held before it was edited. It equals nothing. */
class Outdated {}

/** A view whose callback throws, or a sub-list whose life has ended, has no version. The save reports why. */
export function versionOf(sequence: Sequence<unknown>): number | undefined {
  try {
    return sequence.version;
  } catch {
    return undefined;
  }
}

interface Watch {
  readonly version: number | undefined;
  readonly unsubscribe: (() => void) | undefined;
}

/** Notices edits of the collections inside a collection's items, which it does not report itself. */
export class NestedWatcher {
  #watched = new Map<Sequence<unknown>, Watch>();
  /** The fingerprint of each item that holds a collection, from before its latest edits. */
  readonly #prints = new WeakMap<object, unknown>();

  constructor(
    private readonly isMap: boolean,
    private readonly onEdit: () => void,
  ) {}

  get isIdle(): boolean {
    return this.#watched.size === 0;
  }

  /** Whether any was edited since `watch`. Versions know this even inside a batch. O(collections). */
  get edited(): boolean {
    for (const sequence of this.#watched.keys()) if (this.#isEdited(sequence)) return true;
    return false;
  }

  /** The fingerprint that `item` had at the last `watch`. */
  readonly printOf = (item: unknown): unknown => (isObject(item) && this.#prints.get(item)) || fingerprint(item);

  /** The edits since `watch`, as a `replace` of each item that holds an edited collection. O(size of `items`). */
  changesIn(items: readonly unknown[]): Change<unknown>[] {
    return items.flatMap((item, index): Change<unknown>[] => {
      if (!this.#holdsEdit(item)) return [];
      const previous = this.isMap ? [(item as Entry)[0], this.#outdate((item as Entry)[1])] : this.#outdate(item);
      this.#prints.set(previous as object, this.printOf(item));
      return [{ type: 'replace', index, items: [item], previous: [previous] }];
    });
  }

  /** Starts afresh from these items. O(their size). */
  watch(items: readonly unknown[]): void {
    const watched = new Map<Sequence<unknown>, Watch>();
    for (const item of items.filter((item) => sequencesIn(item).length > 0)) {
      for (const sequence of sequencesIn(item)) {
        if (this.#isEdited(sequence)) this.#prints.delete(item as object);
        if (!this.#prints.has(item as object)) this.#prints.set(item as object, fingerprint(item));
        const version = versionOf(sequence);
        let unsubscribe = (watched.get(sequence) ?? this.#watched.get(sequence))?.unsubscribe;
        // What cannot be read takes no subscription either.
        if (version !== undefined) unsubscribe ??= sequence.subscribe(this.onEdit);
        watched.set(sequence, { version, unsubscribe });
      }
    }
    for (const [sequence, { unsubscribe }] of this.#watched) if (!watched.has(sequence)) unsubscribe?.();
    this.#watched = watched;
  }

  #isEdited(sequence: Sequence<unknown>): boolean {
    const watch = this.#watched.get(sequence);
    return watch !== undefined && watch.version !== versionOf(sequence);
  }

  #holdsEdit(value: unknown): boolean {
    return sequencesIn(value).some((sequence) => this.#isEdited(sequence));
  }

  /** A copy of `value` that differs from it in just the fields that hold an edit. */
  #outdate(value: unknown, ancestors: unknown[] = []): unknown {
    if (!this.#holdsEdit(value)) return value;
    if (!isPlainObject(value) || ancestors.includes(value)) return new Outdated();
    const path = [...ancestors, value];
    return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, this.#outdate(field, path)]));
  }
}
