import type { Edit } from './entry.js';
import { applyChange, type Row } from './row.js';

/** Stands for all fields, which an insert or a delete decides. */
const WHOLE = null;

/** The server's version of one row, and the unanswered edits on top of it. */
export class PendingRow {
  /** In the order of the outbox. */
  readonly edits: Edit[] = [];
  /** Where the row was when it last left a linked map, so that a refused delete puts it back there. */
  index: number | undefined;
  /** The last edit of each field, oldest first. Without it, answering k edits of one row would take O(k²). */
  #latest: Map<string | typeof WHOLE, Edit> | undefined;

  constructor(public server: Row | undefined) {}

  add(edit: Edit): void {
    const { edits } = this;
    let at = edits.length;
    while (at > 0 && edits[at - 1].entry.rank > edit.entry.rank) at--;
    if (at < edits.length) this.#latest = undefined;
    edits.splice(at, 0, edit);
    this.#note(edit);
  }

  remove(edit: Edit): void {
    if (this.edits[0] === edit) {
      this.edits.shift();
      for (const [field, latest] of this.#latest ?? []) if (latest === edit) this.#latest?.delete(field);
    } else {
      this.edits.splice(this.edits.lastIndexOf(edit), 1);
      if ([...(this.#latest?.values() ?? [])].includes(edit)) this.#latest = undefined;
    }
  }

  /** The row to show. O(its fields), as long as edits leave in their order. */
  shown(): Row | undefined {
    if (this.edits.length === 0) return this.server;
    if (!this.#latest) {
      this.#latest = new Map();
      for (const edit of this.edits) this.#note(edit);
    }
    return [...new Set(this.#latest.values())].reduce((row, edit) => applyChange(row, edit.change), this.server);
  }

  /** The edit that a write of the server can be the echo of. Echoes come in order, so it is the first without one. */
  nextToEcho(): Edit | undefined {
    return this.edits.find((edit) => !edit.echoedRow && edit.change.type !== 'move');
  }

  #note(edit: Edit): void {
    const { change } = edit;
    const latest = this.#latest;
    if (!latest || change.type === 'move') return;
    if (!change.fields) latest.clear();
    for (const field of change.fields ? Object.keys(change.fields) : [WHOLE]) {
      latest.delete(field);
      latest.set(field, edit);
    }
  }
}
