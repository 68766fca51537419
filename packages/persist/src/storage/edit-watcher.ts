import { isSequence, type Sequence } from '@sequenced/core';
import { hasToJson, isObject, isPlainObject, MAX_DEPTH } from '../json/values.js';

function partsOf(value: object): unknown[] {
  try {
    if (Array.isArray(value)) return value;
    if (isPlainObject(value)) return Object.values(value);
    if (value instanceof Map || value instanceof Set || isSequence(value)) return [...value];
    return hasToJson(value) ? [value.toJSON()] : [];
  } catch {
    // The save meets the same getter or `toJSON`, and reports it.
    return [];
  }
}

/** `root` and every sequence inside its items. It need not look deeper than what can be stored. */
function sequencesIn(root: Sequence<unknown>): Set<Sequence<unknown>> {
  const sequences = new Set<Sequence<unknown>>();
  const seen = new Set<object>();
  const visit = (value: unknown, depth: number): void => {
    if (!isObject(value) || depth > MAX_DEPTH || seen.has(value)) return;
    seen.add(value);
    if (isSequence(value)) sequences.add(value);
    for (const part of partsOf(value)) visit(part, depth + 1);
  };
  visit(root, 0);
  return sequences;
}

/** A view whose callback throws, or a sub-list whose life has ended, has no version. The save reports why. */
function versionOf(sequence: Sequence<unknown>): number | undefined {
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

/** Notices edits of a collection, and of the collections inside its items, which it does not report itself. */
export class EditWatcher {
  readonly #watched = new Map<Sequence<unknown>, Watch>();

  constructor(
    private readonly root: Sequence<unknown>,
    private readonly onEdit: () => void,
  ) {}

  /** Whether anything was edited since `reset`. Versions know this even inside a batch. O(collections). */
  get edited(): boolean {
    for (const [sequence, { version }] of this.#watched) if (versionOf(sequence) !== version) return true;
    return false;
  }

  /** Starts afresh from the present contents. O(their size). */
  reset(): void {
    const sequences = sequencesIn(this.root);
    this.#keepOnly(sequences);
    for (const sequence of sequences) {
      const version = versionOf(sequence);
      let unsubscribe = this.#watched.get(sequence)?.unsubscribe;
      // What cannot be read takes no subscription either.
      if (version !== undefined) unsubscribe ??= sequence.subscribe(this.onEdit);
      this.#watched.set(sequence, { version, unsubscribe });
    }
  }

  stop(): void {
    this.#keepOnly(new Set());
  }

  #keepOnly(sequences: ReadonlySet<Sequence<unknown>>): void {
    for (const [sequence, { unsubscribe }] of this.#watched) {
      if (sequences.has(sequence)) continue;
      unsubscribe?.();
      this.#watched.delete(sequence);
    }
  }
}
