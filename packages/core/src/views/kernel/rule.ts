import { asOneCall, settleViews } from '../../engine/calls.js';
import { checkRounds, noteOrigin } from '../../engine/delivery.js';
import { advanceClock, onRollback } from '../../engine/journal.js';
import { checkUnlocked } from '../../engine/locks.js';
import { nameWrite } from '../../engine/write-name.js';
import { touchWorld } from '../../graph/feed.js';

/** An observed view that a rule governs. */
export interface Follower {
  /** Brings it up to date, and says whether that worked. */
  tryRefresh(): boolean;
  /** Works in the new setting now. If that throws, its contents stay. */
  followRule(): void;
  invalidate(): void;
}

/** A setting that users can swap, such as a predicate. Several views may share one. */
export class Rule<S> {
  setting: S;
  /** Unobserved views compare it, as they do those of their inputs. */
  version = 0;
  readonly followers = new Set<Follower>();

  constructor(setting: S) {
    this.setting = setting;
  }

  /** If an observed view throws on the new setting, the old one stays. */
  swap(operation: string, setting: S): void {
    nameWrite(operation);
    checkUnlocked(this);
    checkRounds();
    asOneCall(() => {
      // Earlier edits reach the windows as records first, since a reset would blur them.
      settleViews();
      const previous = this.setting;
      const inStep = [...this.followers].filter((follower) => follower.tryRefresh());
      advanceClock();
      noteOrigin();
      this.#set(setting, inStep);
      try {
        for (; inStep.length > 0; inStep.pop()) inStep[inStep.length - 1].followRule();
      } catch (error) {
        this.#set(previous, inStep);
        throw error;
      }
      onRollback(() => this.#set(previous, []));
    });
  }

  #set(setting: S, spared: Follower[]): void {
    this.setting = setting;
    this.version++;
    touchWorld();
    for (const follower of this.followers) if (!spared.includes(follower)) follower.invalidate();
  }
}
