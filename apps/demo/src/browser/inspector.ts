import { computed } from '@preact/signals-core';
import { flatMapped, sliced, watchVersion } from '@sequenced/core';
import { type Inspectable, inspect } from '@sequenced/devtools';
import { fromSignal } from '@sequenced/signals';
import { quote } from '../model/format';
import type { Store } from '../state/store';

/** A window, because a view of all the results would make the library sort all its rows. */
const RESULTS_SHOWN = 100;

/** Opens the inspector on the store, and gives the function that removes it. Import this file only on demand. */
export function openInspector(store: Store): () => void {
  const { samples, importedIds, library, playlists, plays, recent, mostPlayed, history } = store;
  // Searches and playlists come and go. These two views lead the inspector to the current ones, while they are observed.
  const currentSearch = fromSignal(computed(() => [store.search.results.value]));
  const firstResults = flatMapped(currentSearch, (results) => sliced(results, 0, RESULTS_SHOWN));
  const allEntries = flatMapped(playlists, ([id]) => store.listOf(id).entries);
  const stops = [watchVersion(firstResults, () => {}), watchVersion(allEntries, () => {})];

  const parts: Record<string, Inspectable> = {
    samples,
    importedIds,
    tracks: store.catalog.tracks,
    library,
    firstResults,
    queue: store.queue.entries,
    playlists,
    allEntries,
    plays,
    recent,
    mostPlayed,
    history,
  };
  for (const [id, name] of playlists) parts[quote(name)] ??= store.listOf(id).entries;
  stops.push(inspect(parts, { open: true }));
  return () => {
    for (const stop of stops) stop();
  };
}
