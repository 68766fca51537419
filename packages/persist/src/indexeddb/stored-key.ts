import type { Change } from '@sequenced/core';
import { Tracker } from '../merging/tracker.js';
import type { Codec } from '../storage/codec.js';
import type { PersistStorage } from '../storage/options.js';
import { PersistError } from '../storage/persist-error.js';
import { type Client, deliver } from '../storage/session.js';
import { type Catalog, type Found, isPending } from './catalog.js';
import { type Backlog, type Draft, draftOf, NO_BACKLOG } from './draft.js';
import { withPresentInstances } from './instances.js';
import { type Head, headOf, type Reading, type Stamp } from './layout.js';
import { MoveSource } from './move-source.js';
import { Outbox } from './outbox.js';
import { nameOf, type Part } from './parts.js';
import { NO_RECORDS, type Records, readRecords } from './reading.js';
import type { Recovery, Sources } from './recovery.js';
import { decodeAll, decodeLog } from './updates.js';

/**
 * How the tracker's copy stands to the stored items.
 * - `unloaded`: nothing has been read.
 * - `aligned`: the copy is the `count` items after log entry `stamp`, one for one. Reads and saves go through the log.
 * - `diverged`: positions differ, as after a migration or a `clear`. A read takes all, and a save writes a snapshot.
 */
type State =
  | { readonly name: 'unloaded'; readonly stamp?: undefined }
  | { readonly name: 'aligned'; readonly stamp: number; readonly count: number }
  | { readonly name: 'diverged'; readonly stamp: Stamp | undefined };

/** What others stored, decoded. It is applied inside a batch while `isValid`, and gives the errors to report. */
export interface Update {
  isValid(): boolean;
  apply(): readonly PersistError[];
}

/** One collection under one key of a database. Only this class changes the key's state; a `Round` says when. */
export class StoredKey {
  readonly codec: Codec;
  readonly #tracker: Tracker;
  readonly #outbox: Outbox;
  readonly #moveSource: MoveSource | undefined;
  #state: State = { name: 'unloaded' };
  #backlog = NO_BACKLOG;
  /** The time of the latest `clear` that the copy includes. Before the load, any earlier one is. */
  #cleared = Date.now();
  /** The names of the journal parts that the last full read met. */
  #seenParts: ReadonlySet<string> = new Set();
  /** The `depth` of this writer's next journal part. */
  #depth = 0;
  /** The times of this writer's latest `clear`, and of the latest that the database has. */
  #clears = { called: 0, stored: 0 };
  /** Rises whenever an update that is being decoded would no longer fit. */
  #generation = 0;
  #isStopped = false;

  constructor(
    readonly client: Client,
    moveFrom: PersistStorage | undefined,
    onEdit: () => void,
  ) {
    this.codec = client.codec;
    this.#tracker = new Tracker(client.target, this.name, onEdit);
    this.#outbox = new Outbox(this.#tracker, this.codec);
    this.#moveSource = moveFrom && new MoveSource(moveFrom, this.codec);
  }

  get name(): string {
    return this.codec.key;
  }

  get version(): number | undefined {
    return this.#tracker.version;
  }

  get isLoaded(): boolean {
    return this.#state.name !== 'unloaded';
  }

  get isClearing(): boolean {
    return this.#clears.called > this.#clears.stored;
  }

  get isStopped(): boolean {
    return this.#isStopped;
  }

  /** Whether the database lacks an item or an edit. */
  get hasEdits(): boolean {
    const tracker = this.#tracker;
    return this.#backlog.isDue || this.#outbox.hasSteps || tracker.hasEdits || (!this.isLoaded && tracker.size > 0);
  }

  get unsaved(): boolean {
    return this.isClearing || this.hasEdits;
  }

  stop(): void {
    this.#tracker.detach(this.unsaved);
    this.#isStopped = true;
  }

