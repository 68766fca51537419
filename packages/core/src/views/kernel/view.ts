import { cancelOut } from '../../changes/cancelling.js';
import { diff } from '../../changes/diff.js';
import { Recorder } from '../../changes/recorder.js';
import { applyToArray, invertChanges } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { IllegalStateError } from '../../contracts/errors.js';
import { sameItems } from '../../contracts/order.js';
import { asOneCall, openCalls } from '../../engine/calls.js';
import { type Mark, rollbackPhase, type Savepoint, savepoint } from '../../engine/journal.js';
import { beginComputing, type Computation, endComputing, isComputing } from '../../engine/locks.js';
import { report } from '../../engine/reports.js';
import { CatchUp, schedule } from '../../engine/scheduler.js';
import { Source, type Walk } from '../../graph/source.js';
import { Breakdown } from './breakdown.js';
import { Inputs, type Mail, type Reader } from './inputs.js';
import { newWalk, Rewind } from './rewind.js';
import type { Follower, Rule } from './rule.js';

/** The contents match the inputs. */
const CURRENT = 0;
/** Working in the mail brings it up to date. */
const BEHIND = 1;
/** Only a rebuild does. */
const STALE = 2;
/** As stale, after a callback threw. It has a `Breakdown`, and each refresh tries again. */
const BROKEN = 3;

type State = typeof CURRENT | typeof BEHIND | typeof STALE | typeof BROKEN;

/**
 * A source computed from others. While observed, it gathers its inputs' changes and works them in when it is read
 * or the call ends. By then every input is up to date, so diamonds need no care, and many changes can take a bulk
 * path. While unobserved, its inputs do not know it: a read fetches the changes from their logs, or rebuilds.
 * A subclass that needs less than every record has the members of `Demand`.
 */
export abstract class View<T, I> extends Source<T> implements Reader<I>, Follower, Computation {
  /** How often it has computed from all its inputs' items, the first time included. */
  rebuilds = 0;
  protected readonly rewind: Rewind = new Rewind(this);
  #state: State = STALE;
  #breakdown: Breakdown<T> | undefined;
  /** Whether a refresh threw, here or upstream, so that dependents wait to hear of the recovery. */
  #owesRecovery = false;
  #refreshedIn: Walk = 0;
  readonly #mailbox: Inputs<I>;
  readonly #rule: Rule<unknown> | undefined;
  readonly #catchUp = new CatchUp(() => this.observed && this.refresh());

  constructor(
    readonly inputs: readonly Source<I>[],
    rule?: Rule<unknown>,
  ) {
    super();
    this.#rule = rule;
    this.#mailbox = new Inputs(inputs, rule, this);
  }

  /** Works in the first input's `changes`; `mail` has those of all. Whenever it calls user code, its contents must match `out`. */
  protected abstract update(changes: Change<I>[], out: Recorder<T>, mail: Mail<I>): void;

  /** Recomputes from the inputs. It must call all user code before it changes its contents. */
  protected abstract rebuild(out: Recorder<T>): void;

  /** Works in a new setting of its rule, with the care of `rebuild`. */
  protected adjust(out: Recorder<T>): void {
    this.rebuild(out);
  }

  /** Whether the next edit can be worked in by itself. */
  get isIncremental(): boolean {
    return this.#state < STALE && (this.observed || this.#mailbox.canFetchMail);
  }

  protected get isCurrent(): boolean {
    return this.#state === CURRENT;
  }

  /** While unobserved: whether the inputs have only had items replaced since the last computation. */
  protected get inputsInPlace(): boolean {
    return !this.observed && this.#mailbox.areInPlace;
  }

  /** All that it is computed from at present. */
  upstream(): readonly Source<unknown>[] {
    return this.inputs as Source<unknown>[];
  }

  protected refreshInputs(walk: Walk): void {
    const { inputs } = this;
    for (let at = 0; at < inputs.length; at++) inputs[at].refresh(walk);
  }

