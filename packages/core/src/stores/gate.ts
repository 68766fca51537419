import { invertChange } from '../changes/records.js';
import type { Change } from '../contracts/change.js';
import { asOneCall, beginCall, endCall } from '../engine/calls.js';
import { checkRounds, noteOrigin } from '../engine/delivery.js';
import { fastPathBlocks } from '../engine/fast-path.js';
import { advanceClock, journalsEdits, onRollback, rollbackPhase, savepoint } from '../engine/journal.js';
import { checkUnlocked } from '../engine/locks.js';
import { Feed } from '../graph/feed.js';

/** Stands between a store's edits and its observers while optimistic edits are pending. */
export interface Interceptor<T> {
  /** Must `announce` the edit that the structure has just made, or a correction of it unless it is `verbatim`. */
  intercept(change: Change<T>, isVerbatim: boolean): void;
  /** Runs a call of several edits, any of which it may refuse, so that all are made or none. */
  transact(body: () => void): void;
}

export interface Policy {
  run(): void;
  /** Set when all that `run` does is to cut a linked store down to a size: does that unchecked, and without records. */
  readonly trim?: (() => void) | undefined;
}

/** What a gate needs of its store. */
interface Replayable<T> {
  replay(changes: Change<T>[]): void;
}

/**
 * The feed of a store. Every write passes `guard` before the structure changes and `commit` after, which counts
 * versions, publishes the record, journals it for a rollback and runs the eviction policy.
 */
export class Gate<T> extends Feed<T> {
  policy: Policy | undefined = undefined;
  interceptor: Interceptor<T> | undefined = undefined;
  /** Whether removals are evictions right now. */
  evicting = false;
  /** How many calls of several primitives are open. */
  calls = 0;
  #replaying = false;
  /** Whether the open calls have added or replaced items. */
  policyIsDue = false;
  /** Set by the store, which needs its gate in order to exist. */
  declare store: Replayable<T>;

  /** Whether a write needs no more than the structure's own method and a count. Fast paths ask this. */
  get plain(): boolean {
    return this.policy === undefined && this.unwatched;
  }

  /** As `plain`, but there may be a policy. */
  get unwatched(): boolean {
    return this.observers === undefined && fastPathBlocks === 0;
  }

  get recording(): boolean {
    return this.observers !== undefined || savepoint !== undefined;
  }

  /** Throws if writing is forbidden right now. */
  guard(): void {
    checkUnlocked(this);
    checkRounds();
  }

  /** Follows every edit of the structure. `change` is false when nothing is recording. */
  commit(type: Change<T>['type'], change: Change<T> | false): void {
    if (this.policy && !this.#replaying && (type === 'insert' || type === 'replace')) {
      if (this.calls === 0) {
        // Bound, since a closure here would make every edit allocate.
        this.call(this.commit.bind(this, type, change));
        return;
      }
      this.policyIsDue = true;
    }
    if (!change) {
      this.count(type);
      return;
    }
    beginCall();
    try {
      if (this.interceptor) this.interceptor.intercept(change, this.#replaying);
      else this.announce(change);
    } finally {
      endCall();
    }
  }

  /** Journals a record and hands it to the observers. */
  announce(change: Change<T>): void {
    advanceClock();
    noteOrigin();
    if (savepoint && journalsEdits && rollbackPhase !== 'edits') this.#journal(change);
    this.send([change]);
  }

  /** Runs several primitives as one call: one change set, and the policy once at the end. */
  call<R>(body: () => R): R {
    return asOneCall(() => {
      this.calls++;
      try {
        return body();
      } finally {
        if (--this.calls === 0 && this.policyIsDue) {
          this.policyIsDue = false;
          this.policy?.run();
        }
      }
    });
  }

  /** A `call` that says whether `body` changed anything. What the policy and listeners then do does not count. */
  didChange(body: () => void): boolean {
    const { version } = this;
    return this.call(() => {
      if (this.interceptor) this.interceptor.transact(body);
      else body();
      return this.version !== version;
    });
  }

  /** The edits of `body` are made as they are: they start no policy, and nothing corrects them. */
  verbatim(body: () => void): void {
    const outer = this.#replaying;
    this.#replaying = true;
    try {
      body();
    } finally {
      this.#replaying = outer;
    }
  }

  /** Restores the version edit by edit, which keeps sub-lists valid on the way back. */
  #journal(change: Change<T>): void {
    const { store } = this;
    const restoreVersion = this.saveVersion();
    onRollback(() => {
      store.replay([invertChange(change)]);
      restoreVersion();
    });
    savepoint?.onEdit?.(store);
  }
}