  /** Empties the collection now, and leaves a tombstone, in case the page goes before `storeClear` has emptied the key. */
  clear(catalog: Catalog): void {
    this.#cleared = Math.max(Date.now(), this.#cleared + 1, catalog.find(this.name).cleared + 1);
    this.#clears.called = this.#cleared;
    catalog.tombstones.write(this.name, this.#cleared);
    this.#diverge();
    this.#outbox.discard();
    this.#backlog = NO_BACKLOG;
    deliver([this.client], {}, () => this.#tracker.reset({ key: this.name, text: undefined, items: [] }));
  }

  async storeClear(catalog: Catalog, announce: (time: number) => void): Promise<void> {
    const time = this.#clears.called;
    await this.#moveSource?.clear();
    const head = await catalog.clear(this.name, this.codec.header, time, announce);
    this.#clears.stored = time;
    if (this.isClearing) return;
    if (head) this.#alignWith(head);
    else this.#state = { name: 'diverged', stamp: 'nothing' };
  }

  /** The database may be gone, so from now on a journal must hold all items, and not just the edits. */
  distrustDatabase(): void {
    if (this.isLoaded) this.#diverge();
  }

  isBehind(found: Found): boolean {
    const isNew = (part: Part): boolean => !this.#seenParts.has(nameOf(part));
    return found.stamp !== this.#state.stamp || found.cleared > this.#cleared || this.#partsOfOthers(found).some(isNew);
  }

  /** Reads what the copy lacks. Gives the function that decodes that, which throws if nothing may be saved over it. */
  async read(transaction: Reading, found: Found): Promise<() => Promise<Update>> {
    const [state, generation, head] = [this.#state, this.#generation, headOf(found.record)];
    const hasJournals = this.#backlog.recovered || this.#outbox.hasJournaled || this.#partsOfOthers(found).length > 0;
    const followsLog = head && state.name === 'aligned' && state.stamp >= head.base && state.stamp < head.seq;
    const from = followsLog && !hasJournals ? { seq: state.stamp, count: state.count } : undefined;
    const isReadable = head && !this.codec.isNewer(head);
    const records = isReadable ? await readRecords(transaction, this.name, head, from?.seq) : NO_RECORDS;
    const isValid = (): boolean => generation === this.#generation;
    return async () => {
      if (!head || !from) return { isValid, apply: await this.#decodeAll(found, records) };
      const changes = await decodeLog(this.codec, head, records, from);
      if (!changes) this.#diverge();
      return { isValid, apply: () => this.#applyLog(head, changes ?? []) };
    };
  }

  /** Takes the unsent edits for a save. Throws if one cannot be stored. */
  draft(): Draft {
    const [{ name, stamp }, { called }] = [this.#state, this.#clears];
    const start = {
      stamp: stamp as Stamp,
      cleared: this.#cleared,
      isMove: this.#moveSource?.isMoving === true,
      isAligned: name === 'aligned',
      backlog: this.#backlog,
    };
    return {
      ...draftOf(this.codec, this.#tracker, this.#outbox, start),
      confirm: async (head) => {
        if (called !== this.#clears.called) return;
        this.#outbox.acknowledge(head);
        this.#alignWith(head);
        await this.#moveSource?.removeLoaded();
      },
      fail: () => this.#amend({ hasFailed: true }),
    };
  }

  /** Puts all that is unsaved into steps, and says whether a journal may have them. */
  prepareJournal(): boolean {
    // Initial items are stored nowhere yet, and a step without edits brings them into the journal.
    return this.#outbox.tryToFill(typeof this.#state.stamp !== 'number' && !this.#outbox.hasSteps);
  }

  /** Gives the steps up to the journal, and says whether any is new there. */
  markJournaled(): boolean {
    const isNew = this.#outbox.markJournaled();
    if (isNew) this.#generation++;
    return isNew;
  }

  /** What this writer has in the journal. */
  parts(): readonly Part[] {
    const [state, { recovered, overtaken }] = [this.#state, this.#backlog];
    const seq = state.name === 'aligned' && !recovered ? state.stamp : undefined;
    const part = this.#outbox.partOf(seq, this.#cleared, this.#depth);
    return part ? [...overtaken, part] : overtaken;
  }

  #partsOfOthers(found: Found): Part[] {
    const isUsable = (part: Part): boolean => part.writer !== this.#outbox.writer && !this.codec.isNewer(part);
    return found.parts.filter((part) => isUsable(part) && isPending(part, found));
  }

  #applyLog(head: Head, changes: readonly Change<unknown>[]): [] {
    this.#outbox.putBack();
    try {
      this.#tracker.receive(withPresentInstances(this.#tracker, changes));
      this.#state = { name: 'aligned', stamp: head.seq, count: head.count };
    } catch {
      this.#diverge();
    }
    return [];
  }

  async #decodeAll(found: Found, records: Records): Promise<Update['apply']> {
    const others = this.#partsOfOthers(found);
    const own = this.parts().filter((part) => isPending(part, found));
    const isCleared = this.isLoaded && found.cleared > this.#cleared;
    // What an open tab holds is all there is after the database was deleted.
    const isDeleted = found.record === undefined && this.isLoaded && !isCleared;
    const sources = { codec: this.codec, tracker: this.#tracker };
    const result =
      isDeleted && others.length === 0
        ? undefined
        : await decodeAll(sources, found.record, records, [...others, ...own], () => this.#fallback(found, isDeleted));
    return () => {
      this.#state = { name: 'diverged', stamp: found.stamp };
      this.#seenParts = new Set(others.map(nameOf));
      this.#cleared = found.cleared;
      if (result instanceof PersistError) return this.#keepContents(result);
      if (!result?.items) return this.#keepContents();
      this.#depth = Math.max(this.#depth, ...[...others, ...own].map(({ depth = 0 }) => depth + 1));
      return this.#adopt(result, found, own, isCleared);
    };
  }

  /** The items of a key that has no head. */
  async #fallback(found: Found, isDeleted: boolean): Promise<Sources['fallback']> {
    const items = isDeleted ? this.#outbox.baseItems() : [];
    if (items.length > 0) return { items, receipts: this.#backlog.recovered?.receipts };
    return found.cleared > 0 ? { items } : this.#moveSource?.read();
  }

  /** There is nothing to load, so what the collection holds is what the next save stores. */
  #keepContents(loss?: PersistError): PersistError[] {
    const hasInitialItems = this.#tracker.skipLoad() && !loss && this.#tracker.size > 0;
    this.#amend({ loss, isDue: this.#backlog.isDue || hasInitialItems });
    return loss ? [loss] : [];
  }

  #adopt(
    { items = [], ...recovery }: Recovery,
    found: Found,
    overtaken: readonly Part[],
    isCleared: boolean,
  ): PersistError[] {
    const [tracker, head] = [this.#tracker, headOf(found.record)];
    this.#outbox.putBack();
    const links = [...recovery.links, ...this.#outbox.discard()];
    const stored = { key: this.name, text: undefined, items, isPlain: recovery.isPlain };
    const loss = isCleared ? tracker.reset(stored) : tracker.adopt(stored, links);
    if (loss) this.#moveSource?.keep();
    const isAligned = tracker.isAligned && !loss && head !== undefined && this.codec.isCurrent(head);
    if (isAligned) this.#state = { name: 'aligned', stamp: head.seq, count: items.length };
    const isRefused = loss?.code === 'refused';
    const recovered = recovery.receipts.length > 0 && !isRefused ? recovery : undefined;
    const isTombstone = found.record === undefined && found.cleared > 0;
    const isDue = recovered !== undefined || !(isRefused || isAligned || isTombstone);
    this.#backlog = { ...NO_BACKLOG, loss, overtaken, recovered, isDue };
    return [...recovery.rejects, ...(loss ? [loss] : [])];
  }

  #alignWith(head: Head): void {
    this.#state = { name: 'aligned', stamp: head.seq, count: head.count };
    this.#cleared = head.cleared;
    this.#backlog = NO_BACKLOG;
  }

  #diverge(): void {
    this.#state = { name: 'diverged', stamp: this.#state.stamp };
    this.#generation++;
  }

  #amend(fields: Partial<Backlog>): void {
    this.#backlog = { ...this.#backlog, ...fields };
  }
}
