import { cancelOut } from '../changes/cancelling.js';
import { diff } from '../changes/diff.js';
import { asOneCall, checkRounds, engine, type Mark, onRollback, report, type Savepoint } from '../changes/engine.js';
import { Recorder } from '../changes/recorder.js';
import { applyToArray, invertChanges } from '../changes/records.js';
import type { Change } from '../contracts/change.js';
import { IllegalStateError } from '../contracts/errors.js';
import { sameItems } from '../contracts/order.js';
import type { Observer } from '../sources/feed.js';
import { Source, type Walk } from '../sources/source.js';

interface ViewMark extends Mark {
  readonly computations: number;
  readonly wasBroken: boolean;
}

let walks: Walk = 0;

/**
 * A source computed from others. While observed, it gathers its inputs' changes and works them in when it is read
 * or the call ends. By then every input is up to date, so diamonds need no care, and many changes can take a bulk
 * path. While unobserved, its inputs do not know it, and it rebuilds when read after their versions moved.
 */
export abstract class View<T, I> extends Source<T> {
  /** Whether only a rebuild can bring it up to date. */
  protected stale = true;
  /** Whether a rollback restores its state from its own journal, with no need for the inverse changes. */
  protected journaled = false;
  /** Counts connections, so that a journal entry can tell whether it belongs to this one. */
  protected connection = 0;
  private readonly feeds: Observer<I>[];
  private inboxes: Change<I>[][] | undefined = undefined;
  /** While unobserved, the state of each input that the contents follow from. */
  private seen: { version: number; structure: number }[] = [];
  private scheduled = false;
  private computations = 0;
  private busy = false;
  private locks = 0;
  private refreshedIn: Walk = 0;
  private askedIn: Walk = 0;
  private failure: { error: unknown; pass?: object | undefined } | undefined = undefined;
  /** Whether a refresh threw, so that dependents may be waiting with changes of their own. */
  private blocksOthers = false;
  /** After a failure, what the observers hold. */
  private shown: T[] | undefined = undefined;

  constructor(
    protected readonly inputs: readonly Source<I>[],
    rebuildsCheaply = false,
  ) {
    super();
    const invalidate = rebuildsCheaply ? () => this.invalidate() : undefined;
    this.feeds = inputs.map((_, input) => ({ receive: (changes) => this.take(input, changes), invalidate }));
  }

  /** Works in one input's changes. Whenever it calls user code, its contents must match `out`. */
  protected abstract update(changes: Change<I>[], out: Recorder<T>, input: number): void;

  /** Recomputes from the inputs. It must call all user code before it changes its contents. */
  protected abstract rebuild(out: Recorder<T>): void;

  /** Whether these changes would leave all its state as it is. Asked only while it is up to date. */
  protected ignores(_changes: readonly Change<I>[]): boolean {
    return false;
  }

  override refresh(walk = ++walks): void {
    if (this.busy) throw new IllegalStateError('read: the callback of a view may not read that view');
    if (this.refreshedIn === walk) return;
    this.refreshedIn = walk;
    const { inputs } = this;
    try {
      for (const input of inputs) input.refresh(walk);
    } catch (error) {
      this.blocksOthers = true;
      // It may be observed before the next refresh, which would then not compare versions.
      this.stale ||= !this.observed;
      throw error;
    }
    if (!this.observed) this.stale ||= inputs.some((input, at) => input.version !== this.seen[at]?.version);
    else if (engine.restoring) this.skipUndone(engine.restoring);
    if (!this.stale && !this.inboxes && !this.blocksOthers) return;
    // Every dependent asks in turn, and one attempt is enough for them all.
    if (engine.settling && this.failure?.pass === engine.settling) throw this.failure.error;
    asOneCall(() => this.compute());
  }

  catchUp(): void {
    this.scheduled = false;
    if (this.observed) this.refresh();
  }

  lock(change: 1 | -1): void {
    this.locks += change;
    // Only the first lock and the last release go further up.
    if (this.locks === +(change > 0)) for (const input of this.inputs) input.lock(change);
  }

  restoredBy(savepoint: Savepoint, walk = ++walks): boolean {
    // The first no ends a walk, so an earlier answer was yes.
    if (this.askedIn === walk) return true;
    this.askedIn = walk;
    return !this.failure && this.wasInStep(savepoint, walk);
  }

  /**
   * Runs `replaceContents` and records the difference that it makes, by the identity of the items. Unobserved it only
   * counts it: as a shift of positions, which ends loops, unless `replaceContents` returns true for "all in place".
   */
  protected transition(out: Recorder<T>, replaceContents: () => unknown, maxMoves = Infinity): void {
    const before = this.shown ?? this.toArray();
    const inPlace = replaceContents() === true;
    const after = this.toArray();
    if (this.observed) for (const change of diff(before, after, { maxMoves })) out.add(change);
    else if (!sameItems(before, after)) this.feed.count(inPlace ? 'replace' : 'move');
  }

  /** While unobserved: whether the inputs have only had items replaced since the last computation. */
  protected get inputsInPlace(): boolean {
    return !this.observed && this.inputs.every((input, at) => input.structure === this.seen[at]?.structure);
  }

