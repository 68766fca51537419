import { type History, isSequence } from '@sequenced/core';
import { useMemo } from 'react';
import { check } from './internal/checks.js';
import { useSelector } from './use-selector.js';

/** What `useHistory` returns: all that a pair of undo and redo buttons needs. */
export interface HistoryState {
  /** Whether `undo` would change something. */
  readonly canUndo: boolean;
  /** Whether `redo` would change something. */
  readonly canRedo: boolean;
  /** The label of the step that `undo` would revert; `undefined` without a step or a label. */
  readonly undoLabel: string | undefined;
  /** The label of the step that `redo` would repeat; `undefined` without a step or a label. */
  readonly redoLabel: string | undefined;
  /** The history's own `undo`, fit for `onClick`. Costs what the step did. */
  readonly undo: () => boolean;
  /** The history's own `redo`, fit for `onClick`. Costs what the step did. */
  readonly redo: () => boolean;
}

/** The state of `history` as a frozen object. Renders only when one of its fields changes. O(1) a step. */
export function useHistory(history: History): HistoryState {
  'use no memo';
  check('useHistory', isSequence(history?.past), 'the result of createHistory()', history);
  const { past, future, undo, redo } = history;
  const canUndo = useSelector(past, (steps) => steps.size > 0);
  const canRedo = useSelector(future, (steps) => steps.size > 0);
  const undoLabel = useSelector(past, (steps) => steps.peekLast()?.label);
  const redoLabel = useSelector(future, (steps) => steps.peekFirst()?.label);
  return useMemo(
    () => Object.freeze({ canUndo, canRedo, undoLabel, redoLabel, undo, redo }),
    [canUndo, canRedo, undoLabel, redoLabel, undo, redo],
  );
}
