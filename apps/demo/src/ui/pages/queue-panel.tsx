import { useSize } from '@sequenced/react';
import { ListEnd } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApp } from '../hooks/use-app';
import { useSignalValue } from '../hooks/use-signal-value';
import { useQueueDrop } from '../hooks/use-track-drag';
import { EmptyState } from '../parts/empty-state';
import { EntryList } from '../parts/entry-list';
import { ListSummary } from '../parts/list-summary';
import { ListTools } from '../parts/list-tools';
import { RestList } from '../parts/rest-list';

export function QueuePanel({ heading: Heading }: { heading: 'h1' | 'h2' }): ReactNode {
  const { store, player } = useApp();
  const [panel, isOver] = useQueueDrop();
  const hasRest = useSize(useSignalValue(store.rest.rows)) > 0;
  return (
    <section ref={panel} className="panel queue" aria-label="Queue" data-drop={isOver}>
      <header className="panel-header">
        <div className="heading">
          <Heading>Queue</Heading>
          <ListSummary rows={store.queue.rows} />
        </div>
        <ListTools name="Queue" list={store.queue} />
      </header>
      <EntryList
        label="Queued tracks"
        list={store.queue}
        onPlay={player.playQueued}
        empty={
          hasRest ? (
            <p className="hint panel-hint">Nothing is queued. What you queue plays first.</p>
          ) : (
            <EmptyState icon={ListEnd} title="Nothing is queued">
              Drag a track here, or use Play next or Add to queue. One that is already queued moves.
            </EmptyState>
          )
        }
      />
      {hasRest && <RestList heading={Heading === 'h1' ? 'h2' : 'h3'} />}
    </section>
  );
}
