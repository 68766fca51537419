import {
  ArrayList,
  aggregated,
  batch,
  concatenated,
  filtered,
  joined,
  LinkedHashSet,
  sorted,
  watchKey,
} from '@sequenced/core';
import { comparatorOf, type Listing, matching, type Order, toListing, totalDuration } from '../model/listing';
import { type Catalog, MISSING_TRACK } from './catalog';
import { createSettings } from './settings';

/** The sample tracks and the imported ones, searched and sorted. */
export function createLibrary(sampleListings: readonly Listing[], catalog: Catalog) {
  const search = createSettings({ query: '', order: null as Order | null });
  const samples = new ArrayList(sampleListings);
  const importedIds = new LinkedHashSet<string>();
  const imported = joined(
    importedIds,
    catalog.tracks,
    (id) => id,
    (_, track = MISSING_TRACK) => toListing(track),
  );
  const library = concatenated(imported, samples);
  const found = filtered(library, () => true);
  const results = sorted(found, comparatorOf(null));
  const resultsDuration = aggregated(found, totalDuration);

  watchKey(search.map, 'query', () => found.setPredicate(matching(search.get('query'))));
  watchKey(search.map, 'order', () => results.setComparator(comparatorOf(search.get('order'))));

  function removeImported(): void {
    batch(() => importedIds.clear(), { label: 'Remove imported tracks from the library' });
  }

  return { search, samples, importedIds, imported, library, results, resultsDuration, removeImported };
}
