import { autoScrollForElements } from '@atlaskit/pragmatic-drag-and-drop-auto-scroll/element';
import { useSize, useSlice } from '@sequenced/react';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { formatNumber } from '../../model/format';
import type { Row, TrackList } from '../../state/entries';
import { useVirtualWindow } from '../hooks/use-virtual-window';
import { EntryRow } from './entry-row';
import { MoveDialog } from './move-dialog';
import { Skippable } from './skippable';

const STEP_OF_KEY: Record<string, number | undefined> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

interface Props {
  label: string;
  list: TrackList;
  empty: ReactNode;
  onPlay: (entry: Row, index: number) => void;
  /** Further cells, in front of the duration. */
  extra?: (entry: Row) => ReactNode;
}

/** The queue or a playlist: a virtual list that is reordered by dragging, by keyboard or from a dialog. */
export function EntryList({ label, list, empty, onPlay, extra }: Props): ReactNode {
  const size = useSize(list.rows);
  const { scroller, start, end, style, scrollTo } = useVirtualWindow(size);
  const visible = useSlice(list.rows, start, end);
  const hintId = useId();
  const [announcement, announce] = useState('');
  const [moving, setMoving] = useState<Row>();
  // Looked up on each render, because playback may shift the queue while the dialog is open.
  const movingIndex = moving ? list.indexOf(moving.id) : -1;
  if (moving && movingIndex < 0) setMoving(undefined);
  const focusTarget = useRef<{ id: string; control: 'grip' | 'remove' }>(undefined);
  /** The keys pressed on one handle, until the focus leaves it. They are one undo step. */
  const run = useRef<{ id: string }>(undefined);

  useEffect(() => (scroller.current ? autoScrollForElements({ element: scroller.current }) : undefined), [scroller]);

  // The row that is to have the focus may be rendered only after a scroll, and cannot take it from a dialog.
  useLayoutEffect(() => {
    if (!focusTarget.current || moving) return;
    const { id, control } = focusTarget.current;
    const target = scroller.current?.querySelector<HTMLElement>(`[data-id="${CSS.escape(id)}"] .${control}`);
    target?.focus();
    if (target || list.indexOf(id) < 0) focusTarget.current = undefined;
  });

  function focusRow(index: number, control: 'grip' | 'remove'): void {
    const entry = list.entries.at(index);
    if (!entry) return;
    focusTarget.current = { id: entry.id, control };
    scrollTo(index);
  }

  function move(id: string, step: number, run?: object): void {
    const from = list.indexOf(id);
    const to = Math.min(Math.max(from + step, 0), list.entries.size - 1);
    if (from < 0 || to === from) return;
    list.move(from, to, run);
    focusRow(to, 'grip');
    announce(`Moved to position ${formatNumber(to + 1)} of ${formatNumber(size)}`);
  }

  /** On the list and not on a handle: after a long move, a key may come before the handle has the focus again. */
  function onKeyDown(event: KeyboardEvent): void {
    const step = STEP_OF_KEY[event.key];
    const focused = (event.target as Element).closest('.grip')?.parentElement?.dataset.id;
    const id = focusTarget.current?.control === 'grip' ? focusTarget.current.id : focused;
    if (step === undefined || id === undefined) return;
    event.preventDefault();
    if (run.current?.id !== id) run.current = { id };
    move(id, step, run.current);
  }

  function endRun(): void {
    if (!focusTarget.current) run.current = undefined;
  }

  function remove(id: string): void {
    const index = list.indexOf(id);
    if (index < 0) return;
    list.remove(index);
    focusRow(Math.min(index, list.entries.size - 1), 'remove');
  }

  return (
    <Skippable name={`the ${label.toLowerCase()}`}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: these are the events of the handles inside */}
      <div ref={scroller} className="scroller" tabIndex={-1} onKeyDown={onKeyDown} onBlur={endRun}>
        {size === 0 && empty}
        <ol className="rows" aria-label={label} style={style}>
          {visible.map((entry, offset) => (
            <EntryRow
              key={entry.id}
              {...{ entry, list, size, hintId }}
              index={start + offset}
              onPlay={() => onPlay(entry, start + offset)}
              onAskWhere={() => setMoving(entry)}
              onRemove={() => remove(entry.id)}
            >
              {extra?.(entry)}
            </EntryRow>
          ))}
        </ol>
        <p id={hintId} hidden>
          Drag, or press the up and down arrows, Page Up, Page Down, Home or End.
        </p>
        <p className="visually-hidden" aria-live="polite">
          {announcement}
        </p>
      </div>
      {moving && (
        <MoveDialog
          title={moving.track.title}
          isFirst={movingIndex === 0}
          isLast={movingIndex === size - 1}
          onMove={(step) => move(moving.id, step)}
          onClose={() => setMoving(undefined)}
        />
      )}
    </Skippable>
  );
}
