import {
  ArrayDeque,
  ArrayList,
  aggregated,
  batch,
  concatenated,
  createHistory,
  filtered,
  grouped,
  keepFirst,
  LinkedHashMap,
  LinkedHashSet,
  MruSet,
  mapped,
  type Sequence,
  setEvictionPolicy,
  sorted,
  transaction,
  watchKey,
} from '@sequenced/core';
import { collectInto, observeEvictions } from '@sequenced/rxjs';
import { formatCount, quote } from '../model/format';
import { comparing, type Listing, matchingAmong, toListing, totalDuration } from '../model/listing';
import { cleanText, type Track, trackKey } from '../model/track';
import { type Entry, type ListEditor, listEditor, NO_ENTRIES, newId, type PlaylistEntry } from './entries';
import { defaultSettings, type SettingKey, type Settings, type SettingValue, settingOrDefault } from './settings';

export const MAX_PLAYS = 200;
export const MAX_EVICTED = 5;

export interface Play extends Entry {
  readonly at: number;
}

export interface PlayCount {
  readonly track: Track;
  readonly count: number;
}

export type Store = ReturnType<typeof createStore>;

function describe(tracks: readonly Track[]): string {
  return tracks.length === 1 ? quote(tracks[0].title) : formatCount(tracks.length, 'track');
}

function playlistName(given: string): string {
  const name = cleanText(given);
  if (name === '') throw new RangeError('A playlist needs a name.');
  return name;
}

