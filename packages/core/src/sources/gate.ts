import { asOneCall, checkRounds, endCall, engine, onRollback } from '../changes/engine.js';
import { invertChange } from '../changes/records.js';
import type { Change } from '../contracts/change.js';
import { IllegalStateError } from '../contracts/errors.js';
import { Feed } from './feed.js';

// The reasons why a write cannot go straight to the structure, as bits of `guards`. Locks count up from the last.
export const OBSERVED = 1;
const HAS_POLICY = 2;
export const LOCK = 4;

const NO_PASS = { valid: false };

export interface Policy {
  run(): void;
  /** Set when all that `run` does is to cut the store down to `size` items, which a fast path can do itself. */
  readonly limit?: { readonly size: number; readonly fromFront: boolean } | undefined;
}

/**
 * The feed of a store. Every write passes `guard` before the structure changes and `commit` after, which counts
 * versions, publishes the record, journals it for a rollback and runs the eviction policy.
 */
export class Gate<T> extends Feed<T> {
  private guards = 0;
  /** Valid from an edit that `letBy` counted until somebody reads the count, or a guard or transaction comes. */
  private pass = NO_PASS;
  policy: Policy | undefined = undefined;
  /** Whether removals are evictions right now. */
  evicting = false;
  /** How many calls of several primitives are open. */
  calls = 0;
  /** Whether the open call added or replaced, so that the policy is due. */
  grew = false;

  constructor(private readonly replay: (changes: Change<T>[]) => void) {
    super();
  }

  override get version(): number {
    this.pass = NO_PASS;
    return super.version;
  }

  override get structure(): number {
    this.pass = NO_PASS;
    return super.structure;
  }

  /** Whether a write needs no more than the structure's own method and a count. Fast paths ask this. */
  get plain(): boolean {
    return this.guards === 0 && engine.savepoint === undefined;
  }

  /** As `plain`, but there may be a policy. */
  get unwatched(): boolean {
    return (this.guards & ~HAS_POLICY) === 0 && engine.savepoint === undefined;
  }

  get recording(): boolean {
    return this.observers !== undefined || engine.savepoint !== undefined;
  }

  /**
   * Whether the insert or removal that the caller is about to make is `plain`. If so, it is counted. Edits with no look
   * at the counters in between count once, so that each further one costs a single test.
   */
  letBy(): boolean {
    return this.pass.valid === true || this.issuePass();
  }

  /** Adds a guard, or with its negative takes it away. */
  changeGuards(by: number): void {
    this.guards += by;
    this.pass = NO_PASS;
  }

  /** Throws if writing is forbidden right now. */
  guard(): void {
    if (this.guards >= LOCK) throw new IllegalStateError('write: the callback of a view may not change its source');
    checkRounds();
  }

  /** Follows every edit of the structure. `change` is false when nothing is recording. */
  commit(type: Change<T>['type'], change: Change<T> | false): void {
    if (this.policy && (type === 'insert' || type === 'replace')) {
      if (this.calls === 0) {
        this.commitAsCall(type, change);
        return;
      }
      this.grew = true;
    }
    if (!change) {
      this.count(type);
      return;
    }
    engine.depth++;
    engine.clock++;
    if (engine.savepoint && !engine.inUserPrimitive) this.journal(change);
    this.send([change]);
    endCall();
  }

  /** Runs several primitives as one call: one change set, and the policy once at the end. */
  call<R>(body: () => R): R {
    return asOneCall(() => {
      this.calls++;
      try {
        return body();
      } finally {
        if (--this.calls === 0 && this.grew) this.evict(() => this.policy?.run());
      }
    });
  }

  /** A `call` that says whether `body` changed anything. What the policy and listeners then do does not count. */
  didChange(body: () => void): boolean {
    const { version } = this;
    return this.call(() => {
      body();
      return this.version !== version;
    });
  }

  /** Runs `body` with its removals marked as evictions. What it adds does not start the policy again. */
  evict(body: () => void): void {
    const { evicting, calls, grew } = this;
    asOneCall(() => {
      this.evicting = true;
      this.calls++;
      try {
        body();
      } finally {
        this.evicting = evicting;
        this.calls = calls;
        this.grew = calls > 0 && grew;
      }
    });
  }

  setPolicy(policy: Policy | undefined): void {
    const previous = this.policy;
    onRollback(() => this.setPolicy(previous));
    this.policy = policy;
    this.changeGuards((policy ? HAS_POLICY : 0) - (previous ? HAS_POLICY : 0));
  }

  private issuePass(): boolean {
    if (!this.plain) return false;
    this.edits++;
    this.pass = engine.pass;
    return true;
  }

  /** A method of its own, since a closure in `commit` would make every edit allocate. */
  private commitAsCall(type: Change<T>['type'], change: Change<T> | false): void {
    this.call(() => this.commit(type, change));
  }

  /** Restores the version edit by edit, which keeps sub-lists valid on the way back. */
  private journal(change: Change<T>): void {
    const restoreVersion = this.saveVersion();
    onRollback(() => {
      this.replay([invertChange(change)]);
      restoreVersion();
    });
  }
}
