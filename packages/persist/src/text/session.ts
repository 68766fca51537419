import type { Lineage } from '../format/lineage.js';
import { Tracker } from '../merging/tracker.js';
import type { Job } from '../storage/job.js';
import { requestLock } from '../storage/lock.js';
import type { PersistStorage } from '../storage/options.js';
import { watchStorageEvents } from '../storage/page.js';
import { listen, type News, tell } from '../storage/peers.js';
import { PersistError } from '../storage/persist-error.js';
import { type Client, reported, type Session } from '../storage/session.js';
import { findDuplicate, register } from './duplicates.js';
import { GracePeriod } from './grace-period.js';
import { lastSavesBefore, noteLastSave } from './last-saves.js';
import { enqueue } from './queue.js';
import { Slot } from './slot.js';
import { StoredCopy } from './stored-copy.js';

/** The session of a storage that holds one text for each key. It orders the reads and writes. */
export class TextSession implements Session {
  readonly #key: string;
  readonly #topic: string;
  readonly #grace = new GracePeriod(() => this.pull());
  readonly #unregister: () => void;
  readonly #slot: Slot;
  readonly #tracker: Tracker;
  readonly #copy: StoredCopy;
  /** Last saves of disposed instances, which the first load must not overtake. */
  readonly #predecessors: Promise<void>[];
  readonly #unlisten: (() => void)[];
  /** Whether, as far as this tab knows, the storage still has the text that it last saw, and takes a write. */
  #isCurrent = false;
  #newsCount = 0;
  #isPullDue = false;
  #stopped = false;
  /** Whether another session saves this collection in this place. */
  #isDelegated = false;
  /** The text of a `clear` that has yet to reach the storage. */
  #emptyText: string | undefined;
  /** Why the contents have no text. */
  #refusal: PersistError | undefined;
  /** Ends the wait for the turn and the read that precede a write. */
  #stopWaiting: (() => void) | undefined;

  constructor(
    private readonly client: Client,
    private readonly storage: PersistStorage,
  ) {
    const { target, codec } = client;
    this.#key = codec.key;
    this.#topic = `key:${codec.key}`;
    this.#slot = new Slot(storage, codec.key);
    this.#tracker = new Tracker(target, codec.key, () => client.onEdit());
    this.#copy = new StoredCopy(client, this.#tracker, this.#slot);
    this.#predecessors = lastSavesBefore(target, storage, codec.key);
    this.#unlisten = [listen(this.#topic, this), watchStorageEvents((event) => this.#onStorageEvent(event))];
    this.#unregister = register({ client, copy: this.#copy });
  }

  get unsaved(): boolean {
    return this.#emptyText !== undefined || (this.#copy.needsWrite && !this.#isDelegated) || this.#tracker.hasEdits;
  }

  pull(): Promise<void> {
    return this.#run(this.#pull());
  }

