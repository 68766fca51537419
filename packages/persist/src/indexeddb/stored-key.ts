import type { Tracker } from '../merging/tracker.js';
import type { Codec } from '../storage/codec.js';
import { run } from '../storage/job.js';
import type { PersistError } from '../storage/persist-error.js';
import { isCopyOptional } from '../storage/session.js';
import { chunksOf, itemsIn, lengthOf, readChanges, sizeOf } from './entries.js';
import type { FormerPlace } from './former.js';
import { withPresentKeys } from './keys.js';
import { type Head, headOf, type Stamp, stampOf } from './layout.js';
import { Outbox } from './outbox.js';
import { nameOf, type Part, pendingSteps } from './parts.js';
import { checkLog, checkRecords, type Records } from './reading.js';
import { type Recovery, recover } from './recovery.js';
import type { Plan } from './writing.js';

/** What the database and the journals of others have for a key. */
export interface Found {
  readonly record: unknown;
  readonly parts: readonly Part[];
}

/** Decoded news, to be applied inside a batch while `isValid`. It gives what is to be reported. */
export interface Update {
  isValid(): boolean;
  apply(): readonly PersistError[];
}

/** A save that is ready but for its trial. */
export interface Draft {
  readonly plan: Plan;
  /** Why the plan has a copy that it can do without. */
  readonly optionalCopy: boolean;
  rehearse(): Promise<PersistError | undefined>;
  confirm(head: Head): Promise<void>;
}

/** A key of the database, as the copy of a collection: what its records do to that, and what is written. */
export class StoredKey {
  /** Whether the storage lacks something besides the edits in the tracker and the outbox. */
  owed = false;
  /** Whether the last save failed. */
  hasFailed = false;
  readonly #outbox: Outbox;
  /** What the tracker's copy was made from. */
  #stamp: Stamp | undefined;
  #count = 0;
  #cleared = Date.now();
  /** Whether the copy has the stored items at their positions, so that log entries fit both. */
  #isInStep = false;
  #mustReadAll = false;
  /** What the copy has from journals, and the database has yet to get. */
  #recovered: Omit<Recovery, 'items'> | undefined;
  #consideredParts: ReadonlySet<string> = new Set();
  /** This writer's sealed steps that another writer overtook. */
  #overtaken: readonly Part[] = [];
  /** Why the stored items need a copy before they are replaced. */
  #loss: PersistError | undefined;
  /** Rises with each `seal` and `empty`, which void the updates that are under way. */
  #turn = 0;
  #era = 0;

  constructor(
    private readonly codec: Codec,
    private readonly tracker: Tracker,
    private readonly former: FormerPlace | undefined,
  ) {
    this.#outbox = new Outbox(tracker, codec);
  }

  get unsaved(): boolean {
    const { tracker } = this;
    return this.owed || this.#outbox.steps.length > 0 || tracker.hasEdits || (!tracker.loaded && tracker.size > 0);
  }

  isBehind({ record, parts }: Found): boolean {
    return (
      stampOf(record) !== this.#stamp ||
      this.#othersOf(parts, headOf(record)).some((part) => !this.#consideredParts.has(nameOf(part)))
    );
  }

