import { fittingChanges } from '../../changes/fitting.js';
import type { Change } from '../../contracts/change.js';
import { assign, onRollback } from '../../engine/journal.js';
import type { Writable } from '../../stores/store.js';
import { ItemFollower } from '../tracking/follower.js';
import { type Anchor, type Item, isAbsent, type State } from '../tracking/item.js';
import { rebase } from '../tracking/rebase.js';
import { planChanges, restore } from '../tracking/restore.js';
import { admitted, duplicateError } from './checked.js';
import { touchedPositions } from './touched.js';

type Before = Map<Item, State>;

/**
 * How a copy elsewhere differs from a collection: the copy's state of each item that is not the same there. To work on
 * the copy's positions, the follower takes those states for a moment. The collection never does.
 */
export class Copy {
  readonly follower: ItemFollower;
  readonly before: Before = new Map();
  hasReorder = false;
  hasFollowed = false;
  /** The only unsent record so far. Most are taken before a second comes, and then need no following. */
  single: Change<unknown> | undefined = undefined;

  constructor(source: Writable<unknown>) {
    this.follower = new ItemFollower(source, (visit) => this.before.forEach(visit));
  }

  get mayDiffer(): boolean {
    return this.single !== undefined || this.before.size > 0;
  }

  /** Whether it follows no item, so that records may pass it by. */
  get isBlank(): boolean {
    return this.single === undefined && !this.hasFollowed;
  }

  /** Notes an edit that the copy lacks. */
  follow(change: Change<unknown>): void {
    if (this.isBlank && change.type !== 'reorder') {
      assign(this as Copy, 'single', change);
      return;
    }
    this.#followSingle();
    if (change.type === 'reorder') assign(this as Copy, 'hasReorder', true);
    this.follower.follow(change, true, (from) => this.#note(from));
  }

  /** The records from the copy's contents to the collection's. */
  difference(): Change<unknown>[] {
    return this.single ? [this.single] : this.#visit(() => {});
  }

  /** Applies records to the copy, and to the collection with its unsent edits on top. */
  merge(changes: readonly Change<unknown>[]): void {
    const { follower } = this;
    this.#followSingle();
    const targets = this.edit('receive', changes).map((old) =>
      rebase(follower.isMap, old, old.item.actual, this.before.get(old.item) as State, true),
    );
    restore(
      follower,
      targets,
      changes.some(({ type }) => type === 'reorder'),
    );
    const refused = targets.find((target) => !isAbsent(target) && isAbsent(target.item.actual));
    if (refused) throw duplicateError(follower.keyOf(refused.value));
    // An item that is the same on both sides again costs later calls nothing.
    for (const { item } of targets) {
      const { value, place } = this.before.get(item) as State;
      if (Object.is(value, item.actual.value) && place === item.actual.place) this.#set(item, undefined);
    }
  }

  /** Applies records to the copy. Returns, for each item that they touch, its state there before. */
  edit(operation: string, given: readonly Change<unknown>[]): State[] {
    const { follower, before } = this;
    let { size } = follower.source;
    for (const [{ actual }, state] of before) size += +isAbsent(actual) - +isAbsent(state);
    const changes = fittingChanges(operation, given, size).map((change) =>
      operation === 'receive' ? admitted(follower.source, change) : change,
    );
    this.#meetItems(changes, size);
    const touched: Before = new Map();
    this.#visit((live) => {
      for (const change of changes) {
        follower.follow(change, true, (from) => {
          if (!touched.has(from.item)) touched.set(from.item, from);
          if (!live.has(from.item)) live.set(from.item, from);
        });
      }
      for (const item of touched.keys()) this.#set(item, item.actual);
    });
    if (changes.some(({ type }) => type === 'reorder')) assign(this as Copy, 'hasReorder', true);
    return [...touched.values()];
  }

  /** Makes the follower know each item that the records point at, with its value, which only the collection has. */
  #meetItems(changes: readonly Change<unknown>[], size: number): void {
    const { follower } = this;
    const met: Item[] = [];
    this.#visit(() => {
      for (const position of touchedPositions(changes, size)) {
        if (!follower.anchors.itemAt(position)) met.push(follower.takeOn(position, undefined));
      }
    });
    for (const item of met) {
      const { place } = item.actual;
      follower.put(item, follower.source.get(follower.anchors.positionOf(place as Anchor)), place);
    }
  }

  /** Runs `work` while the follower has the copy's states. It adds to `live` the state of any item that it changes. */
  #visit(work: (live: Before) => void): Change<unknown>[] {
    const live: Before = new Map([...this.before.keys()].map((item) => [item, item.actual]));
    planChanges(this.follower, [...this.before.values()], false);
    work(live);
    return planChanges(this.follower, [...live.values()], this.hasReorder);
  }

  #followSingle(): void {
    const { single } = this;
    if (!single) return;
    assign(this as Copy, 'single', undefined);
    this.follower.follow(single, true, (from) => this.#note(from));
  }

  #note(state: State): void {
    if (!this.before.has(state.item)) this.#set(state.item, state);
  }

  #set(item: Item, state: State | undefined): void {
    const { before } = this;
    const previous = before.get(item);
    if (!this.hasFollowed) assign(this as Copy, 'hasFollowed', true);
    if (state) before.set(item, state);
    else before.delete(item);
    onRollback(() => this.#set(item, previous));
  }
}
