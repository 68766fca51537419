import { createHistory } from '@sequenced/core';
import { useHistory } from '@sequenced/react';
import { comments, issues } from './store';

export const history = createHistory([issues, comments]);

export function Undo() {
  const { canUndo, canRedo, undo, redo } = useHistory(history);
  return (
    <nav>
      <button type="button" disabled={!canUndo} onClick={undo}>
        Undo
      </button>
      <button type="button" disabled={!canRedo} onClick={redo}>
        Redo
      </button>
    </nav>
  );
}
