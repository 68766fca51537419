import { type ItemEdit, isAbsent, type State, statesOf } from '../tracking/item.js';
import { rebase, undone } from '../tracking/rebase.js';
import { applyWrite, isSameState, type Write } from './writes.js';

/**
 * - `pending`: a write of an optimistic edit that has not settled. It becomes `own` or `reverted`.
 * - `own`: any other write of this user's.
 * - `external`: a run of external writes. The entry's `write` is the part of them that showed.
 * - `reverted`: only what it held back remains.
 */
export type EntryStatus = 'pending' | 'own' | 'external' | 'reverted';

/** External writes in a row, as one. */
export interface ExternalRun {
  readonly write: Write;
  /** The entries that were pending then. They stay on top of it even after they are confirmed. */
  readonly holders: readonly LogEntry[];
  /** Whether the writer built on the pending inserts, which then hold no field. */
  readonly sawInserts: boolean;
}

/** One write in an item's log, with the states that it goes between. Only that log assigns its fields. */
export class LogEntry implements ItemEdit {
  previous: LogEntry | undefined = undefined;
  next: LogEntry | undefined = undefined;
  /** What external writes made of `input`, as far as this entry kept that from being shown. */
  heldBack: Write | undefined = undefined;
  run: ExternalRun | undefined = undefined;
  /** Whether nothing pending lies in front of it, so that its states stay. */
  isFinal = false;
  after: State;

  /** An undo that is not pending has `undoes`, since it must not bring back what a revert takes out of that edit. */
  constructor(
    private readonly isMap: boolean,
    readonly serial: number,
    public status: EntryStatus,
    public input: State,
    public write: Write,
    public undoes: ItemEdit | undefined,
  ) {
    this.after = write.to;
  }

  /** The item as it would be here without this write. */
  get beneath(): State {
    return this.heldBack ? applyWrite(this.isMap, this.heldBack, this.input) : this.input;
  }

  /** What an undo shows: the values that were held back, but not those in which the server only agreed. */
  get before(): State {
    const { input, after } = this;
    if (this.status === 'reverted') return after;
    const { beneath } = this;
    // A revert in front may have left the write nothing to do.
    if (beneath === input) return input !== this.write.from && isSameState(input, after) ? after : input;
    if (isAbsent(beneath)) return input;
    return isAbsent(after) ? beneath : rebase(this.isMap, after, beneath, input, true);
  }

  /** What the entry makes of its present input. */
  get result(): State {
    if (this.status === 'reverted') return this.beneath;
    const { isMap, undoes, write, input } = this;
    if (undoes) return undone(isMap, undoes, input);
    // What showed of external writes is a plain difference, which may be none.
    return this.run ? rebase(isMap, write.from, write.to, input, true) : applyWrite(isMap, write, input);
  }

  allStates(): State[] {
    const { input, after, write, heldBack, undoes, run } = this;
    const others = run ? [run.write.to, ...run.holders.flatMap(statesOf)] : undoes ? statesOf(undoes) : [];
    return [input, after, write.from, write.to, heldBack?.to ?? input, ...others];
  }
}
