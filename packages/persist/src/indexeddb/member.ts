import { Tracker } from '../merging/tracker.js';
import { Codec } from '../storage/codec.js';
import { isMapTarget, type PersistStorage } from '../storage/options.js';
import { type Client, deliver, reported, type Session } from '../storage/session.js';
import type { Database } from './database.js';
import { FormerPlace } from './former.js';
import { StoredKey } from './stored-key.js';

/** The session of one collection in a database. */
export class Member implements Session {
  readonly codec: Codec;
  readonly stored: StoredKey;
  readonly former: FormerPlace | undefined;
  /** The members with which it has unsaved batches, and itself. They are stored together or not at all. */
  mates: Set<Member> = new Set([this]);
  /** How many calls of `clear` have yet to reach the database. */
  clears = 0;
  stopped = false;
  readonly #tracker: Tracker;
  #notedVersion: number | undefined;

  constructor(
    readonly client: Client,
    private readonly database: Database,
    moveFrom: PersistStorage | undefined,
  ) {
    this.codec = new Codec(client.options, isMapTarget(client.target));
    this.#tracker = new Tracker(client.target, () => {
      database.noteBatch();
      client.onEdit();
    });
    this.#notedVersion = this.#tracker.version;
    this.former = moveFrom && new FormerPlace(moveFrom, this.codec);
    this.stored = new StoredKey(this.codec, this.#tracker, this.former);
  }

  get key(): string {
    return this.codec.key;
  }

  get loaded(): boolean {
    return this.#tracker.loaded;
  }

  get unsaved(): boolean {
    return this.clears > 0 || this.stored.unsaved;
  }

  /** Whether the collection has changed since the last call. */
  noteEdits(): boolean {
    const { version } = this.#tracker;
    const hasChanged = version !== this.#notedVersion;
    this.#notedVersion = version;
    return hasChanged;
  }

  endBatch(): void {
    this.#tracker.endBatch();
  }

  leaveMates(): void {
    this.mates.delete(this);
    this.mates = new Set([this]);
  }

  pull(): Promise<void> {
    this.database.lookAround();
    return this.#sync();
  }

  push(hurry: boolean): Promise<void> {
    if (hurry && this.unsaved) this.database.writeJournal();
    return [...this.mates].some((mate) => mate.unsaved) ? this.#sync() : Promise.resolve();
  }

  clear(): Promise<void> {
    this.clears++;
    deliver([this.client], {}, () => this.stored.empty());
    return this.#sync();
  }

  stop(): Promise<void> {
    this.#tracker.detach(this.unsaved);
    this.stopped = true;
    return this.#sync();
  }

  #sync(): Promise<void> {
    return reported(this.database.sync(this));
  }
}
