import { batch, type Change } from '@sequenced/core';
import { readEnvelope, writeEnvelope } from '../format/envelope.js';
import { joined, type Lineage, NO_LINEAGE, newWriter } from '../format/lineage.js';
import type { Tracker } from '../merging/tracker.js';
import type { Codec } from '../storage/codec.js';
import type { Job } from '../storage/job.js';
import type { PersistError } from '../storage/persist-error.js';
import { type Client, deliver } from '../storage/session.js';
import { type Decoded, decodeText } from './decode.js';
import { Memory, RACE_MS } from './memory.js';
import { repair, type State, withLinks } from './repair.js';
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
  /** The edits of a write that failed. It may have arrived all the same. */
  #doubted: readonly Change<unknown>[] | undefined;
  /** The item texts of the last save, which the shape need not check again. */
  #checked: ReadonlySet<string> = new Set();

  constructor(
    private readonly client: Client,
    private readonly codec: Codec,
    private readonly tracker: Tracker,
    private readonly slot: Slot,
  ) {}

  /**
   * Brings in the text that was read, unless `isWanted` declines it. Throws if it must stay where it is. If it lacks
   * writes that only another tab can repeat, this tab's edits of their items would go too. `wait` can then put it off.
   */
  *absorb(text: string | null, isWanted: (lineage?: Lineage) => boolean, wait?: () => void): Job {
    if (text === this.slot.text && this.tracker.loaded) return;
    if (text === null) return this.#keepContents(null);
    const era = this.#era;
    let decoded: Decoded;
    try {
      decoded = yield* decodeText(this.codec, text);
    } catch (error) {
      if (era !== this.#era || !isWanted()) return;
      if ((error as PersistError).code === 'newer') throw error;
      this.#keepContents(text);
      return this.#reportLoss(error as PersistError);
    }
    if (this.tracker.loaded) yield* outsideBatch();
    if (era !== this.#era || !isWanted(decoded.lineage)) return;
    const stored = { text, items: decoded.items, lineage: decoded.lineage ?? this.#lineageOfPlain(text) };
    const { cleared } = this.lineage;
    if (stored.lineage.cleared < cleared && Date.now() - cleared < RACE_MS) {
      // Its writer had not heard of the `clear` yet.
      this.slot.accept(text);
      return this.#owe();
    }
    const isCleared = this.tracker.loaded && stored.lineage.cleared > cleared;
    if (isCleared) this.#memory.forget();
    this.#memory.add(text, stored.lineage, true);
    const mayWait = wait !== undefined && this.tracker.loaded && this.tracker.isAuthor;
    const state = yield* repair(stored, this.#memory, this.codec, this.tracker.model, mayWait);
    if (!state) wait?.();
    else if (era === this.#era && isWanted()) this.#adopt(stored, state, isCleared);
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
    this.#memory.add(text, this.lineage, true);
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
      if (changes.length > 0 && text !== slot.text) {
        this.#lastNumber = Math.max(this.#lastNumber, ...Object.values(before.writes)) + 1;
        const writes = joined(before.writes, { [this.#writer]: this.#lastNumber });
        this.lineage = { writes, replaced: withLinks(before.replaced, links), cleared: before.cleared };
        text = writeEnvelope(codec.header, texts, this.lineage);
      }
      yield* this.#write(text);
    } catch (error) {
      if (era !== this.#era) throw error;
      if (this.lineage !== before) this.#doubted = changes;
      this.lineage = before;
      tracker.putBack(changes);
      throw error;
    }
    if (era !== this.#era) return;
    this.#memory.add(text, this.lineage);
    this.#doubted = undefined;
    this.owed = false;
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
    if (this.#doubted && !isCleared && stored.lineage.writes[this.#writer] === this.#lastNumber) {
      tracker.countAsSent(this.#doubted);
    }
    this.#doubted = undefined;
    const links = [...this.lineage.replaced, ...state.lineage.replaced];
    const contents = { key: this.codec.key, text: stored.text, items: state.items };
    this.slot.accept(stored.text);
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

  /** A text without lineage holds initial items, or comes from a program that is taken to have seen all. */
  #lineageOfPlain(text: string): Lineage {
    if (this.#memory.has(text) && this.lineage.cleared === 0) return NO_LINEAGE;
    this.#memory.forget();
    return this.lineage;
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
      this.#memory.add(texts.length > 0 ? writeEnvelope(codec.header, texts) : undefined, NO_LINEAGE, true);
    } catch {
      // The save meets the same item, and reports it.
    }
    if (tracker.hasEdits || (text === null && tracker.size > 0)) this.#owe();
  }

  #reportLoss(loss: PersistError): void {
    this.slot.protect(loss);
    this.client.report(loss);
  }

  #owe(): void {
    this.owed = true;
    this.client.onEdit();
  }
}
