import { ArrayList, batch, concatenated, filtered, joined, LinkedHashSet } from '@sequenced/core';
import { type Listing, toListing } from '../model/listing';
import { type Catalog, MISSING_TRACK } from './catalog';
import { createSearch } from './search';

/** The sample tracks and the imported ones. */
export function createLibrary(sampleListings: readonly Listing[], catalog: Catalog) {
  const samples = new ArrayList(sampleListings);
  const importedIds = new LinkedHashSet<string>();
  const imported = joined(
    importedIds,
    catalog.tracks,
    (id) => id,
    (_, track = MISSING_TRACK) => toListing(track),
  );
  const library = concatenated(imported, samples);
  /** Only an imported track can lack a duration, so a search need not look for those among the samples. */
  const withoutDuration = filtered(imported, ({ track }) => track.durationMs === null);

  function removeImported(): void {
    batch(() => importedIds.clear(), { label: 'Remove imported tracks from the library' });
  }

  return { search: createSearch(library), samples, importedIds, imported, library, withoutDuration, removeImported };
}
