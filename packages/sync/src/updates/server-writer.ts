import type { Key } from '../api/maps.js';
import type { Edit } from '../rows/entry.js';
import { keyBefore } from '../rows/places.js';
import { applyChange, type Change, type Row, shows } from '../rows/row.js';
import type { Table } from '../rows/table.js';
import type { Load, Notes, Placing } from './notes.js';

/** Writes the server's rows and order of one table, and notes it for the loads that were asked for earlier. */
export class ServerWriter {
  readonly table: Table;
  readonly #notes: Notes[];
  readonly #isAnswer: boolean | undefined;

  /** Answers of `send` come in the order of the outbox, so what one writes is no echo, and no reason to doubt the next. */
  constructor(table: Table, olderLoads: readonly Load[], isAnswer?: boolean) {
    this.table = table;
    this.#notes = olderLoads.map((load) => load.of(table));
    this.#isAnswer = isAnswer;
  }

  note(key: Key): void {
    for (const { written } of this.#notes) written.set(key, true);
  }

  notePart(test: (row: Row) => boolean): void {
    for (const { parts } of this.#notes) parts.push(test);
  }

  /** Writes or removes a row, which was `current`. */
  write(key: Key, row: Row | undefined, current = this.table.serverRow(key)): void {
    const { table } = this;
    const { order, removals } = table;
    if (row && order && !order.keys.has(key)) {
      this.#notePlacing((listed) => {
        if (!listed.has(key)) this.#move(key, order.keys.lastEntry()?.[0]);
      });
    }
    table.write(key, row, current);
    this.note(key);
    if (this.#isAnswer) return;
    if (!row) removals.set(key, table.revisionOf(current) ?? removals.get(key));
    const edit = table.pending.get(key)?.nextToEcho();
    if (edit && shows(row, edit.change)) edit.echoedRow = true;
  }

  /** Changes the order now, and again on top of each older reply. */
  reorder(placing: () => void, keys: Iterable<Key>): void {
    const { order, pending } = this.table;
    if (!order) return;
    placing();
    this.#notePlacing(placing);
    if (this.#isAnswer) return;
    for (const key of keys) {
      const edit = pending
        .get(key)
        ?.edits.find(({ change, echoedPlace }) => !echoedPlace && change.after !== undefined);
      if (edit && edit.change.after === keyBefore(order.keys, key)) edit.echoedPlace = true;
    }
  }

  move(key: Key, after: Key | null): void {
    this.reorder(() => this.#move(key, after), [key]);
  }

  /**
   * Takes a change as made, apart from what the server's rows have shown of it already. `isTold` says that the answer
   * has the row itself. `isFirst` says that no unanswered change lies beneath it, so that the shown order stays as it is.
   */
  assume({ change, echoedRow, echoedPlace }: Omit<Edit, 'entry'>, isTold: boolean, isFirst: boolean): void {
    const { table } = this;
    const { order } = table;
    const { type, key, after } = change;
    const current = table.serverRow(key);
    if (order && type !== 'update') {
      const isEchoed = type === 'delete' ? echoedRow : echoedPlace;
      if (isEchoed || !isFirst || !order.isShown) order.invalidate(key);
      if (type === 'delete') {
        if (!isEchoed) order.remove(key, true);
      } else if (!isEchoed && (current || type === 'insert')) {
        order.place(key, after, true);
        this.#notePlacing(() => this.#move(key, after));
      }
    }
    if (isTold || echoedRow || type === 'move') return;
    table.hasGuesses = true;
    if (type !== 'update') {
      this.write(key, change.row, current);
      return;
    }
    // Only the server raises a revision.
    const { revision } = table.settings;
    const made = revision ? withoutField(change, revision) : change;
    if (current) table.write(key, applyChange(current, made), current);
    for (const { written } of this.#notes) {
      const earlier = written.get(key) ?? [];
      if (earlier === true) continue;
      earlier.push(made);
      written.set(key, earlier);
    }
  }

  #move(key: Key, after: Key | null | undefined): void {
    const { order } = this.table;
    if (order?.keys.has(key)) order.place(key, after);
  }

  #notePlacing(placing: Placing): void {
    for (const { placings } of this.#notes) placings.push(placing);
  }
}

function withoutField(change: Change, name: string): Change {
  const { [name]: _, ...fields } = change.fields as Row;
  return { ...change, fields };
}
