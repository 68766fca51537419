import { Pause, Play, SkipBack, SkipForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatClock, quote } from '../../model/format';
import { useApp } from '../hooks/use-app';
import { useSignalValue } from '../hooks/use-signal-value';
import { ApiTag } from '../parts/api-tag';
import { IconButton } from '../parts/button';
import { Slider } from '../parts/slider';
import { TrackLabel } from '../parts/track-label';

function Timeline(): ReactNode {
  const { player } = useApp();
  const position = useSignalValue(player.positionMs);
  const length = useSignalValue(player.lengthMs);
  return (
    <div className="timeline">
      <span className="figure">{formatClock(position)}</span>
      <Slider
        aria-label="Position"
        aria-valuetext={`${formatClock(position)} of ${formatClock(length)}`}
        max={length}
        step={1000}
        value={position}
        disabled={length === 0}
        onChange={player.seek}
      />
      <span className="figure">{formatClock(length)}</span>
    </div>
  );
}

export function PlayerBar(): ReactNode {
  const { player } = useApp();
  const current = useSignalValue(player.current);
  const previous = useSignalValue(player.previousTrack);
  const next = useSignalValue(player.nextTrack);
  const playing = useSignalValue(player.playing);
  const playingFrom = useSignalValue(player.playingFrom);
  return (
    <section className="player" aria-label="Now playing">
      {current ? (
        <TrackLabel track={current} />
      ) : (
        <p className="idle">
          <strong>Nothing is playing</strong>
          {next ? 'Press play to start the queue' : 'Pick a track in the library'}
        </p>
      )}
      <div className="transport">
        <IconButton icon={SkipBack} label="Previous" disabled={!previous} onClick={player.previous} />
        <IconButton
          icon={playing ? Pause : Play}
          label={playing ? 'Pause' : 'Play'}
          className="play"
          disabled={!current && !next}
          onClick={player.toggle}
        />
        <IconButton icon={SkipForward} label="Next" disabled={!next} onClick={player.next} />
      </div>
      <Timeline />
      <div className="player-note">
        <p>
          Simulated clock, no sound
          {playingFrom && <strong>Playing {quote(playingFrom)}</strong>}
        </p>
        <ApiTag>signals</ApiTag>
      </div>
    </section>
  );
}
