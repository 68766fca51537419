import type { Tracker } from '../merging/tracker.js';
import type { Codec } from '../storage/codec.js';
import type { PersistError } from '../storage/persist-error.js';
import type { FormerPlace } from './former.js';
import type { Head, Stamp } from './layout.js';
import { Outbox } from './outbox.js';
import type { Part } from './parts.js';
import type { Recovery } from './recovery.js';

/** What the database and the journals of others have for a key. */
export interface Found {
  readonly record: unknown;
  readonly parts: readonly Part[];
}

/** A key of the database, as the copy of a collection. `following.ts` brings in its records, and `draft.ts` makes new ones. */
export class StoredKey {
  /** Whether the storage lacks something besides the edits in the tracker and the outbox. */
  owed = false;
  /** Whether the last save failed. */
  hasFailed = false;
  readonly outbox: Outbox;
  /** What the tracker's copy was made from. */
  stamp: Stamp | undefined;
  count = 0;
  cleared = Date.now();
  /** Whether the copy has the stored items at their positions, so that log entries fit both. */
  isInStep = false;
  mustReadAll = false;
  /** What the copy has from journals, and the database has yet to get. */
  recovered: Omit<Recovery, 'items'> | undefined;
  consideredParts: ReadonlySet<string> = new Set();
  /** This writer's sealed steps that another writer overtook. */
  overtaken: readonly Part[] = [];
  /** Why the stored items need a copy before they are replaced. */
  loss: PersistError | undefined;
  /** Rises with each `seal` and `empty`, which void the updates that are under way. */
  turn = 0;
  era = 0;

  constructor(
    readonly codec: Codec,
    readonly tracker: Tracker,
    readonly former: FormerPlace | undefined,
  ) {
    this.outbox = new Outbox(tracker, codec);
  }

  get unsaved(): boolean {
    const { tracker } = this;
    return this.owed || this.outbox.steps.length > 0 || tracker.hasEdits || (!tracker.loaded && tracker.size > 0);
  }

  /** The copy is now just what `head` stands for. */
  settleOn(head: Head): void {
    [this.stamp, this.count, this.cleared] = [head.seq, head.count, head.cleared];
    this.isInStep = true;
    this.forget();
  }

  /** Puts all that is unsaved into steps, and says whether it can be stored. */
  prepareSeal(): boolean {
    const outbox = this.outbox;
    // Initial items are stored nowhere yet, and a step without edits brings them into the journal.
    const isNew = typeof this.stamp !== 'number' && outbox.steps.length === 0;
    try {
      outbox.fill(isNew);
      return !outbox.isRefused;
    } catch {
      return false;
    }
  }

  /** Gives the steps up to the journal, and says whether any is new there. */
  seal(): boolean {
    const isNew = this.outbox.seal();
    if (isNew) this.turn++;
    return isNew;
  }

  /** What this writer has in the journal. */
  parts(): readonly Part[] {
    const seq = this.isInStep && !this.recovered ? (this.stamp as number) : undefined;
    const part = this.outbox.partOf(seq, this.cleared);
    return part ? [...this.overtaken, part] : this.overtaken;
  }

  /** Empties the collection, inside a batch. */
  empty(): void {
    this.turn++;
    this.era++;
    this.outbox.steps = [];
    this.isInStep = false;
    this.cleared = Date.now();
    this.forget();
    this.tracker.reset({ key: this.codec.key, text: undefined, items: [] });
  }

  /** Drops all that was to be saved besides the edits. */
  forget(): void {
    this.recovered = this.loss = undefined;
    this.overtaken = [];
    this.owed = this.hasFailed = this.mustReadAll = false;
  }
}
