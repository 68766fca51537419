import type { News } from '../storage/peers.js';
import { PersistError } from '../storage/persist-error.js';
import { deliver } from '../storage/session.js';
import type { BatchGroups } from './batch-groups.js';
import type { Catalog } from './catalog.js';
import type { Draft } from './draft.js';
import { Failures } from './failures.js';
import type { Head } from './layout.js';
import { commitDrafts, draftsOf, writersAmong } from './saving.js';
import type { StoredKey, Update } from './stored-key.js';

/** Without Web Locks, a tab could lose every race. */
const MAX_PASSES = 200;

/** One visit to the database, for all its keys: it clears, follows other writers and saves. It never throws. */
export class Round {
  readonly failures = new Failures();
  /** The heads that this round wrote, by name. */
  readonly written = new Map<string, Head>();
  readonly #saved = new Set<StoredKey>();
  /** Whether keys are read one by one, to find out whose records cannot be read. */
  #readsApart = false;

  constructor(
    private readonly catalog: Catalog,
    private readonly keys: ReadonlySet<StoredKey>,
    private readonly groups: BatchGroups,
    private readonly tell: (news: News) => void,
  ) {}

  async run(): Promise<void> {
    for (const key of [...this.keys])
      if (key.isClearing) await this.#clear(key, (announce) => key.storeClear(this.catalog, announce));
    const isDue = (key: StoredKey): boolean => key.unsaved && !this.#saved.has(key);
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      if (this.#active().length === 0) return;
      if (this.catalog.isStale || this.#behind().length > 0) await this.#follow();
      for (const key of this.#active()) if (this.catalog.isVoid(key.name)) await this.#finishClear(key);
      if (this.#behind().length > 0) continue;
      if (!this.#active().some(isDue)) return;
      await this.#save();
    }
    this.failures.add(this.#active().filter(isDue), 'write-failed', new Error('other tabs kept writing first'));
  }

  /** The keys to serve now. A first load waits for the last save of a disposed key of its name. */
  #active(): StoredKey[] {
    const keys = [...this.keys].filter(
      (key) => !this.failures.has(key) && !key.isClearing && (!key.isStopped || key.unsaved),
    );
    const leaving = keys.filter((key) => key.isStopped).reverse();
    const first = new Map(leaving.map((key) => [key.name, key]));
    return keys.filter((key) => key.isLoaded || (first.get(key.name) ?? key) === key);
  }

  #behind(): StoredKey[] {
    return this.#active().filter((key) => key.isBehind(this.catalog.find(key.name)));
  }

  /** A page that went before its `clear` was stored has left a tombstone over the old records. */
  #finishClear(key: StoredKey): Promise<void> {
    const time = this.catalog.tombstones.timeOf(key.name);
    return this.#clear(key, (announce) => this.catalog.clear(key.name, key.codec.header, time, announce));
  }

  async #clear(key: StoredKey, clear: (announce: (time: number) => void) => Promise<unknown>): Promise<void> {
    try {
      await clear((cleared) => this.tell({ key: key.name, cleared }));
      this.tell('saved');
    } catch (error) {
      this.failures.add([key], 'write-failed', error);
    }
  }

  async #follow(): Promise<void> {
    let readers: StoredKey[] | undefined;
    let updates: (Update | undefined)[];
    try {
      const [keys, decoders] = await this.catalog.connection.read(async (transaction) => {
        for (const text of await this.catalog.refresh(transaction)) this.#reportJournal(text);
        readers = this.#behind().slice(0, this.#readsApart ? 1 : undefined);
        return [
          readers,
          await Promise.all(readers.map((key) => key.read(transaction, this.catalog.find(key.name)))),
        ] as const;
      });
      readers = keys;
      updates = await Promise.all(
        decoders.map((decode, at) =>
          decode().catch((error) => void this.failures.add([keys[at]], 'read-failed', error)),
        ),
      );
    } catch (error) {
      this.catalog.reset();
      if (readers && readers.length > 1) this.#readsApart = true;
      else this.failures.add(readers ?? this.#active(), 'read-failed', error);
      return;
    }
    if (updates.every((update) => update?.isValid() ?? true)) this.#apply(readers, updates);
  }

  /** All updates are one batch, as the writer's edits may have been. */
  #apply(readers: readonly StoredKey[], updates: readonly (Update | undefined)[]): void {
    const problems = new Map<StoredKey, readonly PersistError[]>();
    const clients = readers.map(({ client }) => client);
    deliver(clients, { external: true }, () => {
      for (const [index, key] of readers.entries()) {
        if (this.#active().includes(key)) problems.set(key, updates[index]?.apply() ?? []);
        this.groups.noteVersion(key);
      }
    });
    for (const [{ client }, errors] of problems) for (const error of errors) client.report(error);
  }

  async #save(): Promise<void> {
    const unsaved = this.#active().filter((key) => key.unsaved);
    const drafts = await draftsOf(writersAmong(unsaved, this.#saved, this.groups), this.groups, this.failures);
    if (drafts.size === 0) return;
    try {
      const heads = await commitDrafts(this.catalog.connection, drafts);
      if (heads) await Promise.all([...drafts].map(([key, draft], at) => this.#confirm(key, draft, heads[at])));
      else {
        this.catalog.invalidate('all');
        // Another tab wrote first. On hearing this, it takes turns with this one.
        this.tell('saved');
      }
    } catch (error) {
      this.catalog.reset();
      for (const draft of drafts.values()) draft.fail();
      this.failures.add([...drafts.keys()], 'write-failed', error);
    }
  }

  #confirm(key: StoredKey, draft: Draft, head: Head): Promise<void> {
    this.#saved.add(key);
    this.catalog.noteWritten(key.name, head);
    this.written.set(key.name, head);
    return draft.confirm(head);
  }

  #reportJournal(text: string): void {
    const [key] = this.keys;
    key?.client.report(new PersistError('damaged', key.name, 'the journal of a closed page is damaged', { text }));
  }
}
