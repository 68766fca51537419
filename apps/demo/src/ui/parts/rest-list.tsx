import { useSize, useSlice } from '@sequenced/react';
import type { ReactNode } from 'react';
import { formatClock, formatCount, quote } from '../../model/format';
import { useApp } from '../hooks/use-app';
import { useSignalValue } from '../hooks/use-signal-value';
import { useVirtualWindow } from '../hooks/use-virtual-window';
import { Skippable } from './skippable';
import { TrackLabel } from './track-label';

/** What plays after the queue. */
export function RestList({ heading: Heading }: { heading: 'h2' | 'h3' }): ReactNode {
  const { store, player } = useApp();
  const title = `Next from ${quote(useSignalValue(store.rest.name) ?? '')}`;
  const rows = useSignalValue(store.rest.rows);
  const size = useSize(rows);
  const { scroller, start, end, style } = useVirtualWindow(size);
  return (
    <div className="rest">
      <header>
        <Heading>{title}</Heading>
        <p className="summary">{formatCount(size, 'track')}</p>
      </header>
      <Skippable name="the rest of the playlist">
        <div ref={scroller} className="scroller" tabIndex={-1}>
          <ol className="rows" aria-label={title} style={style}>
            {useSlice(rows, start, end).map(({ id, track }, offset) => (
              <li key={id} className="row">
                <TrackLabel track={track} onPlay={() => player.playRest(start + offset)} />
                <span className="figure">{formatClock(track.durationMs)}</span>
              </li>
            ))}
          </ol>
        </div>
      </Skippable>
    </div>
  );
}
