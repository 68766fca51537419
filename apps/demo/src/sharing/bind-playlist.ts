import { batch, type Change, LinkedHashMap, LinkedHashSet } from '@sequenced/core';
import { bind } from '@sequenced/yjs';
import * as v from 'valibot';
import type { Doc } from 'yjs';
import { type Track, trackId } from '../model/track';
import type { Entry } from '../state/records';
import type { Store } from '../state/store';

/** One line that does not turn its neighbours round, as `cleanText` leaves it. A break would forge lines of an export. */
const line = v.pipe(v.string(), v.regex(/^[^\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]*$/u));
const filled = v.pipe(line, v.nonEmpty());
const durationMs = v.nullable(v.pipe(v.number(), v.minValue(0), v.maxValue(1000 * 3_600_000)));

const schemas = {
  details: filled,
  tracks: v.object({ title: filled, artist: line, album: line, durationMs, location: line }),
  entries: v.object({ id: filled, trackId: filled }),
};

function inserted<T>(changes: readonly Change<T>[]): T[] {
  return changes.flatMap((change) => (change.type === 'insert' ? change.items : []));
}

/**
 * Binds a playlist's entries to a document, along with its name and the tracks that they refer to. The document's
 * contents win, unless it is new. Gives the function that tells the playlist's name.
 */
export function bindPlaylist(store: Store, id: string, document: Doc, onError: (error: unknown) => void): () => string {
  const { playlists, catalog } = store;
  const { entries } = store.listOf(id);
  const details = new LinkedHashMap<string, string>([['name', playlists.peek(id) ?? 'Shared playlist']]);
  // Each side computes a track's id itself, so nobody can change a track in someone else's other lists.
  const tracks = new LinkedHashSet<Track>([], { key: trackId });
  const sharedName = (): string => details.peek('name') ?? 'Shared playlist';

  function sendTracksOf(added: Iterable<Entry>): void {
    const known = [...added].flatMap((entry) => catalog.tracks.peek(entry.trackId) ?? []);
    tracks.addAll(known.filter((track) => !tracks.has(track)));
  }

  /** The catalog drops a track that no list has. The document keeps it, for when somebody's undo brings its entry back. */
  function takeTracksOf(added: readonly Entry[]): void {
    const missing = new Set(added.map((entry) => entry.trackId).filter((id) => !catalog.tracks.has(id)));
    if (missing.size > 0) catalog.register(tracks.toArray().filter((track) => missing.has(trackId(track))));
  }

  function takeName(): void {
    if (playlists.has(id)) playlists.put(id, sharedName());
  }

  sendTracksOf(entries);
  entries.subscribe(({ changes, origin }) => {
    if (origin === 'external') takeTracksOf(inserted(changes));
    else sendTracksOf(inserted(changes));
  });
  bind(document, { details, tracks, entries }, { schemas, onError });
  catalog.register(tracks.toArray());
  batch(takeName, { external: true });

  tracks.subscribe(({ changes }) =>
    catalog.register(changes.flatMap((change) => ('items' in change ? change.items : []))),
  );
  details.subscribe(({ origin }) => origin === 'external' && takeName());
  playlists.subscribe(({ changes, origin }) => {
    // Others may have renamed the playlist while it was deleted or undone here.
    if (inserted(changes).some(([key]) => key === id)) batch(takeName, { external: true });
    const isRenamed = changes.some((change) => change.type === 'replace' && change.items.some(([key]) => key === id));
    if (isRenamed && origin !== 'external') details.put('name', playlists.peek(id) ?? sharedName());
  });
  return sharedName;
}
