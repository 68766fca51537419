import { useHistory } from '@sequenced/react';
import { Moon, Redo2, Sun, Undo2 } from 'lucide-react';
import { type ReactNode, useLayoutEffect } from 'react';
import { useApp } from '../hooks/use-app';
import { useMediaQuery } from '../hooks/use-media-query';
import { useSetting } from '../hooks/use-setting';
import { useUndoKeys } from '../hooks/use-undo-keys';
import { IconButton } from '../parts/button';

function UndoControls(): ReactNode {
  const { history } = useApp().store;
  const { canUndo, canRedo, undoLabel, redoLabel, undo, redo } = useHistory(history);
  useUndoKeys(history);
  // The labels stand beside the buttons, so that a button stays under the pointer for the next click.
  return (
    <div className="undo-controls">
      <IconButton icon={Undo2} text="Undo" label={`Undo ${undoLabel ?? ''}`} disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} text="Redo" label={`Redo ${redoLabel ?? ''}`} disabled={!canRedo} onClick={redo} />
      <p className="steps" aria-live="polite">
        {undoLabel && <span className="last-step">{undoLabel}</span>}
        {redoLabel && (
          <s>
            <span className="visually-hidden">Undone: </span>
            {redoLabel}
          </s>
        )}
      </p>
    </div>
  );
}

function ThemeButton(): ReactNode {
  const { store } = useApp();
  const preferred = useMediaQuery('(prefers-color-scheme: dark)') ? 'dark' : 'light';
  const theme = useSetting('theme') ?? preferred;
  const other = theme === 'dark' ? 'light' : 'dark';
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  // Choosing the system's own theme goes back to following the system.
  const toggle = (): void => store.settings.set({ theme: other === preferred ? null : other });
  return <IconButton icon={theme === 'dark' ? Sun : Moon} label={`Use the ${other} theme`} onClick={toggle} />;
}

export function TopBar(): ReactNode {
  return (
    <header className="top-bar">
      <div className="brand">
        <img src="icon.svg" alt="" width={28} height={28} />
        <span>Sequenced</span>
      </div>
      <UndoControls />
      <ThemeButton />
    </header>
  );
}
