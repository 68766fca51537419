import { effect } from '@preact/signals-core';
import { LinkedHashMap, LinkedHashSet } from '@sequenced/core';
import { type IndexedDbStorage, type PersistError, type Persistence, persist, shape } from '@sequenced/persist';
import * as v from 'valibot';
import {
  entry,
  heard,
  play,
  playCount,
  SAVED_VERSION,
  type Search,
  search,
  setting,
  text,
  track,
} from '../state/records';
import { defaults } from '../state/settings';
import type { Store } from '../state/store';
import { migrateSettings, VERSION_2_KEY } from './version-2';

/** The keys of the collections that come and go with a playlist. */
export const entriesKey = (playlistId: string): string => `playlist:${playlistId}`;
export const updatesKey = (playlistId: string): string => `shared:${playlistId}`;

const settingKey = v.picklist([...Object.keys(defaults), VERSION_2_KEY]);
/** Of the collections that version 2 had, only the settings have changed. */
const unchanged = (items: unknown[]): unknown[] => items;

export type Saving = Awaited<ReturnType<typeof keepSaved>>;
type Saved = Parameters<typeof persist>;

/** Loads the store and saves it from then on. The storage merges what other tabs save. */
export async function keepSaved(store: Store, storage: IndexedDbStorage, report: (error: PersistError) => void) {
  const open = new Map<string, Persistence>();
  /** The keys that belong to playlists, deleted ones too. The storage has no list of them. */
  const playlistKeys = new LinkedHashSet<string>();
  /** Each tab has a search of its own, and a new one starts with the last. */
  const searches = new LinkedHashMap<string, Search>();

  function onError(error: PersistError): void {
    if (error.code !== 'write-failed') queueMicrotask(() => store.settings.set({ keepUnused: true }));
    report(error);
  }

  function keep(key: string, collection: Saved[0], shape?: Saved[1]['shape'], migrate = unchanged): Persistence {
    const saved =
      open.get(key) ?? persist(collection, { key, shape, storage, onError, version: SAVED_VERSION, migrate });
    open.set(key, saved);
    return saved;
  }

  const keepForPlaylist: typeof keep = (key, collection, shape) => {
    playlistKeys.add(key);
    return keep(key, collection, shape);
  };
  const loaded = () => Promise.all([...open.values()].map(({ ready }) => ready));

  // The settings go first, because they hold the capacity that the recent tracks must fit into.
  await keep('settings', store.settings.map, shape.sequencedMap(settingKey, setting), migrateSettings).ready;
  keep('search', searches, shape.sequencedMap(text, search));
  keep('tracks', store.catalog.tracks, shape.sequencedMap(text, track));
  keep('imported', store.importedIds, shape.list(text));
  keep('playlists', store.playlists, shape.sequencedMap(text, text));
  keep('links', store.links, shape.sequencedMap(text, text));
  keep('unsent', store.unsent, shape.list(text));
  keep('playlistKeys', playlistKeys, shape.list(text));
  keep('queue', store.queue.entries, shape.list(entry));
  keep('passed', store.rest.passed, shape.sequencedMap(text, v.literal(true)));
  keep('backStack', store.backStack, shape.list(heard));
  keep('plays', store.plays, shape.list(play));
  keep('recent', store.recent, shape.list(track));
  keep('evicted', store.evicted, shape.list(track));
  keep('playCounts', store.playCounts, shape.sequencedMap(text, playCount));
  await loaded();

  const { query, order } = store.search;
  query.value = searches.get('last')?.query ?? '';
  order.value = searches.get('last')?.order ?? null;
  effect(() => void searches.put('last', { query: query.value, order: order.value }));

  const watching = store.touchedPlaylists.subscribe((id) => {
    // A shared playlist is saved as its Yjs document instead.
    if (store.links.has(id)) open.get(entriesKey(id))?.dispose();
    else keepForPlaylist(entriesKey(id), store.listOf(id).entries, shape.list(entry));
  });
  await loaded();

  function stop(): void {
    watching.unsubscribe();
    for (const saved of open.values()) saved.dispose();
  }

  async function erase(key: string): Promise<void> {
    const saved = persist(new LinkedHashSet(), { key, storage, onError, version: SAVED_VERSION, migrate: unchanged });
    await saved.clear().finally(() => saved.dispose());
    playlistKeys.delete(key);
  }

  const flush = (): Promise<unknown> => Promise.all([...open.values()].map((saved) => saved.flush()));
  return { playlistKeys, keepForPlaylist, erase, flush, stop };
}
