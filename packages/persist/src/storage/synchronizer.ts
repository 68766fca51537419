import { batch } from '@sequenced/core';
import { earlyEditsOf } from '../loading/early-edits.js';
import { load, type Stored } from '../loading/load.js';
import { type Listing, listingOf } from '../loading/match.js';
import { Codec } from './codec.js';
import { EditWatcher } from './edit-watcher.js';
import { handOver, lastSavesBefore } from './handover.js';
import { isMapTarget, type PersistOptions, type Target } from './options.js';
import { PersistError } from './persist-error.js';
import { enqueue, type Job } from './queue.js';
import { Slot } from './slot.js';

/** Decides what is loaded and what is written. Its caller decides when. */
export class Synchronizer {
  readonly #codec: Codec;
  readonly #slot: Slot;
  readonly #watcher: EditWatcher;
  /** Last saves of disposed instances, which the first load must not overtake. */
  readonly #predecessors: Promise<void>[];
  /** The contents at the start. Set until the first load is over, and nothing is written while it is. */
  #initial: Listing | undefined;
  /** Contents that the storage still lacks: their text, or why they have none. */
  #unsaved: string | PersistError | undefined;
  /** Whether the last look at the storage found nothing that forbids a write. */
  #mayWrite = false;
  #stopped = false;
  /** Ends the wait for the read that precedes a write. */
  #stopWaiting: (() => void) | undefined;

  /** `onEdit` is called when there may be something to save. */
  constructor(
    private readonly target: Target,
    private readonly options: PersistOptions<unknown>,
    private readonly onEdit: () => void,
  ) {
    this.#codec = new Codec(options, isMapTarget(target));
    this.#slot = new Slot(options.storage, options.key);
    this.#watcher = new EditWatcher(target, onEdit);
    this.#predecessors = lastSavesBefore(target, options);
    this.#initial = listingOf(target);
    this.#watcher.reset();
  }

  /** Brings the collection up to date with the storage. */
  pull(): Promise<void> {
    return this.#run(this.#pull());
  }

  /** Saves the present contents. In a hurry, a write to an async storage does not wait for a read. */
  push(hurry: boolean): Promise<void> {
    this.#capture();
    // A transaction around this call may still roll back, which no listener hears of.
    queueMicrotask(() => {
      if (!this.#initial && this.#watcher.edited) this.onEdit();
    });
    if (hurry && this.#mayWrite) this.#stopWaiting?.();
    return this.#run(this.#push(hurry));
  }

  /** Saves the present contents, and leaves the collection alone from now on. */
  stop(): void {
    if (this.#stopped) return;
    if (this.#initial && this.#watcher.edited) {
      const { items } = earlyEditsOf(this.#initial, this.target).added;
      const problem = 'it was disposed before it had loaded, so the edits made until then are not saved';
      this.#unsaved = new PersistError('conflict', this.options.key, problem, { items });
    }
    this.#capture();
    this.#stopped = true;
    this.#watcher.stop();
    const lastSave = this.push(true);
    if (this.#slot.isAsync) handOver(this.target, this.options, lastSave);
  }

  *#pull(): Job {
    if (this.#stopped || this.#isAhead()) return;
    const text = yield* this.#readLatest();
    if (this.#stopped || this.#isAhead()) return;
    const stored = this.#inspect(text);
    const initial = this.#initial;
    const edited = this.#watcher.edited;
    this.#initial = undefined;
    if (stored) this.#load(stored, edited ? initial : undefined);
    else if (initial && (edited || (text === null && !this.target.isEmpty()))) this.#oweSave();
  }

  *#push(hurry: boolean): Job {
    if (this.#initial && this.#watcher.edited) yield* this.#pull();
    if (this.#unsaved === undefined) return;
    // Another tab may have stored something that must not be written over.
    const skipsCheck = hurry && this.#slot.isAsync && this.#mayWrite;
    if (typeof this.#unsaved === 'string' && !skipsCheck) {
      const hurried = new Promise<void>((resolve) => {
        this.#stopWaiting = resolve;
      });
      this.#inspect(yield* this.#slot.read(this.options.key, hurried));
    }
    const unsaved = this.#unsaved;
    if (unsaved instanceof PersistError) throw unsaved;
    yield* this.#slot.write(unsaved);
    if (this.#unsaved === unsaved) this.#unsaved = undefined;
  }

  *#readLatest(): Job<string | null> {
    const text = yield* this.#slot.read();
    // Only a read tells whether the storage is async, and a sync one must have loaded when `persist` returns.
    if (this.#predecessors.length === 0 || !this.#slot.isAsync) return text;
    yield Promise.all(this.#predecessors.splice(0));
    return yield* this.#slot.read();
  }

  /** Whether this tab has edits to write, which make it the last writer. */
  #isAhead(): boolean {
    return !this.#initial && (this.#unsaved !== undefined || this.#watcher.edited);
  }

  /** The items of a text that is new to us and readable. Throws if it must stay where it is. */
  #inspect(text: string | null): Stored | undefined {
    this.#mayWrite = true;
    if (text === this.#slot.text) return undefined;
    try {
      const stored = text === null ? undefined : { key: this.options.key, text, items: this.#codec.decode(text) };
      this.#slot.accept(text);
      return stored;
    } catch (error) {
      this.#mayWrite = (error as PersistError).code !== 'newer';
      if (!this.#mayWrite) throw error;
      this.#slot.accept(text);
      this.#slot.protect(error as PersistError);
      this.#report(error as PersistError);
      return undefined;
    }
  }

  #load(stored: Stored, editedSince: Listing | undefined): void {
    let loss: PersistError | undefined;
    try {
      batch(() => {
        loss = load(this.target, stored, editedSince && earlyEditsOf(editedSince, this.target));
        if (loss) this.#slot.protect(loss);
        // Before listeners run: the load is no edit to save, but what they write is.
        if (editedSince) this.#oweSave();
        else this.#watcher.reset();
      });
    } catch (cause) {
      this.#report(new PersistError('listener-failed', stored.key, 'a listener threw during the load', { cause }));
    }
    if (loss) this.#report(loss);
  }

  #oweSave(): void {
    if (this.#stopped) return;
    this.#encode();
    this.onEdit();
  }

  #capture(): void {
    if (!this.#initial && this.#watcher.edited) this.#encode();
  }

  #encode(): void {
    this.#watcher.reset();
    try {
      const { text, warning } = this.#codec.encode(this.target);
      this.#unsaved = text;
      if (warning) this.#report(warning);
    } catch (error) {
      this.#unsaved = error as PersistError;
    }
  }

  /** The failure has been reported, so a caller may ignore the promise. */
  #run(job: Job): Promise<void> {
    const done = enqueue(this.options.storage, this.options.key, this.#reporting(job));
    done.catch(() => {});
    return done;
  }

  *#reporting(job: Job): Job {
    try {
      yield* job;
    } catch (error) {
      this.#report(error as PersistError);
      throw error;
    }
  }

  #report(error: PersistError): void {
    const { onError = console.error } = this.options;
    try {
      onError(error);
    } catch (thrown) {
      console.error(thrown);
    }
  }
}
