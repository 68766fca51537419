import { blockFastPath, unblockFastPath } from './fast-path.js';

/** What one source or subscription held when a transaction first touched it. */
export interface Mark {
  /** Runs once a rollback has restored every collection and view. */
  restore(savepoint: Savepoint): void;
}

export interface Savepoint {
  /** The value of `editClock` when the transaction began. */
  readonly clock: number;
  /** Run last to first by a rollback. */
  readonly undo: (() => void)[];
  readonly marks: Map<object, Mark>;
  /** Hears of each journaled edit, before the observers of its store do. */
  readonly onEdit: ((store: object) => void) | undefined;
}

/** That of the innermost open transaction. */
export let savepoint: Savepoint | undefined;
/** A rollback first undoes the edits, and then the views follow. */
export let rollbackPhase: 'edits' | 'views' | undefined;
/** Counts recorded edits, to tell whether something joined before or after one. */
export let editClock = 0;
/** False for edits that are part of another, whose undoing undoes them. */
export let journalsEdits = true;

export function advanceClock(): void {
  editClock++;
}

export function onRollback(undo: () => void): void {
  if (rollbackPhase !== 'edits') savepoint?.undo.push(undo);
}

/** For work that no rollback may take back. It must edit no collection. */
export function outsideTransactions(body: () => void): void {
  const open = savepoint;
  savepoint = undefined;
  try {
    body();
  } finally {
    savepoint = open;
  }
}

export function withoutJournal(body: () => void): void {
  const outer = journalsEdits;
  journalsEdits = false;
  try {
    body();
  } finally {
    journalsEdits = outer;
  }
}

/** Runs `body` under a new savepoint, which then becomes part of the one around it. */
export function underSavepoint<R>(body: () => R, onEdit = savepoint?.onEdit): R {
  const outer = savepoint;
  const inner: Savepoint = { clock: editClock, undo: [], marks: new Map(), onEdit };
  savepoint = inner;
  blockFastPath();
  try {
    return body();
  } finally {
    unblockFastPath();
    savepoint = outer;
    if (outer) {
      for (const undo of inner.undo) outer.undo.push(undo);
      for (const [owner, mark] of inner.marks) if (!outer.marks.has(owner)) outer.marks.set(owner, mark);
    }
  }
}

/**
 * A rollback is a run of ordinary edits, so views follow it as they follow any other. Only afterwards do the marks
 * take the edits and their inverses out of the listeners' queues again.
 */
export function rollBack(settleViews: () => void): void {
  const { undo, marks } = savepoint as Savepoint;
  try {
    rollbackPhase = 'edits';
    while (undo.length > 0) (undo.pop() as () => void)();
    rollbackPhase = 'views';
    settleViews();
    for (const mark of marks.values()) mark.restore(savepoint as Savepoint);
  } finally {
    rollbackPhase = undefined;
  }
}

/** Runs bookkeeping that edits no collection, and takes its assignments back if it throws. */
export function atomically<R>(body: () => R): R {
  return underSavepoint(() => {
    try {
      return body();
    } catch (error) {
      rollBack(() => {});
      throw error;
    }
  });
}

/** Sets a field so that a rollback restores it. */
export function assign<O, K extends keyof O>(owner: O, field: K, value: O[K]): void {
  const previous = owner[field];
  owner[field] = value;
  if (savepoint) onRollback(() => assign(owner, field, previous));
}
