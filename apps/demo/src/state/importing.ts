import { sameContent, transaction } from '@sequenced/core';
import type { PlaylistFile } from '../files/playlist-file';
import { quote } from '../model/format';
import type { Track } from '../model/track';
import type { Store } from './store';

export const TRACKS_A_STEP = 1000;

/** An exported playlist may hold sample tracks, which the library has already. */
function isSampleTest({ samples }: Store): (track: Track) => boolean {
  const byArtist = new Map<string, Track[]>();
  for (const { track } of samples) {
    const group = byArtist.get(track.artist);
    if (group) group.push(track);
    else byArtist.set(track.artist, [track]);
  }
  return (track) => !!byArtist.get(track.artist)?.some((own) => own.title === track.title && sameContent(own, track));
}

function unusedName({ playlists }: Store, name: string): string {
  const used = new Set(playlists.values());
  let candidate = name;
  for (let number = 2; used.has(candidate); number++) candidate = `${name} (${number})`;
  return candidate;
}

/**
 * Adds playlists, and their new tracks to the library, a little at each call of `next`. A `mergeKey` makes one undo
 * step of it all. It ends early when the playlist that it fills is undone or deleted.
 */
export function* importPlaylists(
  store: Store,
  files: readonly PlaylistFile[],
): Generator<{ id: string; added: number }> {
  const isSample = isSampleTest(store);
  const mergeKey = Symbol('import');
  let added = 0;

  for (const file of files) {
    const name = unusedName(store, file.name);
    const label = `Import ${files.length > 1 ? `${files.length} playlists` : quote(name)}`;
    let id: string | undefined;
    for (let start = 0; id === undefined || start < file.tracks.length; start += TRACKS_A_STEP) {
      const tracks = file.tracks.slice(start, start + TRACKS_A_STEP);
      const add = (): string => {
        const target = id ?? store.createPlaylist(name);
        store.fillPlaylist(target, tracks);
        store.importedIds.addAll(store.catalog.register(tracks.filter((track) => !isSample(track))));
        return target;
      };
      id = transaction(add, { label, mergeKey });
      added += tracks.length;
      yield { id, added };
      if (!store.playlists.has(id)) return;
    }
  }
}
