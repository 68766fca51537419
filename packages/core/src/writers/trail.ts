import type { Change } from '../contracts/change.js';
import { assign, rollbackPhase } from '../engine/journal.js';
import { scope } from '../engine/scope.js';
import type { Observer } from '../graph/feed.js';
import type { Store } from '../stores/store.js';
import { author } from './author.js';
import { ItemFollower } from './follower.js';
import { type State, stateOf } from './item.js';
import { restore } from './restore.js';

/** One who keeps states of a trail's items, in order to go back to them. */
export interface Witness {
  /** Whether the edit being made is one that it keeps. Asked once for each record. */
  keeps(trail: Trail): boolean;
  note?(trail: Trail, before: State, after: State, isReorder: boolean): void;
  /** Offered by a history: keeps the bare record instead, if it can, until `catchUp`. */
  postpone?(trail: Trail, change: Change<unknown>): boolean;
  catchUp?(trail: Trail): void;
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
  /** Whether a witness has records that the follower has yet to see. */
  isBehind = false;
  #witnesses: Witness[] = [];
  #deaf = false;

  constructor(readonly store: Store<unknown>) {
    this.follower = new ItemFollower(store, () => this.#witnesses.flatMap((witness) => witness.statesIn(this)));
  }

  /** Only an undo with no external edit in between promises the very same entries. */
  get takesParts(): boolean {
    return scope.origin === 'external';
  }

  /** Whether positions are enough: no item is followed, and one witness has all the edits. */
  get hasOneWriter(): boolean {
    return this.#witnesses.length === 1 && this.follower.anchors.isEmpty && !author;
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
    if (this.#deaf || rollbackPhase === 'edits') return;
    const keepers = this.#keepers();
    if (keepers.length > 0 && this.hasOneWriter && keepers[0].postpone?.(this, change)) {
      assign(this as Trail, 'isBehind', true);
      return;
    }
    this.catchUp();
    if (keepers.length === 0 && this.follower.passesBy(change)) return;
    this.follower.follow(change, keepers.length > 0, (from, to) => {
      let states: [State, State] = [from, to];
      for (const witness of this.#witnesses) states = witness.interpret?.(from, to) ?? states;
      for (const keeper of keepers) keeper.note?.(this, states[0], states[1], change.type === 'reorder');
    });
  }

  catchUp(): void {
    if (!this.isBehind) return;
    assign(this as Trail, 'isBehind', false);
    for (const witness of this.#witnesses) witness.catchUp?.(this);
  }

  /** Makes edits that the follower knows of already, or must not see yet. */
  unheard<R>(edit: () => R): R {
    this.#deaf = true;
    try {
      return edit();
    } finally {
      this.#deaf = false;
    }
  }

  /** Brings items to the given states, and says whether that changed anything. */
  restore(targets: State[], asReorder: boolean): boolean {
    const before = targets.map(({ item }) => stateOf(item));
    const changed = this.unheard(() => restore(this.follower, targets, asReorder));
    const keepers = this.#keepers();
    targets.forEach((target, at) => {
      target.item.log?.advance(target);
      for (const keeper of keepers) keeper.note?.(this, before[at], stateOf(target.item), asReorder);
    });
    return changed;
  }

  #keepers(): Witness[] {
    return this.#witnesses.filter((witness) => witness.keeps(this));
  }
}
