import { ArrayList, flatMapped, sliced, watchVersion } from '@sequenced/core';
import { type Inspectable, inspect } from '@sequenced/devtools';
import { quote } from '../model/format';
import type { Store } from '../state/store';

/** A window, because a view of all the results would make the library sort all its rows. */
const RESULTS_SHOWN = 100;

/** Opens the inspector on the store, and gives the function that removes it. Import this file only on demand. */
export function openInspector(store: Store): () => void {
  const { samples, importedIds, library, playlists, plays, recent, playCounts, mostPlayed, history } = store;
  // Searches and playlists come and go. These two views lead the inspector to the current ones, while they are observed.
  const currentSearch = new ArrayList([store.search.results.value]);
  const firstResults = flatMapped(currentSearch, (results) => sliced(results, 0, RESULTS_SHOWN));
  const allEntries = flatMapped(playlists, ([id]) => store.listOf(id).entries);
  const stops = [
    store.search.results.subscribe((results) => currentSearch.set(0, results)),
    watchVersion(firstResults, () => {}),
    watchVersion(allEntries, () => {}),
  ];

  const parts: Record<string, Inspectable> = {
    samples,
    importedIds,
    tracks: store.catalog.tracks,
    library,
    currentSearch,
    firstResults,
    queue: store.queue.entries,
    playlists,
    allEntries,
    plays,
    recent,
    playCounts,
    mostPlayed,
    history,
  };
  for (const [id, name] of playlists) parts[quote(name)] ??= store.listOf(id).entries;
  stops.push(inspect(parts, { open: true }));
  return () => {
    for (const stop of stops) stop();
  };
}
