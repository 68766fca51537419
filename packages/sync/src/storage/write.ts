// The second half of an exchange: storing what this tab did.

import type { Entry } from '../rows/entry.js';
import { writeCache } from './cache.js';
import {
  type Database,
  type JournalRecord,
  KEPT_CLEARS,
  KEPT_OUTCOMES,
  STORES,
  type State,
  type Transaction,
} from './layout.js';
import { ifCloneable, type Tab } from './tab.js';

/**
 * Stores all that is unsaved, and the lease after `claim`. Resolves after the commit, and says whether other tabs have
 * something to read. After a failure the mutations and outcomes are unsaved again.
 */
export async function writeUnsaved(
  tab: Tab,
  transaction: Transaction,
  read: State,
  obsolete: number[],
  claim: () => Entry | undefined,
): Promise<boolean> {
  const { client, sender, unsaved, progress } = tab;
  const [outbox, outcomes] = [transaction.objectStore('outbox'), transaction.objectStore('outcomes')];
  const taken = unsaved.take();
  const isCleared = taken.clears.length > 0;
  const requests: unknown[] = [transaction.done];
  try {
    if (isCleared) for (const name of STORES) requests.push(transaction.objectStore(name).clear());
    for (const position of obsolete) requests.push(outbox.delete(position));

    const added: [Entry, Promise<number> | undefined][] = [];
    for (const entry of taken.entries) {
      const position = progress.positionOf(entry);
      const mutation = entry.sent ?? entry.status.mutation;
      if (!client.outbox.has(entry)) {
        if (position) requests.push(outbox.delete(position));
      } else if (!position) {
        const adding = ifCloneable(tab, () => outbox.add({ mutation }), mutation);
        entry.isShared = true;
        entry.isUnstorable = !adding;
        added.push([entry, adding]);
        requests.push(adding);
      } else if (!entry.sent) requests.push(outbox.put({ position, mutation }));
    }

    let last = read.outcomes;
    for (const { outcome } of taken.decisions) {
      const key = ++last;
      const put = ifCloneable(tab, () => outcomes.put(outcome, key));
      requests.push(put ?? outcomes.put({ type: 'joined', id: outcome.id }, key));
      if (key > KEPT_OUTCOMES) requests.push(outcomes.delete(key - KEPT_OUTCOMES));
    }
    requests.push(
      writeCache(
        tab,
        transaction,
        taken.decisions.flatMap(({ outcome }) => outcome.changes ?? []),
      ),
    );

    const claimed = claim();
    const position = claimed && progress.positionOf(claimed);
    const stored = position ? outbox.get(position) : undefined;
    const clears = [...taken.clears, ...read.clears].slice(0, KEPT_CLEARS);
    const state: State = { id: read.id, clears, outcomes: last, lease: sender.lease };
    const isNews = isCleared || added.length + taken.decisions.length > 0 || state.lease?.token !== read.lease?.token;
    requests.push(stored, isNews && transaction.objectStore('state').put(state, 0));
    await Promise.all(requests);

    progress.state = state;
    unsaved.commit();
    // Every try in every tab sends what is stored.
    if (claimed) claimed.sent = (await stored)?.mutation ?? claimed.sent;
    for (const [entry, adding] of added) {
      if (adding) progress.noteStored(entry, await adding);
      // An entry that cannot be stored keeps its turn in this tab.
      else entry.rank = progress.position;
    }
    return isNews;
  } catch (error) {
    Promise.allSettled(requests);
    unsaved.putBack();
    throw error;
  }
}

/** Stores records of the journal without reading, in a transaction that needs no further task of this page. */
export function storeJournal(tab: Tab, database: Database, records: JournalRecord[]): void {
  try {
    const transaction = database.transaction('journal', 'readwrite');
    const requests = records.map((record) => ifCloneable(tab, () => transaction.store.put(record), record.mutation));
    Promise.allSettled([transaction.done, ...requests]);
    transaction.commit?.();
  } catch {
    // If the page stays, its next exchange stores the same, and reports any failure.
  }
}
