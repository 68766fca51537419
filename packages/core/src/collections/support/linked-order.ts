import { checkIndex, show } from '../../contracts/checks.js';
import { NoSuchElementError } from '../../contracts/errors.js';
import type { Source } from '../../graph/source.js';
import type { LinkedStore } from '../../stores/linked-store.js';
import { storeOf } from '../../stores/store.js';
import { END } from '../../structures/chain.js';

// Linked sets and maps, and their reversed views, turn places into slots here. Every result is the slot to go before.

function linkedStoreOf<T>(source: Source<T>): LinkedStore<unknown, unknown, unknown> {
  return storeOf(source) as LinkedStore<unknown, unknown, unknown>;
}

export function slotForEnd<T>(source: Source<T>, last: boolean): number {
  return last === source.flipped ? linkedStoreOf(source).data.next(END) : END;
}

/** Where `key` must go to end at `index`. For a present key, the size means the last place. */
export function slotForIndex<T>(source: Source<T>, index: number, key: unknown): number {
  checkIndex('insert', index, source.size + 1);
  if (index === 0 || index === source.size) return slotForEnd(source, index > 0);
  const from = source.indexOfKey(key);
  const gap = from >= 0 && from < index ? index + 1 : index;
  return linkedStoreOf(source).data.slotAt(source.flipped ? source.size - gap : gap);
}

export function moveNextTo<T>(
  source: Source<T>,
  operation: 'moveBefore' | 'moveAfter',
  key: unknown,
  anchor: unknown,
): boolean {
  const store = linkedStoreOf(source);
  const [slot, anchorSlot] = [key, anchor].map((wanted) => {
    const found = store.slotOf(wanted);
    if (found === undefined) throw new NoSuchElementError(`${operation}: ${show(wanted)} is not present`);
    return found;
  });
  const behind = (operation === 'moveAfter') !== source.flipped;
  return store.moveSlot(slot, behind ? store.data.next(anchorSlot) : anchorSlot);
}
