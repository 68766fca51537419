import { sameContent } from '../../changes/content.js';
import { sameItems } from '../../contracts/order.js';
import { assign } from '../../engine/journal.js';
import { type ItemEdit, isAbsent, type PendingLog, type State, withPresentKey } from '../tracking/item.js';
import { holdBack, peel } from './hold-back.js';
import { JoinedEdit } from './joined-edit.js';
import { type EntryStatus, type ExternalRun, LogEntry } from './log-entry.js';
import { changesForm, isSameState, joinWrites, samePosition, type Write } from './writes.js';

/**
 * The writes to one item, from the oldest that is pending on, as a linked list. Each entry's result is the next one's
 * input. A revert works the results out again without its entry.
 */
export class ItemLog implements PendingLog {
  first: LogEntry | undefined = undefined;
  last: LogEntry | undefined = undefined;
  #serial = 0;
  // The serials of the latest entries of three kinds, which tell how far a revert must look. Too high is harmless.
  #latestUndo = 0;
  #latestExternal = 0;
  /** A plain write, which might repeat a pending write and so hide what that held back. */
  #latestRepeat = 0;
  /** Whether a write took the item in or out, or between an object and a single value. What it holds back is no field. */
  #hasChangedForm = false;

  constructor(
    public current: State,
    private readonly isMap: boolean,
  ) {}

  /** Whether a pending edit put the item where it is. */
  get isPinned(): boolean {
    return this.#pending().some(
      ({ write: { from, to } }) => to.place !== from.place && to.place === this.current.place,
    );
  }

  /** Whether a pending edit took the item out. */
  get isHidden(): boolean {
    return this.#pending().some(({ after }) => isAbsent(after) && samePosition(after, this.current));
  }

  /** The item as others know it: without what the pending edits show. */
  get uncovered(): State {
    return withPresentKey(peel(this.isMap, this.#pending(), this.current)[0]?.uncovered ?? this.current);
  }

  join(earlier: ItemEdit, later: ItemEdit): ItemEdit {
    return JoinedEdit.of(this.isMap, earlier, later);
  }

  entries(): LogEntry[] {
    const entries: LogEntry[] = [];
    for (let entry = this.first; entry; entry = entry.next) entries.push(entry);
    return entries;
  }

  /** Adds a write of this user's, which was made on the current state. */
  addOwn(write: Write, isPending: boolean, undoes?: ItemEdit): LogEntry {
    this.#hasChangedForm ||= changesForm(this.isMap, this.current, write.to);
    const entry = this.#append(isPending ? 'pending' : 'own', write, isPending ? undefined : undoes);
    if (entry.undoes) this.#latestUndo = entry.serial;
    if (!isPending) this.#latestRepeat = entry.serial;
    return entry;
  }

  /** Adds an external write beneath the pending ones. It throws if a value cannot be compared. */
  addExternal(write: Write, sawInserts = false): void {
    const { current, last, isMap } = this;
    const holders = this.#pending();
    // A run of external writes is one entry, so that pushes leave nothing behind.
    const open = last?.run?.sawInserts === sawInserts && sameItems(last.run.holders, holders) ? last : undefined;
    const run: ExternalRun = {
      write: open?.run ? joinWrites(isMap, open.run.write, write) : write,
      holders,
      sawInserts,
    };
    const next = withPresentKey(holdBack(isMap, run, open?.input ?? current));
    // An equal object that is shown already, or that came with the write, spares a record.
    const twin = [current.item.actual, write.to].find(({ value }) => sameContent(value, next.value));
    const to = { ...next, value: (twin ?? next).value };
    const entry = open ?? this.#append('external', { from: current, to });
    assign(entry, 'run', run);
    assign(entry, 'write', { from: entry.input, to });
    assign(entry, 'after', to);
    assign(this as ItemLog, 'current', to);
    this.#latestExternal = entry.serial;
    this.#hasChangedForm ||= changesForm(isMap, current, write.to);
  }

  confirm(entry: LogEntry): void {
    assign(entry, 'status', 'own');
    this.#latestRepeat = Math.max(this.#latestRepeat, entry.serial);
    this.#trim();
  }

  /** It throws if a value cannot be compared. */
  revert(reverted: LogEntry): void {
    const { serial } = reverted;
    assign(reverted, 'status', 'reverted');
    // The later writes were made on the item as it was in or out before the server said otherwise.
    const turnsPresence = isAbsent(reverted.input) !== isAbsent(reverted.beneath);
    const altersHoldBack = this.#latestExternal > serial && (this.#latestRepeat > serial || this.#hasChangedForm);
    if (turnsPresence || altersHoldBack || this.#latestUndo > serial) this.#replay();
    else this.#propagate(reverted);
    if (!reverted.heldBack) this.#unlink(reverted);
    this.#trim();
  }

  /** Ends every pending write, and leaves the item as it is. */
  end(): void {
    while (this.first) this.confirm(this.first);
  }

  /** Makes all writes again, in their order. */
  #replay(): void {
    const entries = this.entries();
    for (const entry of entries) assign(entry, 'heldBack', undefined);
    for (const entry of entries) {
      const { run, input } = entry;
      this.#setResult(entry, run ? holdBack(this.isMap, run, input) : entry.result);
      if (run) assign(entry, 'write', { from: input, to: entry.after });
    }
  }

  /** Gives what `#replay` would, where each entry depends on its input alone. It ends where a result stays the same. */
  #propagate(start: LogEntry): void {
    let entry: LogEntry | undefined = start;
    while (entry && this.#setResult(entry, entry.result)) entry = entry.next;
  }

  /** Says whether the result differs from the one before. */
  #setResult(entry: LogEntry, given: State): boolean {
    const result = withPresentKey(given);
    const differs = !isSameState(result, entry.after);
    if (differs || entry.status === 'reverted') assign(entry, 'after', result);
    if (entry.next) assign(entry.next, 'input', entry.after);
    else assign(this as ItemLog, 'current', entry.after);
    return differs;
  }

  /** The pending writes that may still show: of those from before the item was put in anew, only the removals. */
  #pending(): LogEntry[] {
    const entries = this.entries();
    const start = entries.findLastIndex(
      ({ status, undoes, input, after }) =>
        (status === 'own' || status === 'external') && !undoes && isAbsent(input) && !isAbsent(after),
    );
    return entries.filter(({ status, after }, at) => status === 'pending' && (at > start || isAbsent(after)));
  }

  #append(status: EntryStatus, write: Write, undoes?: ItemEdit): LogEntry {
    const { last } = this;
    const entry = new LogEntry(this.isMap, ++this.#serial, status, this.current, write, undoes);
    entry.previous = last;
    if (last) assign(last, 'next', entry);
    else assign(this as ItemLog, 'first', entry);
    assign(this as ItemLog, 'last', entry);
    assign(this as ItemLog, 'current', entry.after);
    return entry;
  }

  /** Lets go of the entries in front of the oldest pending one. */
  #trim(): void {
    while (this.first && this.first.status !== 'pending') this.#unlink(this.first);
  }

  /** An undo step may keep the entry, which then must not keep the others. */
  #unlink(entry: LogEntry): void {
    const { previous, next } = entry;
    if (previous) assign(previous, 'next', next);
    else assign(this as ItemLog, 'first', next);
    if (next) assign(next, 'previous', previous);
    else assign(this as ItemLog, 'last', previous);
    for (const field of ['previous', 'next', 'undoes'] as const) assign(entry, field, undefined);
    assign(entry, 'isFinal', true);
  }
}
