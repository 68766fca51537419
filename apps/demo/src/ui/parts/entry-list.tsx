import { autoScrollForElements } from '@atlaskit/pragmatic-drag-and-drop-auto-scroll/element';
import { useSize, useSlice } from '@sequenced/react';
import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { formatNumber } from '../../model/format';
import type { Row, TrackList } from '../../state/entries';
import { useVirtualWindow } from '../hooks/use-virtual-window';
import { EntryRow } from './entry-row';
import { MoveDialog } from './move-dialog';
import { Skippable } from './skippable';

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
  const focusTarget = useRef<string>(undefined);

  useEffect(() => (scroller.current ? autoScrollForElements({ element: scroller.current }) : undefined), [scroller]);

  // The row that is to have the focus may be rendered only after a scroll, and cannot take it from a dialog.
  useEffect(() => {
    const target = focusTarget.current && scroller.current?.querySelector<HTMLElement>(focusTarget.current);
    if (!target || moving) return;
    target.focus();
    focusTarget.current = undefined;
  });

  function focusRow(index: number, control: 'grip' | 'remove'): void {
    focusTarget.current = `[aria-posinset="${index + 1}"] .${control}`;
    scrollTo(index);
  }

  function move(from: number, wanted: number): void {
    const to = Math.min(Math.max(wanted, 0), size - 1);
    if (to === from) return;
    list.move(from, to);
    focusRow(to, 'grip');
    announce(`Moved to position ${formatNumber(to + 1)} of ${formatNumber(size)}`);
  }

  function remove(index: number): void {
    list.remove(index);
    if (size > 1) focusRow(Math.min(index, size - 2), 'remove');
  }

  return (
    <Skippable name={`the ${label.toLowerCase()}`}>
      <div ref={scroller} className="scroller" tabIndex={-1}>
        {size === 0 && empty}
        <ol className="rows" aria-label={label} style={style}>
          {visible.map((entry, offset) => (
            <EntryRow
              key={entry.id}
              {...{ entry, list, size, hintId }}
              index={start + offset}
              onPlay={() => onPlay(entry, start + offset)}
              onMove={(to) => move(start + offset, to)}
              onAskWhere={() => setMoving(entry)}
              onRemove={() => remove(start + offset)}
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
          onMove={(step) => move(movingIndex, movingIndex + step)}
          onClose={() => setMoving(undefined)}
        />
      )}
    </Skippable>
  );
}
