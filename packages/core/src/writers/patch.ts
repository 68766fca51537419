import { onRollback, savepoint } from '../engine/journal.js';
import { carry, type Item, type State, stateOf } from './item.js';
import type { Trail } from './trail.js';

/** The net effect of some edits on one collection: for each item its state before and after. */
export class Patch {
  /** In pairs. */
  readonly states: State[] = [];
  /** Where each item's pair is. Only a patch that is growing needs it. */
  #pairs: Map<Item, number> | undefined;

  /** Whether its moves came from a sort, and so go back as one record. */
  private hasReorder = false;

  constructor(private readonly trail: Trail) {}

  add(before: State, after: State): void {
    const { states } = this;
    this.#pairs ??= new Map(states.map(({ item }, at) => [item, at & ~1]));
    this.hasReorder ||= this.trail.isReordering;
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
