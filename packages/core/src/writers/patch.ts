import { invertChanges } from '../changes/records.js';
import type { Change } from '../contracts/change.js';
import { assign, onRollback, savepoint } from '../engine/journal.js';
import type { Aftermath } from './follower.js';
import { carry, type Item, type State, stateOf } from './item.js';
import type { Trail } from './trail.js';

interface Postponed extends Aftermath {
  readonly change: Change<unknown>;
}

/**
 * The net effect of some edits on one collection: for each item its state before and after. Working those out costs
 * many times what a bulk edit does, so until a second writer comes it only keeps the records.
 */
export class Patch {
  postponed: Postponed[] = [];
  /** In pairs. */
  readonly states: State[] = [];
  /** Where each item's pair is. Only a patch that is growing needs it. */
  #pairs: Map<Item, number> | undefined;

  /** Whether its moves came from a sort, and so go back as one record. */
  private hasReorder = false;

  constructor(private readonly trail: Trail) {}

  postpone(change: Change<unknown>): void {
    const { store } = this.trail;
    const start = change.type === 'reorder' ? change.index : 0;
    const items = change.type === 'reorder' ? store.slice(start, start + change.order.length) : [];
    this.postponed.push({ change, size: store.size, get: (index) => items[index - start] });
    onRollback(() => this.postponed.pop());
  }

  /** Follows the postponed records. The follower must have followed all before them, and none after. */
  catchUp(): void {
    const { postponed, trail } = this;
    assign(this as Patch, 'postponed', []);
    for (const edit of postponed) {
      trail.follower.follow(edit.change, true, (from, to) => this.add(from, to, edit.change.type === 'reorder'), edit);
    }
    this.seal();
  }

  /** After `catchUp`, for a patch that the collection has had undone: it becomes the way forward again. */
  turnBack(): void {
    const { states } = this;
    states.reverse();
    onRollback(() => states.reverse());
    for (let at = 1; at < states.length; at += 2) {
      const { item, value, place, departure } = states[at];
      this.trail.follower.put(item, value, place, departure);
    }
  }

  /** Undoes or redoes the postponed records. */
  replay(backward: boolean): void {
    const changes = this.postponed.map(({ change }) => change);
    this.trail.unheard(() => this.trail.store.replay(backward ? invertChanges(changes) : changes));
  }

  add(before: State, after: State, isReorder: boolean): void {
    const { states } = this;
    this.#pairs ??= new Map(states.map(({ item }, at) => [item, at & ~1]));
    this.hasReorder ||= isReorder;
    const at = this.#pairs.get(after.item);
    if (savepoint) this.#journal(at ?? states.length);
    if (at === undefined) {
      this.#pairs.set(after.item, states.push(before, after) - 2);
      return;
    }
    // What others did between two of these edits is not ours to take back.
    if (states[at + 1] !== before) states[at] = this.#carried(states[at + 1], before, states[at], true);
    states[at + 1] = after;
  }

  seal(): void {
    this.#pairs = undefined;
  }

  /** Takes back all that nobody has changed since, and says whether there was anything. */
  takeBack(): boolean {
    const { states } = this;
    const targets: State[] = [];
    for (let at = 0; at < states.length; at += 2) {
      const { item } = states[at];
      const isUntouched = !item.log && item.actual === states[at + 1];
      targets.push(isUntouched ? states[at] : this.#carried(states[at + 1], states[at], stateOf(item), false));
    }
    return this.trail.restore(targets, this.hasReorder);
  }

  #carried(from: State, to: State, target: State, insists: boolean): State {
    const compute = (): State => carry(this.trail.follower.isMap, from, to, target, insists);
    // If a revert changes those states, this one must change with them.
    return target.item.log?.derive(compute) ?? compute();
  }

  #journal(at: number): void {
    const old = this.states.slice(at, at + 2);
    onRollback(() => {
      this.states.splice(at, 2, ...old);
      this.seal();
    });
  }
}
