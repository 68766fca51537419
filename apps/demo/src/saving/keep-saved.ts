import { effect } from '@preact/signals-core';
import { LinkedHashMap, LinkedHashSet } from '@sequenced/core';
import { type IndexedDbStorage, type PersistError, type Persistence, persist, shape } from '@sequenced/persist';
import type { InferOutput } from 'valibot';
import type { Store } from '../state/store';
import * as schemas from './schemas';

const { text, track } = schemas;

export type Saving = Awaited<ReturnType<typeof keepSaved>>;

/** Loads the store and saves it from then on. The storage merges what other tabs save. */
export async function keepSaved(store: Store, storage: IndexedDbStorage, report: (error: PersistError) => void) {
  const { settings, playlists, links } = store;
  const open = new Map<string, Persistence>();
  /** The keys that belong to playlists, deleted ones too. The storage has no list of them. */
  const playlistKeys = new LinkedHashSet<string>();

  function onError(error: PersistError): void {
    if (error.code !== 'write-failed') queueMicrotask(() => settings.set({ keepUnused: true }));
    report(error);
  }

  const under = (key: string) => ({ key, storage, onError, version: schemas.SAVED_VERSION });

  /** Resolves when the collection has loaded. */
  function keep(...[collection, options]: Parameters<typeof persist>): Promise<void> {
    const persistence = open.get(options.key) ?? persist(collection, options);
    open.set(options.key, persistence);
    return persistence.ready;
  }

  function keepForPlaylist<T>(collection: LinkedHashSet<T>, key: string, item: Parameters<typeof shape.list>[0]) {
    playlistKeys.add(key);
    return keep(collection, { ...under(key), shape: shape.list(item) });
  }

  // The settings go first, because they hold the capacity that the recent tracks must fit into.
  await keep(settings.map, {
    ...under('settings'),
    shape: shape.sequencedMap(schemas.settingKey, schemas.settingValue),
  });
  // Each tab has a search of its own, and a new one starts with the last.
  const lastSearch = new LinkedHashMap<string, InferOutput<typeof schemas.search>>();
  await Promise.all([
    keep(lastSearch, { ...under('search'), shape: shape.sequencedMap(text, schemas.search) }),
    keep(store.catalog.tracks, { ...under('tracks'), shape: shape.sequencedMap(text, track) }),
    keep(store.importedIds, { ...under('imported'), shape: shape.list(text) }),
    keep(playlists, { ...under('playlists'), shape: shape.sequencedMap(text, text) }),
    keep(links, { ...under('links'), shape: shape.sequencedMap(text, text) }),
    keep(playlistKeys, { ...under('playlistKeys'), shape: shape.list(text) }),
    keep(store.queue.entries, { ...under('queue'), shape: shape.list(schemas.entry) }),
    keep(store.plays, { ...under('plays'), shape: shape.list(schemas.play) }),
    keep(store.recent, { ...under('recent'), shape: shape.list(track) }),
    keep(store.evicted, { ...under('evicted'), shape: shape.list(track) }),
    keep(store.playCounts, { ...under('playCounts'), shape: shape.sequencedMap(text, schemas.playCount) }),
  ]);
  const { query, order } = store.search;
  query.value = lastSearch.get('last')?.query ?? '';
  order.value = lastSearch.get('last')?.order ?? null;
  effect(() => void lastSearch.put('last', { query: query.value, order: order.value }));

  const stopWatching = store.watchPlaylists((id) => {
    const key = schemas.entriesKey(id);
    // A shared playlist is saved as its Yjs document instead.
    if (links.has(id)) open.get(key)?.dispose();
    else void keepForPlaylist(store.listOf(id).entries, key, schemas.entry);
  });
  await Promise.all([...open.values()].map(({ ready }) => ready));

  return {
    playlistKeys,
    keepUpdates: (id: string, updates: LinkedHashSet<string>) => keepForPlaylist(updates, schemas.updatesKey(id), text),
    async erase(key: string): Promise<void> {
      const persistence = persist(new LinkedHashSet(), under(key));
      await persistence.clear().finally(() => persistence.dispose());
    },
    flush: (): Promise<unknown> => Promise.all([...open.values()].map((persistence) => persistence.flush())),
    stop(): void {
      stopWatching();
      for (const persistence of open.values()) persistence.dispose();
    },
  };
}
