import { requestLock } from '../storage/lock.js';
import { watchStorageEvents } from '../storage/page.js';
import { listen, type News, tell } from '../storage/peers.js';
import { compact, needsCompaction } from './compaction.js';
import type { Head } from './layout.js';
import { Link } from './link.js';
import type { Member } from './member.js';
import { Round } from './round.js';

/** A page that was only hidden stores its edits itself, and is given the time. */
const JOURNAL_DELAY_MS = 500;
/** Tabs take turns only while they hear of each other, as asking for one costs as much as the write. */
const RIVALRY_MS = 5000;
/** After a compaction that failed, the next waits for this many entries. */
const RETRY_ENTRIES = 64;

/** One database in one page. It runs the rounds of its members one after another. */
export class Database {
  readonly #link: Link;
  readonly #topic: string;
  readonly #members = new Set<Member>();
  /** The members that wait for the next round. */
  #callers = new Set<Member>();
  #next: Promise<Round> | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #stopListening: (() => void)[] = [];
  #journalTimer: ReturnType<typeof setTimeout> | undefined;
  /** For each key, the entry before which no compaction starts. */
  readonly #compactsFrom = new Map<string, number>();
  #jobs = 0;
  #lastNews = -Infinity;

  constructor(name: string) {
    this.#link = new Link(name);
    this.#topic = `database:${name}`;
  }

  /** Resolves after a round that starts later than this call, or rejects with what kept `member` from being saved. */
  async sync(member: Member): Promise<void> {
    if (this.#stopListening.length === 0) {
      const onStorage = ({ key, newValue }: StorageEvent): void => {
        if (newValue && key?.startsWith(this.#link.journals.prefix)) this.onNews('journal');
      };
      this.#stopListening = [listen(this.#topic, this), watchStorageEvents(onStorage)];
    }
    this.#members.add(member);
    this.#callers.add(member);
    const failure = (await this.#schedule()).failures.get(member);
    if (failure && member.unsaved) throw failure;
  }

  lookAround(): void {
    this.#link.mustLook = true;
  }

  /** Joins the members that the present batch has edited. */
  noteBatch(): void {
    const edited = [...this.#members].filter((member) => member.noteEdits());
    if (edited.length < 2) return;
    const mates = new Set(edited.flatMap((member) => [...member.mates]));
    for (const member of mates) member.mates = mates;
  }

  /** Leaves what is unsaved where the next reader finds it. A batch is left whole or not at all. */
  writeJournal(): void {
    const unsaved = [...this.#members].filter((member) => member.stored.unsaved);
    const unfit = new Set(unsaved.filter(({ stored }) => !stored.prepareSeal()));
    const fit = unsaved.filter(({ mates }) => ![...mates].some((mate) => unfit.has(mate)));
    if (fit.filter(({ stored }) => stored.seal()).length > 0) this.#updateJournal();
  }

  onNews(news: News): void {
    if (news !== 'journal') {
      this.#lastNews = Date.now();
      this.#link.isStale = true;
      this.#schedule();
      return;
    }
    this.#journalTimer ??= setTimeout(() => {
      this.#journalTimer = undefined;
      this.lookAround();
      this.#schedule();
    }, JOURNAL_DELAY_MS);
  }

  #updateJournal(): void {
    const parts = [...this.#members].flatMap(({ stored }) => stored.parts());
    if (this.#link.journals.write(parts)) tell(this.#topic, 'journal', this);
  }

  #schedule(): Promise<Round> {
    if (!this.#next) {
      this.#next = this.#during(this.#last.then(() => this.#runRound()));
      this.#last = this.#next.catch(() => {});
    }
    return this.#next;
  }

  async #runRound(): Promise<Round> {
    const isWriting = [...this.#members].some((member) => member.loaded && member.unsaved);
    const lock = isWriting && Date.now() - this.#lastNews < RIVALRY_MS ? requestLock(this.#topic) : undefined;
    const round = new Round(
      this.#link,
      () => [...this.#members],
      () => tell(this.#topic, 'saved', this),
    );
    try {
      await lock?.granted;
      this.#next = undefined;
      this.#callers = new Set();
      await round.run();
    } finally {
      lock?.release();
    }
    if (round.written.size > 0) tell(this.#topic, 'saved', this);
    if (this.#link.journals.hasOwn) this.#updateJournal();
    this.#link.trimJournals();
    for (const member of this.#members) this.#tidy(member);
    for (const [key, head] of round.written) this.#during(this.#compact(key, head));
    return round;
  }

  #tidy(member: Member): void {
    const isOver = member.stopped && !this.#callers.has(member) && member.stored.parts().length === 0;
    if (isOver || !member.unsaved) member.leaveMates();
    if (isOver) this.#members.delete(member);
    member.client.onSaved();
  }

  async #compact(key: string, head: Head): Promise<void> {
    if (!needsCompaction(head) || head.seq < (this.#compactsFrom.get(key) ?? 0)) return;
    this.#compactsFrom.set(key, Infinity);
    try {
      // A journal is best merged while the entries that it follows are still there.
      this.lookAround();
      await this.#schedule();
      const connection = await this.#link.open();
      for (let last: Head | undefined = head, turns = 0; last && needsCompaction(last) && turns < 4; turns++) {
        last = await compact(connection, key);
      }
      this.#compactsFrom.delete(key);
    } catch {
      // Every edit is still in the log. If the cause lasts, saves and loads report it.
      this.#compactsFrom.set(key, head.seq + RETRY_ENTRIES);
    }
  }

  /** The connection is closed when it has no member and no work left. */
  async #during<R>(job: Promise<R>): Promise<R> {
    this.#jobs++;
    try {
      return await job;
    } finally {
      if (--this.#jobs === 0 && this.#members.size === 0) {
        for (const stop of this.#stopListening.splice(0)) stop();
        clearTimeout(this.#journalTimer);
        this.#journalTimer = undefined;
        this.#link.close();
      }
    }
  }
}
