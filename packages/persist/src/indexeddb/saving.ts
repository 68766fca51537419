import { PersistError } from '../storage/persist-error.js';
import { copyFailed } from '../storage/session.js';
import { type Draft, draftOf } from './draft.js';
import type { Failures } from './failures.js';
import type { Connection, Head } from './layout.js';
import type { Member } from './member.js';
import { commit } from './writing.js';

/** Of two with one key, one waits with its mates for the next pass: that which is `saved` already, if any. */
export function writersAmong(unsaved: readonly Member[], saved: ReadonlySet<Member>): Member[] {
  const byKey = new Map<string, Member>();
  for (const { mates } of unsaved.toSorted((a, b) => Number(saved.has(a)) - Number(saved.has(b)))) {
    const group = unsaved
      .filter((member) => mates.has(member))
      .sort((a, b) => Number(saved.has(b)) - Number(saved.has(a)));
    if (group.every(({ key }) => !byKey.has(key))) for (const member of group) byKey.set(member.key, member);
  }
  return [...byKey.values()];
}

/** The drafts of those that can be saved with all their mates. */
export async function draftsOf(writers: readonly Member[], failures: Failures): Promise<Map<Member, Draft>> {
  const drafts = new Map<Member, Draft>();
  // All are taken at one moment, so that no batch is cut in two.
  for (const member of writers) {
    try {
      drafts.set(member, draftOf(member.stored));
    } catch (error) {
      failures.add([member], 'unstorable', error);
    }
  }
  for (const [member, draft] of drafts) {
    const warning = await draft.rehearse().catch((error) => void failures.add([member], 'unstorable', error));
    if (warning) member.client.report(warning);
  }
  for (const member of drafts.keys()) {
    const culprit = [...member.mates].find((mate) => failures.has(mate) && mate.unsaved);
    if (!culprit) continue;
    drafts.delete(member);
    const cause = failures.get(culprit) as PersistError;
    failures.add(
      [member],
      cause.code,
      new PersistError(cause.code, member.key, 'nothing was saved, as a batch also edited another key', { cause }),
    );
  }
  return drafts;
}

/** Gives the new heads, or none if another writer was first. A save goes ahead without a copy that it can spare. */
export function commitDrafts(connection: Connection, drafts: ReadonlyMap<Member, Draft>): Promise<Head[] | undefined> {
  const all = [...drafts.values()];
  return commit(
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
}
