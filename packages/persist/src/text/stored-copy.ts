import type { Change } from '@sequenced/core';
import { afterBatch, canWriteExternally } from '@sequenced/core/internal';
import { readEnvelope, writeEnvelope } from '../format/envelope.js';
import { joined, type Lineage, NO_LINEAGE, newWriter } from '../format/lineage.js';
import type { Tracker } from '../merging/tracker.js';
import type { Job } from '../storage/job.js';
import { PersistError } from '../storage/persist-error.js';
import { type Client, deliver } from '../storage/session.js';
import { type Decoded, decodeText } from './decode.js';
import { repair, type State, withLinks } from './repair.js';
import { isAhead, RACE_MS, Revisions } from './revisions.js';
import type { Slot } from './slot.js';
import { textOf } from './text-pool.js';

/** The text under one key, as the copy of a collection: what a text that is read does to it, and what is written. */
export class StoredCopy {
  #lineage = NO_LINEAGE;
  /** Whether the storage lacks something besides the tracker's edits. */
  #needsWrite = false;
  /** Rises when the contents start afresh, which voids the work that is under way. */
  #generation = 0;
  readonly #writer = newWriter();
  readonly #revisions = new Revisions(this.#writer);
  #lastNumber = 0;
  /** The stored text with the writes that it lacked. */
  #repaired: string | undefined;
  /** The edits of a failed write. The write may have arrived all the same, so the edits stay taken until that is known. */
  #unacknowledged: readonly Change<unknown>[] | undefined;
  /** The item texts of the last save, which the shape need not check again. */
  #checked: ReadonlySet<string> = new Set();

  constructor(
    private readonly client: Client,
    private readonly tracker: Tracker,
    private readonly slot: Slot,
  ) {}

  get lineage(): Lineage {
    return this.#lineage;
  }

  get needsWrite(): boolean {
    return this.#needsWrite;
  }

  /** Whether a text was deferred, and the writes of both sides have yet to come together. */
  get isRacing(): boolean {
    return this.#revisions.isHolding;
  }

