import { show } from '../contracts/checks.js';
import { sameItems } from '../contracts/order.js';
import type { Sequence } from '../contracts/sequence.js';
import { onRollback } from '../engine/journal.js';

const snapshots = new WeakMap<object, { version: number; items: readonly unknown[] }>();

/**
 * The items as a frozen array that keeps its identity until they change. The sequence holds the latest, with its items,
 * until the next is taken. O(n) after a change, else O(1).
 */
export function snapshot<T>(sequence: Sequence<T>): readonly T[] {
  const version = sequence?.version;
  if (typeof version !== 'number') throw new TypeError(`snapshot: ${show(sequence)} is not a Sequence`);
  const cached = snapshots.get(sequence);
  if (cached?.version === version) return cached.items as readonly T[];
  const current = sequence.toArray();
  const items = cached && sameItems(cached.items, current) ? (cached.items as readonly T[]) : Object.freeze(current);
  if (cached) onRollback(() => snapshots.set(sequence, cached));
  snapshots.set(sequence, { version, items });
  return items;
}
