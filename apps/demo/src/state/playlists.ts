import { batch, type History, LinkedHashMap, LinkedHashSet } from '@sequenced/core';
import { observeChanges } from '@sequenced/rxjs';
import { merge, mergeMap } from 'rxjs';
import { quote } from '../model/format';
import { cleanText, type Track } from '../model/track';
import type { Catalog } from './catalog';
import { createTrackList, describeTracks, newId, type TrackList } from './entries';

function playlistName(given: string): string {
  const name = cleanText(given);
  if (name === '') throw new RangeError('A playlist needs a name.');
  return name;
}

export type Playlists = ReturnType<typeof createPlaylists>;

export function createPlaylists(catalog: Catalog, history: History) {
  /** The name of each playlist, by its id. */
  const playlists = new LinkedHashMap<string, string>();
  /** The link of each shared playlist, by its id. Undo does not cover it, because a link cannot be called back. */
  const links = new LinkedHashMap<string, string>();
  /** The ids of the shared playlists with edits that the server has not confirmed. */
  const unsent = new LinkedHashSet<string>();
  const lists = new Map<string, TrackList>();
  history.add(playlists);

  /** The id of each playlist, now and whenever one comes, goes, is renamed or gets a link. */
  const touchedPlaylists = merge(observeChanges(playlists), observeChanges(links, { initial: false })).pipe(
    mergeMap(({ changes }) => changes.flatMap((change) => ('items' in change ? change.items.map(([id]) => id) : []))),
  );

  function nameOf(id: string): string {
    const name = playlists.peek(id);
    if (name === undefined) throw new RangeError(`There is no playlist with the id ${quote(id)}`);
    return quote(name);
  }

  /** Each playlist is a collection of its own. It outlives its name, so undoing a delete only puts the name back. */
  function listOf(id: string): TrackList {
    const list = lists.get(id) ?? createTrackList(catalog, history, () => nameOf(id));
    lists.set(id, list);
    return list;
  }

  function addToPlaylist(id: string, tracks: readonly Track[]): void {
    const add = () => listOf(id).entries.addAll(catalog.register(tracks).map((trackId) => ({ id: newId(), trackId })));
    batch(add, { label: `Add ${describeTracks(tracks)} to ${nameOf(id)}` });
  }

  /**
   * Gives a new playlist its first tracks. Undoing its creation then takes only the name away, as a delete does, and
   * leaves the entries to those who share it.
   */
  function fillPlaylist(id: string, tracks: readonly Track[]): void {
    batch(() => addToPlaylist(id, tracks), { skipHistory: true });
  }

  function createPlaylist(given: string, tracks: readonly Track[] = []): string {
    const id = newId();
    const name = playlistName(given);
    const create = (): void => {
      playlists.put(id, name);
      fillPlaylist(id, tracks);
    };
    batch(create, { label: `Create ${quote(name)}` });
    return id;
  }

  function renamePlaylist(id: string, given: string): void {
    const name = playlistName(given);
    batch(() => playlists.put(id, name), { label: `Rename ${nameOf(id)} to ${quote(name)}` });
  }

  function deletePlaylist(id: string): void {
    batch(() => playlists.delete(id), { label: `Delete ${nameOf(id)}` });
  }

  return {
    playlists,
    links,
    unsent,
    touchedPlaylists,
    listOf,
    createPlaylist,
    renamePlaylist,
    deletePlaylist,
    addToPlaylist,
    fillPlaylist,
  };
}
