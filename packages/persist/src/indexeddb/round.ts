import { PersistError } from '../storage/persist-error.js';
import { deliver } from '../storage/session.js';
import type { Draft } from './draft.js';
import { Failures } from './failures.js';
import { followsFrom, isBehind, readUpdate, type Update } from './following.js';
import { type Head, headOf, type Reading } from './layout.js';
import type { Link } from './link.js';
import type { Member } from './member.js';
import { readRecords } from './reading.js';
import { commitDrafts, draftsOf, writersAmong } from './saving.js';
import { wipe } from './writing.js';

/** Without Web Locks, a tab could lose every race. */
const MAX_PASSES = 200;

/** One visit to the database, for all its collections: it clears, follows and saves. It never throws. */
export class Round {
  readonly failures = new Failures();
  /** The heads that it wrote. */
  readonly written = new Map<string, Head>();
  readonly #saved = new Set<Member>();
  /** Whether members read one by one, to find out whose records cannot be read. */
  #readsApart = false;

  constructor(
    private readonly link: Link,
    private readonly members: () => readonly Member[],
    /** Another tab wrote first, and should leave this one a turn. */
    private readonly onOvertaken: () => void,
  ) {}

  async run(): Promise<void> {
    for (const member of this.members()) if (member.clears > 0) await this.#clear(member);
    const isDue = (member: Member): boolean => member.unsaved && !this.#saved.has(member);
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      if (this.#active().length === 0) return;
      if (this.link.isStale || this.link.mustLook || this.#behind().length > 0) await this.#follow();
      if (this.#behind().length > 0) continue;
      if (!this.#active().some(isDue)) return;
      await this.#save();
    }
    this.failures.add(this.#active().filter(isDue), 'write-failed', new Error('other tabs kept writing first'));
  }

  #active(): Member[] {
    return this.members().filter(
      (member) => !this.failures.has(member) && member.clears === 0 && (!member.stopped || member.unsaved),
    );
  }

  #behind(): Member[] {
    return this.#active().filter(({ key, stored }) => isBehind(stored, this.link.found(key)));
  }

  async #clear(member: Member): Promise<void> {
    const { key, codec, clears } = member;
    try {
      await member.former?.clear();
      const head = await wipe(await this.link.open(), key, codec.header);
      member.clears -= clears;
      member.stored.settleOn(head);
      this.#wrote(key, head);
      this.link.mustLook = true;
    } catch (error) {
      this.failures.add([member], 'write-failed', error);
    }
  }

  async #follow(): Promise<void> {
    let readers: Member[] | undefined;
    let updates: (Update | undefined)[];
    try {
      const { transaction, damaged } = await this.link.refresh();
      readers = this.#behind().slice(0, this.#readsApart ? 1 : undefined);
      const decoders = await Promise.all(readers.map((member) => this.#read(transaction, member)));
      for (const text of damaged) this.#reportJournal(text);
      updates = await Promise.all(decoders.map((decode) => decode()));
    } catch (error) {
      this.link.close();
      if (readers && readers.length > 1) this.#readsApart = true;
      else this.failures.add(readers ?? this.#active(), 'read-failed', error);
      return;
    }
    if (updates.every((update) => update?.isValid() ?? true)) this.#apply(readers, updates);
  }

  async #read(transaction: Reading, member: Member): Promise<() => Promise<Update | undefined>> {
    const found = this.link.found(member.key);
    const head = headOf(found.record);
    const after = followsFrom(member.stored, found);
    const isReadable = head && head.version <= member.codec.header.version;
    const records = isReadable ? await readRecords(transaction, member.key, head, after) : { snapshot: [], log: [] };
    return () =>
      readUpdate(member.stored, found, records, after).catch(
        (error) => void this.failures.add([member], 'read-failed', error),
      );
  }

  #apply(readers: readonly Member[], updates: readonly (Update | undefined)[]): void {
    const problems = new Map<Member, readonly PersistError[]>();
    deliver(
      readers.map(({ client }) => client),
      { external: true },
      () => {
        for (const [index, member] of readers.entries()) {
          const isWanted = this.#active().includes(member);
          if (isWanted) problems.set(member, updates[index]?.apply() ?? []);
          member.noteEdits();
        }
      },
    );
    for (const member of readers) member.endBatch();
    for (const [{ client }, errors] of problems) for (const error of errors) client.report(error);
  }

  async #save(): Promise<void> {
    const unsaved = this.#active().filter((member) => member.unsaved);
    const drafts = await draftsOf(writersAmong(unsaved, this.#saved), this.failures);
    if (drafts.size === 0) return;
    try {
      const heads = await commitDrafts(await this.link.open(), drafts);
      if (heads) await Promise.all([...drafts].map(([member, draft], at) => this.#confirm(member, draft, heads[at])));
      else {
        this.link.mustLook = true;
        this.onOvertaken();
      }
    } catch (error) {
      this.link.close();
      for (const { stored } of drafts.keys()) stored.hasFailed = true;
      this.failures.add([...drafts.keys()], 'write-failed', error);
    }
  }

  #confirm(member: Member, draft: Draft, head: Head): Promise<void> {
    this.#saved.add(member);
    this.#wrote(member.key, head);
    return draft.confirm(head);
  }

  #wrote(key: string, head: Head): void {
    this.link.note(key, head);
    this.written.set(key, head);
  }

  #reportJournal(text: string): void {
    const [member] = this.members();
    member?.client.report(new PersistError('damaged', member.key, 'the journal of a closed page is damaged', { text }));
  }
}
