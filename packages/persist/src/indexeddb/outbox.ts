import { applyChanges, type Change, invertChanges } from '@sequenced/core';
import { headerFor } from '../format/header.js';
import { newWriter } from '../format/lineage.js';
import { newItemsOf, type Tracker } from '../merging/tracker.js';
import type { Codec } from '../storage/codec.js';
import { run } from '../storage/job.js';
import type { PersistError } from '../storage/persist-error.js';
import { chunksOf, type Entry, lengthOf, writeEntry } from './entries.js';
import { type Head, receiptOf } from './layout.js';
import type { Part } from './parts.js';

type Changes = readonly Change<unknown>[];

/** Edits that were taken from the collection for one save. */
export interface Step {
  readonly number: number;
  readonly changes: Changes;
  readonly texts: readonly string[];
  readonly entry: Entry;
  /** About how many characters the items gain. */
  readonly growth: number;
  /** Set once the step is in a journal. Any tab may then store it, so it can no longer become part of another. */
  gone?: readonly string[];
}

const SAMPLES = 16;

function goneItemsOf(changes: Changes): unknown[] {
  return newItemsOf(invertChanges(changes).reverse());
}

/** One writer's steps on their way to the database. */
export class Outbox {
  readonly writer = newWriter();
  #steps: readonly Step[] = [];
  #count = 0;
  /** The version of the collection whose items the shape refused. */
  #refusedVersion = -1 as number | undefined;

  constructor(
    private readonly tracker: Tracker,
    private readonly codec: Codec,
  ) {}

  get hasSteps(): boolean {
    return this.#steps.length > 0;
  }

  get hasJournaled(): boolean {
    return this.#journaled.length > 0;
  }

  get #journaled(): readonly Step[] {
    return this.#steps.filter(({ gone }) => gone);
  }

  /** Makes one step of all edits that are in no journal, and gives all steps. Throws as `#fill` does. */
  refill(): readonly Step[] {
    this.putBack();
    this.#fill(false);
    return this.#steps;
  }

  /** Makes a step of the unsent edits, and says whether the present contents can be stored. */
  tryToFill(evenIfNone: boolean): boolean {
    try {
      this.#fill(evenIfNone);
      return this.#refusedVersion !== this.tracker.version;
    } catch {
      return false;
    }
  }

  /** Drops the steps that `head` has a receipt for. */
  acknowledge(head: Head): void {
    this.#steps = this.#steps.filter(({ number }) => number > receiptOf(head, this.writer));
  }

  /** Drops all steps, and gives their links. */
  discard(): string[] {
    const links = this.#steps.flatMap(({ entry }) => entry.replaced);
    this.#steps = [];
    return links;
  }

  /** Makes a step of the unsent edits. If an item cannot be stored this throws, and the edits stay unsent. */
  #fill(evenIfNone: boolean): void {
    const { tracker, codec } = this;
    const changes = codec.attempt('unstorable', () => tracker.take());
    if (changes.length === 0 && !evenIfNone) return;
    try {
      const texts = changes.flatMap((change) =>
        codec.encode(newItemsOf([change]), 'index' in change ? change.index : 0),
      );
      const entry = writeEntry(changes, texts, tracker.linksOf(changes));
      const growth = lengthOf(entry.items) - this.#estimate(goneItemsOf(changes));
      this.#steps = [...this.#steps, { number: ++this.#count, changes, texts, entry, growth }];
    } catch (error) {
      tracker.putBack(changes);
      throw error;
    }
  }

  /** Makes the steps unsent edits again, but for the first `kept`. */
  putBack(kept = this.#journaled.length): void {
    for (const { changes } of this.#steps.slice(kept).reverse()) this.tracker.putBack(changes);
    this.#steps = this.#steps.slice(0, kept);
  }

  /** Loads the new items of `steps` on trial. Gives a warning, or throws if the shape refuses an item. */
  async trialLoad(steps: readonly Step[]): Promise<PersistError | undefined> {
    if (!this.codec.hasShape) return undefined;
    const { version } = this.tracker;
    const changes = steps.flatMap((step) => step.changes);
    const positions = changes.flatMap((change) =>
      newItemsOf([change]).map((_, at) => (change as { index: number }).index + at),
    );
    try {
      const texts = steps.flatMap((step) => step.texts);
      return await run(this.codec.trialLoad(newItemsOf(changes), texts, positions));
    } catch (error) {
      this.#refusedVersion = version;
      this.putBack(0);
      throw error;
    }
  }

  /** Says whether a step was in no journal yet. */
  markJournaled(): boolean {
    const fresh = this.#steps.filter(({ gone }) => !gone);
    for (const step of fresh) step.gone = this.#chunksOf(goneItemsOf(step.changes)) ?? [];
    return fresh.length > 0;
  }

  /** The items that the first step applies to. O(n). */
  baseItems(): unknown[] {
    return applyChanges(this.tracker.copy(), invertChanges(this.#steps.flatMap(({ changes }) => changes)));
  }

  /** The journaled steps. Without `seq`, the stored items are not what they apply to, and the part says what is. */
  partOf(seq: number | undefined, cleared: number, depth: number): Part | undefined {
    const steps = this.#journaled.map(({ number, entry, gone = [] }) => ({ number, entry, gone }));
    if (steps.length === 0) return undefined;
    const base = seq ?? this.#chunksOf(this.baseItems()) ?? null;
    const texts = [
      ...(Array.isArray(base) ? base : []),
      ...steps.flatMap(({ entry, gone }) => [...entry.items, ...gone]),
    ];
    const header = headerFor(this.codec.header, texts);
    return { ...header, key: this.codec.key, writer: this.writer, cleared, base, depth, steps };
  }

  /** What a nested collection held before an edit is not known, so earlier items may have no text. */
  #chunksOf(items: readonly unknown[]): string[] | undefined {
    try {
      return [...chunksOf(this.codec.encode(items))];
    } catch {
      return undefined;
    }
  }

  #estimate(items: readonly unknown[]): number {
    const stride = Math.ceil(items.length / SAMPLES);
    const samples = items.filter((_, index) => index % stride === 0);
    return samples.length === 0
      ? 0
      : Math.round((lengthOf(this.#chunksOf(samples) ?? []) * items.length) / samples.length);
  }
}
