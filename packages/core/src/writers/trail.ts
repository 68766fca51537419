import type { Change } from '../contracts/change.js';
import { rollbackPhase } from '../engine/journal.js';
import { scope } from '../engine/scope.js';
import type { Observer } from '../graph/feed.js';
import type { Store } from '../stores/store.js';
import { ItemFollower } from './follower.js';
import { type State, stateOf } from './item.js';
import { restore } from './restore.js';

/** One who keeps states of a trail's items, in order to go back to them. */
export interface Witness {
  /** Whether the edit being made is one that it keeps. Asked once for each record. */
  keeps(trail: Trail): boolean;
  note(trail: Trail, before: State, after: State): void;
  statesIn(trail: Trail): State[][];
  /** Offered by the pending edits: the states before and after a write, with those edits taken into account. */
  interpret?(from: State, to: State): [before: State, after: State] | undefined;
}

const trails = new WeakMap<object, Trail>();

/** The one trail of a store, which its histories and pending edits share. */
export function trailOf(store: Store<unknown>): Trail {
  return trails.get(store) ?? new Trail(store);
}

/** Follows the items of one store for as long as it has a witness. */
export class Trail implements Observer<unknown> {
  readonly follower: ItemFollower;
  /** Whether the writes that witnesses are noting come from a `reorder`. */
  isReordering = false;
  #witnesses: Witness[] = [];
  #restoring = false;

  constructor(readonly store: Store<unknown>) {
    this.follower = new ItemFollower(store, () => this.#witnesses.flatMap((witness) => witness.statesIn(this)));
  }

  /** Only an undo with no external edit in between promises the very same entries. */
  get takesParts(): boolean {
    return scope.origin === 'external';
  }

  join(witness: Witness): void {
    if (!this.#witnesses.includes(witness)) this.#witnesses = [...this.#witnesses, witness];
    trails.set(this.store, this);
    this.store.observe(this);
  }

  leave(witness: Witness): void {
    this.#witnesses = this.#witnesses.filter((other) => other !== witness);
    if (this.#witnesses.length > 0) return;
    trails.delete(this.store);
    this.store.unobserve(this);
  }

  receive([change]: readonly Change<unknown>[]): void {
    // A rollback restores the anchors from its journal.
    if (this.#restoring || rollbackPhase === 'edits') return;
    const keepers = this.#keepers();
    if (keepers.length === 0 && this.follower.passesBy(change)) return;
    this.isReordering = change.type === 'reorder';
    this.follower.follow(change, keepers.length > 0, (from, to) => {
      let states: [State, State] = [from, to];
      for (const witness of this.#witnesses) states = witness.interpret?.(from, to) ?? states;
      for (const keeper of keepers) keeper.note(this, states[0], states[1]);
    });
  }

  /** Brings items to the given states, and says whether that changed anything. */
  restore(targets: State[], asReorder: boolean): boolean {
    const before = targets.map(({ item }) => stateOf(item));
    let changed = false;
    this.#restoring = true;
    try {
      changed = restore(this.follower, targets, asReorder);
    } finally {
      this.#restoring = false;
    }
    const keepers = this.#keepers();
    this.isReordering = asReorder;
    targets.forEach((target, at) => {
      target.item.log?.advance(target);
      for (const keeper of keepers) keeper.note(this, before[at], stateOf(target.item));
    });
    return changed;
  }

  #keepers(): Witness[] {
    return this.#witnesses.filter((witness) => witness.keeps(this));
  }
}
