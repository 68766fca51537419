// Takes over the journal of pages that closed: what it holds becomes this tab's unsaved work. Each function is part of a
// `write`. A record may be read twice, or be stored already, so each is known by an id.

import { invalidate } from '../outbox/take-back.js';
import { follow, share } from '../outcomes.js';
import type { Entry } from '../rows/entry.js';
import type { JournalRecord, State } from './layout.js';
import { epochOf, type Tab } from './tab.js';
import type { Outcome } from './unsaved.js';

/** Empties this tab if the database or the journal has a `clear` that it does not know of. */
export function followClears(tab: Tab, state: State, records: JournalRecord[]): void {
  const { client, unsaved } = tab;
  const known = epochOf(tab);
  const clears = new Set([...unsaved.clears, ...records.flatMap(({ clear }) => clear ?? []).reverse()]);
  unsaved.clears = [...clears].filter((id) => !state.clears.includes(id));
  if (known && known !== epochOf(tab, state)) client.clear();
}

/** Comes after the news of the database. `stored` are the outcomes that it has. */
export function recoverMutations(tab: Tab, records: JournalRecord[], stored: Outcome[]): void {
  const { client, unsaved, progress } = tab;
  const { outbox, tables } = client;
  const decided = unsaved.decidedIds();
  for (const { id } of stored) decided.add(id);
  const current = epochOf(tab);
  // A page that had not read the database knew no epoch. Its edits stand, unless an unsaved `clear` came after them.
  const start = unsaved.clears.length > 0 ? records.findIndex(({ clear }) => clear === current) : 0;
  const valid = records.filter(({ epoch }, at) => (epoch ? epoch === current : start >= 0 && at >= start));
  const entries = new Set<Entry>();
  for (const { mutation } of valid) {
    if (!mutation || outbox.get(mutation.id) || decided.has(mutation.id)) continue;
    // Behind the stored mutations, and before this tab's new ones.
    const entry = outbox.add(mutation, progress.position);
    entry.isShared = true;
    invalidate(tables, entry);
    entries.add(entry);
  }
  unsaved.putFirst(entries);
  unsaved.applyDecisionsTo(entries);
  for (const { outcome } of valid) if (outcome && outbox.get(outcome.id)) share(client, follow(client, outcome));
}