  /**
   * Brings in the text that was read, unless `isWanted` declines it. Throws if nothing may be saved over it. A text that lacks
   * writes which only another tab can repeat would undo those writes here, and with them this tab's edits of their items. While
   * `canWait`, such a text is deferred, and the result is true.
   */
  *merge(text: string | null, isWanted: (lineage?: Lineage) => boolean, canWait: boolean): Job<boolean> {
    const { tracker } = this;
    const [generation, revisions] = [this.#generation, this.#revisions];
    const isStillWanted = (lineage?: Lineage): boolean => generation === this.#generation && isWanted(lineage);
    const stored = text === this.slot.text && tracker.isLoaded ? undefined : yield* this.#inspect(text, isStillWanted);
    if (stored) {
      const isCleared = tracker.isLoaded && stored.lineage.cleared > this.#lineage.cleared;
      if (isCleared) revisions.forget();
      revisions.add(stored.text, stored.lineage, 'theirs');
      const mayWait = (): boolean => canWait && tracker.isLoaded && tracker.isAuthor;
      const state = yield* repair(stored, revisions, this.client.codec, tracker, !mayWait());
      if (!isStillWanted()) return false;
      if (isAhead(this.#lineage, state.lineage) && revisions.aheadOf(state.lineage).length > 0 && mayWait()) {
        revisions.hold();
        // The tab that can repeat the rest may need this part first.
        if (state !== stored) yield* this.slot.offer(state.text);
        return true;
      }
      this.#adopt(stored, state, isCleared);
    }
    if (this.isRacing) this.#endRace(canWait);
    return false;
  }

  /** Remembers a text that another tab wrote, and that may have been replaced since. Says whether the copy lacks its writes. */
  remember(text: string): boolean {
    try {
      const envelope = this.#revisions.has(text) ? undefined : readEnvelope(text);
      if (!envelope || !('lineage' in envelope) || !envelope.lineage) return false;
      this.#revisions.add(text, envelope.lineage);
      return this.#revisions.findLost(this.#lineage) !== undefined;
    } catch {
      return false;
    }
  }

  /** Makes the next `merge` look at the stored text again. */
  reconsider(): void {
    this.slot.accept(null);
  }

  /** Empties the collection, and gives the text that says so. */
  empty(): string {
    this.#generation++;
    this.#lineage = { ...NO_LINEAGE, cleared: Math.max(Date.now(), this.#lineage.cleared + 1) };
    const text = writeEnvelope(this.client.codec.header, [], this.#lineage);
    this.#revisions.forget();
    this.#revisions.add(text, this.#lineage, 'theirs', 'stored');
    this.#checked = new Set();
    this.#repaired = this.#unacknowledged = undefined;
    this.#needsWrite = false;
    deliver([this.client], {}, () => this.tracker.reset({ key: this.client.codec.key, text, items: [] }));
    return text;
  }

  /** Writes the present contents. */
  *save(): Job {
    const { tracker, slot } = this;
    const { codec } = this.client;
    const [generation, before] = [this.#generation, this.#lineage];
    // What follows a write that may have arrived needs a higher number, also if it takes that write back.
    const followsUnacknowledged = this.#unacknowledged !== undefined && slot.isAsync;
    this.#putBackUnacknowledged();
    // The repaired text is written on its own, so that other tabs see the next write's edits apart from the repeated ones.
    if (this.#repaired && !slot.isAsync) yield* this.#write(this.#repaired);
    const [items, changes] = codec.attempt('unstorable', () => [tracker.contents(), tracker.take()] as const);
    let text: string | undefined;
    try {
      this.#needsWrite = true;
      const texts = codec.encode(items);
      const links = tracker.linksOf(changes);
      yield* this.#trialLoad(items, texts);
      if (generation !== this.#generation) return;
      text = writeEnvelope(codec.header, texts, before);
      // Only initial items go without a number. Other tabs could not tell such a text from one that is meant to replace theirs.
      const needsNumber = changes.length > 0 || (Object.keys(before.writes).length === 0 && !this.#revisions.has(text));
      if (followsUnacknowledged || (needsNumber && text !== slot.text)) {
        this.#lastNumber = Math.max(this.#lastNumber, ...Object.values(before.writes)) + 1;
        const writes = joined(before.writes, { [this.#writer]: this.#lastNumber });
        this.#lineage = { writes, replaced: withLinks(before.replaced, links), cleared: before.cleared };
        text = writeEnvelope(codec.header, texts, this.#lineage);
      }
      yield* this.#write(text);
    } catch (error) {
      if (generation !== this.#generation) throw error;
      if (this.#lineage === before) tracker.putBack(changes);
      else {
        this.#unacknowledged = changes;
        // Another tab may have seen this write and may repeat it. Its number ensures that it is stored only once.
        if (slot.isAsync) this.#revisions.add(text as string, this.#lineage, 'unwritten');
      }
      this.#lineage = before;
      throw error;
    }
    if (generation !== this.#generation) return;
    this.#revisions.add(text, this.#lineage, 'stored');
    this.#needsWrite = false;
  }

  /** What a new text holds, if that is to be loaded. */
  *#inspect(text: string | null, isWanted: (lineage?: Lineage) => boolean): Job<State | undefined> {
    if (text === null) return void this.#keepContents(null);
    let decoded: Decoded;
    try {
      decoded = yield* decodeText(this.client.codec, text);
    } catch (error) {
      if (!isWanted()) return undefined;
      if ((error as PersistError).code === 'newer') throw error;
      this.#keepContents(text);
      this.slot.protect(error as PersistError);
      return void this.client.report(error as PersistError);
    }
    // `flush` may be called inside a batch of the user's, where the edits of others have no place.
    if (this.tracker.loadsExternally && !canWriteExternally()) yield new Promise<void>(afterBatch);
    if (!isWanted(decoded.lineage)) return undefined;
    const lineage = decoded.lineage ?? this.#lineageOfPlain(text);
    const { cleared } = this.#lineage;
    if (lineage.cleared >= cleared || Date.now() - cleared >= RACE_MS) return { text, items: decoded.items, lineage };
    // The writer of this text had not heard of the `clear` yet.
    this.slot.accept(text);
    return void this.#requestWrite();
  }

  *#write(text: string): Job {
    const warning = yield* this.slot.write(text);
    this.#repaired = undefined;
    if (warning) this.client.report(warning);
  }

  *#trialLoad(items: readonly unknown[], texts: readonly string[]): Job {
    if (!this.client.codec.hasShape) return;
    const fresh = [...texts.keys()].filter((index) => !this.#checked.has(texts[index]));
    const pick = <T>(all: readonly T[]): T[] => fresh.map((index) => all[index]);
    const warning = yield* this.client.codec.trialLoad(pick(items), pick(texts), fresh);
    this.#checked = new Set(texts);
    if (warning) this.client.report(warning);
  }

  #adopt(stored: State, state: State, isCleared: boolean): void {
    const { tracker } = this;
    if (state.lineage.writes[this.#writer] === this.#lastNumber) this.#unacknowledged = undefined;
    this.#putBackUnacknowledged();
    const links = [...this.#lineage.replaced, ...state.lineage.replaced];
    const contents = { key: this.client.codec.key, text: stored.text, items: state.items };
    this.slot.accept(stored.text);
    this.#revisions.add(stored.text, stored.lineage, 'stored');
    if (state !== stored) this.#revisions.add(state.text, state.lineage, 'unwritten');
    this.#lineage = state.lineage;
    this.#repaired = state === stored ? undefined : state.text;
    this.#needsWrite = state !== stored;
    let loss: PersistError | undefined;
    deliver([this.client], { external: tracker.loadsExternally }, () => {
      loss = isCleared ? tracker.reset(contents) : tracker.adopt(contents, links);
      if (loss) this.slot.protect(loss);
      // Early edits that lost something must lead to the copy, even if nothing of them is left to save.
      if (loss?.code === 'conflict') this.#needsWrite = true;
    });
    if (loss) this.client.report(loss);
    if (this.#needsWrite || tracker.hasEdits) this.client.onEdit();
  }

  #endRace(canWait: boolean): void {
    const lost = this.#revisions.aheadOf(this.#lineage).at(-1);
    if (lost && canWait) return;
    this.#revisions.release();
    if (!lost) return;
    const problem = 'two tabs wrote at once, and no open tab could repeat the write that was replaced';
    this.client.report(new PersistError('conflict', this.client.codec.key, problem, { text: textOf(lost.text) }));
  }

  /** A text without lineage holds initial items, or comes from a program that is taken to have seen all. */
  #lineageOfPlain(text: string): Lineage {
    if (this.#revisions.has(text) && this.#lineage.cleared === 0) return NO_LINEAGE;
    return this.#revisions.forgetStored() ?? this.#lineage;
  }

  /** There is nothing to load, so what the collection holds is what the next save stores. */
  #keepContents(text: string | null): void {
    const { tracker } = this;
    const { codec } = this.client;
    this.slot.accept(text);
    this.#repaired = undefined;
    if (!tracker.skipLoad()) return;
    try {
      const texts = codec.encode(tracker.copy());
      this.#revisions.add(texts.length > 0 ? writeEnvelope(codec.header, texts) : '', NO_LINEAGE, 'theirs', 'stored');
    } catch {
      // The save meets the same item, and reports it.
    }
    if (text === null && tracker.size > 0) this.#requestWrite();
    else if (tracker.hasEdits) this.client.onEdit();
  }

  #putBackUnacknowledged(): void {
    if (this.#unacknowledged) this.tracker.putBack(this.#unacknowledged);
    this.#unacknowledged = undefined;
  }

  #requestWrite(): void {
    this.#needsWrite = true;
    this.client.onEdit();
  }
}
