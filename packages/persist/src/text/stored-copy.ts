import { batch, type Change } from '@sequenced/core';
import { readEnvelope, writeEnvelope } from '../format/envelope.js';
import { joined, type Lineage, NO_LINEAGE, newWriter } from '../format/lineage.js';
import type { Tracker } from '../merging/tracker.js';
import type { Codec } from '../storage/codec.js';
import type { Job } from '../storage/job.js';
import { PersistError } from '../storage/persist-error.js';
import { type Client, deliver } from '../storage/session.js';
import { type Decoded, decodeText } from './decode.js';
import { isAhead, Memory, RACE_MS } from './memory.js';
import { repair, type State, withLinks } from './repair.js';
import { textOf } from './shelf.js';
import type { Slot } from './slot.js';

/** `flush` may be called inside a batch of the user's, where the edits of others have no place. */
function* outsideBatch(): Job {
  try {
    batch(() => {}, { external: true });
  } catch {
    yield Promise.resolve();
  }
}

/** The text under one key, as the copy of a collection: what a text that is read does to it, and what is written. */
export class StoredCopy {
  lineage = NO_LINEAGE;
  /** Whether the storage lacks something besides the tracker's edits. */
  owed = false;
  /** Rises when the contents start afresh, which voids the work that is under way. */
  #era = 0;
  readonly #writer = newWriter();
  readonly #memory = new Memory(this.#writer);
  #lastNumber = 0;
  /** The stored text with the writes that it lacked. */
  #repaired: string | undefined;
  /** The edits of a write that failed. It may have arrived all the same, so they stay taken until that is known. */
  #doubted: readonly Change<unknown>[] | undefined;
  /** The item texts of the last save, which the shape need not check again. */
  #checked: ReadonlySet<string> = new Set();

  constructor(
    private readonly client: Client,
    private readonly codec: Codec,
    private readonly tracker: Tracker,
    private readonly slot: Slot,
  ) {}

  /** Whether a text was put off, and the writes of both sides have yet to come together. */
  get isRacing(): boolean {
    return this.#memory.isHolding;
  }

