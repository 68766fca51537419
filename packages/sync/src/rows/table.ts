import { batch, LinkedHashMap, type SequencedMap } from '@sequenced/core';
import type { Key } from '../api/maps.js';
import { Aliases } from './aliases.js';
import type { Edit, Status } from './entry.js';
import { isPlacing, Order } from './order.js';
import { PendingRow } from './pending-row.js';
import { type Change, type Row, same } from './row.js';
import type { Settings } from './settings.js';

/**
 * One connected collection. It keeps the server's row apart only for the keys that have unanswered edits: for every
 * other key, the row that is shown is the server's. `show` writes what differs after either has changed.
 */
export class Table {
  map: SequencedMap<Key, Row>;
  readonly keyField: string;
  readonly order: Order | undefined;
  readonly pending = new Map<Key, PendingRow>();
  readonly aliases = new Aliases();
  /** The keys that the server has removed since the first mutation was sent, each with its last revision. */
  readonly removals = new Map<Key, number | undefined>();
  /** Whether a server row may not be what its revision stands for, as after a change was taken as made. */
  hasGuesses: boolean;
  /** What `pendingIn` shows. */
  readonly statuses = new LinkedHashMap<Key, Status>();
  /** The keys that may be shown with a wrong row. */
  readonly #unshown = new Set<Key>();
  readonly #onChanged: ((key: Key) => void) | undefined;

  /** `onChanged` hears of each key for which the server's row or place has changed. */
  constructor(
    readonly name: string,
    readonly settings: Settings,
    onChanged?: (key: Key) => void,
  ) {
    this.map = settings.collection;
    // The app may have edited the rows that it connects.
    this.hasGuesses = this.map.size > 0;
    this.keyField = settings.key ?? 'id';
    this.order = settings.ordered ? new Order(this.map.keys(), onChanged) : undefined;
    this.#onChanged = onChanged;
  }

  serverRow(key: Key): Row | undefined {
    const pending = this.pending.get(key);
    return pending ? pending.server : this.map.peek(key);
  }

  forEachServerRow(visit: (row: Row, key: Key) => void): void {
    const { pending } = this;
    this.map.forEach((row, key) => {
      if (pending.size === 0 || !pending.has(key)) visit(row, key);
    });
    for (const [key, { server }] of pending) if (server) visit(server, key);
  }

  /** `undefined` without a row or without revisions, and then no comparison holds. */
  revisionOf(row: Row | undefined): number {
    const { revision } = this.settings;
    return (revision === undefined ? undefined : (row?.[revision] ?? undefined)) as number;
  }

  /** Replaces the server's row, which is `current`. A new row goes last, unless it has been placed. */
  write(key: Key, row: Row | undefined, current = this.serverRow(key)): void {
    if (row) {
      if (same(current, row)) return;
      if (!current) this.order?.place(key, undefined);
    } else this.order?.remove(key);
    this.#onChanged?.(key);
    if (row && current && !this.pending.has(key)) this.#replace(key, row);
    else this.invalidate(key).server = row;
  }

  /** Keeps the server's row apart. For a key without edits that is `shown`, the row before the call in progress. */
  hold(key: Key, shown: Row | undefined): PendingRow {
    let pending = this.pending.get(key);
    if (!pending) {
      pending = new PendingRow(shown);
      this.pending.set(key, pending);
    }
    return pending;
  }

  /** Makes the next `show` work out this row again. */
  invalidate(key: Key): PendingRow {
    this.#unshown.add(key);
    return this.hold(key, this.map.peek(key));
  }

  /** Drops the server's row of a key that has left the map, and does not show its edits again for now. */
  forget(key: Key): void {
    this.hold(key, undefined).server = undefined;
    this.order?.keys.delete(key);
    this.#unshown.delete(key);
    this.release(key);
  }

  /** Forgets a row that a policy removed. A cache that kept such rows would grow without bound. */
  evict(key: Key): void {
    this.#onChanged?.(key);
    this.order?.remove(key, true);
    this.forget(key);
  }

  /** Undoes `hold`, unless there is a reason to keep the row apart. */
  release(key: Key): void {
    if (this.pending.get(key)?.edits.length === 0 && !this.#unshown.has(key)) this.pending.delete(key);
  }

  /** Drops all rows, and the undo steps that hold them. The outbox must be empty. */
  clear(): void {
    for (const part of [this.pending, this.#unshown, this.removals, this.aliases, this.order?.keys]) part?.clear();
    batch(() => this.map.clear(), { undoable: false });
  }

  /** Puts an edit on top of its row. The caller says whether that is shown already. */
  attach(edit: Edit): void {
    const { key } = edit.change;
    this.hold(key, this.map.peek(key)).add(edit);
    this.#count(edit, 1);
  }

  detach(edit: Edit): void {
    this.invalidate(edit.change.key).remove(edit);
    this.#count(edit, -1);
  }

  publishStatus(key: Key): void {
    const [first] = this.pending.get(key)?.edits ?? [];
    if (first) this.statuses.set(key, first.entry.status);
    else this.statuses.delete(key);
  }

  /** Makes the map equal to the server's rows with the edits on top. `placings` gives the changes that order needs. */
  show(placings: (table: Table) => Change[]): void {
    const { map, order } = this;
    if (this.#unshown.size === 0 && !order) return;
    const added = new Map<Key, Row>();
    const restored: [number, Key, Row][] = [];
    for (const key of this.#unshown) {
      const pending = this.pending.get(key) as PendingRow;
      const row = pending.shown();
      // An insert that was taken as placed may have been removed since.
      if (!pending.server) order?.remove(key);
      const shown = map.peek(key);
      this.#unshown.delete(key);
      this.release(key);
      if (!row) {
        if (shown && pending.edits.length > 0) pending.index = map.indexOf(key);
        map.delete(key);
      } else if (map.has(key)) {
        if (!same(shown, row)) this.#replace(key, row);
      } else if (pending.index !== undefined && !order && map instanceof LinkedHashMap) {
        restored.push([pending.index, key, row]);
      } else added.set(key, row);
    }
    const linked = map as LinkedHashMap<Key, Row>;
    for (const [index, key, row] of restored.reverse()) linked.insert(Math.min(index, map.size), key, row);
    if (order) order.show(linked, added, () => placings(this));
    else if (added.size > 0) map.putAll(added);
  }

  /** The server's write is no access, so the row keeps its place in an access-order map too. */
  #replace(key: Key, row: Row): void {
    const map = this.map as LinkedHashMap<Key, Row>;
    if (map.accessOrder) map.insert(map.indexOf(key), key, row);
    else map.set(key, row);
  }

  #count({ change }: Edit, by: number): void {
    if (this.order && isPlacing(change)) this.order.placings += by;
    this.publishStatus(change.key);
  }
}
