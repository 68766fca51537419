import { useAt } from '@sequenced/react';
import { Plus } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { formatClock, formatNumber } from '../../model/format';
import type { Listing } from '../../model/listing';
import type { Track } from '../../model/track';
import { useApp } from '../hooks/use-app';
import { useTrackDrag } from '../hooks/use-track-drag';
import { IconButton } from '../parts/button';
import { QueueButtons } from '../parts/queue-buttons';
import { TrackLabel } from '../parts/track-label';

/** Each new count is a new element, which restarts the highlight. */
function Listeners({ count }: { count: number }): ReactNode {
  const [firstCount] = useState(count);
  return (
    <span key={count} className={count === firstCount ? undefined : 'changed'}>
      {formatNumber(count)}
    </span>
  );
}

interface Props {
  listing: Listing;
  index: number;
  onAddToPlaylist: (track: Track) => void;
}

export const LibraryRow = memo(function LibraryRow({ listing, index, onAddToPlaylist }: Props): ReactNode {
  const { player } = useApp();
  const { track, listeners } = listing;
  return (
    <tr ref={useTrackDrag(track)} className="row" aria-rowindex={index + 2}>
      <td className="title">
        <TrackLabel track={track} onPlay={() => player.play(track)} />
      </td>
      <td className="artist">{track.artist}</td>
      <td className="album">{track.album}</td>
      <td className="figure listeners">
        {listeners === null ? <span className="badge">Imported</span> : <Listeners count={listeners} />}
      </td>
      <td className="figure duration">{formatClock(track.durationMs)}</td>
      <td className="actions">
        <QueueButtons track={track} />
        <IconButton icon={Plus} label="Add to playlist" onClick={() => onAddToPlaylist(track)} />
      </td>
    </tr>
  );
});

/** A row that is held in its place may have left the live window, so it reads its listener count for itself. */
export const LiveLibraryRow = memo(function LiveLibraryRow({ listing, ...rest }: Props): ReactNode {
  const { samples } = useApp().store;
  const sample = useAt(samples, listing.sampleIndex < 0 ? samples.size : listing.sampleIndex);
  return <LibraryRow listing={sample ?? listing} {...rest} />;
});
