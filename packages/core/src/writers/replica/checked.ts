import { fittingChanges } from '../../changes/fitting.js';
import { growthOf } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { show } from '../../contracts/checks.js';
import { compareFor } from '../../contracts/order.js';
import type { Comparator } from '../../contracts/sequence.js';
import type { Writable } from '../../stores/store.js';
import { TypedStore } from '../../stores/typed-store.js';
import { collectEntries, sameEntry } from '../../structures/entry.js';

function misfit(what: string, value: unknown): RangeError {
  return new RangeError(`receive: ${show(value)} ${what}`);
}

export function duplicateError(key: unknown): RangeError {
  return misfit('is there already', key);
}

/** A record with its new items as the source holds them. Throws for one that its type or range keeps out. */
export function admitted({ store, lookup, equality }: Writable<unknown>, change: Change<unknown>): Change<unknown> {
  if (change.type !== 'insert' && change.type !== 'replace') return change;
  if (store instanceof TypedStore) return { ...change, items: store.admit('receive', change.items) as unknown[] };
  const entries = equality === sameEntry && collectEntries('receive', change.items as [unknown, unknown][]);
  for (const key of lookup?.covers ? (entries ? entries.map((entry) => entry[0]) : change.items) : []) {
    if (!lookup?.covers?.(key)) throw misfit("is outside the view's range", key);
  }
  return entries ? { ...change, items: entries } : change;
}

/** Applies records from elsewhere, inside a transaction, and throws if they would break the keys or their order. */
export function applyChecked(source: Writable<unknown>, given: readonly Change<unknown>[]): void {
  const { store, lookup } = source;
  const changes = fittingChanges('receive', given, source.size).map((change) => admitted(source, change));
  if (!lookup) {
    store.replay(changes, source);
    return;
  }
  const keyOf = (item: unknown): unknown => (source.equality === sameEntry ? (item as unknown[])[0] : item);
  const checkKeys = (change: Change<unknown>): void => {
    if (change.type === 'replace') {
      const stranger = change.items.findIndex(
        (item, offset) => source.indexOfKey(keyOf(item)) !== change.index + offset,
      );
      if (stranger >= 0) throw misfit('replaces an item of another key', keyOf(change.items[stranger]));
    } else if (lookup.compare) checkOrder(change, lookup.compare);
    else if (change.type === 'insert') {
      const keys = lookup.createTable<boolean>();
      for (const key of change.items.map(keyOf)) {
        if (lookup.has(key) || keys.get(key)) throw duplicateError(key);
        keys.set(key, true);
      }
    }
  };
  const checkOrder = (change: Change<unknown>, compare: Comparator<unknown>): void => {
    if (growthOf(change) === 0) throw misfit('has no place in a sorted collection', change.type);
    if (change.type !== 'insert') return;
    const { index, items } = change;
    const keys = [
      ...source.slice(Math.max(0, index - 1), index),
      ...items,
      ...source.slice(index, Math.min(source.size, index + 1)),
    ].map(keyOf);
    keys.forEach((key, at) => {
      const order = compareFor('receive', compare, keys[Math.max(0, at - 1)], key) * (source.flipped ? -1 : 1);
      if (at > 0 && !(order < 0)) throw order > 0 ? misfit('is out of order', key) : duplicateError(key);
    });
  };
  store.bulk(() => {
    for (const change of changes) {
      checkKeys(change);
      store.replay([change], source);
    }
  });
}
