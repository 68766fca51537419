import { requestLock } from '../storage/lock.js';
import type { PersistStorage } from '../storage/options.js';
import { watchFreezing, watchStorageEvents } from '../storage/page.js';
import { listen, type News, tell } from '../storage/peers.js';
import { type Client, reported, type Session } from '../storage/session.js';
import { BatchGroups } from './batch-groups.js';
import { Catalog } from './catalog.js';
import { compact, needsCompaction } from './compaction.js';
import { Connection } from './connection.js';
import type { Head } from './layout.js';
import { Round } from './round.js';
import { StoredKey } from './stored-key.js';

/** A page that was only hidden stores its edits itself, and is given the time. */
const JOURNAL_DELAY_MS = 500;
/** Tabs take turns only while they hear of each other, as asking for one costs as much as the write. */
const CONTENTION_MS = 5000;
/** After a compaction that failed, the next waits for this many entries. */
const RETRY_ENTRIES = 64;

/** One database in one page. It serves its keys in rounds, one after another. */
export class Database {
  readonly #connection: Connection;
  readonly #catalog: Catalog;
  readonly #topic: string;
  readonly #keys = new Set<StoredKey>();
  readonly #groups = new BatchGroups();
  /** The keys that wait for the next round. */
  #callers = new Set<StoredKey>();
  #next: Promise<Round> | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #stopListening: (() => void)[] = [];
  #journalTimer: ReturnType<typeof setTimeout> | undefined;
  /** For each key, the entry before which no compaction starts. */
  readonly #compactsFrom = new Map<string, number>();
  #jobs = 0;
  #lastNews = -Infinity;

  constructor(name: string) {
    this.#connection = new Connection(name, () => {
      this.#catalog.invalidate('all');
      for (const key of this.#keys) key.distrustDatabase();
    });
    this.#catalog = new Catalog(name, this.#connection);
    this.#topic = `database:${name}`;
  }

  open(client: Client, moveFrom: PersistStorage | undefined): Session {
    const key = new StoredKey(client, moveFrom, () => {
      this.#groups.noteBatch(this.#keys);
      client.onEdit();
    });
    this.#groups.noteVersion(key);
    const syncAfter = (prepare: () => void) => (): Promise<void> => {
      prepare();
      return reported(this.#sync(key));
    };
    return {
      get unsaved() {
        return key.unsaved;
      },
      pull: syncAfter(() => this.#catalog.invalidate('all')),
      clear: syncAfter(() => key.clear(this.#catalog)),
      stop: syncAfter(() => key.stop()),
      push: (isUrgent) => {
        if (isUrgent && key.unsaved) this.#writeJournal();
        return this.#groups.of(key).some(({ unsaved }) => unsaved) ? reported(this.#sync(key)) : Promise.resolve();
      },
    };
  }

  onNews(news: News): void {
    if (typeof news === 'object') this.#catalog.tombstones.note(news.key, news.cleared);
    if (news !== 'journal') {
      this.#lastNews = Date.now();
      // The head under a tombstone may have been deleted, which no clock tells.
      this.#catalog.invalidate(typeof news === 'object' ? 'all' : 'heads');
      this.#schedule();
      return;
    }
    this.#journalTimer ??= setTimeout(() => {
      this.#journalTimer = undefined;
      this.#catalog.invalidate('all');
      this.#schedule();
    }, JOURNAL_DELAY_MS);
  }

  /** Resolves after a round that starts later than this call, or rejects with what kept `key` from being saved. */
  async #sync(key: StoredKey): Promise<void> {
    if (this.#stopListening.length === 0) this.#listen();
    this.#keys.add(key);
    this.#callers.add(key);
    const failure = (await this.#schedule()).failures.get(key);
    if (failure && key.unsaved) throw failure;
  }

  #listen(): void {
    const onStorage = ({ key, newValue }: StorageEvent): void => {
      if (newValue && key?.startsWith(this.#catalog.journals.prefix)) this.onNews('journal');
    };
    const onFreeze = (): void => {
      this.#connection.pause();
      this.#catalog.invalidate('all');
    };
    const stopFreezing = watchFreezing(onFreeze, () => this.#connection.resume());
    this.#stopListening = [listen(this.#topic, this), watchStorageEvents(onStorage), stopFreezing];
  }

  /** Leaves what is unsaved where the next reader finds it. A batch is left whole or not at all. */
  #writeJournal(): void {
    const edited = [...this.#keys].filter((key) => key.hasEdits);
    const unfit = edited.filter((key) => !key.prepareJournal());
    const fit = edited.filter((key) => !this.#groups.of(key).some((other) => unfit.includes(other)));
    if (fit.filter((key) => key.markJournaled()).length > 0) this.#updateJournal();
  }

  #updateJournal(): void {
    const parts = [...this.#keys].flatMap((key) => key.parts());
    if (this.#catalog.journals.write(parts)) tell(this.#topic, 'journal', this);
  }

  #schedule(): Promise<Round> {
    if (!this.#next) {
      this.#next = this.#during(this.#last.then(() => this.#runRound()));
      this.#last = this.#next.catch(() => {});
    }
    return this.#next;
  }

  async #runRound(): Promise<Round> {
    await this.#connection.resumed;
    const isWriting = [...this.#keys].some((key) => key.isLoaded && key.unsaved);
    const lock = isWriting && Date.now() - this.#lastNews < CONTENTION_MS ? requestLock(this.#topic) : undefined;
    const round = new Round(this.#catalog, this.#keys, this.#groups, (news) => tell(this.#topic, news, this));
    try {
      await lock?.granted;
      this.#next = undefined;
      this.#callers = new Set();
      await round.run();
    } finally {
      lock?.release();
    }
    if (round.written.size > 0) tell(this.#topic, 'saved', this);
    if (this.#catalog.journals.hasOwn) this.#updateJournal();
    this.#catalog.trim();
    for (const key of this.#keys) this.#tidy(key);
    for (const [key, head] of round.written) this.#during(this.#compact(key, head));
    return round;
  }

  #tidy(key: StoredKey): void {
    const isOver = key.isStopped && !this.#callers.has(key) && key.parts().length === 0;
    if (isOver || !key.unsaved) this.#groups.leave(key);
    if (isOver) this.#keys.delete(key);
    key.client.onSaved();
  }

  async #compact(key: string, head: Head): Promise<void> {
    if (!needsCompaction(head) || head.seq < (this.#compactsFrom.get(key) ?? 0)) return;
    this.#compactsFrom.set(key, Infinity);
    try {
      // A journal is best merged while the entries that it follows are still there.
      this.#catalog.invalidate('all');
      await this.#schedule();
      for (let last: Head | undefined = head, turns = 0; last && needsCompaction(last) && turns < 4; turns++) {
        last = await compact(this.#connection, key);
      }
      this.#compactsFrom.delete(key);
    } catch {
      // Every edit is still in the log. If the cause lasts, saves and loads report it.
      this.#compactsFrom.set(key, head.seq + RETRY_ENTRIES);
    }
  }

  /** The connection is closed when no key and no work is left. */
  async #during<R>(job: Promise<R>): Promise<R> {
    this.#jobs++;
    try {
      return await job;
    } finally {
      if (--this.#jobs === 0 && this.#keys.size === 0) {
        for (const stop of this.#stopListening.splice(0)) stop();
        clearTimeout(this.#journalTimer);
        this.#journalTimer = undefined;
        this.#connection.resume();
        this.#catalog.reset();
      }
    }
  }
}
