import { isThenable, show } from '../json/values.js';
import type { Job } from '../storage/job.js';
import type { PersistStorage } from '../storage/options.js';
import { PersistError } from '../storage/persist-error.js';
import { CLEAR_ADVICE, copyFailed, isCopyOptional, READ_FAILED } from '../storage/session.js';

/** Users may have removed backups, so the search for more ends only after this many free numbers in a row. */
const BACKUP_GAP = 8;

/** One key of a storage. It knows the text that is there, and copies it aside before a write would lose part of it. */
export class Slot {
  /** The text last accepted or written; `null` for none. */
  text: string | null = null;
  /** Whether the storage answers with promises. */
  isAsync = false;
  /** Why the text needs a copy. */
  #loss: PersistError | undefined;

  constructor(
    private readonly storage: PersistStorage,
    private readonly key: string,
  ) {}

  /** If `interruption` resolves before an async storage answers, the result is the known text. */
  *read(key = this.key, interruption?: Promise<void>): Job<string | null> {
    let text: unknown;
    try {
      const answer = this.storage.getItem(key);
      this.isAsync = isThenable(answer);
      const known = this.isAsync ? interruption?.then(() => this.text) : undefined;
      text = (yield known ? Promise.race([answer, known]) : answer) ?? null;
    } catch (cause) {
      throw new PersistError('read-failed', this.key, READ_FAILED, { cause });
    }
    if (text === null || typeof text === 'string') return text;
    const cause = new TypeError(`getItem gave ${show(text)}, not a string`);
    throw new PersistError(
      'read-failed',
      this.key,
      `the stored data is no text, so nothing is saved (${CLEAR_ADVICE})`,
      { cause },
    );
  }

  accept(text: string | null): void {
    this.text = text;
    this.#loss = undefined;
  }

  /** Marks the accepted text as holding something that the collection lacks. */
  protect(reason: PersistError): void {
    this.#loss = reason;
  }

  /** Gives a warning if the write had to do without the copy. */
  *write(text: string): Job<PersistError | undefined> {
    const [old, loss] = [this.text, this.#loss];
    if (text === old) return undefined;
    let warning: PersistError | undefined;
    let copyKey: string | undefined;
    if (loss && old !== null) {
      // A policy may evict at every load, so those copies share one key.
      copyKey = loss.code === 'evicted' ? `${this.key}:evicted` : yield* this.#backupKey();
      try {
        yield* this.#set(
          copyKey,
          old,
          `the old data could not be copied to "${copyKey}", so nothing was saved (${CLEAR_ADVICE})`,
        );
      } catch (error) {
        if (!isCopyOptional(loss)) throw error;
        warning = copyFailed(this.key, (error as Error).cause, old);
      }
    }
    try {
      yield* this.#set(this.key, text);
    } catch (error) {
      if (!copyKey || warning || !isCopyOptional(loss as PersistError)) throw error;
      // The copy may have taken the room.
      yield* this.#remove(copyKey);
      yield* this.#set(this.key, text);
      warning = copyFailed(this.key, (error as Error).cause, old ?? undefined);
    }
    this.accept(text);
    return warning;
  }

  /** Stores a text that is for other tabs. This tab merges the text when it reads it, like any other. */
  *offer(text: string): Job {
    try {
      yield* this.#set(this.key, text);
    } catch {
      // The next look at the storage offers it again.
    }
  }

  /** Removes the copies, and puts `text` under the key. Where not even that fits, it leaves nothing there. */
  *wipe(text: string): Job {
    yield* this.#removeCopies();
    try {
      yield* this.#set(this.key, text);
      this.accept(text);
    } catch (error) {
      if (!this.storage.removeItem) throw error;
      yield* this.#remove(this.key);
      this.accept(null);
      try {
        yield* this.write(text);
      } catch {
        // Nothing is stored, which is as empty.
      }
    }
  }

  /** Removes the copies and the text. A storage without `removeItem` gets `emptyText` instead. */
  *erase(emptyText: string): Job {
    yield* this.#removeCopies();
    if (yield* this.#holds(this.key))
      yield* this.storage.removeItem ? this.#remove(this.key) : this.#set(this.key, emptyText);
  }

  *#removeCopies(): Job {
    if (yield* this.#holds(`${this.key}:evicted`)) yield* this.#remove(`${this.key}:evicted`);
    for (let number = 1, free = 0; free < BACKUP_GAP; number++) {
      const key = `${this.key}:backup:${number}`;
      const holds = yield* this.#holds(key);
      free = holds === true ? 0 : free + 1;
      if (holds) yield* this.#remove(key);
    }
  }

  *#holds(key: string): Job<boolean | 'perhaps'> {
    try {
      return Boolean(yield* this.read(key));
    } catch {
      return 'perhaps';
    }
  }

  *#backupKey(): Job<string> {
    for (let number = 1; ; number++) {
      const key = `${this.key}:backup:${number}`;
      const present = yield* this.read(key);
      if (!present || present === this.text) return key;
    }
  }

  #set(key: string, text: string, problem?: string): Job {
    return this.#change(() => this.storage.setItem(key, text), problem);
  }

  #remove(key: string): Job {
    return this.#change(() => (this.storage.removeItem ? this.storage.removeItem(key) : this.storage.setItem(key, '')));
  }

  *#change(call: () => unknown, problem = 'the storage could not be written'): Job {
    try {
      yield call();
    } catch (cause) {
      throw new PersistError('write-failed', this.key, problem, { cause });
    }
  }
}
