import { LinkedHashMap } from '@sequenced/core';

export const MAX_RECENT = 20;

/** The place in a playlist from which playback goes on. */
export interface Following {
  readonly playlistId: string;
  readonly entryId: string;
  /** Where the entry was, in case it is removed. */
  readonly index: number;
  /** The front of the queue when the playlist started. Whatever has been put ahead of it since does not wait. */
  readonly waitingId: string | null;
}

export const defaultSettings = {
  recentCapacity: 5,
  /** How far Previous has walked into the history; 0 is the newest play. */
  stepsBack: 0,
  positionMs: 0,
  playing: false,
  following: null as Following | null,
  theme: null as 'light' | 'dark' | null,
  hasVisited: false,
  /** Saved data was once found damaged, so what seems unused may belong to its backup. */
  keepUnused: false,
};

export type AppSettings = typeof defaultSettings;

/** Single values. They live in a map, so that they are watched and saved like everything else. */
export interface Settings<S> {
  readonly map: LinkedHashMap<keyof S, unknown>;
  /** `from` may be a tracked form of the map. */
  get<K extends keyof S>(key: K, from?: Pick<Map<keyof S, unknown>, 'get'>): S[K];
  set(changed: Partial<S>): void;
}

export function createSettings<S extends object>(defaults: S): Settings<S> {
  const map = new LinkedHashMap<keyof S, unknown>();
  return {
    map,
    get: (key, from = map) => (from.get(key) ?? defaults[key]) as S[typeof key],
    set: (changed) => void map.putAll(Object.entries(changed) as [keyof S, unknown][]),
  };
}