  /**
   * Brings in the text that was read, unless `isWanted` declines it. Throws if it must stay where it is. A text that lacks
   * writes which only another tab can repeat would undo them here, and with them this tab's edits of their items. While
   * `isPatient`, it is put off instead, and the result is true.
   */
  *absorb(text: string | null, isWanted: (lineage?: Lineage) => boolean, isPatient: boolean): Job<boolean> {
    const { tracker } = this;
    const [era, memory] = [this.#era, this.#memory];
    const isStillWanted = (lineage?: Lineage): boolean => era === this.#era && isWanted(lineage);
    const stored = text === this.slot.text && tracker.loaded ? undefined : yield* this.#inspect(text, isStillWanted);
    if (stored) {
      const isCleared = tracker.loaded && stored.lineage.cleared > this.lineage.cleared;
      if (isCleared) memory.forget();
      memory.add(stored.text, stored.lineage, 'theirs');
      const mayWait = (): boolean => isPatient && tracker.loaded && tracker.isAuthor;
      const state = yield* repair(stored, memory, this.codec, tracker.model, !mayWait());
      if (!isStillWanted()) return false;
      if (isAhead(this.lineage, state.lineage) && memory.aheadOf(state.lineage).length > 0 && mayWait()) {
        memory.hold();
        // The tab that can repeat the rest may need this part first.
        if (state !== stored) yield* this.slot.offer(state.text);
        return true;
      }
      this.#adopt(stored, state, isCleared);
    }
    if (this.isRacing) this.#endRace(isPatient);
    return false;
  }

  /** Remembers a text that another tab wrote, and that may have been replaced since. Says whether it is missed. */
  overhear(text: string): boolean {
    try {
      const envelope = this.#memory.has(text) ? undefined : readEnvelope(text);
      if (!envelope || !('lineage' in envelope) || !envelope.lineage) return false;
      this.#memory.add(text, envelope.lineage);
      return this.#memory.findLost(this.lineage) !== undefined;
    } catch {
      return false;
    }
  }

  /** Makes the next `absorb` look at the stored text again. */
  reconsider(): void {
    this.slot.accept(null);
  }

  /** Empties the collection, and gives the text that says so. */
  empty(): string {
    this.#era++;
    this.lineage = { ...NO_LINEAGE, cleared: Math.max(Date.now(), this.lineage.cleared + 1) };
    const text = writeEnvelope(this.codec.header, [], this.lineage);
    this.#memory.forget();
    this.#memory.add(text, this.lineage, 'theirs', 'stored');
    this.#checked = new Set();
    this.#repaired = this.#doubted = undefined;
    this.owed = false;
    deliver([this.client], {}, () => this.tracker.reset({ key: this.codec.key, text, items: [] }));
    return text;
  }

  /** Writes the present contents. */
  *save(): Job {
    const { tracker, codec, slot } = this;
    const [era, before] = [this.#era, this.lineage];
    // What follows a write that may have arrived needs a higher number, also if it takes that back.
    const followsDoubt = this.#doubted !== undefined && slot.isAsync;
    this.#endDoubt();
    // On its own, so that other tabs see the next write's edits apart from the repeated ones.
    if (this.#repaired && !slot.isAsync) yield* this.#write(this.#repaired);
    const [items, changes] = codec.attempt('unstorable', () => [tracker.contents(), tracker.take()] as const);
    let text: string | undefined;
    try {
      this.owed = true;
      const texts = codec.encode(items);
      const links = tracker.linksOf(changes);
      yield* this.#rehearse(items, texts);
      if (era !== this.#era) return;
      text = writeEnvelope(codec.header, texts, before);
      // Only initial items go without a number. Other tabs could not tell such a text from one that is meant to replace theirs.
      const needsNumber = changes.length > 0 || (Object.keys(before.writes).length === 0 && !this.#memory.has(text));
      if (followsDoubt || (needsNumber && text !== slot.text)) {
        this.#lastNumber = Math.max(this.#lastNumber, ...Object.values(before.writes)) + 1;
        const writes = joined(before.writes, { [this.#writer]: this.#lastNumber });
        this.lineage = { writes, replaced: withLinks(before.replaced, links), cleared: before.cleared };
        text = writeEnvelope(codec.header, texts, this.lineage);
      }
      yield* this.#write(text);
    } catch (error) {
      if (era !== this.#era) throw error;
      if (this.lineage === before) tracker.putBack(changes);
      else {
        this.#doubted = changes;
        // Another tab may have seen it and may repeat it. By its number, it is then stored only once.
        if (slot.isAsync) this.#memory.add(text as string, this.lineage, 'owed');
      }
      this.lineage = before;
      throw error;
    }
    if (era !== this.#era) return;
    this.#memory.add(text, this.lineage, 'stored');
    this.owed = false;
  }

  /** What a new text holds, if that is to be loaded. */
  *#inspect(text: string | null, isWanted: (lineage?: Lineage) => boolean): Job<State | undefined> {
    if (text === null) return void this.#keepContents(null);
    let decoded: Decoded;
    try {
      decoded = yield* decodeText(this.codec, text);
    } catch (error) {
      if (!isWanted()) return undefined;
      if ((error as PersistError).code === 'newer') throw error;
      this.#keepContents(text);
      this.slot.protect(error as PersistError);
      return void this.client.report(error as PersistError);
    }
    if (this.tracker.loaded) yield* outsideBatch();
    if (!isWanted(decoded.lineage)) return undefined;
    const lineage = decoded.lineage ?? this.#lineageOfPlain(text);
    const { cleared } = this.lineage;
    if (lineage.cleared >= cleared || Date.now() - cleared >= RACE_MS) return { text, items: decoded.items, lineage };
    // Its writer had not heard of the `clear` yet.
    this.slot.accept(text);
    return void this.#owe();
  }

  *#write(text: string): Job {
    const warning = yield* this.slot.write(text);
    this.#repaired = undefined;
    if (warning) this.client.report(warning);
  }

  *#rehearse(items: readonly unknown[], texts: readonly string[]): Job {
    if (!this.codec.hasShape) return;
    const fresh = [...texts.keys()].filter((index) => !this.#checked.has(texts[index]));
    const pick = <T>(all: readonly T[]): T[] => fresh.map((index) => all[index]);
    const warning = yield* this.codec.rehearse(pick(items), pick(texts), fresh);
    this.#checked = new Set(texts);
    if (warning) this.client.report(warning);
  }

  #adopt(stored: State, state: State, isCleared: boolean): void {
    const { tracker } = this;
    if (state.lineage.writes[this.#writer] === this.#lastNumber) this.#doubted = undefined;
    this.#endDoubt();
    const links = [...this.lineage.replaced, ...state.lineage.replaced];
    const contents = { key: this.codec.key, text: stored.text, items: state.items };
    this.slot.accept(stored.text);
    this.#memory.add(stored.text, stored.lineage, 'stored');
    if (state !== stored) this.#memory.add(state.text, state.lineage, 'owed');
    this.lineage = state.lineage;
    this.#repaired = state === stored ? undefined : state.text;
    this.owed = state !== stored;
    let loss: PersistError | undefined;
    deliver([this.client], { external: tracker.loaded }, () => {
      loss = isCleared ? tracker.reset(contents) : tracker.adopt(contents, links);
      if (loss) this.slot.protect(loss);
      // Early edits that lost something must lead to the copy, even if nothing of them is left to save.
      if (loss?.code === 'conflict') this.owed = true;
    });
    tracker.endBatch();
    if (loss) this.client.report(loss);
    if (this.owed || tracker.hasEdits) this.client.onEdit();
  }

  #endRace(isPatient: boolean): void {
    const lost = this.#memory.aheadOf(this.lineage).at(-1);
    if (lost && isPatient) return;
    this.#memory.release();
    if (!lost) return;
    const problem = 'two tabs wrote at once, and no open tab could repeat the write that was replaced';
    this.client.report(new PersistError('conflict', this.codec.key, problem, { text: textOf(lost.text) }));
  }

  /** A text without lineage holds initial items, or comes from a program that is taken to have seen all. */
  #lineageOfPlain(text: string): Lineage {
    if (this.#memory.has(text) && this.lineage.cleared === 0) return NO_LINEAGE;
    return this.#memory.forgetStored() ?? this.lineage;
  }

  /** There is nothing to load, so what the collection holds is what the next save stores. */
  #keepContents(text: string | null): void {
    const { tracker, codec } = this;
    this.slot.accept(text);
    this.#repaired = undefined;
    if (tracker.loaded) return;
    tracker.loaded = true;
    try {
      const texts = codec.encode(tracker.copy());
      this.#memory.add(texts.length > 0 ? writeEnvelope(codec.header, texts) : '', NO_LINEAGE, 'theirs', 'stored');
    } catch {
      // The save meets the same item, and reports it.
    }
    if (text === null && tracker.size > 0) this.#owe();
    else if (tracker.hasEdits) this.client.onEdit();
  }

  #endDoubt(): void {
    if (this.#doubted) this.tracker.putBack(this.#doubted);
    this.#doubted = undefined;
  }

  #owe(): void {
    this.owed = true;
    this.client.onEdit();
  }
}
