import { watchKey } from '@sequenced/core';
import { useSize, useSlice } from '@sequenced/react';
import { ArrowDown, ArrowUp, SearchX } from 'lucide-react';
import { type ReactNode, type UIEvent, useEffect, useState } from 'react';
import { quote } from '../../model/format';
import { COLUMNS, type Column, type Order } from '../../model/listing';
import type { Track } from '../../model/track';
import { useApp } from '../hooks/use-app';
import { useSetting } from '../hooks/use-setting';
import { useVirtualWindow } from '../hooks/use-virtual-window';
import { AddToPlaylistDialog } from '../parts/add-to-playlist-dialog';
import { Button } from '../parts/button';
import { EmptyState } from '../parts/empty-state';
import { LibraryRow } from './library-row';

const HEADINGS: Record<Column, string> = {
  title: 'Title',
  artist: 'Artist',
  album: 'Album',
  listeners: 'Listeners',
  duration: 'Time',
};

/** Ascending, descending, then unsorted. */
function orderAfterClick(order: Order | null, column: Column): Order | null {
  if (order?.column !== column) return { column, descending: false };
  return order.descending ? null : { column, descending: true };
}

function ColumnHeading({ column }: { column: Column }): ReactNode {
  const { store } = useApp();
  const order = useSetting(store.search, 'order');
  const [direction, Arrow] = order?.descending
    ? (['descending', ArrowDown] as const)
    : (['ascending', ArrowUp] as const);
  const active = order?.column === column;
  return (
    <th scope="col" className={column} aria-sort={active ? direction : undefined}>
      <button type="button" onClick={() => store.search.set({ order: orderAfterClick(order, column) })}>
        {HEADINGS[column]}
        {active && <Arrow size={13} />}
      </button>
    </th>
  );
}

function NoResults(): ReactNode {
  const { store } = useApp();
  const action = <Button onClick={() => store.search.set({ query: '' })}>Clear the search</Button>;
  return (
    <EmptyState icon={SearchX} title={`Nothing matches ${quote(useSetting(store.search, 'query'))}`} action={action}>
      The sample tracks are invented. Try “harbour” or “neon”, or import a playlist of your own.
    </EmptyState>
  );
}

/** Outside the component, which goes while another page is shown. */
let scrollTop = 0;

function rememberScroll({ currentTarget }: UIEvent): void {
  scrollTop = currentTarget.scrollTop;
}

export function LibraryTable(): ReactNode {
  const { store } = useApp();
  const size = useSize(store.results);
  const { scroller, start, end, style } = useVirtualWindow(size, scrollTop);
  const visible = useSlice(store.results, start, end);
  const [trackToAdd, setTrackToAdd] = useState<Track>();

  useEffect(() => {
    const rewind = (): void => scroller.current?.scrollTo({ top: 0 });
    const stops = [watchKey(store.search.map, 'query', rewind), watchKey(store.search.map, 'order', rewind)];
    return () => {
      for (const stop of stops) stop();
    };
  }, [store, scroller]);

  return (
    <div ref={scroller} className="scroller" tabIndex={-1} onScroll={rememberScroll}>
      <table className="library" aria-label="Tracks" aria-rowcount={size + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {COLUMNS.map((column) => (
              <ColumnHeading key={column} column={column} />
            ))}
            <th scope="col" className="visually-hidden">
              Actions
            </th>
          </tr>
        </thead>
        <tbody className="rows" style={style}>
          {visible.map((listing, offset) => {
            const index = start + offset;
            return <LibraryRow key={index} index={index} listing={listing} onAddToPlaylist={setTrackToAdd} />;
          })}
        </tbody>
      </table>
      {size === 0 && <NoResults />}
      {trackToAdd && <AddToPlaylistDialog track={trackToAdd} onClose={() => setTrackToAdd(undefined)} />}
    </div>
  );
}
