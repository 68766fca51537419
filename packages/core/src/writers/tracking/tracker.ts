import type { Change } from '../../contracts/change.js';
import { assign, rollbackPhase } from '../../engine/journal.js';
import { scope } from '../../engine/scope.js';
import type { Observer } from '../../graph/feed.js';
import { type Intent, type IntentObserver, replacesAll } from '../../stores/intent.js';
import type { Store } from '../../stores/store.js';
import { ItemFollower } from './follower.js';
import { type Item, type ItemEdit, type State, stateOf } from './item.js';
import { restore } from './restore.js';

/** Where a history keeps what one step did to one collection. */
export interface EditRecorder {
  /** Keeps the bare record instead of its items' states, if it can, and says whether it did. */
  postpone(change: Change<unknown>): boolean;
  add(edit: ItemEdit, isReorder: boolean): void;
}

/** A history, as each of its collections sees it. */
export interface HistoryClient {
  /** Opens or joins a step for the record being made, if that is one to undo. */
  openPatch(tracker: Tracker): EditRecorder | undefined;
  /** Another writer changed this item, or without one, shifted some positions. */
  invalidate(item?: Item): void;
  /** Has the tracker's follower work through the postponed records. */
  catchUp(tracker: Tracker): void;
  forgetSteps(tracker: Tracker): void;
  visitStates(tracker: Tracker, visit: (state: State) => void): void;
}

/** The pending edits of a collection. */
export interface PendingClient extends Required<IntentObserver<unknown>> {
  /** Whether the record being made belongs to an optimistic edit. */
  readonly isEditing: boolean;
  /** Logs a write, which undoes the edit `undoes` if given. Returns this user's edit as the item's log keeps it. */
  log(from: State, to: State, undoes?: ItemEdit): ItemEdit | undefined;
  endEdits(): void;
  visitStates(visit: (state: State) => void): void;
}

/** The one tracker of each store that has a history or a pending edit. */
export const trackers = new WeakMap<object, Tracker>();

export function trackerOf(store: Store<unknown>): Tracker {
  return trackers.get(store) ?? new Tracker(store);
}

/** Follows the items of one store, and tells its histories and pending edits what each record did to them. */
export class Tracker implements Observer<unknown>, IntentObserver<unknown> {
  readonly follower: ItemFollower;
  /** Whether a history has records that the follower has yet to see. */
  isBehind = false;
  #histories: readonly HistoryClient[] = [];
  #pending: PendingClient | undefined;
  #isMuted = false;

  constructor(readonly store: Store<unknown>) {
    this.follower = new ItemFollower(store, (visit) => {
      this.#pending?.visitStates(visit);
      for (const history of this.#histories) history.visitStates(this, visit);
    });
  }

  /** Only an undo with no external edit in between promises the very same entries. */
  get takesParts(): boolean {
    return scope.origin === 'external';
  }

  /** Whether only one history needs to know the items, so that its own records can wait until another writer comes. */
  get mayPostpone(): boolean {
    return this.#histories.length === 1 && !this.#pending;
  }

  setHistory(history: HistoryClient, records: boolean): void {
    this.#histories = this.#histories.filter((other) => other !== history).concat(records ? history : []);
    this.#connect();
  }

  setPending(pending: PendingClient | undefined): void {
    this.#pending = pending;
    this.#connect();
  }

  receive([change]: readonly Change<unknown>[]): void {
    // A rollback restores the anchors from its journal.
    if (this.#isMuted || rollbackPhase === 'edits') return;
    if (!scope.undoable) this.forgetSteps();
    const patches = this.#openPatches();
    if (this.mayPostpone && patches[0]?.postpone(change)) {
      assign(this as Tracker, 'isBehind', true);
      return;
    }
    this.catchUp();
    const isOwn = patches.length > 0 || !!this.#pending?.isEditing;
    if (!isOwn && this.follower.ignores(change)) return;
    this.follower.follow(change, isOwn, (from, to) => this.#note(patches, from, to, change.type === 'reorder'));
    this.invalidate();
  }

  declared(intent: Intent<unknown>): void {
    if (scope.undoable || !replacesAll(intent, this.store)) this.#pending?.declared(intent);
    else {
      // Another document ends the old one.
      this.store.gate.guard();
      this.forgetSteps();
      this.#pending?.endEdits();
    }
  }

  forgetSteps(): void {
    for (const history of this.#histories) history.forgetSteps(this);
  }

  /** Has the histories look again at which step is next. */
  invalidate(item?: Item): void {
    for (const history of this.#histories) history.invalidate(item);
  }

  catchUp(): void {
    if (!this.isBehind) return;
    assign(this as Tracker, 'isBehind', false);
    for (const history of this.#histories) history.catchUp(this);
  }

  /** Makes edits that the follower knows of already, or must not see yet. */
  muted(edit: () => void): void {
    this.#isMuted = true;
    try {
      edit();
    } finally {
      this.#isMuted = false;
    }
  }

  /** Brings the item of each edit to its target, as an edit of this user's that undoes it. */
  undo(edits: readonly ItemEdit[], targets: State[], asReorder: boolean): void {
    const before = targets.map(({ item }) => stateOf(item));
    this.muted(() => restore(this.follower, targets, asReorder));
    const patches = this.#openPatches();
    targets.forEach(({ item }, at) => {
      this.#note(patches, before[at], item.actual, asReorder, edits[at]);
    });
  }

  #note(patches: EditRecorder[], before: State, after: State, isReorder: boolean, undoes?: ItemEdit): void {
    const edit = this.#pending?.log(before, after, undoes) ?? { before, after };
    for (const patch of patches) patch.add(edit, isReorder);
    this.invalidate(after.item);
  }

  #openPatches(): EditRecorder[] {
    const patches: EditRecorder[] = [];
    for (const history of this.#histories) {
      const patch = history.openPatch(this);
      if (patch) patches.push(patch);
    }
    return patches;
  }

  #connect(): void {
    if (this.#pending || this.#histories.length > 0) {
      trackers.set(this.store, this);
      this.store.observe(this);
    } else {
      trackers.delete(this.store);
      this.store.unobserve(this);
    }
  }
}
