import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { openInBrowser } from '../../src/browser/open-in-browser';
import { formatCount, formatTotal } from '../../src/model/format';
import { pace, pickUpdatedIndex, withNewListeners } from '../../src/model/listener-updates';
import { comparatorOf, type Listing, matching, type Order, totalDuration, wordsOf } from '../../src/model/listing';
import { generateSamples } from '../../src/model/samples';
import { AppContext } from '../../src/ui/hooks/use-app';
import { useVirtualWindow } from '../../src/ui/hooks/use-virtual-window';
import { LibraryRow } from '../../src/ui/pages/library-row';
import '../../src/styles/index.css';

// The same rows, predicate, comparator and stream as the demo, the way a careful React developer would write them
// without Sequenced: one copy of the array for each tick, and each step memoised.

const samples = generateSamples();
const narrows = location.search === '?narrowing';
const ignore = (): void => {};

/** In their own order the samples lie together in memory, so a sorted array is filtered faster by searching those. */
function matchingAhead(query: string): (listing: Listing) => boolean {
  const found = samples.map(matching(query));
  return ({ sampleIndex }) => found[sampleIndex];
}

/** Keeps the results of each shorter query, as the demo does. They last until the array is next edited. */
function narrowing(all: Listing[]) {
  let chain = [{ text: '', rows: all }];
  return (query: string, matches: (listing: Listing) => boolean): Listing[] => {
    const text = wordsOf(query).join(' ');
    chain = chain.filter((link) => text.startsWith(link.text));
    const last = chain[chain.length - 1];
    if (last.text !== text) chain.push({ text, rows: last.rows.filter(matches) });
    return chain[chain.length - 1].rows;
  };
}

function updated(listings: Listing[], count: number): Listing[] {
  const copy = listings.slice();
  for (let done = 0; done < count; done++) {
    const index = pickUpdatedIndex(copy.length);
    copy[index] = withNewListeners(copy[index]);
  }
  return copy;
}

function ArrayLibrary(): ReactNode {
  const [listings, setListings] = useState(samples);
  const [query, setQuery] = useState('');
  const [order, setOrder] = useState<Order | null>(null);
  const [streaming, setStreaming] = useState(false);

  const ordered = useMemo(() => (order ? listings.toSorted(comparatorOf(order)) : listings), [listings, order]);
  const matches = useMemo(() => query && (order && !narrows ? matchingAhead : matching)(query), [query, order]);
  const narrow = useMemo(() => narrowing(ordered), [ordered]);
  const results = useMemo(() => {
    if (!matches) return ordered;
    return narrows ? narrow(query, matches) : ordered.filter(matches);
  }, [ordered, narrow, query, matches]);
  const duration = useMemo(() => results.reduce((sum, listing) => sum + totalDuration.of(listing), 0), [results]);
  const { scroller, start, end, style } = useVirtualWindow(results.length);

  useEffect(() => (streaming ? pace((count) => setListings((now) => updated(now, count))) : undefined), [streaming]);

  return (
    <div className="app wide">
      <main>
        <div className="page">
          <header className="page-header">
            <output>
              {formatCount(results.length, 'track')} · {formatTotal(duration)}
            </output>
            <input type="search" value={query} onChange={(event) => setQuery(event.target.value)} />
            <button type="button" onClick={() => setOrder({ column: 'listeners', descending: order !== null })}>
              Listeners
            </button>
            <button type="button" role="switch" aria-checked={streaming} onClick={() => setStreaming(!streaming)}>
              Stream
            </button>
          </header>
          <div ref={scroller} className="scroller">
            <table className="library">
              <tbody className="rows" style={style}>
                {results.slice(start, end).map((listing, offset) => {
                  const index = start + offset;
                  return (
                    <LibraryRow key={listing.sampleIndex} index={index} listing={listing} onAddToPlaylist={ignore} />
                  );
                })}
              </tbody>
            </table>
          </div>
        </div>
      </main>
    </div>
  );
}

// The rows' buttons need an app around them. Its own library is empty.
const app = await openInBrowser([]);

createRoot(document.getElementById('root') as HTMLElement).render(
  <AppContext value={app}>
    <ArrayLibrary />
  </AppContext>,
);
