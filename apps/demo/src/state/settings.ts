import { LinkedHashMap } from '@sequenced/core';
import { tracked } from '@sequenced/signals';

export const MAX_RECENT = 20;

export const defaults = {
  recentCapacity: 5,
  positionMs: 0,
  playing: false,
  /** The current track ran to its end with nothing after it, so Play starts it again. */
  ended: false,
  /** The playlist that playback goes on with after the queue. */
  playlistId: null as string | null,
  theme: null as 'light' | 'dark' | null,
  hasVisited: false,
  /** Saved data was once found damaged, so what seems unused may belong to its backup. */
  keepUnused: false,
};

type Values = typeof defaults;
export type Settings = ReturnType<typeof createSettings>;

/** Single values. They live in a map, so that they are watched and saved like everything else. */
export function createSettings() {
  const map = new LinkedHashMap<string, unknown>();
  return {
    map,
    /** A `computed` that calls this follows that key alone. */
    get: <K extends keyof Values>(key: K) => (tracked(map).get(key) ?? defaults[key]) as Values[K],
    set: (changed: Partial<Values>) => void map.putAll(Object.entries(changed)),
  };
}
