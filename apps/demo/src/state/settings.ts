import { LinkedHashMap } from '@sequenced/core';
import { tracked } from '@sequenced/signals';
import type { Following } from './records';

export const MAX_RECENT = 20;

export const defaults = {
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
