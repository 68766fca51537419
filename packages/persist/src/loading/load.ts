import { transaction } from '@sequenced/core';
import type { Target } from '../storage/options.js';
import { PersistError } from '../storage/persist-error.js';
import { setContents } from './contents.js';
import { applyEarlyEdits, type EarlyEdits } from './early-edits.js';
import { listingOf, without } from './match.js';

export interface Stored {
  readonly key: string;
  readonly text: string;
  readonly items: readonly unknown[];
}

function findEviction(target: Target, { key, text, items }: Stored): PersistError | undefined {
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

/** Puts the stored items into `target`, then the early edits, as one change set. Returns what it could not keep. */
export function load(target: Target, stored: Stored, edits: EarlyEdits | undefined): PersistError | undefined {
  try {
    transaction(
      () => {
        setContents(target, stored.items);
        if (edits) tryEarlyEdits(target, edits);
      },
      { undoable: false },
    );
  } catch (cause) {
    return new PersistError('refused', stored.key, 'the collection refused the stored items', {
      cause,
      text: stored.text,
    });
  }
  return edits ? findConflict(target, stored, edits) : findEviction(target, stored);
}
