import { extentOf, growthOf, invertChanges } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { assign, onRollback, savepoint } from '../../engine/journal.js';
import { attempt } from '../../engine/reports.js';
import { type ContentsAfter, ItemFollower } from '../tracking/follower.js';
import { type Item, type ItemEdit, type State, stateOf } from '../tracking/item.js';
import { joinEdits, undone } from '../tracking/rebase.js';
import type { EditRecorder, Tracker } from '../tracking/tracker.js';
import { isVisible } from './visible.js';

interface Postponed extends ContentsAfter {
  readonly change: Change<unknown>;
}

/** Postponed records of more items are taken to change something. Following them would cost what postponing saves. */
const MAX_CANCELLING = 1000;

/**
 * The net effect of some edits on one collection: for each item its state before and after. Working those out costs
 * many times what a bulk edit does, so until another writer comes it only keeps the records.
 */
export class Patch implements EditRecorder {
  postponed: Postponed[] = [];
  /** One for each item. */
  edits: ItemEdit[] = [];
  /** Whether its moves came from a sort, and so go back as one record. */
  #hasReorder = false;
  #mayPostpone = false;
  /** Where in `edits` the items are, as far as anybody has asked. */
  #indexes: Map<Item, number> | undefined;
  /** A record names no item twice, so the first needs no index. */
  #isFirstRecord = true;
  /** Whether the postponed records cancel out, once that is known. */
  #cancelsOut: boolean | undefined;
  /** The edit that last had something to undo, and most likely still has. */
  #lastVisible = 0;
  /** Whether it had nothing to undo for a reason that an edit of another item can end. */
  #dependsOnOthers = false;

  constructor(private readonly follower: ItemFollower) {}

  beginRecord(mayPostpone: boolean): this {
    this.#mayPostpone = mayPostpone;
    this.#isFirstRecord = this.edits.length === 0;
    return this;
  }

  postpone(change: Change<unknown>): boolean {
    if (!this.#mayPostpone || this.edits.length > 0) return false;
    const { source } = this.follower;
    const start = change.type === 'reorder' ? change.index : 0;
    const items = change.type === 'reorder' ? source.slice(start, start + change.order.length) : [];
    this.postponed.push({ change, size: source.size, get: (index) => items[index - start] });
    this.#cancelsOut = undefined;
    onRollback(() => {
      this.postponed.pop();
      this.#cancelsOut = undefined;
    });
    return true;
  }

  add(edit: ItemEdit, isReorder: boolean): void {
    const { edits } = this;
    const { item } = edit.after;
    const at = (this.#isFirstRecord ? undefined : this.#indexOf(item)) ?? edits.length;
    const earlier = edits[at];
    this.#hasReorder ||= isReorder;
    if (savepoint) this.#journal(at);
    edits[at] = earlier
      ? (attempt(() => item.log?.join(earlier, edit) ?? joinEdits(this.follower.isMap, earlier, edit)) ?? edit)
      : edit;
  }

  /** Lets go of what only a patch that is growing needs. */
  seal(): void {
    this.#indexes = undefined;
  }

  /** Follows the postponed records. The follower must have followed all before them, and none after. */
  catchUp(): void {
    const { postponed } = this;
    assign(this as Patch, 'postponed', []);
    // Its items have yet to be examined.
    this.#dependsOnOthers = true;
    for (const record of postponed) {
      const isReorder = record.change.type === 'reorder';
      this.beginRecord(false);
      this.follower.follow(record.change, true, (before, after) => this.add({ before, after }, isReorder), record);
    }
    this.seal();
  }

  /** After `catchUp`, for a patch that the collection has had undone: it becomes the way forward again. */
  turnBack(): void {
    const edits = this.edits.map(({ before, after }) => ({ before: after, after: before }));
    assign(this as Patch, 'edits', edits);
    for (const { after } of edits) this.follower.put(after.item, after.value, after.place, after.departure);
  }

  /** Works out how to take the patch back, which may throw, and returns the function that does so. */
  planUndo(tracker: Tracker, backward: boolean): () => void {
    const { postponed, edits } = this;
    if (postponed.length > 0) {
      const changes = postponed.map(({ change }) => change);
      const { store } = tracker;
      return () =>
        tracker.muted(() => store.restoring(() => store.replay(backward ? invertChanges(changes) : changes)));
    }
    const targets = edits.map((edit) => undone(this.follower.isMap, edit, stateOf(edit.after.item)));
    return () => tracker.undo(edits, targets, this.#hasReorder);
  }

  /**
   * Whether taking it back would change the collection. `assumed` has the states that the steps in front of it leave,
   * which all look like the present ones; if the answer is no, it gets this patch's too. `suspects` says that the answer
   * was no before these items changed.
   */
  hasEffect(assumed: Map<Item, State>, suspects?: readonly Item[]): boolean {
    if (this.postponed.length > 0) {
      this.#cancelsOut ??= this.#findCancelling();
      return !this.#cancelsOut;
    }
    const current = (item: Item): State => assumed.get(item) ?? stateOf(item);
    const editOf = (item: Item): ItemEdit | undefined => this.edits[this.#indexOf(item) ?? -1];
    const targetOf = (item: Item, edit = editOf(item)): State =>
      edit ? undone(this.follower.isMap, edit, current(item)) : current(item);
    const isNarrowed = suspects && !this.#dependsOnOthers && suspects.length < this.edits.length;
    const edits = isNarrowed ? suspects.flatMap((item) => editOf(item) ?? []) : this.edits;
    const unseen: State[] = [];
    for (let count = 0; count < edits.length; count++) {
      const at = (this.#lastVisible + count) % edits.length;
      const { item } = edits[at].after;
      const [state, target] = [current(item), targetOf(item, edits[at])];
      if (isVisible(this.follower, state, target, targetOf)) {
        this.#lastVisible = at;
        return true;
      }
      if (target.place !== state.place || target.departure !== state.departure) unseen.push(target);
    }
    for (const target of unseen) assumed.set(target.item, target);
    this.#dependsOnOthers = assumed.size > 0;
    return false;
  }

  #findCancelling(): boolean {
    const { postponed } = this;
    const total = (measure: (change: Change<unknown>) => number): number =>
      postponed.reduce((sum, { change }) => sum + measure(change), 0);
    if (postponed.length < 2 || total(growthOf) !== 0 || total(extentOf) > MAX_CANCELLING) return false;
    // A follower of its own spares the earlier steps from being followed.
    const trial = new Patch(new ItemFollower(this.follower.source, () => {}));
    trial.postponed = postponed;
    trial.catchUp();
    return !trial.hasEffect(new Map());
  }

  #indexOf(item: Item): number | undefined {
    this.#indexes ??= new Map();
    // Only as far as the item, since a sort is usually asked about its first few.
    for (let at = this.#indexes.size; at < this.edits.length && !this.#indexes.has(item); at++) {
      this.#indexes.set(this.edits[at].after.item, at);
    }
    return this.#indexes.get(item);
  }

  #journal(at: number): void {
    const old = this.edits.slice(at, at + 1);
    onRollback(() => {
      this.edits.splice(at, 1, ...old);
      this.seal();
    });
  }
}