/** All the state of the app: collections, the live views of them, and the edits. It knows nothing of the page. */
export function createStore(sampleListings: readonly Listing[]) {
  const settings = new LinkedHashMap<SettingKey, SettingValue>();
  const setting = <K extends SettingKey>(key: K): Settings[K] => settingOrDefault(key, settings.peek(key));

  function configure(changed: Partial<Settings>): void {
    settings.putAll(Object.entries(changed) as [SettingKey, SettingValue][]);
  }

  // The library. Sorting comes before filtering, so that a keystroke sorts nothing.

  const samples = new ArrayList(sampleListings);
  const imported = new LinkedHashSet<Track>([], { key: trackKey });
  const library = concatenated(mapped(imported, toListing), samples);
  const ordered = sorted(library, comparing(null));
  const results = filtered(ordered, () => true);
  const resultsDuration = aggregated(results, totalDuration);

  watchKey(settings, 'query', () => results.setPredicate(matchingAmong(sampleListings, setting('query'))));
  watchKey(settings, 'order', () => ordered.setComparator(comparing(setting('order'))));

  // Playlists. A history follows a fixed set of collections, so all playlists share one, grouped by a live view.

  const playlists = new LinkedHashMap<string, string>();
  const playlistEntries = new LinkedHashSet<PlaylistEntry>([], { key: (entry) => entry.id });
  const entriesByPlaylist = grouped(playlistEntries, (entry) => entry.playlistId);
  const entriesOf = (id: string): Sequence<PlaylistEntry> => entriesByPlaylist.peek(id) ?? NO_ENTRIES;

  function nameOf(id: string): string {
    const name = playlists.peek(id);
    if (name === undefined) throw new RangeError(`There is no playlist with the id ${quote(id)}`);
    return quote(name);
  }

  function addToPlaylist(playlistId: string, tracks: readonly Track[]): void {
    const label = `Add ${describe(tracks)} to ${nameOf(playlistId)}`;
    batch(() => playlistEntries.addAll(tracks.map((track) => ({ id: newId(), playlistId, track }))), { label });
  }

  function createPlaylist(given: string, tracks: readonly Track[] = []): string {
    const id = newId();
    const name = playlistName(given);
    const create = (): void => {
      playlists.put(id, name);
      addToPlaylist(id, tracks);
    };
    batch(create, { label: `Create ${quote(name)}` });
    return id;
  }

  function renamePlaylist(id: string, given: string): void {
    const name = playlistName(given);
    batch(() => playlists.put(id, name), { label: `Rename ${nameOf(id)} to ${quote(name)}` });
  }

  function deletePlaylist(id: string): void {
    const remove = (): void => {
      playlistEntries.removeAll(entriesOf(id));
      playlists.delete(id);
    };
    batch(remove, { label: `Delete ${nameOf(id)}` });
  }

  /** An exported playlist may hold sample tracks, which the library has already. */
  function withoutSamples(tracks: readonly Track[]): Track[] {
    const titles = new Set(tracks.map(({ title }) => title));
    const known = new Set(sampleListings.flatMap(({ track }) => (titles.has(track.title) ? trackKey(track) : [])));
    return tracks.filter((track) => !known.has(trackKey(track)));
  }

  function importPlaylist(name: string, tracks: readonly Track[]): string {
    const add = (): string => {
      imported.addAll(withoutSamples(tracks));
      return createPlaylist(name, tracks);
    };
    return transaction(add, { label: `Import ${quote(name)}` });
  }

  function removeImported(): void {
    batch(() => imported.clear(), { label: 'Remove imported tracks from the library' });
  }

  // The queue. Playback does not edit it: it marks an entry as played, and `upNext` hides those. So the clock makes
  // no undo steps, spoils none, and an undo never brings back a track that has been played.

  const queue = new LinkedHashSet<Entry>([], { key: (entry) => trackKey(entry.track) });
  const playedIds = new LinkedHashSet<string>();
  const isWaiting = (entry: Entry): boolean => !playedIds.has(entry.id);
  const upNext = filtered(queue, isWaiting);

  /** A linked set moves an element that it already has, so a track is never queued twice. */
  function place(track: Track, end: 'addFirst' | 'addLast'): void {
    const entry = { id: newId(), track };
    const index = queue.indexOf(entry);
    if (index >= 0 && !isWaiting(queue.at(index) as Entry)) queue.delete(entry);
    queue[end](entry);
  }

  function playNext(tracks: readonly Track[]): void {
    const placeAll = (): void => {
      for (const track of tracks.toReversed()) place(track, 'addFirst');
    };
    batch(placeAll, { label: `Play ${describe(tracks)} next` });
  }

  function enqueue(tracks: readonly Track[]): void {
    const placeAll = (): void => {
      for (const track of tracks) place(track, 'addLast');
    };
    batch(placeAll, { label: `Add ${describe(tracks)} to the queue` });
  }

  function markPlayed(entry: Entry): void {
    batch(() => {
      playedIds.add(entry.id);
      upNext.setPredicate(isWaiting);
    });
  }

  // The three histories of plays.

  const plays = new ArrayDeque<Play>();
  const recent = new MruSet<Track>([], { key: trackKey, capacity: defaultSettings.recentCapacity });
  const evicted = new MruSet<Track>([], { key: trackKey, capacity: MAX_EVICTED });
  const playCounts = new LinkedHashMap<string, PlayCount>();
  const mostPlayed = sorted(playCounts.sequencedValues(), (a, b) => b.count - a.count);

  setEvictionPolicy(plays, keepFirst(MAX_PLAYS));
  observeEvictions(recent).pipe(collectInto(evicted)).subscribe();
  watchKey(settings, 'recentCapacity', () => recent.setCapacity(setting('recentCapacity')));

  function recordPlay(track: Track): void {
    const key = trackKey(track);
    batch(() => {
      plays.addFirst({ id: newId(), track, at: Date.now() });
      recent.add(track);
      evicted.delete(track);
      playCounts.put(key, { track, count: (playCounts.peek(key)?.count ?? 0) + 1 });
    });
  }

  // Undo covers what the visitor edits. The stream and the clock write only to other collections.

  const history = createHistory([imported, playlists, playlistEntries, queue]);

  /** Forgets the undo steps, and with them the played entries, which only those steps still needed. */
  function startAfresh(): void {
    batch(() => {
      queue.removeIf((entry) => !isWaiting(entry));
      playedIds.clear();
      upNext.setPredicate(isWaiting);
    });
    history.clear();
  }

  return {
    settings,
    configure,

    samples,
    imported,
    library,
    results,
    resultsDuration,
    importPlaylist,
    removeImported,

    playlists,
    playlistEntries,
    entriesByPlaylist,
    entriesOf,
    createPlaylist,
    renamePlaylist,
    deletePlaylist,
    addToPlaylist,
    playlistEditor: (id: string): ListEditor =>
      listEditor(
        playlistEntries,
        () => entriesOf(id),
        () => nameOf(id),
      ),

    queue,
    playedIds,
    upNext,
    queueEditor: listEditor(
      queue,
      () => upNext,
      () => 'the queue',
    ),
    playNext,
    enqueue,
    markPlayed,

    plays,
    recent,
    evicted,
    playCounts,
    mostPlayed,
    recordPlay,

    history,
    startAfresh,
  };
}
