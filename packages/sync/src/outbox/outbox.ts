import { LinkedHashMap } from '@sequenced/core';
import type { Key } from '../api/maps.js';
import type { AnyMutation, Edit, Entry, Status } from '../rows/entry.js';
import { isPlacing } from '../rows/order.js';
import { changeWithKeys } from '../rows/renames.js';
import { type Change, isKey } from '../rows/row.js';
import type { Table } from '../rows/table.js';
import type { Tables } from '../rows/tables.js';

/** The ranks of entries that are not stored begin here. */
const UNSTORED = 2 ** 50;

export function idOf(entry: Entry): string {
  return entry.status.mutation.id;
}

/** The unanswered mutations, in order. It keeps their edits on the rows of the tables. */
export class Outbox {
  /** What users see, by id. */
  readonly statuses = new LinkedHashMap<string, Status>();
  readonly #entries = new Map<string, Entry>();
  /** By collection and key, the edits of other rows that hold that key, in a reference or as `after`. */
  readonly #mentions = new Map<string, Set<Edit>>();
  readonly #tables: Tables;
  readonly #onChanged: ((entry: Entry) => void) | undefined;
  #nextRank = UNSTORED;

  /** `onChanged` hears of each entry that was added, removed or given another mutation. */
  constructor(tables: Tables, onChanged?: (entry: Entry) => void) {
    this.#tables = tables;
    this.#onChanged = onChanged;
  }

  get(id: string | undefined): Entry | undefined {
    return this.#entries.get(id as string);
  }

  has(entry: Entry): boolean {
    return this.get(idOf(entry)) === entry;
  }

  at(index: number): Entry | undefined {
    return this.get(this.statuses.at(index)?.[0]);
  }

  entries(): Entry[] {
    return [...this.statuses.keys()].map((id) => this.get(id) as Entry);
  }

  /** Adds a mutation behind all of a lower rank. Its rows are not shown anew. */
  add(mutation: AnyMutation, rank = this.#nextRank++): Entry {
    const entry: Entry = { status: { mutation, state: 'waiting' }, edits: [], rank, waiters: [] };
    let index = this.statuses.size;
    while (index > 0 && (this.at(index - 1) as Entry).rank > rank) index--;
    this.#enter(entry, index);
    return entry;
  }

  remove(entry: Entry): void {
    for (const edit of entry.edits) this.#link(edit, false);
    this.#entries.delete(idOf(entry));
    this.statuses.delete(idOf(entry));
    this.#onChanged?.(entry);
  }

  /** Gives an entry that was never sent another mutation. */
  replace(entry: Entry, mutation: AnyMutation): void {
    const { edits } = entry;
    const index = this.statuses.indexOf(idOf(entry));
    this.#entries.delete(idOf(entry));
    this.statuses.delete(idOf(entry));
    entry.status = { mutation, state: 'waiting' };
    this.#enter(entry, index);
    // Last, since an edit that later ones cover leaves its row in O(1).
    for (const edit of edits) this.#link(edit, false);
  }

  /** Gives each of `edits` the change that `convert` makes of its own. A move behind itself goes, and so does an entry of nothing. */
  rewrite(edits: Iterable<Edit>, convert: (change: Change) => Change): void {
    const entries = new Set<Entry>();
    // In the order of the outbox, in which a row gives up and takes edits in O(1).
    const inOrder = [...edits].sort((a, b) => a.entry.rank - b.entry.rank);
    for (const edit of inOrder) this.#link(edit, false);
    for (const edit of inOrder) {
      const { entry } = edit;
      edit.change = convert(edit.change);
      const { type, key, after } = edit.change;
      if (type === 'move' && after === key) entry.edits = entry.edits.filter((other) => other !== edit);
      else this.#link(edit, true);
      entries.add(entry);
    }
    for (const entry of entries) {
      const { status, edits } = entry;
      this.setStatus(entry, { ...status, mutation: { ...status.mutation, changes: edits.map((edit) => edit.change) } });
      this.#onChanged?.(entry);
      if (edits.length > 0 || entry.sent || 'intent' in status.mutation) continue;
      this.remove(entry);
      for (const waiter of entry.waiters) waiter();
    }
  }

  setStatus(entry: Entry, status: Status): void {
    entry.status = status;
    this.statuses.set(idOf(entry), status);
    for (const { collection, key } of status.mutation.changes) this.#tables.of(collection).publishStatus(key);
  }

  /** The edits that change the row of this key, or hold the key. */
  editsWith({ name, pending }: Table, key: Key): Edit[] {
    return [...(pending.get(key)?.edits ?? []), ...(this.#mentions.get(JSON.stringify([name, key])) ?? [])];
  }

  /** The changes that insert, delete or move a row of `table`, in order. */
  readonly placingsIn = ({ name }: Table): Change[] =>
    [...this.statuses.values()].flatMap(({ mutation }) =>
      mutation.changes.filter((change) => change.collection === name && isPlacing(change)),
    );

  #enter(entry: Entry, index: number): void {
    const { mutation } = entry.status;
    this.#entries.set(mutation.id, entry);
    this.statuses.insert(index, mutation.id, entry.status);
    entry.edits = mutation.changes.map((change) => ({ entry, change }));
    for (const edit of entry.edits) this.#link(edit, true);
    this.#onChanged?.(entry);
  }

  #link(edit: Edit, isLinked: boolean): void {
    const { change } = edit;
    const table = this.#tables.of(change.collection);
    if (isLinked) table.attach(edit);
    else table.detach(edit);
    if (!table.order && !table.settings.references) return;
    changeWithKeys(table, change, (name, key) => {
      if (!isKey(key) || (name === table.name && key === change.key)) return key;
      const id = JSON.stringify([name, key]);
      const edits = this.#mentions.get(id) ?? new Set();
      if (isLinked) this.#mentions.set(id, edits.add(edit));
      else if (edits.delete(edit) && edits.size === 0) this.#mentions.delete(id);
      return key;
    });
  }
}
