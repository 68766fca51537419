import type { Store } from '../state/store';
import { entriesKey, type Saving, updatesKey } from './keep-saved';

/** Erases deleted playlists, and the tracks that nothing refers to. Only for when no tab has an undo step. */
export async function tidy(store: Store, saving: Saving): Promise<void> {
  const { playlists, links, catalog } = store;
  if (store.settings.get('keepUnused')) return;
  const ids = [...playlists.keys()];

  const entries = [store.queue, ...ids.map(store.listOf)].flatMap((list) => list.entries.toArray());
  const usedTracks = new Set([...store.importedIds, ...entries.map(({ trackId }) => trackId)]);
  catalog.tracks.sequencedKeySet().removeIf((id) => !usedTracks.has(id));
  links.sequencedKeySet().removeIf((id) => !playlists.has(id));
  store.unsent.removeIf((id) => !playlists.has(id));

  const usedKeys = new Set(ids.map((id) => (links.has(id) ? updatesKey(id) : entriesKey(id))));
  const unusedKeys = saving.playlistKeys.toArray().filter((key) => !usedKeys.has(key));
  await Promise.all(unusedKeys.map(saving.erase));
}
