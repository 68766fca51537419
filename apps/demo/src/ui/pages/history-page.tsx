import { useItems, useSize, useSlice } from '@sequenced/react';
import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount, formatMoment } from '../../model/format';
import { type Track, trackKey } from '../../model/track';
import { MAX_PLAYS } from '../../state/plays';
import { MAX_RECENT } from '../../state/settings';
import { useApp } from '../hooks/use-app';
import { useSetting } from '../hooks/use-setting';
import { useSignalValue } from '../hooks/use-signal-value';
import { useToday } from '../hooks/use-today';
import { useVirtualWindow } from '../hooks/use-virtual-window';
import { ApiTag } from '../parts/api-tag';
import { Button } from '../parts/button';
import { EmptyState } from '../parts/empty-state';
import { Skippable } from '../parts/skippable';
import { Slider } from '../parts/slider';
import { TrackLabel } from '../parts/track-label';

const TOP_COUNT = 10;

function Card({ title, api, children }: { title: string; api: string; children: ReactNode }): ReactNode {
  return (
    <section className="card" aria-label={title}>
      <header>
        <h2>{title}</h2>
        <ApiTag>{api}</ApiTag>
      </header>
      {children}
    </section>
  );
}

function PlayedRow({ track, detail }: { track: Track; detail?: string }): ReactNode {
  const { player } = useApp();
  return (
    <li className="row">
      <TrackLabel track={track} onPlay={() => player.play(track)} />
      {detail && <span className="figure">{detail}</span>}
    </li>
  );
}

function EveryPlay(): ReactNode {
  const { plays } = useApp().store;
  const { scroller, start, end, style } = useVirtualWindow(useSize(plays));
  const today = useToday();
  return (
    <Card title="Every play" api="ArrayDeque">
      <p className="hint">The last {MAX_PLAYS}, newest first. A replay counts too.</p>
      <Skippable name="the plays">
        <div ref={scroller} className="scroller" tabIndex={-1}>
          <ol className="rows" aria-label="Plays" style={style}>
            {useSlice(plays, start, end).map(({ id, track, at }) => (
              <PlayedRow key={id} track={track} detail={formatMoment(at, today)} />
            ))}
          </ol>
        </div>
      </Skippable>
    </Card>
  );
}

function TrackRows({ label, tracks }: { label: string; tracks: readonly Track[] }): ReactNode {
  return (
    <ol className="rows" aria-label={label}>
      {tracks.map((track) => (
        <PlayedRow key={trackKey(track)} track={track} />
      ))}
    </ol>
  );
}

function RecentlyPlayed(): ReactNode {
  const { store } = useApp();
  const capacity = useSetting('recentCapacity');
  const evicted = useItems(store.evicted);
  return (
    <Card title="Recently played" api="MruSet">
      <div className="capacity">
        Capacity
        <Slider
          aria-label="Capacity"
          min={1}
          max={MAX_RECENT}
          value={capacity}
          onChange={(recentCapacity) => store.settings.set({ recentCapacity })}
        />
        <strong aria-hidden>{capacity}</strong>
      </div>
      <TrackRows label="Recent tracks" tracks={useItems(store.recent)} />
      <div className="evicted">
        <h3>Last evicted</h3>
        <TrackRows label="Evicted tracks" tracks={evicted} />
        {evicted.length === 0 && <p className="hint">None yet. Play more tracks, or lower the capacity.</p>}
      </div>
    </Card>
  );
}

function MostPlayed(): ReactNode {
  const top = useSlice(useApp().store.mostPlayed, 0, TOP_COUNT);
  return (
    <Card title="Most played" api="sorted">
      <ol className="rows" aria-label="Top tracks">
        {top.map(({ track, count }) => (
          <PlayedRow key={trackKey(track)} track={track} detail={formatCount(count, 'play')} />
        ))}
      </ol>
    </Card>
  );
}

function NoPlays(): ReactNode {
  const { player } = useApp();
  const action = useSignalValue(player.nextTrack) && <Button onClick={player.next}>Play the queue</Button>;
  return (
    <EmptyState icon={History} title="Nothing has been played yet" action={action}>
      Play a few tracks to see three histories: every play, the most recent and the most played.
    </EmptyState>
  );
}

export function HistoryPage(): ReactNode {
  const count = useSize(useApp().store.plays);
  return (
    <div className="page">
      <header className="page-header">
        <div className="heading">
          <h1>History</h1>
          <p className="summary">{formatCount(count, 'play')}</p>
        </div>
      </header>
      {count === 0 ? (
        <NoPlays />
      ) : (
        <div className="scroller cards">
          <RecentlyPlayed />
          <EveryPlay />
          <MostPlayed />
        </div>
      )}
    </div>
  );
}