  override refresh(walk = newWalk()): void {
    if (isComputing(this)) throw new IllegalStateError('read: the callback of a view may not read that view');
    if (this.#refreshedIn === walk) return;
    this.#refreshedIn = walk;
    const { observed } = this;
    try {
      this.refreshInputs(walk);
    } catch (error) {
      this.#owesRecovery = true;
      // It may be observed before the next refresh, which would then not compare versions.
      if (!observed) this.#fallTo(STALE);
      throw error;
    }
    if (!observed && !this.#mailbox.areUnchanged) {
      this.#fallTo(this.isIncremental ? BEHIND : STALE);
      if (this.#state === BEHIND) this.#mailbox.fetchMail();
    } else if (rollbackPhase === 'views' && this.rewind.maySkipMail(savepoint as Savepoint)) {
      this.#mailbox.takeMail();
      this.#state = CURRENT;
      this.#breakdown = undefined;
    }
    if (this.#state === CURRENT && !this.#owesRecovery) return;
    this.#breakdown?.throwIfJustTried();
    if (openCalls > 0) this.#compute();
    else asOneCall(this.#compute.bind(this));
  }

  tryRefresh(): boolean {
    try {
      this.refresh();
      return true;
    } catch {
      return false;
    }
  }

  hear(changes: readonly Change<I>[]): boolean {
    this.#schedule();
    if (changes.length > 0) this.fallBehind();
    return changes.length > 0 && this.#state === BEHIND;
  }

  /** Has the next refresh run `update`, unless it must rebuild. */
  protected fallBehind(): void {
    this.#fallTo(BEHIND);
  }

  /** Makes the next refresh a rebuild. */
  invalidate(): void {
    this.#fallTo(STALE);
    this.#mailbox.clearBookmarks();
    if (!this.observed) return;
    this.#schedule();
    this.rewind.revise();
  }

  followRule(): void {
    const out = new Recorder<T>();
    this.withCallbacks(() => this.adjust(out));
    this.publishOutput(out);
  }

  override collectUpstream(found: Set<unknown>): void {
    if (found.has(this.feed)) return;
    found.add(this.feed).add(this.#rule);
    for (const source of this.upstream()) source.collectUpstream(found);
  }

  restoredBy(since: Savepoint, walk?: Walk): boolean {
    return this.#state !== BROKEN && this.rewind.inputsAreBack(since, walk);
  }

  /**
   * Runs `replaceContents` and reports the difference that it makes, by the identity of the items. Unobserved it only
   * counts it: as a shift of positions, which ends loops, unless `replaceContents` returns true for "all in place".
   */
  protected transition(out: Recorder<T>, replaceContents: () => unknown, maxMoves?: number): void {
    const before = this.#breakdown?.shown ?? this.read();
    const inPlace = replaceContents() === true;
    const after = this.read();
    if (sameItems(before, after)) return;
    if (!this.feed.mayReset) for (const change of diff(before, after, maxMoves)) out.add(change);
    else if (inPlace && !this.observed) this.feed.count('replace');
    else this.publishReset();
  }

  /** Runs code that calls the user's callbacks, with everything upstream locked. */
  protected withCallbacks(work: () => void): void {
    this.#beginCallbacks();
    try {
      work();
    } finally {
      endComputing();
    }
  }

  /** Passes on what a computation recorded, unless that leaves the contents as they were. */
  protected publishOutput({ changes }: Recorder<T>): void {
    if (!cancelOut(changes, this)) this.publish(changes);
  }

  /** What the observers hold, if a computation that failed has made changes that it never published. */
  protected contentsBefore(unpublished: readonly Change<T>[]): T[] | undefined {
    if (unpublished.length === 0) return undefined;
    const contents = this.toArray();
    applyToArray(contents, invertChanges(unpublished));
    return contents;
  }

  protected override connect(): void {
    this.#mailbox.connect();
    this.#rule?.followers.add(this);
  }

  protected override disconnect(): void {
    this.#mailbox.disconnect();
    this.#rule?.followers.delete(this);
    if (this.#state === CURRENT) this.#mailbox.setBookmarks();
    else this.invalidate();
  }

  protected override createMark(): Mark {
    return this.rewind.extend(super.createMark(), this.#state === BROKEN);
  }

  #fallTo(state: State): void {
    if (this.#state < state) this.#state = state;
  }

  #schedule(): void {
    this.mark();
    schedule(this.#catchUp);
  }

  #beginCallbacks(): void {
    this.mark();
    this.rewind.revise();
    beginComputing(this);
  }

  #compute(): void {
    const isRebuild = this.#state >= STALE;
    const wasBehind = this.#state === BEHIND;
    const mail = this.#mailbox.takeMail() ?? [];
    const out = new Recorder<T>();
    this.#beginCallbacks();
    // Now already, since an input that it reads may find that it must reset.
    this.#state = CURRENT;
    try {
      this.rebuilds += +isRebuild;
      if (isRebuild) this.rebuild(out);
      else if (wasBehind) this.update(mail[0] ?? [], out, mail);
    } catch (error) {
      endComputing();
      this.#break(error, out, isRebuild);
      return;
    }
    endComputing();
    this.#breakdown = undefined;
    if (!this.observed) this.#mailbox.setBookmarks();
    this.publishOutput(out);
    if (this.#owesRecovery) this.publish([]);
    this.#owesRecovery = false;
  }

  #break(error: unknown, unpublished: Recorder<T>, wasRebuild: boolean): void {
    const breakdown = this.#breakdown ?? new Breakdown();
    this.#state = BROKEN;
    this.#breakdown = breakdown;
    this.#owesRecovery = true;
    breakdown.shown ??= this.contentsBefore(unpublished.changes);
    this.#mailbox.clearBookmarks();
    // The item at fault may be gone again already. A writer learns of the error either way, and a reader need not.
    if (!wasRebuild && !this.observed) this.refresh();
    else if (!wasRebuild && this.tryRefresh()) report(error);
    else breakdown.giveUp(error);
  }
}
