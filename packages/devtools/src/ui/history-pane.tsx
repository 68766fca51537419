import type { History, HistoryStep } from '@sequenced/core';
import type { JSX } from 'preact';
import { count } from '../text.js';
import { Action } from './action.js';

const MAX_STEPS = 50;

function Steps({ title, steps, size }: { title: string; steps: HistoryStep[]; size: number }): JSX.Element {
  return (
    <div>
      <p>
        <b>{title}</b> <span class="muted">{count(size, 'step')}</span>
      </p>
      <ol class="entries" aria-label={title}>
        {steps.map(({ label }) => (
          <li>{label ?? <span class="muted">(no label)</span>}</li>
        ))}
      </ol>
      {size > steps.length && <p class="muted">and {size - steps.length} more</p>}
    </div>
  );
}

/** Both lists start with the step that their button would carry out. */
export function HistoryPane({ history, refresh }: { history: History; refresh(): void }): JSX.Element {
  const { past, future, canUndo, canRedo } = history;
  const travel = (direction: 'undo' | 'redo') => (): void => {
    history[direction]();
    refresh();
  };
  return (
    <>
      <div class="tools">
        <Action run={travel('undo')} isDisabled={!canUndo}>
          Undo
        </Action>
        <Action run={travel('redo')} isDisabled={!canRedo}>
          Redo
        </Action>
      </div>
      <div class="columns">
        <Steps title="To undo" steps={past.slice(-MAX_STEPS).reverse()} size={past.size} />
        <Steps title="To redo" steps={future.slice(0, MAX_STEPS)} size={future.size} />
      </div>
    </>
  );
}
