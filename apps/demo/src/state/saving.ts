import { type PersistError, type PersistStorage, persist, shape } from '@sequenced/persist';
import * as v from 'valibot';
import { COLUMNS } from '../model/listing';
import { defaultSettings, type SettingKey } from './settings';
import type { Store } from './store';

/** When a schema below changes, raise this and give `persist` a `migrate` for what visitors have stored. */
export const SAVED_VERSION = 1;

const text = v.string();
const amount = v.pipe(v.number(), v.minValue(0));
const track = v.object({ title: text, artist: text, album: text, durationMs: v.nullable(amount), location: text });
const entry = v.object({ id: text, track });
const order = v.object({ column: v.picklist(COLUMNS), descending: v.boolean() });
const settingKey = v.picklist(Object.keys(defaultSettings) as SettingKey[]);
const settingValue = v.nullable(v.union([text, amount, v.boolean(), order]));

/** Loads the store and saves it from then on. Resolves to the function that saves once more and stops. */
export async function keepSaved(
  store: Store,
  storage: PersistStorage,
  onError: (error: PersistError) => void,
): Promise<() => void> {
  const under = (key: string) => ({ key, storage, onError, version: SAVED_VERSION });

  // The settings go first, because they hold the capacity that the recent tracks must fit into.
  const settings = persist(store.settings, {
    ...under('settings'),
    shape: shape.sequencedMap(settingKey, settingValue),
  });
  await settings.ready;

  const playlistEntry = v.object({ ...entry.entries, playlistId: text });
  const play = v.object({ ...entry.entries, at: amount });
  const playCount = v.object({ track, count: amount });
  const saved = [
    settings,
    persist(store.imported, { ...under('imported'), shape: shape.list(track) }),
    persist(store.playlists, { ...under('playlists'), shape: shape.sequencedMap(text, text) }),
    persist(store.playlistEntries, { ...under('playlistEntries'), shape: shape.list(playlistEntry) }),
    persist(store.queue, { ...under('queue'), shape: shape.list(entry) }),
    persist(store.playedIds, { ...under('playedIds'), shape: shape.list(text) }),
    persist(store.plays, { ...under('plays'), shape: shape.list(play) }),
    persist(store.recent, { ...under('recent'), shape: shape.list(track) }),
    persist(store.evicted, { ...under('evicted'), shape: shape.list(track) }),
    persist(store.playCounts, { ...under('playCounts'), shape: shape.sequencedMap(text, playCount) }),
  ];
  await Promise.all(saved.map(({ ready }) => ready));
  store.startAfresh();

  return () => {
    for (const persistence of saved) persistence.dispose();
  };
}
