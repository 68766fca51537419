import { ListEnd } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApp } from '../hooks/use-app';
import { useQueueDrop } from '../hooks/use-track-drag';
import { EmptyState } from '../parts/empty-state';
import { EntryList } from '../parts/entry-list';
import { ListSummary } from '../parts/list-summary';
import { ListTools } from '../parts/list-tools';

export function QueuePanel({ heading: Heading }: { heading: 'h1' | 'h2' }): ReactNode {
  const { store, player } = useApp();
  const [panel, isOver] = useQueueDrop();
  return (
    <section ref={panel} className="panel queue" aria-label="Queue" data-drop={isOver}>
      <header className="panel-header">
        <div className="heading">
          <Heading>Queue</Heading>
          <ListSummary entries={store.upNext} />
        </div>
        <ListTools name="Queue" entries={store.upNext} editor={store.queueEditor} />
      </header>
      <EntryList
        label="Queued tracks"
        entries={store.upNext}
        editor={store.queueEditor}
        onPlay={player.playQueued}
        empty={
          <EmptyState icon={ListEnd} title="Nothing is queued">
            Drag a track here, or use Play next or Add to queue. One that is already queued moves.
          </EmptyState>
        }
      />
    </section>
  );
}
