import type { History } from '@sequenced/core';
import { useEffect } from 'react';

/** A Cyrillic, Greek or Hebrew layout has no Z, so there the place of the key counts. */
function letterOf({ key, code }: KeyboardEvent): string {
  return (/^[ -~]+$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
}

/** Ctrl or ⌘ with Z, Shift+Z and Y. A text field keeps them for its own text, and a dialog blocks them. */
export function useUndoKeys(history: History): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
      const key = letterOf(event);
      if (key !== 'z' && key !== 'y') return;
      if (event.target instanceof Element && event.target.closest('input[type="search"], dialog')) return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) history.redo();
      else history.undo();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [history]);
}
