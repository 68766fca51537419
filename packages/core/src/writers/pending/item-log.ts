import { sameItems } from '../../contracts/order.js';
import { assign, onRollback, savepoint } from '../../engine/journal.js';
import { carry, type Derivation, isAbsent, type State } from '../item.js';
import { putOf, type Write, withoutFields } from './writes.js';

/** What a log needs to know of an optimistic edit. */
export interface Holder {
  readonly status: 'pending' | 'confirmed' | 'reverted';
}

/** A write of an optimistic edit, and the state that it covers. */
interface Hold extends Write {
  readonly edit: Holder;
  readonly covered: State;
}

/** A run of external writes, as one. */
interface ExternalRun {
  write: Write;
  readonly holds: Hold[];
  state?: State;
  compute?: () => State;
}

function overwrite(state: State, next: State): void {
  const { value, place, departure } = state;
  if (savepoint) onRollback(() => overwrite(state, { item: state.item, value, place, departure }));
  const own = state as { -readonly [Field in keyof State]: State[Field] };
  own.value = next.value;
  own.place = next.place;
  own.departure = next.departure;
}

/**
 * The life of one item since the oldest optimistic edit of it that is pending. Each state keeps the formula that gave
 * it. A revert works them all out again, in place, so the undo steps that hold those states are corrected with them.
 */
export class ItemLog implements Derivation {
  holds: Hold[] = [];
  latestRun: ExternalRun | undefined = undefined;
  readonly #formulas: [State, () => State][] = [];
  /** The places that the formulas name. */
  readonly #writes: { readonly write: Write }[] = [];

  constructor(
    public current: State,
    private readonly isMap: boolean,
  ) {
    this.#remember({ write: { from: current, to: current, offers: false } });
  }

  get pendingHolds(): Hold[] {
    return this.holds.filter(({ edit }) => edit.status === 'pending');
  }

  /** Whether a pending edit put the item where it is. */
  get isPinned(): boolean {
    return this.pendingHolds.some(({ from, to }) => to.place !== from.place && to.place === this.current.place);
  }

  /** The item as others know it: without what the pending edits show. */
  get uncovered(): State {
    return this.pendingHolds.reduceRight(
      (state, { to, covered }) => carry(this.isMap, to, covered, state, false),
      this.current,
    );
  }

  states(): State[] {
    return [...this.#formulas.map(([state]) => state), ...this.#writes.flatMap(({ write }) => [write.from, write.to])];
  }

  derive(compute: () => State): State {
    // Spelt out here and below, since a spread costs several times as much.
    const { item, value, place, departure } = compute();
    const state = { item, value, place, departure };
    this.#formulas.push([state, compute]);
    onRollback(() => this.#formulas.pop());
    return state;
  }

  advance(state: State): void {
    assign(this as ItemLog, 'current', state);
  }

  recompute(): void {
    for (const [state, compute] of this.#formulas) overwrite(state, compute());
  }

  /** Adds a write of this user's, and returns the state before it. */
  addOwn(write: Write, edit: Holder | undefined): State {
    const previous = this.current;
    // A state of its own, which takes the values that the edit holds back, for an undo to show.
    const covered = edit ? this.derive(() => previous) : previous;
    this.#remember({ write });
    if (edit) {
      // Once the edit that brought the item is reverted, this one is the insert.
      const from = this.derive(() => (write.offers && isAbsent(previous) ? previous : write.from));
      assign(this as ItemLog, 'holds', [
        ...this.pendingHolds,
        { from, to: write.to, offers: write.offers, edit, covered },
      ]);
    }
    this.advance(this.derive(() => (edit?.status === 'reverted' ? covered : this.#apply(write, covered))));
    return covered;
  }

  addExternal(write: Write): void {
    const { latestRun, current, pendingHolds } = this;
    if (latestRun?.state === current && sameItems(latestRun.holds, pendingHolds)) {
      const { from, to, offers } = latestRun.write;
      const result = this.#apply(write, to);
      const joined = write.offers
        ? putOf(this.isMap, isAbsent(write.from) ? write.from : from, result)
        : { from, to: result, offers };
      assign(latestRun, 'write', joined);
      overwrite(current, (latestRun.compute as () => State)());
      return;
    }
    const run: ExternalRun = { write, holds: pendingHolds };
    run.compute = () => this.#beneath(run, current);
    run.state = this.derive(run.compute);
    this.#remember(run);
    assign(this as ItemLog, 'latestRun', run);
    this.advance(run.state);
  }

  #remember(entry: { readonly write: Write }): void {
    this.#writes.push(entry);
    onRollback(() => this.#writes.pop());
  }

  #apply({ from, to, offers }: Write, target: State): State {
    return isAbsent(from) || (offers && isAbsent(target)) ? to : carry(this.isMap, from, to, target, true);
  }

  /** Works in external writes, and puts back on top whatever of the pending ones was still to be seen. */
  #beneath({ write, holds }: ExternalRun, previous: State): State {
    let seen = previous;
    const layers = holds
      .filter(({ edit }) => edit.status !== 'reverted')
      .reverse()
      .map((hold): [Hold, State] => {
        const layer: [Hold, State] = [hold, seen];
        seen = carry(this.isMap, hold.to, hold.covered, seen, false);
        return layer;
      });
    return layers.reduceRight(
      (next, [hold, shown]) => {
        const kept = this.#keep(hold, shown, next);
        overwrite(hold.covered, carry(this.isMap, kept, next, hold.covered, true));
        return kept;
      },
      this.#apply(write, previous),
    );
  }

  #keep({ from, to }: Hold, shown: State, next: State): State {
    if (isAbsent(to)) return isAbsent(shown) ? shown : next;
    if (isAbsent(shown)) return next;
    if (isAbsent(next)) return isAbsent(from) ? shown : next;
    // An insert holds the fields that it brought, and leaves room for the server's others.
    const base = isAbsent(from) ? withoutFields(this.isMap, to) : from;
    return carry(this.isMap, carry(this.isMap, to, base, shown, false), shown, next, true);
  }
}