  /** Swaps a setting such as the predicate. `adjust` follows the rule of `rebuild`; if it throws, the swap is off. */
  protected retune<S>(operation: string, holder: { current: S }, setting: S, adjust: (out: Recorder<T>) => void): void {
    if (this.locks > 0) throw new IllegalStateError(`${operation}: the callback of a view may not change its source`);
    checkRounds();
    asOneCall(() => {
      const previous = holder.current;
      const inStep = this.observed && this.tryRefresh();
      engine.clock++;
      holder.current = setting;
      try {
        if (inStep) this.publishIfAny(this.guarded(new Recorder(), adjust));
        else this.invalidate();
      } catch (error) {
        holder.current = previous;
        throw error;
      }
      onRollback(() => {
        holder.current = previous;
        this.invalidate();
      });
    });
  }

  /** In place of records: if every observer can do without, tells them to rebuild, and says whether it did. */
  protected invalidateObservers(): boolean {
    const observers = [...(this.feed.observers ?? [])];
    if (!observers.every(({ invalidate }) => invalidate)) return false;
    for (const { invalidate } of observers) invalidate?.();
    this.feed.edits++;
    return true;
  }

  /** Makes the next refresh a rebuild. */
  protected invalidate(): void {
    this.stale = true;
    this.seen = [];
    if (!this.observed) return;
    this.schedule();
    this.computations++;
  }

  protected override connect(): void {
    this.inputs.forEach((input, at) => {
      input.observe(this.feeds[at]);
    });
  }

  protected override disconnect(): void {
    this.inputs.forEach((input, at) => {
      input.unobserve(this.feeds[at]);
    });
    if (this.stale || this.inboxes) this.invalidate();
    else this.noteInputs();
    this.inboxes = undefined;
    this.connection++;
  }

  protected override createMark(): ViewMark {
    return { ...super.createMark(), computations: this.computations, wasBroken: this.failure !== undefined };
  }

  private take(input: number, changes: readonly Change<I>[]): void {
    if (changes.length > 0 && !this.inboxes && !this.stale && this.ignores(changes)) return;
    this.schedule();
    if (changes.length === 0) return;
    this.inboxes ??= [];
    const inbox = this.inboxes[input];
    if (inbox) for (const change of changes) inbox.push(change);
    else this.inboxes[input] = changes.slice();
  }

  private noteInputs(): void {
    this.seen = this.inputs.map(({ version, structure }) => ({ version, structure }));
  }

  private schedule(): void {
    if (engine.savepoint) this.mark(engine.savepoint);
    if (!this.scheduled) engine.dirty.push(this);
    this.scheduled = true;
  }

  private compute(): void {
    const { inboxes, stale } = this;
    const out = new Recorder<T>();
    this.inboxes = undefined;
    try {
      this.guarded(out, () => {
        if (stale) this.rebuild(out);
        else
          for (let input = 0; input < this.inputs.length; input++)
            if (inboxes?.[input]) this.update(inboxes[input], out, input);
      });
    } catch (error) {
      this.stale = this.blocksOthers = true;
      this.failure = { error };
      if (!this.shown && out.changes.length > 0) {
        this.shown = this.toArray();
        applyToArray(this.shown, invertChanges(out.changes));
      }
      // The item at fault may be gone again already. The writer learns of the error either way.
      if (!stale && this.tryRefresh()) {
        report(error);
        return;
      }
      this.failure = { error, pass: engine.settling };
      throw error;
    }
    this.stale = false;
    this.failure = this.shown = undefined;
    if (!this.observed) this.noteInputs();
    this.publishIfAny(out);
    if (this.blocksOthers) this.publish([]);
    this.blocksOthers = false;
  }

  /** Runs code that calls the user's callbacks, with everything upstream locked. */
  private guarded(out: Recorder<T>, work: (out: Recorder<T>) => void): Recorder<T> {
    if (engine.savepoint) this.mark(engine.savepoint);
    this.computations++;
    this.busy = true;
    this.lock(1);
    engine.computing++;
    try {
      work(out);
      return out;
    } finally {
      engine.computing--;
      this.lock(-1);
      this.busy = false;
    }
  }

  private publishIfAny({ changes }: Recorder<T>): void {
    if (changes.length > 0 && !cancelOut(changes, this)) this.publish(changes);
  }

  private tryRefresh(): boolean {
    try {
      this.refresh();
      return true;
    } catch {
      return false;
    }
  }

  /** Whether it matched its inputs at the savepoint, and they are back at what they held then. */
  private wasInStep(savepoint: Savepoint, walk = ++walks): boolean {
    const wasBroken = (savepoint.marks.get(this) as ViewMark | undefined)?.wasBroken;
    return (
      this.observedSince(savepoint) && !wasBroken && this.inputs.every((input) => input.restoredBy(savepoint, walk))
    );
  }

  /** If it is still, or again, as it was at the savepoint, the edits and their inverses need no working in. */
  private skipUndone(savepoint: Savepoint): void {
    const mark = savepoint.marks.get(this) as ViewMark | undefined;
    if (!mark || !(this.journaled || mark.computations === this.computations) || !this.wasInStep(savepoint)) return;
    this.inboxes = undefined;
    this.stale = false;
    this.failure = this.shown = undefined;
  }
}
