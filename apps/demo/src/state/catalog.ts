import { LinkedHashMap } from '@sequenced/core';
import { type Track, trackId } from '../model/track';

/** Stands in where a join finds no track, as when someone else's could not be read. */
export const MISSING_TRACK: Track = { title: 'Unknown track', artist: '', album: '', durationMs: null, location: '' };

export type Catalog = ReturnType<typeof createCatalog>;

/** Each track that a list refers to, once. Undo does not cover it: a track that nothing refers to shows nowhere. */
export function createCatalog() {
  const tracks = new LinkedHashMap<string, Track>();

  /** Gives the ids of the tracks, and adds those that are new. */
  function register(given: readonly Track[]): string[] {
    const pairs = given.map((track): [string, Track] => [trackId(track), track]);
    tracks.putAll(pairs.filter(([id]) => !tracks.has(id)));
    return pairs.map(([id]) => id);
  }

  return { tracks, register, trackOf: (id: string): Track => tracks.peek(id) ?? MISSING_TRACK };
}
