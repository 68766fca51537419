// The first half of an exchange: applying what other tabs, or earlier visits, have stored.

import { join } from '../outbox/join.js';
import { idOf } from '../outbox/outbox.js';
import { invalidate } from '../outbox/take-back.js';
import { drop, follow, share } from '../outcomes.js';
import type { Entry } from '../rows/entry.js';
import type { Load } from '../updates/notes.js';
import { applyCache } from './cache.js';
import { KEPT_OUTCOMES, type State, type StoredMutation, type StoredRow, type Transaction } from './layout.js';
import type { Progress } from './progress.js';
import type { Tab } from './tab.js';
import type { Outcome } from './unsaved.js';

/** With `rows` it is all that is stored, for a tab that is new or far behind. */
type News = [mutations: StoredMutation[], outcomes: Outcome[], rows: StoredRow[] | undefined];

export function fetchNews(transaction: Transaction, { state: known, position }: Progress, state: State): Promise<News> {
  const isBehind = !known || state.outcomes - known.outcomes > KEPT_OUTCOMES;
  return Promise.all([
    transaction.objectStore('outbox').getAll(IDBKeyRange.lowerBound(isBehind ? 0 : position, true)),
    isBehind ? [] : transaction.objectStore('outcomes').getAll(IDBKeyRange.lowerBound(known.outcomes, true)),
    isBehind ? transaction.objectStore('rows').getAll() : undefined,
  ]);
}

/** Drops the entries whose outcomes are no longer kept. The stored rows tell what came of them. */
function catchUp(tab: Tab, mutations: StoredMutation[], rows: StoredRow[], load: Load): void {
  const { client, progress } = tab;
  const stored = new Set(mutations.map(({ position }) => position));
  const lost = client.outbox
    .entries()
    .filter((one) => progress.positionOf(one) && !stored.has(progress.positionOf(one)));
  for (const entry of lost) drop(client, entry, new Error('mutate: another tab got the answer, too long ago'));
  const recalled = tab.recalled.splice(0);
  const unknown = [...recalled, ...lost.flatMap(({ status }) => status.mutation.changes)];
  for (const table of client.tables.values()) applyCache(tab, table, rows, unknown, load);
  for (const { collection, key } of recalled) {
    const table = client.tables.of(collection);
    table.invalidate(key);
    table.order?.invalidate(key);
  }
}

/** Adds the mutations of other tabs to the outbox. Gives the keys of those that must not stay stored. */
function adopt({ client, unsaved, progress }: Tab, mutations: StoredMutation[]): number[] {
  const { tables, outbox } = client;
  const decided = unsaved.decidedIds();
  const adopted = new Set<Entry>();
  const obsolete: number[] = [];
  for (const { position = 0, mutation } of mutations) {
    let entry = outbox.get(mutation.id);
    if (decided.has(mutation.id)) {
      obsolete.push(position);
      continue;
    }
    if (!entry) {
      entry = outbox.add(mutation, position);
      unsaved.entries.delete(entry);
      invalidate(tables, entry);
      adopted.add(entry);
    }
    progress.noteStored(entry, position);
  }
  unsaved.applyDecisionsTo(adopted);
  return obsolete;
}

/** Only now is it certain that no tab has begun to send the entry before a new one. */
function joinNewEntries({ client, unsaved }: Tab): void {
  const { outbox } = client;
  for (const entry of [...unsaved.entries]) {
    const index = entry.isShared || entry.sent ? 0 : outbox.statuses.indexOf(idOf(entry));
    const earlier = index > 0 ? outbox.at(index - 1) : undefined;
    const joined = join(earlier, entry.status.mutation, entry.mergeKey);
    if (!earlier || !joined) continue;
    outbox.replace(entry, joined);
    outbox.remove(earlier);
    for (const waiter of earlier.waiters) entry.waiters.push(waiter);
    share(client, { outcome: { type: 'joined', id: idOf(earlier) } });
  }
}

/** Part of a `write`. `load` has what the stored rows must not take back. Gives the keys to delete from the outbox. */
export function applyNews(tab: Tab, state: State, [mutations, outcomes, rows]: News, load: Load): number[] {
  const { client, sender, unsaved } = tab;
  const known = tab.progress.state;
  const indexOfOwn = (id: string | undefined, type: Outcome['type']): number =>
    id === undefined ? -1 : unsaved.decisions.findIndex(({ outcome }) => outcome.id === id && outcome.type === type);
  if (rows) catchUp(tab, mutations, rows, load);
  for (const outcome of outcomes) {
    // Every tab may get the push that answers a mutation.
    const at = indexOfOwn(outcome.id, outcome.type);
    if (at < 0) follow(client, outcome);
    else unsaved.decisions.splice(at, 1);
  }
  const obsolete = adopt(tab, mutations);
  const { lease } = state;
  if (lease?.token !== known?.lease?.token) sender.setLease(indexOfOwn(lease?.id, 'answered') < 0 ? lease : undefined);
  if (client.outbox.statuses.size === 0) client.forgetRemovals();
  joinNewEntries(tab);
  return obsolete;
}
