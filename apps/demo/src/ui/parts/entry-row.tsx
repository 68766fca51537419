import { GripVertical, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatClock } from '../../model/format';
import type { Row, TrackList } from '../../state/entries';
import { useRowDrag } from '../hooks/use-row-drag';
import { IconButton } from './button';
import { TrackLabel } from './track-label';

interface Props {
  entry: Row;
  list: TrackList;
  index: number;
  size: number;
  hintId: string;
  onPlay: () => void;
  onAskWhere: () => void;
  onRemove: () => void;
  children: ReactNode;
}

export function EntryRow({
  entry,
  list,
  index,
  size,
  hintId,
  onPlay,
  onAskWhere,
  onRemove,
  children,
}: Props): ReactNode {
  const [row, dragState] = useRowDrag(list, entry, index);
  const { track } = entry;

  return (
    <li
      ref={row}
      className="row entry"
      data-id={entry.id}
      aria-posinset={index + 1}
      aria-setsize={size}
      data-drag={dragState}
    >
      <IconButton
        icon={GripVertical}
        label={`Reorder ${track.title}`}
        title="Drag, click or use the arrow keys"
        className="grip"
        aria-describedby={hintId}
        onClick={onAskWhere}
      />
      <TrackLabel track={track} onPlay={onPlay} />
      {children}
      <span className="figure duration">{formatClock(track.durationMs)}</span>
      <IconButton icon={X} label={`Remove ${track.title}`} className="remove" onClick={onRemove} />
    </li>
  );
}
