import { ABSENT } from '../../changes/fields.js';
import { invertOrder } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { beforeCallEnds } from '../../engine/calls.js';
import { assign, onRollback } from '../../engine/journal.js';
import { attempt } from '../../engine/reports.js';
import type { KeyTable } from '../../graph/key-table.js';
import type { Writable } from '../../stores/store.js';
import { sameEntry } from '../../structures/entry.js';
import { itemsAt } from '../../structures/structure.js';
import { Anchors } from './anchors.js';
import { type Anchor, createItem, type Item, isAbsent, type State } from './item.js';

/** Hears that a followed item went from one state to the next. */
export type OnWrite = (from: State, to: State) => void;

/** What following a record needs of the collection as it was just afterwards: the items only within a `reorder`. */
export type ContentsAfter = Pick<Writable<unknown>, 'size' | 'get'>;

/** Turns the positions in a collection's records into items: by key in a set or map, and else through the changes. */
export class ItemFollower {
  readonly anchors = new Anchors();
  readonly isMap: boolean;
  /** In a set or map, the items that left, for when their key comes back. */
  #departed: KeyTable<unknown, Item> | undefined;
  /** How many more writes there may be before the anchors that nobody needs are dropped. */
  #writesUntilSweep = 0;

  /** `visitWanted` lists the states that anybody may still go back to. */
  constructor(
    readonly source: Writable<unknown>,
    private readonly visitWanted: (visit: (state: State) => void) => void,
  ) {
    this.isMap = source.equality === sameEntry;
    this.#departed = source.lookup?.createTable();
  }

  /** What `lookup` takes for an item. */
  keyOf(value: unknown): unknown {
    return this.isMap ? (value as unknown[])[0] : value;
  }

  /** Whether the record only replaces one item that is not followed, which is the commonest record of all. */
  ignores(change: Change<unknown>): boolean {
    return change.type === 'replace' && change.items.length === 1 && !this.anchors.itemAt(change.index);
  }

  /** Follows one record. With `all` it takes on each item that this touches, else only those that it knows. */
  follow(change: Change<unknown>, all: boolean, onWrite: OnWrite, after: ContentsAfter = this.source): void {
    const { anchors } = this;
    const write = (item: Item, value: unknown, place: Anchor | undefined, departure?: State['departure']): void =>
      onWrite(item.actual, this.put(item, value, place, departure));

    if (change.type === 'move' || change.type === 'reorder') this.#followOrder(change, all, onWrite, after);
    else {
      const { index, items } = change;
      const isFirst = change.type === 'insert' && index === 0 && after.size > items.length;
      for (let done = 0; done < items.length; done++) {
        if (change.type === 'insert') {
          // `addFirst` means before everything, also before what may come back. So there the last goes in first.
          const value = items[isFirst ? items.length - 1 - done : done];
          const position = isFirst ? 0 : index + done;
          const item = this.departedWith(this.keyOf(value)) ?? (all && createItem());
          if (item) write(item, value, anchors.open(position, item, isFirst));
          else anchors.count(position, 1, isFirst);
        } else if (change.type === 'replace') {
          const item = this.#itemAt(index + done, change.previous[done], all);
          if (item) write(item, items[done], item.actual.place);
        } else {
          const item = this.#itemAt(index, items[done], all);
          if (item) write(item, ABSENT, undefined, { evicted: change.evicted });
          else anchors.count(index, -1);
        }
      }
    }
  }

  /** Starts to follow the item at `position`. */
  takeOn(position: number, value: unknown): Item {
    const item = createItem();
    this.put(item, value, this.anchors.anchor(position, item));
    return item;
  }

  /** Gives an item a new state, here only: the collection is the caller's business. */
  put(item: Item, value: unknown, place: Anchor | undefined, departure?: State['departure']): State {
    const from = item.actual;
    if (place !== from.place) {
      this.anchors.fill(from.place, -1);
      this.anchors.fill(place, 1);
    }
    assign(item, 'actual', { item, value, place, departure });
    if (value === ABSENT && !isAbsent(from)) this.depart(item, from.value);
    if (--this.#writesUntilSweep === -64) this.sweepSoon();
    return item.actual;
  }

  /** When the call ends, lets go of every item and anchor that is no longer wanted. */
  sweepSoon(): void {
    beforeCallEnds(() => {
      this.#departed = this.source.lookup?.createTable();
      this.#writesUntilSweep = 0;
      this.visitWanted(({ item, place }) => {
        this.#writesUntilSweep += 2;
        if (place) place.isWanted = true;
        if (item.actual.place) item.actual.place.isWanted = true;
        else if (item.lastValue !== ABSENT) this.depart(item, item.lastValue);
      });
      this.anchors.sweep();
    });
  }

  /** In a set or map, the followed item that left with this key. */
  departedWith(key: unknown): Item | undefined {
    const departed = this.#departed;
    const item = departed && attempt(() => departed.get(key));
    return item && isAbsent(item.actual) ? item : undefined;
  }

  /** Files an item that is out under the key of its last value. */
  depart(item: Item, value: unknown): void {
    const departed = this.#departed;
    assign(item, 'lastValue', value);
    if (departed) attempt(() => departed.set(this.keyOf(value), item));
  }

  /** Lets whatever comes with this key next be another item. */
  forgetDeparted(key: unknown): void {
    const item = this.departedWith(key);
    this.#departed?.delete(key);
    if (item) onRollback(() => this.#departed?.set(key, item));
  }

  #followOrder(
    change: Extract<Change<unknown>, { type: 'move' | 'reorder' }>,
    all: boolean,
    onWrite: OnWrite,
    after: ContentsAfter,
  ): void {
    const { anchors } = this;
    if (change.type === 'move') {
      const item = this.#itemAt(change.from, change.item, all);
      if (!item) {
        anchors.count(change.from, -1);
        anchors.count(change.to, 1, change.to === 0);
        return;
      }
      const place = anchors.open(change.to + +(change.to > change.from), item, change.to === 0);
      onWrite(item.actual, this.put(item, item.actual.value, place));
      return;
    }
    const { index, order } = change;
    // Each leaves a counted stand-in, so that the positions and gaps hold until all have their new anchors.
    const before = invertOrder(order).map((to, from) => {
      if (from === to) return undefined;
      const item = anchors.itemAt(index + from) ?? (all && this.takeOn(index + from, after.get(index + to)));
      if (!item) return undefined;
      const { actual } = item;
      this.put(item, actual.value, undefined);
      anchors.fill(actual.place, 1);
      return actual;
    });
    itemsAt(before, order).forEach((from, to) => {
      if (from) onWrite(from, this.put(from.item, from.value, anchors.anchor(index + to, from.item)));
    });
  }

  #itemAt(position: number, value: unknown, all: boolean): Item | undefined {
    const known = this.anchors.itemAt(position);
    return known ?? (all ? this.takeOn(position, value) : undefined);
  }
}
