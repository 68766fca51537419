import { isThenable, show } from '../json/values.js';
import type { PersistStorage } from './options.js';
import { PersistError } from './persist-error.js';
import type { Job } from './queue.js';

/** One key of a storage. It knows the text that is there, and copies it aside before a write would lose part of it. */
export class Slot {
  /** The text last accepted or written; `null` for none. */
  text: string | null = null;
  /** Whether the storage answers with promises. */
  isAsync = false;
  #copy: 'backup' | 'evicted' | undefined;

  constructor(
    private readonly storage: PersistStorage,
    private readonly key: string,
  ) {}

  /** If `interruption` resolves before an async storage answers, the result is the text that we know. */
  *read(key = this.key, interruption?: Promise<void>): Job<string | null> {
    try {
      const answer = this.storage.getItem(key);
      this.isAsync = isThenable(answer);
      const known = this.isAsync ? interruption?.then(() => this.text) : undefined;
      const text = (yield known ? Promise.race([answer, known]) : answer) ?? null;
      if (text === null || typeof text === 'string') return text;
      throw new TypeError(`getItem gave ${show(text)}, not a string`);
    } catch (cause) {
      throw new PersistError('read-failed', this.key, 'the storage could not be read', { cause });
    }
  }

  accept(text: string | null): void {
    this.text = text;
    this.#copy = undefined;
  }

  /** Marks the accepted text as holding something that the collection lacks. */
  protect(reason: PersistError): void {
    // A policy may evict at every load, so those copies share one key.
    this.#copy = reason.code === 'evicted' ? 'evicted' : 'backup';
  }

  *write(text: string): Job {
    if (text === this.text) return;
    if (this.#copy && this.text !== null) {
      const copyKey = this.#copy === 'backup' ? yield* this.#backupKey() : `${this.key}:evicted`;
      yield* this.#set(copyKey, this.text, `the old data could not be copied to "${copyKey}", so nothing was saved`);
      this.#copy = undefined;
    }
    yield* this.#set(this.key, text, 'the storage could not be written');
    this.text = text;
  }

  *#backupKey(): Job<string> {
    for (let number = 1; ; number++) {
      const key = `${this.key}:backup:${number}`;
      const present = yield* this.read(key);
      if (present === null || present === this.text) return key;
    }
  }

  *#set(key: string, text: string, problem: string): Job {
    try {
      yield this.storage.setItem(key, text);
    } catch (cause) {
      throw new PersistError('write-failed', this.key, problem, { cause });
    }
  }
}
