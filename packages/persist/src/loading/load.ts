import { transaction } from '@sequenced/core';
import { fingerprint } from '../format/encode.js';
import { PersistError } from '../storage/persist-error.js';
import { isMapTarget, type Target } from '../storage/target.js';
import { type Entry, setContents } from './contents.js';
import { applyEarlyEdits, type EarlyEdits } from './early-edits.js';
import { listingOf, without } from './listing.js';

export interface Stored {
  readonly key: string;
  readonly text: string | undefined;
  readonly items: readonly unknown[];
  /** Whether the items are known to be plain JSON, which spares a search of each. */
  readonly isPlain?: boolean | undefined;
}

/** Whether `target`, which was filled with `items`, has each at its place. O(1); O(n) if it sorts them. */
export function isAligned(target: Target, items: readonly unknown[]): boolean {
  if (target.size !== items.length) return false;
  if (!('comparator' in target)) return true;
  const keyOf = (item: unknown): unknown => (isMapTarget(target) ? (item as Entry)[0] : item);
  return target.toArray().every((item, index) => {
    const [present, stored] = [keyOf(item), keyOf(items[index])];
    return present === stored || fingerprint(present) === fingerprint(stored);
  });
}

export function refusal({ key, text }: Stored, cause: unknown): PersistError {
  return new PersistError('refused', key, 'the collection refused the stored items', { cause, text });
}

export function findEviction(target: Target, { key, text, items }: Stored): PersistError | undefined {
  if (target.size >= items.length) return undefined;
  const problem = `the collection kept ${target.size} of ${items.length} stored items, because of its capacity, its eviction policy or equal keys`;
  return new PersistError('evicted', key, problem, { text, items: without(listingOf(items), listingOf(target)).items });
}

function findConflict(target: Target, { key, text, items }: Stored, edits: EarlyEdits): PersistError | undefined {
  const result = listingOf(target);
  const displaced = without(without(listingOf(items), edits.removed), result).items;
  const dropped = without(edits.added, result).items;
  const losses = [
    displaced.length > 0 && `${displaced.length} of the stored items gave way`,
    dropped.length > 0 && `${dropped.length} of the added items did not fit`,
    edits.reordered && 'the stored order replaced the edited one',
  ].filter(Boolean);
  if (losses.length === 0) return undefined;
  const problem = `the collection was edited before it had loaded, and ${losses.join(', and ')}`;
  return new PersistError('conflict', key, problem, { text, items: [...displaced, ...dropped] });
}

function tryEarlyEdits(target: Target, edits: EarlyEdits): void {
  try {
    transaction(() => applyEarlyEdits(target, edits));
  } catch {
    // A full deque, say. The stored items stay, and `findConflict` reports the ones that did not fit.
  }
}

/** Puts the stored items into `target`, calls `onStored`, and repeats the early edits. Returns what it could not keep. */
export function load(
  target: Target,
  stored: Stored,
  edits: EarlyEdits | undefined,
  onStored: () => void,
): PersistError | undefined {
  try {
    transaction(() => setContents(target, stored.items));
  } catch (cause) {
    return refusal(stored, cause);
  }
  onStored();
  if (edits) tryEarlyEdits(target, edits);
  return edits ? findConflict(target, stored, edits) : findEviction(target, stored);
}
