import { PersistError } from '../storage/persist-error.js';
import { CLEAR_ADVICE, copyFailed, deliver } from '../storage/session.js';
import { type Head, headOf, LAYOUT, type Reading } from './layout.js';
import type { Link } from './link.js';
import type { Member } from './member.js';
import { readRecords } from './reading.js';
import type { Draft, Update } from './stored-key.js';
import { commit, wipe } from './writing.js';

/** Without Web Locks, a tab could lose every race. */
const MAX_PASSES = 200;

/** One visit to the database, for all its collections: it clears, follows and saves. It never throws. */
export class Round {
  readonly failures = new Map<Member, PersistError>();
  /** The heads that it wrote. */
  readonly written = new Map<string, Head>();
  readonly #saved = new Set<Member>();
  /** Whether members read one by one, to find out whose records cannot be read. */
  #readsApart = false;

  constructor(
    private readonly link: Link,
    private readonly members: () => readonly Member[],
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
    this.#fail(this.#active().filter(isDue), 'write-failed', new Error('other tabs kept writing first'));
  }

  #active(): Member[] {
    return this.members().filter(
      (member) => !this.failures.has(member) && member.clears === 0 && (!member.stopped || member.unsaved),
    );
  }

  #behind(): Member[] {
    return this.#active().filter(({ key, stored }) => stored.isBehind(this.link.found(key)));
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
      this.#fail([member], 'write-failed', error);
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
      else this.#fail(readers ?? this.#active(), 'read-failed', error);
      return;
    }
    if (updates.every((update) => update?.isValid() ?? true)) this.#apply(readers, updates);
  }

  async #read(transaction: Reading, member: Member): Promise<() => Promise<Update | undefined>> {
    const found = this.link.found(member.key);
    const head = headOf(found.record);
    const after = member.stored.followsFrom(found);
    const isReadable = head && head.version <= member.codec.header.version;
    const records = isReadable ? await readRecords(transaction, member.key, head, after) : { snapshot: [], log: [] };
    return () =>
      member.stored.decode(found, records, after).catch((error) => void this.#fail([member], 'read-failed', error));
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
    const drafts = new Map<Member, Draft>();
    // All are taken at one moment, so that no batch is cut in two.
    for (const member of this.#writers()) {
      try {
        drafts.set(member, member.stored.draft());
      } catch (error) {
        this.#fail([member], 'unstorable', error);
      }
    }
    for (const [member, draft] of drafts) {
      const warning = await draft.rehearse().catch((error) => void this.#fail([member], 'unstorable', error));
      if (warning) member.client.report(warning);
    }
    for (const member of drafts.keys()) {
      const culprit = [...member.mates].find((mate) => this.failures.has(mate) && mate.unsaved);
      if (!culprit) continue;
      drafts.delete(member);
      const cause = this.failures.get(culprit) as PersistError;
      this.#fail(
        [member],
        cause.code,
        new PersistError(cause.code, member.key, 'nothing was saved, as a batch also edited another key', { cause }),
      );
    }
    try {
      if (drafts.size > 0) await this.#commit(drafts);
    } catch (error) {
      this.link.close();
      for (const { stored } of drafts.keys()) stored.hasFailed = true;
      this.#fail([...drafts.keys()], 'write-failed', error);
    }
  }

  /** Those with something to save. Of two with one key, the second waits with its mates for the next pass. */
  #writers(): Member[] {
    const unsaved = this.#active().filter((member) => member.unsaved);
    const byKey = new Map<string, Member>();
    for (const { mates } of unsaved.toSorted((a, b) => Number(this.#saved.has(a)) - Number(this.#saved.has(b)))) {
      const group = unsaved
        .filter((member) => mates.has(member))
        .sort((a, b) => Number(this.#saved.has(b)) - Number(this.#saved.has(a)));
      if (group.every(({ key }) => !byKey.has(key))) for (const member of group) byKey.set(member.key, member);
    }
    return [...byKey.values()];
  }

  async #commit(drafts: ReadonlyMap<Member, Draft>): Promise<void> {
    const connection = await this.link.open();
    const all = [...drafts.values()];
    const heads = await commit(
      connection,
      all.map(({ plan }) => plan),
    ).catch(async (cause) => {
      if (!all.some(({ optionalCopy }) => optionalCopy)) throw cause;
      const retried = await commit(
        connection,
        all.map(({ plan, optionalCopy }) => (optionalCopy ? { ...plan, copy: undefined } : plan)),
      );
      for (const [{ client, key }, { optionalCopy }] of drafts)
        if (retried && optionalCopy) client.report(copyFailed(key, cause));
      return retried;
    });
    if (!heads) {
      this.link.mustLook = true;
      return;
    }
    const confirmed = [...drafts].map(([member, draft], index) => {
      this.#saved.add(member);
      this.#wrote(member.key, heads[index]);
      return draft.confirm(heads[index]);
    });
    await Promise.all(confirmed);
  }

  #wrote(key: string, head: Head): void {
    this.link.note(key, head);
    this.written.set(key, head);
  }

  #reportJournal(text: string): void {
    const [member] = this.members();
    member?.client.report(new PersistError('damaged', member.key, 'the journal of a closed page is damaged', { text }));
  }

  #fail(members: readonly Member[], code: PersistError['code'], cause: unknown): void {
    for (const member of members) {
      if (this.failures.has(member)) continue;
      const error = describe(member, code, cause);
      this.failures.set(member, error);
      member.client.report(error);
    }
  }
}

function describe({ codec, key }: Member, code: PersistError['code'], cause: unknown): PersistError {
  if (cause instanceof PersistError) return cause;
  if ((cause as Error | undefined)?.name === 'VersionError') return codec.newer(`a later layout than ${LAYOUT}`);
  const problem =
    code === 'read-failed'
      ? `the stored data could not be read, so nothing is saved (${CLEAR_ADVICE})`
      : 'the database could not be written';
  return new PersistError(code, key, problem, { cause });
}
