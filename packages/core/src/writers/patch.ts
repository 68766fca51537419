import { onRollback } from '../engine/journal.js';
import { carry, derive, type Item, type State, stateOf } from './item.js';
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
    const at = this.#pairs.get(after.item) ?? states.length;
    const old = states.slice(at, at + 2);
    const [first = before, last = before] = old;
    this.#pairs.set(after.item, at);
    // What others did between two of these edits is not ours to take back.
    states[at] =
      last === before ? first : derive(after.item, () => carry(this.trail.follower.isMap, last, before, first, true));
    states[at + 1] = after;
    this.hasReorder ||= this.trail.isReordering;
    onRollback(() => {
      states.splice(at, 2, ...old);
      this.seal();
    });
  }

  seal(): void {
    this.#pairs = undefined;
  }

  /** Takes back all that nobody has changed since, and says whether there was anything. */
  takeBack(): boolean {
    const { states, trail } = this;
    const targets: State[] = [];
    for (let at = 0; at < states.length; at += 2) {
      const [before, after] = [states[at], states[at + 1]];
      const current = stateOf(after.item);
      targets.push(derive(after.item, () => carry(trail.follower.isMap, after, before, current, false)));
    }
    return trail.restore(targets, this.hasReorder);
  }
}