  /** The entry after which the log is all that must be read, if that is so. */
  followsFrom({ record, parts }: Found): number | undefined {
    const [head, seq] = [headOf(record), this.#stamp];
    const isPlain = this.#isInStep && !this.#mustReadAll && !this.#recovered && this.#outbox.sealed.length === 0;
    if (!head || !isPlain || typeof seq !== 'number' || this.#othersOf(parts, head).length > 0) return undefined;
    return seq >= head.base && seq < head.seq ? seq : undefined;
  }

  /** Throws if the stored items must stay where they are. */
  async decode(found: Found, records: Records, after: number | undefined): Promise<Update> {
    const turn = this.#turn;
    const isStillPlain = after === undefined || this.followsFrom(found) === after;
    const apply = await (after === undefined
      ? this.#decodeAll(found, records)
      : this.#decodeLog(headOf(found.record) as Head, records, after));
    return { isValid: () => isStillPlain && turn === this.#turn && (after === undefined || !this.#mustReadAll), apply };
  }

  /** Takes the unsent edits for a save. It throws if one cannot be stored. */
  draft(): Draft {
    const { tracker, codec } = this;
    const [outbox, recovered, era] = [this.#outbox, this.#recovered, this.#era];
    outbox.putBack();
    if (tracker.hasEdits) outbox.fill();
    const { steps } = outbox;
    const entries = [...(recovered?.entries ?? []), ...steps.map(({ entry }) => entry)];
    let chunks = !this.#isInStep || (this.hasFailed && entries.length > 1) ? this.#snapshot() : undefined;
    // Sealed steps cannot cancel out, so a large item that came and went could fill the quota for good.
    if (this.#isInStep && chunks && lengthOf(chunks) > entries.reduce((sum, entry) => sum + sizeOf(entry), 0))
      chunks = undefined;
    const own = steps.slice(-1).map(({ number }) => [outbox.writer, number] as const);
    const others = recovered?.receipts.filter(([writer]) => writer !== own[0]?.[0]) ?? [];
    const loss = this.#loss;
    const plan: Plan = {
      key: codec.key,
      header: codec.header,
      stamp: this.#stamp as Stamp,
      entries,
      chunks,
      count: tracker.size,
      growth: steps.reduce((sum, { growth }) => sum + growth, 0),
      receipts: [...own, ...others],
      copy: loss && (loss.code === 'evicted' ? 'evicted' : 'backup'),
      rejects: recovered?.rejects.map(({ text }) => text as string) ?? [],
    };
    const whole = chunks && !this.#isInStep && codec.hasShape ? tracker.contents() : undefined;
    return {
      plan,
      optionalCopy: loss !== undefined && isCopyOptional(loss),
      rehearse: async () => {
        const warning = await outbox.rehearse(steps);
        return whole ? run(codec.rehearse(whole, codec.encode(whole), [...whole.keys()])) : warning;
      },
      confirm: async (head) => {
        if (era !== this.#era) return;
        outbox.steps = outbox.steps.slice(steps.length);
        this.settleOn(head);
        await this.former?.vacate();
      },
    };
  }

  /** The copy is now just what `head` stands for. */
  settleOn(head: Head): void {
    [this.#stamp, this.#count, this.#cleared] = [head.seq, head.count, head.cleared];
    this.#isInStep = true;
    this.#forget();
  }

  /** Puts all that is unsaved into steps, and says whether it can be stored. */
  prepareSeal(): boolean {
    const outbox = this.#outbox;
    // Initial items are stored nowhere yet, and a step without edits brings them into the journal.
    const isNew = typeof this.#stamp !== 'number' && outbox.steps.length === 0;
    try {
      if (this.tracker.hasEdits || isNew) outbox.fill();
      return !outbox.isRefused;
    } catch {
      return false;
    }
  }

  /** Gives the steps up to the journal, and says whether any is new there. */
  seal(): boolean {
    const isNew = this.#outbox.seal();
    if (isNew) this.#turn++;
    return isNew;
  }

  /** What this writer has in the journal. */
  parts(): readonly Part[] {
    const seq = this.#isInStep && !this.#recovered ? (this.#stamp as number) : undefined;
    const part = this.#outbox.partOf(seq, this.#cleared);
    return part ? [...this.#overtaken, part] : this.#overtaken;
  }

  /** Empties the collection, inside a batch. */
  empty(): void {
    this.#turn++;
    this.#era++;
    this.#outbox.steps = [];
    this.#isInStep = false;
    this.#cleared = Date.now();
    this.#forget();
    this.tracker.reset({ key: this.codec.key, text: undefined, items: [] });
  }

  #forget(): void {
    this.#recovered = this.#loss = undefined;
    this.#overtaken = [];
    this.owed = this.hasFailed = this.#mustReadAll = false;
  }

  #snapshot(): string[] {
    return [...chunksOf(this.codec.encode(this.tracker.contents()))];
  }

  #othersOf(parts: readonly Part[], head: Head | undefined): Part[] {
    const isUsable = ({ writer, version }: Part): boolean =>
      writer !== this.#outbox.writer && version <= this.codec.header.version;
    return parts.filter((part) => isUsable(part) && pendingSteps(part, head).length > 0);
  }

  /** Whatever goes wrong here is looked into by reading all. */
  async #decodeLog(head: Head, { log }: Records, after: number): Promise<Update['apply']> {
    try {
      const entries = checkLog(log, head.seq - after);
      const changes = readChanges(entries, await run(this.codec.decode(head, itemsIn(entries))), this.#count);
      const growth = changes.reduce(
        (sum, change) =>
          sum + (change.type === 'insert' ? change.items.length : change.type === 'remove' ? -change.items.length : 0),
        0,
      );
      this.#mustReadAll = this.#count + growth !== head.count;
      return () => {
        this.#outbox.putBack();
        try {
          this.tracker.receive(withPresentKeys(this.tracker, changes));
          [this.#stamp, this.#count] = [head.seq, head.count];
        } catch {
          this.#mustReadAll = true;
        }
        return [];
      };
    } catch {
      this.#mustReadAll = true;
      return () => [];
    }
  }

  async #decodeAll({ record, parts }: Found, records: Records): Promise<Update['apply']> {
    const { tracker, codec } = this;
    const head = headOf(record);
    const others = this.#othersOf(parts, head);
    const own = this.parts().filter((part) => pendingSteps(part, head).length > 0);
    const note = (): void => {
      this.#stamp = stampOf(record);
      this.#consideredParts = new Set(others.map(nameOf));
      this.#isInStep = false;
    };
    const keepContents = (loss?: PersistError): PersistError[] => {
      note();
      this.#loss = loss;
      this.#cleared = head?.cleared ?? 0;
      this.owed ||= !tracker.loaded && !loss && tracker.size > 0;
      tracker.loaded = true;
      return loss ? [loss] : [];
    };
    let recovery: Recovery;
    try {
      if (head) codec.refuseNewer(head);
      const contents = record === undefined ? undefined : codec.attempt('damaged', () => checkRecords(head, records));
      const moved = contents ? undefined : await this.former?.read();
      // What an open tab holds is all there is after the database was deleted.
      if (!contents && tracker.loaded && others.length === 0) return () => keepContents();
      recovery = await recover({ codec, model: tracker.model, contents, moved }, [...others, ...own]);
    } catch (error) {
      const { code } = error as PersistError;
      if (code === 'newer' || code === 'read-failed') throw error;
      return () => keepContents(error as PersistError);
    }
    const { items, ...recovered } = recovery;
    if (!items) return () => keepContents();
    return () => {
      const outbox = this.#outbox;
      const isCleared = tracker.loaded && head !== undefined && head.cleared > this.#cleared;
      outbox.putBack();
      const links = [...recovered.links, ...outbox.steps.flatMap(({ entry }) => entry.replaced)];
      outbox.steps = [];
      const stored = { key: codec.key, text: undefined, items };
      const loss = isCleared ? tracker.reset(stored) : tracker.adopt(stored, links);
      this.#forget();
      note();
      if (loss) this.former?.keep();
      [this.#count, this.#cleared, this.#loss, this.#overtaken] = [items.length, head?.cleared ?? 0, loss, own];
      this.#isInStep = tracker.aligned && !loss && head?.version === codec.header.version;
      this.#recovered = recovered.receipts.length > 0 ? recovered : undefined;
      this.owed = loss?.code !== 'refused' && (!this.#isInStep || this.#recovered !== undefined);
      if (loss?.code === 'refused') this.#recovered = undefined;
      return [...recovered.rejects, ...(loss ? [loss] : [])];
    };
  }
}
