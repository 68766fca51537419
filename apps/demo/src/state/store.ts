import { createHistory } from '@sequenced/core';
import type { Listing } from '../model/listing';
import { createCatalog } from './catalog';
import { createLibrary } from './library';
import { createPlaylists } from './playlists';
import { createPlays } from './plays';
import { createQueue } from './queue';
import { createRest } from './rest';
import { createSettings } from './settings';

export type Store = ReturnType<typeof createStore>;

/** All the state of the app: collections, the live views of them, and the edits. It knows nothing of the page. */
export function createStore(samples: readonly Listing[]) {
  const settings = createSettings();
  const catalog = createCatalog();
  const library = createLibrary(samples, catalog);
  // Undo covers what the visitor edits. Playback, other tabs and other people write as external writers.
  const history = createHistory([library.importedIds]);
  const playlists = createPlaylists(catalog, history);
  const lists = { ...createQueue(catalog, history), ...playlists, rest: createRest(settings, playlists) };
  return { settings, catalog, history, ...library, ...lists, ...createPlays(settings) };
}