  push(isUrgent: boolean): Promise<void> {
    if (isUrgent && this.#isCurrent) this.#stopWaiting?.();
    const pushed = this.#run(this.#push(isUrgent));
    // A transaction around this call may still roll back, which no listener hears of.
    if (!this.unsaved) queueMicrotask(() => this.unsaved && !this.#stopped && this.client.onEdit());
    return pushed;
  }

  clear(): Promise<void> {
    this.#refusal = undefined;
    this.#emptyText = this.#copy.empty();
    return this.#run(this.#wipe());
  }

  stop(): Promise<void> {
    const tracker = this.#tracker;
    if (!tracker.isLoaded && tracker.hasEdits) {
      const problem = 'it was disposed before it had loaded, so the edits made until then are not saved';
      this.#refusal = new PersistError('conflict', this.#key, problem, { items: tracker.earlyEdits().added.items });
    }
    // A sync storage finishes the last save before the collection is let go, which then needs no copy.
    const isDone = tracker.isLoaded && !this.#slot.isAsync;
    const early = isDone ? this.push(false) : undefined;
    this.#leave(tracker.isLoaded && this.unsaved);
    const lastSave = early ?? this.push(false);
    if (this.#slot.isAsync) noteLastSave(this.client.target, this.storage, this.#key, lastSave);
    return lastSave.finally(() => this.#stopListening());
  }

  onNews(news: News): void {
    this.#newsCount++;
    this.#isCurrent = false;
    if (news === 'removed') this.#run(this.#followRemoval());
    if (this.#isPullDue) return;
    this.#isPullDue = true;
    queueMicrotask(() => this.pull());
  }

  #onStorageEvent({ key, newValue, storageArea }: StorageEvent): void {
    // The key of `localStorage.clear()` is null.
    if ((key ?? this.#key) !== this.#key) return;
    this.#run(this.#pull(typeof newValue === 'string' ? { text: newValue, area: storageArea } : undefined));
  }

  *#pull(heard?: { text: string; area: Storage | null }): Job {
    this.#isPullDue = false;
    if (this.#stopped || this.#emptyText !== undefined) return;
    const newsCount = this.#newsCount;
    const text = yield* this.#readLatest();
    // The event may be of another storage that has the same key.
    const isOurs = heard && heard.text !== text && text !== null && (heard.area?.getItem(this.#key) ?? text) === text;
    if (isOurs && this.#copy.remember(heard.text)) this.#copy.reconsider();
    if (!this.#stopped) yield* this.#merge(text, newsCount);
  }

  *#push(isUrgent: boolean): Job {
    const tracker = this.#tracker;
    yield* this.#wipe();
    if (!tracker.isLoaded && this.#refusal) throw this.#refusal;
    if (!tracker.isLoaded && tracker.hasEdits) yield* this.#pull();
    if (!tracker.isLoaded || !this.unsaved) return;
    const isBlind = isUrgent && this.#slot.isAsync && this.#isCurrent;
    const lock = this.#slot.isAsync && !isBlind ? requestLock(this.#topic) : undefined;
    try {
      const isDeferred = !isBlind && (yield* this.#catchUp(lock?.granted));
      // A sync storage cannot wait. The save replaces the text, which storage events have shown to the other tabs.
      if (isDeferred && this.#slot.isAsync) {
        lock?.release();
        yield this.#grace.pause();
        return yield* this.#push(false);
      }
      if (this.#emptyText === undefined && this.unsaved) yield* this.#save();
    } finally {
      lock?.release();
    }
  }

  *#catchUp(turn: Promise<void> | undefined): Job<boolean> {
    let isInterrupted = false;
    const interruption = new Promise<void>((resolve) => {
      this.#stopWaiting = () => {
        isInterrupted = true;
        resolve();
      };
    });
    if (turn) yield Promise.race([turn, interruption]);
    const newsCount = this.#newsCount;
    return !isInterrupted && (yield* this.#merge(yield* this.#slot.read(this.#key, interruption), newsCount));
  }

  *#save(): Job {
    const before = this.#slot.text;
    try {
      yield* this.#copy.save();
    } catch (error) {
      this.#isCurrent = false;
      // The same cause is the same error, for `onError` and for each `flush`.
      if (this.#refusal?.message !== (error as Error).message) this.#refusal = error as PersistError;
      throw (error as PersistError).code === 'unstorable' ? this.#refusal : error;
    } finally {
      if (this.#slot.text !== before) tell(this.#topic, 'saved', this);
    }
  }

  *#wipe(): Job {
    const text = this.#emptyText;
    if (text === undefined) return;
    yield* this.#slot.wipe(text);
    if (this.#emptyText === text) this.#emptyText = undefined;
    tell(this.#topic, this.#slot.text === null ? 'removed' : 'saved', this);
  }

  /** Empties the collection after another tab's `clear` found no room for an empty text. */
  *#followRemoval(): Job {
    const hadText = this.#slot.text !== null;
    if (hadText && (yield* this.#slot.read()) === null && !this.#stopped) this.#copy.empty();
  }

  *#readLatest(): Job<string | null> {
    const text = yield* this.#slot.read();
    // Only a read tells whether the storage is async, and a sync one must have loaded when `persist` returns.
    if (this.#predecessors.length === 0 || !this.#slot.isAsync) return text;
    yield Promise.all(this.#predecessors.splice(0));
    return yield* this.#slot.read();
  }

  /** Says whether the text was deferred. */
  *#merge(text: string | null, newsCount: number): Job<boolean> {
    if (this.#emptyText !== undefined) return false;
    this.#isCurrent = false;
    const isWanted = (lineage?: Lineage): boolean => {
      if (lineage && !this.#stopped) this.#delegateToDuplicate(lineage);
      return !this.#stopped || (this.#tracker.isLoaded && this.unsaved);
    };
    const isDeferred = yield* this.#copy.merge(text, isWanted, !this.#grace.isOver);
    this.#isCurrent = !isDeferred && newsCount === this.#newsCount;
    if (this.#copy.isRacing) this.#grace.pause();
    else this.#grace.renew();
    return isDeferred;
  }

  #delegateToDuplicate(lineage: Lineage): void {
    const other = findDuplicate(this.client, lineage);
    if (!other) return;
    this.#isDelegated = true;
    this.#leave(false);
    this.#stopListening();
    this.client.delegateTo(other);
  }

  #leave(keepsEdits: boolean): void {
    this.#stopped = true;
    this.#unregister();
    this.#tracker.detach(keepsEdits);
  }

  #stopListening(): void {
    for (const stop of this.#unlisten.splice(0)) stop();
  }

  #run(job: Job): Promise<void> {
    return reported(enqueue(this.storage, this.#key, this.#reporting(job)));
  }

  *#reporting(job: Job): Job {
    try {
      yield* job;
    } catch (error) {
      this.client.report(error as PersistError);
      throw error;
    } finally {
      this.client.onSaved();
    }
  }
}
