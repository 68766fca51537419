import { useSize, useSlice } from '@sequenced/react';
import { ArrowDown, ArrowUp, SearchX } from 'lucide-react';
import { type ReactNode, type UIEvent, useLayoutEffect, useRef, useState } from 'react';
import { quote } from '../../model/format';
import { COLUMNS, type Column, type Listing, listingKey, type Order } from '../../model/listing';
import type { Track } from '../../model/track';
import { useApp } from '../hooks/use-app';
import { useHeldOrder } from '../hooks/use-held-order';
import { useSignalValue } from '../hooks/use-signal-value';
import { useVirtualWindow } from '../hooks/use-virtual-window';
import { AddToPlaylistDialog } from '../parts/add-to-playlist-dialog';
import { Button } from '../parts/button';
import { EmptyState } from '../parts/empty-state';
import { LiveLibraryRow } from './library-row';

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
  const { search } = useApp().store;
  const order = useSignalValue(search.order);
  const [direction, Arrow] = order?.descending
    ? (['descending', ArrowDown] as const)
    : (['ascending', ArrowUp] as const);
  const active = order?.column === column;
  return (
    <th scope="col" className={column} aria-sort={active ? direction : undefined}>
      <button type="button" onClick={() => (search.order.value = orderAfterClick(order, column))}>
        {HEADINGS[column]}
        {active && <Arrow size={13} />}
      </button>
    </th>
  );
}

function NoResults(): ReactNode {
  const { query } = useApp().store.search;
  const action = <Button onClick={() => (query.value = '')}>Clear the search</Button>;
  return (
    <EmptyState icon={SearchX} title={`Nothing matches ${quote(useSignalValue(query))}`} action={action}>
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
  const results = useSignalValue(useApp().store.search.results);
  const size = useSize(results);
  const { scroller, start, end, style } = useVirtualWindow(size, scrollTop);
  const visible = useSlice(results, start, end);
  const [trackToAdd, setTrackToAdd] = useState<Track>();
  const held = useHeldOrder<Listing, HTMLTableSectionElement>(
    { source: results, size, start, rows: visible },
    listingKey,
    trackToAdd !== undefined,
  );

  const scrolledIn = useRef(results);
  useLayoutEffect(() => {
    if (results !== scrolledIn.current && scrollTop > 0) scroller.current?.scrollTo({ top: 0 });
    scrolledIn.current = results;
  }, [results, scroller]);

  return (
    <div ref={scroller} className="scroller" tabIndex={-1} onScroll={rememberScroll}>
      <table className="library" aria-label="Tracks" aria-rowcount={size + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {COLUMNS.map((column) => (
              <ColumnHeading key={column} column={column} />
            ))}
            <th scope="col" className="held">
              <span className="visually-hidden">Actions</span>
              {held.isBehind && (
                <span className="badge" title="Rows keep their places while the pointer or the focus is on them.">
                  Order held
                </span>
              )}
            </th>
          </tr>
        </thead>
        <tbody className="rows" style={style} {...held.props}>
          {held.rows.map((listing, offset) => (
            <LiveLibraryRow
              key={listingKey(listing)}
              index={start + offset}
              listing={listing}
              onAddToPlaylist={setTrackToAdd}
            />
          ))}
        </tbody>
      </table>
      {size === 0 && <NoResults />}
      {trackToAdd && <AddToPlaylistDialog track={trackToAdd} onClose={() => setTrackToAdd(undefined)} />}
    </div>
  );
}
