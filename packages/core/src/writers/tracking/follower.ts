import { ABSENT } from '../../changes/fields.js';
import { invertOrder } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { beforeCallEnds } from '../../engine/calls.js';
import { assign, onRollback, savepoint } from '../../engine/journal.js';
import { attempt } from '../../engine/reports.js';
import type { KeyTable } from '../../graph/key-table.js';
import type { Writable } from '../../stores/store.js';
import { sameEntry } from '../../structures/entry.js';
import { Anchors, createAnchor } from './anchors.js';
import { type Anchor, createItem, type Item, isAbsent, type State } from './item.js';

type RecordOf<Type> = Change<unknown> & { type: Type };

/** Hears that a followed item went from one state to the next. The anchors may not have caught up yet. */
export type OnWrite = (from: State, to: State) => void;

/** What following a record needs of the collection as it was just afterwards: the items only within a `reorder`. */
export type ContentsAfter = Pick<Writable<unknown>, 'size' | 'get'>;

/** What the `lookup` of `source` takes for an item. */
export function keyIn(source: Writable<unknown>, value: unknown): unknown {
  return source.equality === sameEntry ? (value as unknown[])[0] : value;
}

/** Turns the positions in a collection's records into items: by key in a set or map, and else through the changes. */
export class ItemFollower {
  readonly anchors = new Anchors();
  readonly isMap: boolean;
  /** In a set or map, the items that left, for when their key comes back. */
  #departed: KeyTable<unknown, Item | undefined> | undefined;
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

  keyOf(value: unknown): unknown {
    return keyIn(this.source, value);
  }

  /** Whether the record only replaces one item that is not followed, which is the commonest record of all. */
  ignores(change: Change<unknown>): boolean {
    return change.type === 'replace' && change.items.length === 1 && !this.anchors.itemAt(change.index);
  }

  /** Follows one record. With `all` it takes on each item that this touches, else only those that it knows. */
  follow(change: Change<unknown>, all: boolean, onWrite: OnWrite, after: ContentsAfter = this.source): void {
    const { anchors } = this;
    if (change.type === 'insert') this.#followInsert(change, all, onWrite, after);
    else if (change.type === 'reorder') this.#followReorder(change, all, onWrite, after);
    else if (change.type === 'move') {
      const { from, to } = change;
      const item = this.#itemAt(from, change.item, all);
      if (item)
        onWrite(item.actual, this.put(item, item.actual.value, anchors.open(to + +(to > from), item, to === 0)));
      else {
        anchors.count(from, -1);
        anchors.count(to, 1, to === 0);
      }
    } else {
      const { index, items } = change;
      for (let done = 0; done < items.length; done++) {
        if (change.type === 'replace') {
          const item = this.#itemAt(index + done, change.previous[done], all);
          if (item) onWrite(item.actual, this.put(item, items[done], item.actual.place));
        } else {
          const item = this.#itemAt(index, items[done], all);
          if (item) onWrite(item.actual, this.put(item, ABSENT, undefined, { evicted: change.evicted }));
          else anchors.count(index, -1);
        }
      }
    }
  }

  /** Starts to follow the item at `position`. */
  takeOn(position: number, value: unknown): Item {
    const item = createItem();
    this.anchors.add([this.setState(item, value, createAnchor(item)).place as Anchor], [position]);
    return item;
  }

  /** Gives an item a new state, here only: the collection is the caller's business. */
  put(item: Item, value: unknown, place: Anchor | undefined, departure?: State['departure']): State {
    const from = item.actual;
    if (place !== from.place) {
      this.anchors.fill(from.place, -1);
      this.anchors.fill(place, 1);
    }
    if (value === ABSENT && !isAbsent(from)) this.depart(item, from.value);
    return this.setState(item, value, place, departure);
  }

  /** As `put`, for a caller that tells the anchors itself. */
  setState(item: Item, value: unknown, place: Anchor | undefined, departure?: State['departure']): State {
    assign(item, 'actual', { item, value, place, departure });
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
    assign(item, 'lastValue', value);
    this.file(this.keyOf(value), item);
  }

  /** In a set or map, says which item it is if this key comes back. */
  file(key: unknown, item: Item | undefined): void {
    const departed = this.#departed;
    if (!departed) return;
    attempt(() => {
      if (savepoint) onRollback(this.file.bind(this, key, departed.get(key)));
      departed.set(key, item);
    });
  }

  #followInsert({ index, items }: RecordOf<'insert'>, all: boolean, onWrite: OnWrite, after: ContentsAfter): void {
    // New anchors are all wanted, so they are no reason for a sweep.
    if (all && this.#writesUntilSweep > -64) this.#writesUntilSweep += items.length - 1;
    // `addFirst` means before everything, also before what may come back.
    this.anchors.count(index, items.length, index === 0 && after.size > items.length);
    const places: Anchor[] = [];
    const positions: number[] = [];
    items.forEach((value, offset) => {
      const item = this.departedWith(this.keyOf(value)) ?? (all && createItem());
      if (!item) return;
      const place = createAnchor(item);
      places.push(place);
      positions.push(index + offset);
      onWrite(item.actual, this.setState(item, value, place));
    });
    this.anchors.add(places, positions);
  }

  #followReorder({ index, order }: RecordOf<'reorder'>, all: boolean, onWrite: OnWrite, after: ContentsAfter): void {
    /** The anchors of the items that are taken on, by their old offsets. */
    const left = new Array<Anchor>(order.length);
    const before = invertOrder(order).map((to, from) => {
      const known = from === to ? undefined : this.anchors.itemAt(index + from);
      if (known || from === to || !all) return known?.actual;
      const item = createItem();
      left[from] = createAnchor(item);
      return this.setState(item, after.get(index + to), left[from]);
    });
    const places: Anchor[] = [];
    const positions: number[] = [];
    order.forEach((origin, to) => {
      const from = before[origin];
      const place = from && createAnchor(from.item);
      if (from) onWrite(from, this.setState(from.item, from.value, place));
      for (const anchor of [place, left[to]]) if (anchor && places.push(anchor)) positions.push(index + to);
    });
    this.anchors.add(places, positions);
  }

  #itemAt(position: number, value: unknown, all: boolean): Item | undefined {
    const known = this.anchors.itemAt(position);
    return known ?? (all ? this.takeOn(position, value) : undefined);
  }
}
