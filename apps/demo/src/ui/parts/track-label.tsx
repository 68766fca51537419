import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Track, trackKey } from '../../model/track';
import { useApp } from '../hooks/use-app';
import { useSignalValue } from '../hooks/use-signal-value';
import { Glyph } from './button';
import { Cover } from './cover';

/** Cover, title and artist. With `onPlay`, the whole of it is the button that plays the track. */
export function TrackLabel({ track, onPlay }: { track: Track; onPlay?: () => void }): ReactNode {
  const current = useSignalValue(useApp().player.current);
  const isCurrent = current !== undefined && trackKey(current) === trackKey(track);
  const content = (
    <>
      <span className="artwork">
        <Cover seed={track.album || track.title} />
        {onPlay && <Glyph icon={Play} size={16} />}
      </span>
      <span className="track-title">{track.title}</span>
      <span className="track-artist">{track.artist || 'Unknown artist'}</span>
    </>
  );
  if (!onPlay) return <div className="track-label">{content}</div>;
  return (
    <button type="button" className="track-label" data-current={isCurrent} onClick={onPlay}>
      <span className="visually-hidden">Play </span>
      {content}
    </button>
  );
}
