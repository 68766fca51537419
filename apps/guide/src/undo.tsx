import { createHistory } from '@sequenced/core';
import { useHistory } from '@sequenced/react';
import { issues } from './store';

const history = createHistory([issues]);

export function Undo() {
  const { canUndo, canRedo, undoLabel, redoLabel, undo, redo } = useHistory(history);
  return (
    <nav>
      <button type="button" disabled={!canUndo} onClick={undo}>
        Undo {undoLabel}
      </button>
      <button type="button" disabled={!canRedo} onClick={redo}>
        Redo {redoLabel}
      </button>
    </nav>
  );
}
