// What the server says, applied to a client. Each function is part of a `write`.

import { Refusal } from './api/errors.js';
import type { Client } from './client.js';
import { invalidate, removeDependents } from './outbox/take-back.js';
import type { AnyMutation, Edit, Entry } from './rows/entry.js';
import { changeWithKeys } from './rows/renames.js';
import { shows } from './rows/row.js';
import type { Decision, Outcome } from './storage/unsaved.js';
import { applyAnswer } from './updates/answer.js';
import { applyPart } from './updates/apply.js';
import type { Load } from './updates/notes.js';
import { type Parts, parseUpdate } from './updates/parse.js';
import { applyRenames, resolverOf } from './updates/rename.js';
import { ServerWriter } from './updates/server-writer.js';

/** Keeps a decision of this tab for the others. */
export function share({ unsaved }: Client, decision: Decision | undefined): void {
  if (decision) unsaved?.decisions.push(decision);
}

function decisionOf({ tables, outbox }: Client, outcome: Outcome, parts: Parts): Decision {
  const applyTo = (entries: Set<Entry>): void => {
    const resolve = resolverOf(parts);
    const convert = (change: Edit['change']) => changeWithKeys(tables.of(change.collection), change, resolve);
    const edits = [...entries].flatMap((entry) => (outbox.has(entry) ? entry.edits : []));
    outbox.rewrite(
      edits.filter(({ change }) => convert(change) !== change),
      convert,
    );
    for (const entry of entries) invalidate(tables, entry);
  };
  return { outcome, applyTo };
}

/** Applies a push, or the reply of a load. */
export function receive(client: Client, update: unknown, load?: Load): Decision | undefined {
  const { tables, outbox, loads } = client;
  const parts = parseUpdate(tables, update, (cause) => client.report('invalid', cause));
  const older = load ? loads.slice(0, loads.indexOf(load)) : loads;
  const hasRenamed = applyRenames(tables, outbox, loads, parts);
  for (const [name, part] of parts) {
    const table = tables.of(name);
    applyPart(new ServerWriter(table, older), part, load?.of(table));
  }
  if (!hasRenamed) return undefined;
  const renames = Object.fromEntries(parts.map(([name, { renamed }]) => [name, { renamed }]));
  return decisionOf(client, { type: 'answered', update: renames }, parts);
}

/** The edits of a mutation that is not in this tab's outbox, as after a discard or if it was never read. */
function editsOf({ tables }: Client, { changes }: AnyMutation, parts: Parts): Omit<Edit, 'entry'>[] {
  const resolve = resolverOf(parts);
  return changes.map((given) => {
    const table = tables.of(given.collection);
    const change = changeWithKeys(table, given, resolve);
    return { change, echoedRow: shows(table.serverRow(change.key), change) };
  });
}

/** Takes a mutation out of the outbox, and applies its answer. One that is no push may be late. */
export function answer(client: Client, mutation: AnyMutation, update: unknown, isPush?: boolean): Decision | undefined {
  const { tables, outbox, loads } = client;
  const { id } = mutation;
  const report = (cause: unknown): void => client.report('invalid', cause, mutation);
  const parts = parseUpdate(tables, update ?? {}, report);
  if (!isPush && parts.some(([, part]) => part.within)) report(new TypeError('an answer cannot have "within"'));
  applyRenames(tables, outbox, loads, parts);

  const entry = outbox.get(id);
  const isFirst = !!entry && entry === outbox.at(0);
  const edits = entry?.edits ?? editsOf(client, mutation, parts);
  if (entry) outbox.remove(entry);
  const partOf = new Map(parts);
  for (const name of new Set([...edits.map(({ change }) => change.collection), ...partOf.keys()])) {
    const own = edits.filter(({ change }) => change.collection === name);
    applyAnswer(new ServerWriter(tables.of(name), loads, !isPush), partOf.get(name) ?? {}, own, isFirst, isPush);
  }
  for (const waiter of entry?.waiters ?? []) waiter();
  client.events.onAnswered(id);
  if (!client.unsaved) return undefined;

  // Other tabs parse the rows themselves. `within` may be a function, which cannot be stored.
  const given = update as Record<string, object>;
  const shared = Object.fromEntries(parts.map(([name]) => [name, { ...given[name], within: undefined }]));
  const changes = edits.map(({ change: { previous: _, ...change } }) => change);
  return decisionOf(client, { type: 'answered', id, changes, update: shared }, parts);
}

/** Takes a mutation back, as refused or else as discarded, and with it those that need its rows. */
export function takeBack(client: Client, id: string | undefined, refusal?: Refusal): Decision | undefined {
  const { tables, outbox } = client;
  const entry = outbox.get(id);
  if (!entry) return undefined;
  const refuse = ({ status, waiters }: Entry, cause: Refusal): void => {
    client.report('refused', cause, status.mutation);
    for (const waiter of waiters) waiter(cause);
  };
  outbox.remove(entry);
  if (refusal) refuse(entry, refusal);
  else for (const waiter of entry.waiters) waiter(new Error('mutate: the mutation was discarded'));
  const failed = [entry];
  const applyTo = (among?: Set<Entry>): void => {
    for (const dependent of removeDependents(tables, outbox, failed, among)) {
      refuse(dependent, refusal ?? new Refusal('it needs a row of a mutation that was discarded'));
      failed.push(dependent);
    }
  };
  applyTo();
  return { outcome: refusal ? { type: 'refused', id, reason: refusal.message } : { type: 'discarded', id }, applyTo };
}

/** Does here what another tab has decided. */
export function follow(client: Client, outcome: Outcome): Decision | undefined {
  const { type, id, changes = [], update, reason } = outcome;
  if (type === 'answered') return id === undefined ? receive(client, update) : answer(client, { id, changes }, update);
  if (type !== 'joined') return takeBack(client, id, type === 'refused' ? new Refusal(reason) : undefined);
  const entry = client.outbox.get(id);
  if (entry) drop(client, entry);
  return { outcome };
}

/** Removes an entry whose work is now another's, or whose fate is unknown. */
export function drop({ tables, outbox }: Client, entry: Entry, error?: Error): void {
  outbox.remove(entry);
  invalidate(tables, entry);
  for (const waiter of entry.waiters) waiter(error);
}
