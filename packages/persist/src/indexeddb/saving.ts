import { PersistError } from '../storage/persist-error.js';
import { copyFailed } from '../storage/session.js';
import type { BatchGroups } from './batch-groups.js';
import type { Connection } from './connection.js';
import type { Draft } from './draft.js';
import type { Failures } from './failures.js';
import type { Head } from './layout.js';
import type { StoredKey } from './stored-key.js';
import { commit } from './writing.js';

type Drafts = Map<StoredKey, Draft>;

/** Of two keys with one name, one waits with its group for the next pass: the one that is `saved` already, if any. */
export function writersAmong(unsaved: StoredKey[], saved: ReadonlySet<StoredKey>, groups: BatchGroups): StoredKey[] {
  const byName = new Map<string, StoredKey>();
  const savedLast = (a: StoredKey, b: StoredKey): number => Number(saved.has(a)) - Number(saved.has(b));
  for (const key of [...unsaved].sort(savedLast)) {
    const group = unsaved.filter((other) => groups.of(key).includes(other)).sort((a, b) => savedLast(b, a));
    if (group.every(({ name }) => !byName.has(name))) for (const writer of group) byName.set(writer.name, writer);
  }
  return [...byName.values()];
}

/** The drafts of the writers that can be saved with their whole groups. */
export async function draftsOf(writers: StoredKey[], groups: BatchGroups, failures: Failures): Promise<Drafts> {
  const drafts: Drafts = new Map();
  // All drafts are made at one moment, so that no batch is cut in two.
  for (const key of writers) {
    try {
      drafts.set(key, key.draft());
    } catch (error) {
      failures.add([key], 'unstorable', error);
    }
  }
  for (const [key, draft] of drafts) {
    const warning = await draft.trialLoad().catch((error) => void failures.add([key], 'unstorable', error));
    if (warning) key.client.report(warning);
  }
  for (const key of drafts.keys()) {
    const failed = groups.of(key).find((other) => failures.has(other) && other.unsaved);
    const cause = failed && failures.get(failed);
    if (!cause) continue;
    drafts.delete(key);
    const problem = 'nothing was saved, as a batch also edited another key';
    failures.add([key], cause.code, new PersistError(cause.code, key.name, problem, { cause }));
  }
  return drafts;
}

/** Gives the new heads, or none if another writer was first. A save goes ahead without a backup that it can spare. */
export async function commitDrafts(connection: Connection, drafts: Drafts): Promise<Head[] | undefined> {
  const all = [...drafts.values()];
  const plans = all.map(({ plan }) => plan);
  try {
    return await commit(connection, plans);
  } catch (cause) {
    if (!all.some(({ optionalCopy }) => optionalCopy)) throw cause;
    const spared = all.map(({ plan, optionalCopy }) => (optionalCopy ? { ...plan, copy: undefined } : plan));
    const heads = await commit(connection, spared);
    for (const [{ client, name }, { optionalCopy }] of drafts) {
      if (heads && optionalCopy) client.report(copyFailed(name, cause));
    }
    return heads;
  }
}
